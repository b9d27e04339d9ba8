use super::{classic, crisp};
use crate::{Bitmap, Canvas, Rect};

/// The shapes and pictures that the stock widgets are drawn with. A [`Theme`](crate::Theme) holds
/// one, and a program links only those that it names.
///
/// To make your own, replace parts of [`CLASSIC`](Self::CLASSIC) or [`CRISP`](Self::CRISP):
///
/// ```
/// # use monopage_core::{Skin, Theme};
/// static NO_ARROWS: Theme = Theme::CRISP.with_skin({
///     let mut skin = Skin::CRISP;
///     skin.arrows = None;
///     skin
/// });
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Skin {
    /// Draws a menu's title. It has to keep above the row that it is given, where the items start.
    pub title: fn(&mut Canvas<'_>, &str, i32),
    /// Draws a scrollbar from its track, a line down or across, and its thumb, which is 3 pixels
    /// thick. It has to keep within that thickness.
    pub scrollbar: fn(&mut Canvas<'_>, &Rect, &Rect),
    /// Shapes the corners of an area that has been lit or framed.
    pub corners: fn(&mut Canvas<'_>, &Rect),
    /// Off and on. Without them a toggle shows its words, and a checkbox a box.
    pub switch: Option<&'static [Bitmap; 2]>,
    /// The same for a toggle that has a page to itself, where they fit.
    pub large_switch: Option<&'static [Bitmap; 2]>,
    /// Left and right of a value that can change.
    pub arrows: Option<&'static [Bitmap; 2]>,
    /// In place of the ">" of a row that opens a level.
    pub onward: Option<&'static Bitmap>,
    /// In place of the "*" of the option that is stored.
    pub tick: Option<&'static Bitmap>,
    /// The radius of the highlight around an icon.
    pub icon_radius: u8,
    /// A toast is an inverted band from edge to edge, and not a framed box.
    pub toast_is_banner: bool,
    /// A dialog hides all that is behind it, and so needs no frame on a low screen.
    pub dialog_clears_screen: bool,
}

impl Skin {
    /// Square corners, solid lines, and words for values: the skin of `Theme::DEFAULT`.
    pub const CLASSIC: Self =
        Self { title: classic::title, scrollbar: classic::scrollbar, ..Self::BLANK };

    /// Round corners, switches and arrows: the skin of `Theme::CRISP`.
    pub const CRISP: Self = Self {
        title: crisp::title,
        scrollbar: crisp::scrollbar,
        corners: crisp::corners,
        switch: Some(&crisp::SWITCH),
        large_switch: Some(&crisp::LARGE_SWITCH),
        arrows: Some(&crisp::ARROWS),
        onward: Some(&crisp::ONWARD),
        tick: Some(&crisp::TICK),
        icon_radius: 3,
        toast_is_banner: true,
        dialog_clears_screen: true,
    };

    pub(crate) const BLANK: Self = Self {
        title: |_, _, _| {},
        scrollbar: |_, _, _| {},
        corners: |_, _| {},
        switch: None,
        large_switch: None,
        arrows: None,
        onward: None,
        tick: None,
        icon_radius: 0,
        toast_is_banner: false,
        dialog_clears_screen: false,
    };
}
