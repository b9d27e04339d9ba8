use heapless::String;
use monopage_core::{Canvas, Context, TextWriter, Theme};

/// Where a label or a paragraph gets its text.
#[diagnostic::on_unimplemented(message = "the closure of this text does not take the state `{S}`")]
pub trait Source<S> {
    /// Reads the state, and calls `changed` with the old and the new text if they differ.
    #[doc(hidden)]
    fn sync(
        &mut self,
        _state: &S,
        _cx: &mut Context,
        _changed: impl FnOnce(&str, &str, &mut Context),
    ) {
    }

    #[doc(hidden)]
    fn text(&self, theme: &Theme) -> &str;

    #[doc(hidden)]
    fn report_cut(&self, _canvas: &mut Canvas<'_>) {}
}

impl<S> Source<S> for &'static str {
    fn text(&self, theme: &Theme) -> &str {
        theme.translate(self)
    }
}

impl<S> Source<S> for () {
    fn text(&self, _: &Theme) -> &str {
        ""
    }
}

pub(super) enum Read<S> {
    Borrow(fn(&S) -> &str),
    Write(fn(&S, &mut TextWriter<'_>)),
}

/// Text that follows the state, with a copy of up to `N` bytes. It only appears in type names.
pub struct Live<S, const N: usize> {
    read: Read<S>,
    cut: bool,
    shown: String<N, u8>,
}

impl<S, const N: usize> Live<S, N> {
    pub(super) const fn new(read: Read<S>) -> Self {
        Self { read, cut: false, shown: String::new() }
    }

    pub(crate) const fn written(write: fn(&S, &mut TextWriter<'_>)) -> Self {
        Self::new(Read::Write(write))
    }

    pub(super) fn with_capacity<const M: usize>(self) -> Live<S, M> {
        Live::new(self.read)
    }
}

impl<S, const N: usize> Source<S> for Live<S, N> {
    fn sync(
        &mut self,
        state: &S,
        cx: &mut Context,
        changed: impl FnOnce(&str, &str, &mut Context),
    ) {
        let mut text = String::<N, u8>::new();
        let mut out = TextWriter::new(&mut text);
        match self.read {
            Read::Borrow(borrow) => match cx.theme().translate(borrow(state)) {
                same if self.shown == same => return self.cut = false,
                other => out.push_str(other),
            },
            Read::Write(write) => write(state, &mut out),
        }
        self.cut = out.is_cut();
        if text != self.shown {
            changed(&self.shown, &text, cx);
            self.shown = text;
        }
    }

    fn text(&self, _: &Theme) -> &str {
        &self.shown
    }

    fn report_cut(&self, canvas: &mut Canvas<'_>) {
        if self.cut {
            canvas.report_cut(&self.shown);
        }
    }
}

/// The constructors and settings that `Label` and `Paragraph` have in common.
macro_rules! text_builders {
    ($name:ident, $capacity:literal) => {
        impl $name {
            /// A fixed text.
            pub const fn new(text: &'static str) -> Self {
                Self::of(text, Style::PLAIN)
            }
        }

        impl<S> $name<Live<S, $capacity>> {
            /// A text from the state: `|s: &App| s.name.as_str()`.
            pub const fn bound(text: fn(&S) -> &str) -> Self {
                Self::of(Live::new(Read::Borrow(text)), Style::PLAIN)
            }

            /// A text put together from the state on each update:
            /// `|s: &App, out| write!(out, "{} of {}", s.step, s.steps)`.
            pub const fn format(write: fn(&S, &mut TextWriter<'_>)) -> Self {
                Self::of(Live::written(write), Style::PLAIN)
            }

            #[doc = concat!("Makes room for `N` bytes of UTF-8, up to 255, in place of ", $capacity, ".")]
            /// A longer text is cut at a character.
            pub fn capacity<const N: usize>(self) -> $name<Live<S, N>> {
                $name::of(self.source.with_capacity(), self.style)
            }
        }

        impl<T> $name<T> {
            /// Uses `font` in place of the theme's.
            pub const fn font(mut self, font: &'static dyn Typeface) -> Self {
                self.style.font = Some(font);
                self
            }

            /// Takes the width there is, and aligns the text in it.
            pub const fn align(mut self, align: Align) -> Self {
                self.style.align = Some(align);
                self
            }
        }

    };
}

pub(super) use text_builders;
