mod animation;
mod drawing;
mod graphic;
mod icon;
#[cfg(feature = "qr")]
mod qr_code;

pub use animation::{AnimatedIcon, Animation};
pub use drawing::Drawing;
pub use graphic::Graphic;
pub use icon::Icon;
#[cfg(feature = "qr")]
pub use qr_code::QrCode;
