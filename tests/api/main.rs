//! The API as a new user meets it: in rustdoc, in the full prelude and in the compiler's errors.

mod mistakes;
mod reference;
mod rustdoc;
