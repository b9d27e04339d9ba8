mod dialog;
pub(crate) mod message;
mod toast;

pub use dialog::Dialog;
pub use message::{Message, Notice};
pub use toast::Toast;
