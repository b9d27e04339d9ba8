use heapless::String;
use monopage_core::{Align, Canvas, Context, Ink, Measure, Rect, Size, TextWriter, Theme, Widget};
use qrcodegen_no_heap::{QrCode as Symbol, QrCodeEcc, Version};

use crate::shapes::share;

/// 41 modules a side, which hold 134 bytes.
const LARGEST: Version = Version::new(6);
const MOST_MODULES: usize = 41;
type Text = String<134, u8>;

/// A text of up to 134 bytes as a QR code, as large as fits the room there is. The text is not
/// translated.
///
/// In 64 rows, up to 53 bytes get two pixels a module. A text that is too long, or a code that does
/// not fit with a module to spare on each side, shows as a crossed box, never cut off.
///
/// The modules are lit, which is dark on an LCD. Where lit is bright, add
/// [`inverted`](crate::Modifiers::inverted).
///
#[doc = example!("qr_code")]
#[must_use]
pub struct QrCode<S> {
    source: Source<S>,
    /// The text of the modules, and whether it was cut.
    shown: Option<(Text, bool)>,
    modules: Modules,
}

enum Source<S> {
    Fixed(&'static str),
    Borrow(fn(&S) -> &str),
    Write(fn(&S, &mut TextWriter<'_>)),
}

struct Modules {
    /// 0 when there is no code.
    side: u8,
    /// A bit for each module of a row, from the left.
    rows: [[u8; MOST_MODULES.div_ceil(8)]; MOST_MODULES],
}

impl<S> QrCode<S> {
    /// A fixed text.
    pub const fn new(text: &'static str) -> Self {
        Self::of(Source::Fixed(text))
    }

    /// A text from the state: `|s: &App| s.address.as_str()`.
    pub const fn bound(text: fn(&S) -> &str) -> Self {
        Self::of(Source::Borrow(text))
    }

    /// A text put together from the state on each update. It is encoded only when it changes.
    pub const fn format(write: fn(&S, &mut TextWriter<'_>)) -> Self {
        Self::of(Source::Write(write))
    }

    const fn of(source: Source<S>) -> Self {
        let rows = [[0; MOST_MODULES.div_ceil(8)]; MOST_MODULES];
        Self { source, shown: None, modules: Modules { side: 0, rows } }
    }
}

impl Modules {
    fn encode(&mut self, text: &str) -> Option<()> {
        let (mut scratch, mut buffer) = ([0; LARGEST.buffer_len()], [0; LARGEST.buffer_len()]);
        // The encoder raises the error correction as far as it goes without a larger code.
        let (level, smallest) = (QrCodeEcc::Low, Version::MIN);
        let symbol = Symbol::encode_text(
            text,
            &mut scratch,
            &mut buffer,
            level,
            smallest,
            LARGEST,
            None,
            true,
        )
        .ok()?;
        for (y, row) in (0..symbol.size()).zip(&mut self.rows) {
            row.fill(0);
            for x in 0..symbol.size() {
                *row.get_mut(x as usize / 8)? |= u8::from(symbol.get_module(x, y)) << (x & 7);
            }
        }
        self.side = symbol.size() as u8;
        Some(())
    }

    /// Returns whether there is a code that fits.
    fn paint(&self, canvas: &mut Canvas<'_>) -> bool {
        let (side, damaged) = (i32::from(self.side), canvas.damaged());
        let pixels = share(canvas.width().min(canvas.height()), usize::from(self.side) + 2);
        let left = Align::Center.offset(side * pixels, canvas.width());
        let top = Align::Center.offset(side * pixels, canvas.height());
        let rows = (0..side).map(|row| top + row * pixels).zip(&self.rows);
        for (y, row) in rows.filter(|&(y, _)| y + pixels > damaged.y && y < damaged.bottom()) {
            let mut run = 0;
            for x in 0..=side {
                if row.get(x as usize / 8).is_some_and(|byte| byte >> (x & 7) & 1 == 1) {
                    run += pixels;
                } else if run > 0 {
                    canvas.fill(Rect::new(left + x * pixels - run, y, run, pixels), Ink::On);
                    run = 0;
                }
            }
        }
        side > 0 && pixels > 0
    }
}

fn paint_crossed_box(canvas: &mut Canvas<'_>) {
    let side = canvas.width().min(canvas.height());
    let x = Align::Center.offset(side, canvas.width());
    let y = Align::Center.offset(side, canvas.height());
    canvas.outline(Rect::new(x, y, side, side));
    canvas.line((x, y), (x + side - 1, y + side - 1), Ink::On);
    canvas.line((x, y + side - 1), (x + side - 1, y), Ink::On);
}

impl<S> Widget<S> for QrCode<S> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let mut text = Text::new();
        let mut out = TextWriter::new(&mut text);
        match self.source {
            Source::Fixed(_) if self.shown.is_some() => return,
            Source::Fixed(text) => out.push_str(text),
            Source::Borrow(borrow) => out.push_str(borrow(state)),
            Source::Write(write) => write(state, &mut out),
        }
        let cut = out.is_cut();
        if cx.show(&mut self.shown, Some((text, cut))) {
            self.modules.side = 0;
            if let Some((text, false)) = &self.shown {
                self.modules.encode(text);
            }
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        let side = MOST_MODULES as i32 + 2;
        Measure::new(side, side).grow(1, 1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.fill(canvas.bounds(), Ink::Off);
        if !self.modules.paint(canvas) {
            canvas.report_cut(self.shown.as_ref().map_or("", |(text, _)| text));
            paint_crossed_box(canvas);
        }
    }
}
