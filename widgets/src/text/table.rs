use heapless::String;
use monopage_core::{
    Canvas, Context, Ink, Measure, Rect, Size, TextWriter, Theme, Typeface, Widget,
};

use crate::shapes::share;
use crate::text::OVERLOAD;

type Cell = String<15, u8>;

/// Named rows and columns of live values, in the width there is.
///
/// The columns are equally wide, and values are at their right. One that is too wide, or longer
/// than 15 bytes, shows as `OL`, never cut off.
///
#[doc = example!("table")]
#[must_use]
pub struct Table<S, const ROWS: usize, const COLUMNS: usize> {
    write: fn(&S, usize, usize, &mut TextWriter<'_>),
    grid: Grid,
    rows: [&'static str; ROWS],
    columns: [&'static str; COLUMNS],
    cells: [[Cell; COLUMNS]; ROWS],
}

/// Where the cells are.
struct Grid {
    font: Option<&'static dyn Typeface>,
    left: i32,
    top: i32,
    pitch: i32,
}

impl<S, const ROWS: usize, const COLUMNS: usize> Table<S, ROWS, COLUMNS> {
    /// A table whose cells `write` fills on each update: `|s: &App, row, column, out| ...`. If the
    /// columns' names are all empty, it has no heading.
    pub const fn new(
        rows: [&'static str; ROWS],
        columns: [&'static str; COLUMNS],
        write: fn(&S, usize, usize, &mut TextWriter<'_>),
    ) -> Self {
        let grid = Grid { font: None, left: 0, top: 0, pitch: 0 };
        let cells = [const { [const { Cell::new() }; COLUMNS] }; ROWS];
        Self { write, grid, rows, columns, cells }
    }

    /// Uses `font` in place of the theme's.
    pub const fn font(mut self, font: &'static dyn Typeface) -> Self {
        self.grid.font = Some(font);
        self
    }
}

impl Grid {
    fn font(&self, theme: &Theme) -> &'static dyn Typeface {
        self.font.unwrap_or(theme.font())
    }

    fn widest(&self, names: &[&str], theme: &Theme) -> i32 {
        let widths = names.iter().map(|name| self.font(theme).width(theme.translate(name)));
        widths.max().unwrap_or(0).min(i16::MAX.into())
    }

    /// The height of the heading, with its rule and the gap below that.
    fn heading(&self, columns: &[&str], theme: &Theme) -> i32 {
        let named = columns.iter().any(|name| !name.is_empty());
        if named { self.font(theme).height() + 1 + theme.spacing() } else { 0 }
    }

    fn cell(&self, y: i32, column: usize, theme: &Theme) -> Rect {
        Rect::new(self.left + column as i32 * self.pitch, y, self.pitch, self.font(theme).height())
    }

    fn row_top(&self, row: usize, theme: &Theme) -> i32 {
        self.top + row as i32 * self.font(theme).height()
    }

    /// Draws a text at the right of `cell`, or `OL` if it is wider than `most`.
    fn paint_cell(text: &str, font: &dyn Typeface, cell: Rect, most: i32, canvas: &mut Canvas<'_>) {
        canvas.clipped(cell, |canvas| {
            let (text, width) = match font.width(text) {
                width if width <= most || text.is_empty() => (text, width),
                _ => (OVERLOAD, font.width(OVERLOAD)),
            };
            canvas.text((cell.right() - width).max(cell.x), cell.y, text, font);
        });
    }

    fn paint_row(&self, row: usize, name: &str, cells: &[Cell], canvas: &mut Canvas<'_>) {
        let theme = canvas.theme();
        let mut cell = self.cell(self.row_top(row, theme), 0, theme);
        canvas.clipped(Rect { x: 0, width: canvas.width(), ..cell }, |canvas| {
            canvas.text(0, cell.y, theme.translate(name), self.font(theme));
            for text in cells {
                // Two numbers with no gap between them would read as one.
                Self::paint_cell(
                    text,
                    self.font(theme),
                    cell,
                    self.pitch - theme.spacing(),
                    canvas,
                );
                cell.x += self.pitch;
            }
        });
    }
}

impl<S, const ROWS: usize, const COLUMNS: usize> Widget<S> for Table<S, ROWS, COLUMNS> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        for (row, cells) in self.cells.iter_mut().enumerate() {
            for (column, shown) in cells.iter_mut().enumerate() {
                let mut text = Cell::new();
                let mut out = TextWriter::new(&mut text);
                (self.write)(state, row, column, &mut out);
                let text = if out.is_cut() { OVERLOAD } else { out.as_str() };
                if shown != text {
                    shown.clear();
                    TextWriter::new(shown).push_str(text);
                    let y = self.grid.row_top(row, cx.theme());
                    cx.repaint_area(self.grid.cell(y, column, cx.theme()));
                }
            }
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let (grid, font) = (&self.grid, self.grid.font(theme));
        let column = grid.widest(&self.columns, theme).max(font.width("00.00")) + theme.spacing();
        let width = grid.widest(&self.rows, theme) + column * COLUMNS as i32;
        let height = grid.heading(&self.columns, theme) + font.height() * ROWS as i32;
        Measure::new(width, height).grow(1, 0)
    }

    fn layout(&mut self, cx: &mut Context) {
        let grid = &mut self.grid;
        grid.pitch = share(cx.width() - grid.widest(&self.rows, cx.theme()), COLUMNS);
        grid.left = cx.width() - grid.pitch * COLUMNS as i32;
        grid.top = grid.heading(&self.columns, cx.theme());
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (grid, theme) = (&self.grid, canvas.theme());
        if canvas.damaged().y < grid.top {
            for (column, name) in self.columns.iter().enumerate() {
                let (name, cell) = (theme.translate(name), grid.cell(0, column, theme));
                // The columns are measured for plain names, so a bold one may not fit.
                let bold = grid.font.unwrap_or(theme.title_font());
                let fits = bold.width(name) < cell.width && bold.height() == cell.height;
                Grid::paint_cell(
                    name,
                    if fits { bold } else { grid.font(theme) },
                    cell,
                    i32::MAX,
                    canvas,
                );
            }
            canvas.fill(Rect::new(0, grid.font(theme).height(), canvas.width(), 1), Ink::On);
        }
        for (row, (name, cells)) in self.rows.iter().zip(&self.cells).enumerate() {
            grid.paint_row(row, name, cells, canvas);
        }
    }
}
