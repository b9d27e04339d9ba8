mod gauge;
mod level_meter;
mod progress_bar;
mod seven_segment;

pub use gauge::Gauge;
pub use level_meter::LevelMeter;
pub use progress_bar::ProgressBar;
pub use seven_segment::SevenSegment;
