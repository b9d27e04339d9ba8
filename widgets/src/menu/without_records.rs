//! What stands in for `records.rs` and `state/{cells,nesting}.rs` without the `records` feature. It
//! takes no room and compiles to nothing.

use core::marker::PhantomData;

use monopage_core::{Canvas, Context, Focus, Key};

use super::state::Navigator;

pub struct Lists<S>(PhantomData<fn(&S)>);

impl<S> Lists<S> {
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    pub fn layout(&mut self, _: &mut Context) {}

    pub fn paint(&self, _: &mut Canvas<'_>) {}

    #[inline(always)]
    pub fn press(
        &mut self,
        navigator: &mut Navigator<S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        navigator.press(key, state, cx)
    }

    pub fn key_released(&mut self, _: &mut Navigator<S>, _: &mut S) {}

    pub fn focus(&mut self, _: &mut Navigator<S>, change: Focus, _: &mut Context) -> Focus {
        change
    }

    pub const fn interrupt(&mut self, _: &mut Navigator<S>) {}
}

impl<S> Navigator<S> {
    #[inline(always)]
    pub const fn hosting(root: super::state::Root<S>) -> Self {
        Self::new(root)
    }

    pub const fn base(&self) -> usize {
        0
    }

    pub const fn seen_depth(&self) -> usize {
        self.depth()
    }

    pub const fn seen_index(&self) -> Option<usize> {
        self.selected()
    }

    pub const fn index_shown(&self, row: usize) -> Option<usize> {
        self.level().index(row)
    }

    pub const fn cell_help(&self) -> Option<&'static str> {
        None
    }
}
