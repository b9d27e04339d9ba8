//! Has the compiler explain a method that comes too late in a chain.
//!
//! A wrapper lacks the methods of what it wraps. So it gets their names, under a bound that nothing
//! meets and whose message says what to do. No program can call them, and they hide no other method.
//! Until it has inferred the state's type, the compiler shows only the bound's name, so that advises too.

use crate::ScrollingLabel;
use crate::menu::{Annotated, Decorated, Digits, Keyboard, Tree, WrappedItem};
use crate::modifiers::{Covered, Modified, WrappedWidget};

#[diagnostic::on_unimplemented(
    message = "an item's own methods go first in its chain",
    label = "move this call up, to just after `new`",
    note = "`by_digit`, `keyboard` and `folders` go after those, and `saved`, `icon`, `help`, `visible_if` and the like go last"
)]
pub trait MoveThisCallUpToJustAfterNew {}

#[diagnostic::on_unimplemented(
    message = "a widget's own methods go first in its chain",
    label = "move this call up, to just after the widget is made",
    note = "`scrolling` goes after those, and modifiers such as `padding`, `border` and `visible_if` go last"
)]
pub trait MoveThisCallBeforeTheModifiers {}

macro_rules! explain {
    ($advice:ident for $($wrapper:ident $generics:tt $arguments:tt),*: $methods:tt) => {
        $(explain!(@$advice $wrapper $generics $arguments $methods);)*
    };
    (@$advice:ident $wrapper:ident [$($generics:tt)*] [$($arguments:tt)*] [$($method:ident)*]) => {
        #[doc(hidden)]
        impl<$($generics)*> $wrapper<$($arguments)*>
        where
            Self: $advice,
        {
            $(pub const fn $method(self) -> Self { self })*
        }
    };
}

macro_rules! item_wrappers {
    ($($own:ident)*; $($later:ident)*) => {
        explain!(MoveThisCallUpToJustAfterNew for
            Annotated [S, I] [S, I], Decorated [S, I] [S, I], WrappedItem [S, I, W] [S, I, W]:
            [$($own)* $($later)*]);
        #[cfg(feature = "settings")]
        use crate::menu::Saved;
        #[cfg(feature = "settings")]
        explain!(MoveThisCallUpToJustAfterNew for Saved [S, I] [S, I]: [$($own)* $($later)*]);
        explain!(MoveThisCallUpToJustAfterNew for
            Digits [S, T, X] [S, T, X], Keyboard [S, const N: usize] [S, N], Tree [S] [S]:
            [$($own)*]);
    };
}

// The items' own methods, and then those that `Digits`, `Keyboard` or `Tree` has itself.
item_wrappers! {
    actions adding alphabet by_digit columns confirm decimals deleting duplicating folders format icons
    keyboard live marking masked moving named names on_select one_two_five opens pin popup range_from
    row_labels rows_as_titles shown_as si snap step step_from tight_unit unit unit_from values
    without_acceleration without_seconds wrap_around;
    font start_at
}

explain!(MoveThisCallBeforeTheModifiers for
Covered [S, W, C] [S, W, C], Modified [S, W, M] [S, W, M], WrappedWidget [S, W, X] [S, W, X], ScrollingLabel [T] [T]: [
    adjust_at_once adjust_sideways align back_row capacity center_zero characters charging_if cursor
    decimals detail digits duration editor face font help_after help_on leading_zeros logarithmic
    numbered on_close peak_hold playing_if range range_from scrolling shown_as si spacing step sweep
    title trace unit unit_from vertical without_label without_scrollbar without_zero_line wrap_around
    x_decimals x_range x_range_from x_unit
]);
