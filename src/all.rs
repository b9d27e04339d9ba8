//! Every widget, item, face and driver, and what it takes to write one: `use monopage::all::*;`.
//!
//! It may grow in any release. A name that your module defines, or imports by name, always wins over
//! one from here. If another `*` import brings the same name, the compiler calls it ambiguous where it is
//! used. Then import the one you mean by name:
//!
//! ```
//! mod clock {
//!     pub struct Time;
//!     pub struct Alarm;
//! }
//! use clock::*;
//! use monopage::all::*;
//!
//! use clock::Time;
//! let noon = Time;
//! ```
//!
//! The smaller [`prelude`](crate::prelude) never grows.
//!
//! Left out are the `Error` types, [`AsyncBackend`](crate::AsyncBackend), whose methods have the names
//! of [`Backend`]'s, and what only a face of your own needs, such as [`menu::Row`](crate::widgets::menu::Row).

#[doc(no_inline)]
pub use crate::backends::input::{
    Binding, Buttons, Edges, Encoder, KeyQueue, Keypad, Ladder, PressQueue, key_maps,
};
#[doc(no_inline)]
pub use crate::backends::{
    GraphicsTarget, Memory, Panel, Profile, Reversible, Rotation, St7920, TestPattern, Turned, bus,
    profiles, rscg12864b,
};
#[doc(no_inline)]
pub use crate::prelude::*;
#[cfg(feature = "remote")]
#[doc(no_inline)]
pub use crate::remote::Remote;
#[doc(no_inline)]
pub use crate::runner::{Runner, StepError};
#[cfg(feature = "simulator")]
#[doc(no_inline)]
pub use crate::simulator::explore;
#[cfg(feature = "store")]
#[doc(no_inline)]
pub use crate::store::{AsyncFlash, Flash, RamFlash, Store};
#[cfg(any(feature = "store", feature = "remote"))]
#[doc(no_inline)]
pub use crate::widgets::menu::Saved;
#[doc(no_inline)]
pub use crate::widgets::menu::{
    ASCII, Annotated, Confirmed, Decorated, Digits, Edit, Face, InPlace, Item, ItemWrapper,
    Keyboard, Locked, Picker, Reaction, Rows, Status, Tree, ValueWriter, WithHelp, WrappedItem,
    faces,
};
#[doc(no_inline)]
pub use crate::widgets::modifiers::{Covered, Modified, WidgetWrapper, WrappedWidget};
#[doc(no_inline)]
pub use crate::widgets::{
    AnimatedIcon, Animation, Message, Plot, Popup, ScrollingLabel, settings::Array,
};
#[cfg(feature = "records")]
#[doc(no_inline)]
pub use crate::widgets::{
    list,
    menu::{Columns, Records},
};
#[doc(no_inline)]
pub use crate::{
    Backend, Bitmap, Canvas, Chord, Context, FlushError, Focus, Frame, Idling, Ink, Measure, Phase,
    Press, Rect, Size, Skin, Slot, TextWriter, Typeface, bitmap,
};
