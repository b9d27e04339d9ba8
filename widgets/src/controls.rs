mod button;
mod checkbox;
mod line;
mod radio_group;
mod slider;
mod soft_keys;
mod tabs;

pub use button::Button;
pub use checkbox::Checkbox;
pub(crate) use line::{indent, label_width, paint_label};
pub use radio_group::RadioGroup;
pub use slider::Slider;
pub use soft_keys::{SoftKey, SoftKeys};
pub use tabs::Tabs;
