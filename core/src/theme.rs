mod classic;
mod crisp;
mod selection;
mod skin;

pub use selection::Selection;
pub use skin::Skin;

use crate::motion::{MOVER, Mover};
use crate::{Canvas, Ink, Language, Rect, Typeface, fonts};

/// The look and language that all widgets follow. See [`Ui::theme`](crate::Ui::theme).
///
/// ```
/// # use monopage_core::{Selection, Theme};
/// static NIGHT: Theme = Theme::CRISP.with_inverse(true).with_selection(Selection::Cursor);
/// ```
#[derive(Clone, Copy)]
#[must_use]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Theme {
    spacing: u8,
    padding: u8,
    selection: Selection,
    motion_ms: u16,
    font: &'static dyn Typeface,
    title_font: &'static dyn Typeface,
    translation: fn(&str) -> &str,
    mark: selection::Mark,
    /// Pointers, so that a program links neither unless it asks for it.
    inverter: Option<fn(&mut Canvas<'_>)>,
    mover: Option<&'static Mover>,
    skin: Skin,
}

impl Theme {
    /// For 128x64: the 6x10 font.
    pub const DEFAULT: Self = Self {
        font: &fonts::NORMAL,
        title_font: &fonts::NORMAL,
        translation: |text| text,
        mark: Selection::Inverted.mark(),
        skin: Skin::CLASSIC,
        mover: None,
        motion_ms: 0,
        spacing: 2,
        padding: 0,
        selection: Selection::Inverted,
        inverter: None,
    };

    /// For 128x32: the 5x8 font and tighter spacing.
    pub const COMPACT: Self = Self::DEFAULT.with_font(&fonts::SMALL).with_spacing(1);

    /// For 128x64: proportional text, bold titles, round corners, switches and arrows.
    pub const CRISP: Self = Self { padding: 2, ..Self::CRISP_COMPACT.with_spacing(3) };

    /// [`CRISP`](Self::CRISP) for 128x32: the same type with less room around it.
    pub const CRISP_COMPACT: Self = Self::DEFAULT
        .with_skin(Skin::CRISP)
        .with_font(&fonts::TEXT)
        .with_title_font(&fonts::BOLD)
        .with_selection(Selection::Rounded);

    /// Sets the font of all text that names no other, titles included.
    pub const fn with_font(mut self, font: &'static dyn Typeface) -> Self {
        (self.font, self.title_font) = (font, font);
        self
    }

    /// Sets the font of titles. Call it after [`with_font`](Self::with_font).
    pub const fn with_title_font(mut self, font: &'static dyn Typeface) -> Self {
        self.title_font = font;
        self
    }

    /// Sets the shapes and pictures that widgets are drawn with.
    pub const fn with_skin(mut self, skin: Skin) -> Self {
        self.skin = skin;
        self
    }

    /// Sets the gap that widgets leave around their text, in pixels.
    pub const fn with_spacing(mut self, spacing: u8) -> Self {
        self.spacing = spacing;
        self
    }

    /// Sets how the selection is marked.
    pub const fn with_selection(mut self, selection: Selection) -> Self {
        (self.selection, self.mark) = (selection, selection.mark());
        self
    }

    /// Has the highlight glide, lists scroll by pixels, the carousel turn and levels slide, each in
    /// this many milliseconds. It suits OLEDs; a slow LCD smears. With 0 nothing moves.
    pub const fn with_motion(mut self, milliseconds: u16) -> Self {
        self.motion_ms = milliseconds;
        self.mover = if milliseconds > 0 { Some(&MOVER) } else { None };
        self
    }

    /// Swaps lit and dark over the whole screen.
    pub const fn with_inverse(mut self, inverse: bool) -> Self {
        self.inverter = if inverse { Some(invert) } else { None };
        self
    }

    /// Passes labels, titles and choices through `translation`, which returns what it does not
    /// know as it is. Formatted text is left alone.
    pub const fn with_translation(mut self, translation: fn(&str) -> &str) -> Self {
        self.translation = translation;
        self
    }

    /// Sets the translation of `language`, and its fonts if it needs more characters than ASCII.
    pub const fn with_language(self, language: &Language) -> Self {
        let theme = self.with_translation(language.translation);
        match language.fonts {
            Some([text, title]) => theme.with_font(text).with_title_font(title),
            None => theme,
        }
    }

    /// The font of all text that names no other.
    pub const fn font(&self) -> &'static dyn Typeface {
        self.font
    }

    /// The font of titles.
    pub const fn title_font(&self) -> &'static dyn Typeface {
        self.title_font
    }

    /// The font for a caption: [`fonts::CAPTION`], or the theme's if that cannot show `text`. Only a
    /// program that calls this links it.
    pub fn small_font(&self, text: &str) -> &'static dyn Typeface {
        if shows(&fonts::CAPTION, text) { &fonts::CAPTION } else { self.font }
    }

    /// The font for a value that stands by itself: [`fonts::NUMERALS_16`] for a number and its unit,
    /// and the font of titles for any other `text`. Only a program that calls this links it.
    pub fn large_font(&self, text: &str) -> &'static dyn Typeface {
        let is_number = text.bytes().any(|byte| byte.is_ascii_digit());
        if is_number && shows(&fonts::NUMERALS_16, text) {
            &fonts::NUMERALS_16
        } else {
            self.title_font
        }
    }

    /// The height of a menu's row, or of a control that is one line.
    #[inline(never)]
    pub fn row_height(&self) -> i32 {
        self.font.height() + i32::from(self.padding)
    }

    /// The gap that widgets leave around their text.
    pub const fn spacing(&self) -> i32 {
        self.spacing as i32
    }

    /// How the selection is marked.
    pub const fn selection(&self) -> Selection {
        self.selection
    }

    /// Whether things move, as after [`with_motion`](Self::with_motion).
    pub const fn has_motion(&self) -> bool {
        self.mover.is_some()
    }

    /// A text in this theme's language.
    pub fn translate<'a>(&self, text: &'a str) -> &'a str {
        (self.translation)(text)
    }

    /// The shapes and pictures that widgets are drawn with.
    pub const fn skin(&self) -> &Skin {
        &self.skin
    }

    /// How many pixels higher than its text a menu's row or a control is.
    pub const fn padding(&self) -> i32 {
        self.padding as i32
    }

    pub(crate) const fn mover(&self) -> Option<&'static Mover> {
        self.mover
    }

    pub(crate) const fn motion_ms(&self) -> u16 {
        self.motion_ms
    }

    pub(crate) const fn mark(&self) -> selection::Mark {
        self.mark
    }

    pub(crate) const fn inverter(&self) -> Option<fn(&mut Canvas<'_>)> {
        self.inverter
    }
}

fn invert(canvas: &mut Canvas<'_>) {
    canvas.fill(Rect::new(0, 0, i32::MAX, i32::MAX), Ink::Invert);
}

fn shows(font: &dyn Typeface, text: &str) -> bool {
    text.chars().all(|character| font.contains(character))
}
