use monopage_core::{Canvas, Context, Ink, Measure, Rect, Size, TextWriter, Theme, Widget};

/// A picture for a new panel's first run. Its state is the number it shows: the contrast, while a
/// loop sweeps through it.
///
/// A border lies on the outermost pixels. The corners hold one, two, three and four marks,
/// clockwise from the top left. Beside the number are a solid and a chequered patch.
///
#[doc = example!("test_pattern")]
#[derive(Debug, Default)]
pub struct TestPattern {
    number: u8,
}

impl TestPattern {
    /// The pattern, for `Ui::new`.
    pub const fn new() -> Self {
        Self { number: 0 }
    }
}

const PATCH: i32 = 12;

impl Widget<u8> for TestPattern {
    fn sync(&mut self, number: &u8, cx: &mut Context) {
        if core::mem::replace(&mut self.number, *number) != *number {
            cx.repaint();
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default().grow(1, 1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (width, height) = (canvas.width(), canvas.height());
        canvas.outline(canvas.bounds());
        let (right, bottom) = (width - 5, height - 5);
        let corners = [(2, 2, 4), (right, 2, -4), (right, bottom, -4), (2, bottom, 4)];
        for ((x, y, step), marks) in corners.into_iter().zip(1..) {
            (0..marks).for_each(|mark| canvas.fill(Rect::new(x + mark * step, y, 3, 3), Ink::On));
        }

        let (middle, top) = (width >> 1, (height - PATCH) >> 1);
        canvas.fill(Rect::new(middle - 2 * PATCH, top, PATCH, PATCH), Ink::On);
        for line in (0..PATCH).step_by(2) {
            canvas.fill(Rect::new(middle + PATCH + line, top, 1, PATCH), Ink::Invert);
            canvas.fill(Rect::new(middle + PATCH, top + line, PATCH, 1), Ink::Invert);
        }

        let (mut digits, font) = (heapless::String::<3, u8>::new(), canvas.theme().font());
        TextWriter::new(&mut digits).number(self.number, 0);
        let (x, y) = (middle - (font.width(&digits) >> 1), (height - font.height()) >> 1);
        canvas.text(x, y, &digits, font);
    }
}
