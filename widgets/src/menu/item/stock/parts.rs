//! Values that are edited one part at a time.

mod shape;

use monopage_core::{Context, Field, Key, TextWriter};

use super::decorations;
use crate::menu::{Edit, Item, Reaction, ValueWriter};
use crate::settings::{Facts, Origin, Refusal, Setting, replace};
use shape::{DATE, IPV4, Parts, SHORT_TIME, Shape, TIME, pack};

macro_rules! item_of_parts {
    ($(#[$docs:meta])* $name:ident($value:ty), $shape:ident, $split:expr, $join:expr, $bytes:expr) => {
        $(#[$docs])*
        ///
        /// Up and Down, or the encoder, change the marked part. Left, Right and Select move the
        /// mark, as [`Edit::move_cursor`] describes. Digits type it, and a point goes on to the next.
        ///
        #[doc = example!("parts")]
        #[must_use]
        pub struct $name<S> {
            label: &'static str,
            field: Field<S, $value>,
            shape: &'static Shape,
        }

        impl<S> $name<S> {
            /// Edits `field`.
            pub const fn new(label: &'static str, field: Field<S, $value>) -> Self {
                Self { label, field, shape: &$shape }
            }

            decorations!();
            super::saving!();

            fn parts(&self, state: &S) -> Parts {
                let split: fn($value) -> Parts = $split;
                split(self.field.get(state))
            }
        }

        impl<S> Setting<S> for $name<S> {
            fn get(&self, state: &S, out: &mut TextWriter<'_>) {
                self.shape.write_text(self.parts(state), out);
            }

            fn set(&self, state: &mut S, text: &str, _: Origin<'_>) -> Result<bool, Refusal> {
                let join: fn(Parts) -> $value = $join;
                let parts = self.shape.parse(text, self.parts(state))?;
                Ok(replace(&self.field, state, join(parts)))
            }

            #[cfg(feature = "store")]
            fn longest(&self) -> usize {
                self.shape.longest()
            }

            fn describe(&self, _: &S, facts: &mut Facts<'_>) {
                self.shape.describe(facts);
            }
        }

        impl<S> Item<S> for $name<S> {
            fn label(&self) -> &'static str {
                self.label
            }

            fn revision(&self, state: &S) -> Option<u32> {
                let bytes: fn($value) -> [u8; 4] = $bytes;
                Some(u32::from_le_bytes(bytes(self.field.get(state))))
            }

            fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
                self.shape.write(self.parts(state), out);
            }

            fn select(&self, state: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
                edit.begin(pack(self.parts(state)))
            }

            fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
                let join: fn(Parts) -> $value = $join;
                let stored = self.parts(state);
                self.shape.edit(key, stored, edit, cx, &mut |parts| self.field.set(state, join(parts)))
            }
        }
    };
}

item_of_parts! {
    /// A time of day, stored as `(hour, minute, second)`.
    Time((u8, u8, u8)), TIME,
    |(hour, minute, second)| [hour.into(), minute.into(), second.into(), 0],
    |[hour, minute, second, _]| (hour as u8, minute as u8, second as u8),
    |(hour, minute, second)| [hour, minute, second, 0]
}

item_of_parts! {
    /// A date from 1900 to 2199 with real month lengths, stored as `(year, month, day)`.
    Date((u16, u8, u8)), DATE,
    |(year, month, day)| [year, month.into(), day.into(), 0],
    |[year, month, day, _]| (year, month as u8, day as u8),
    |(year, month, day)| [year as u8, (year >> 8) as u8, month, day]
}

item_of_parts! {
    /// An IPv4 address, stored as its four octets.
    Ipv4([u8; 4]), IPV4,
    |octets| octets.map(u16::from),
    |parts| parts.map(|part| part as u8),
    |octets| octets
}

impl<S> Time<S> {
    /// Shows and edits only the hour and the minute.
    pub const fn without_seconds(mut self) -> Self {
        self.shape = &SHORT_TIME;
        self
    }
}
