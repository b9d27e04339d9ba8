//! What the simulator's test kit sees of a UI. This is not part of the stable API.

extern crate alloc;

use alloc::{vec, vec::Vec};

use crate::geometry::Edges;
use crate::report::Complaint;
use crate::{Canvas, Focus, Frame, Rect, Typeface, Ui, Widget, frame};

/// What a UI keeps for the test kit alone.
pub(crate) struct Inspection {
    /// The menu table that was checked last, and the last complaint about any.
    pub audited: usize,
    pub complaint: Option<Complaint>,
    /// A child that has no room took the focus.
    pub unseen_focus: bool,
    /// Nothing moves, whatever the theme says.
    pub is_still: bool,
}

impl Inspection {
    pub const NEW: Self =
        Self { audited: 0, complaint: None, unseen_focus: false, is_still: false };
}

/// Something painted that means more than its pixels.
#[derive(Clone, Copy)]
pub enum Mark<'a> {
    /// A line of text and its font.
    Text(&'a str, &'a dyn Typeface),
    /// A character of the last text that its font lacks, and that the theme's has stood in for.
    Borrowed(&'a str),
    /// What is left of a text that overflowed its buffer.
    Cut(&'a str),
    /// The next text scrolls on purpose.
    Scrolling,
    /// The selected row or the focused control.
    Selected,
    /// Filled dark, which hides what was painted there before.
    Erased,
    /// A bar of this many soft keys.
    SoftKeys(usize),
}

/// A mark, in screen coordinates.
pub struct Painted<'a> {
    /// What it is.
    pub mark: Mark<'a>,
    /// All of it.
    pub area: Rect,
    /// The part that clipping left, if any.
    pub visible: Option<Rect>,
}

pub(crate) type Observer<'a> = &'a mut dyn FnMut(Painted<'_>);

impl Canvas<'_> {
    pub(crate) fn observe(&mut self, area: Rect, mark: Mark<'_>) {
        let (x, y) = self.origin();
        let mut edges = *self.clip();
        let visible = edges
            .narrow(&area, self.widget())
            .then(|| Rect::new(edges.left.into(), edges.top.into(), edges.width(), edges.height()));
        let area = Rect { x: area.x.saturating_add(x), y: area.y.saturating_add(y), ..area };
        if let Some(observer) = &mut self.observer {
            observer(Painted { mark, area, visible });
        }
    }
}

/// Paints the whole tree from scratch, ignoring damage and the shadow, and returns its pages.
/// `observer` hears of each mark in painting order. What is moving is painted in its place.
pub fn render<S, R: Widget<S>, F: Frame>(
    ui: &Ui<S, R, F>,
    mut observer: impl FnMut(Painted<'_>),
) -> Vec<u8> {
    paint(ui, &ui.cx.edges, Some(&mut observer))
}

/// The same with nobody to observe it, so that what is moving is painted as it is on the glass.
pub fn pixels<S, R: Widget<S>, F: Frame>(ui: &Ui<S, R, F>) -> Vec<u8> {
    paint(ui, &ui.cx.edges, None)
}

/// Paints exactly the damaged columns into `pages`, which [`pixels`] made. A shadow widens them,
/// and so can hide a widget that reports too few.
pub fn paint_damage<S, R: Widget<S>, F: Frame>(ui: &Ui<S, R, F>, pages: &mut [u8]) {
    let screen = ui.cx.edges;
    for rect in damage(ui) {
        let mut area = screen;
        if area.narrow(&rect, &screen) {
            let rows = pages.chunks_mut(screen.right.into()).skip(usize::from(area.top / 8));
            for (row, painted) in rows.zip(paint(ui, &area, None).chunks(area.width() as usize)) {
                if let Some(columns) = row.get_mut(area.left.into()..area.right.into()) {
                    columns.copy_from_slice(painted);
                }
            }
        }
    }
}

/// The pages of an `area` that starts at the top of one.
fn paint<S, R: Widget<S>, F: Frame>(
    ui: &Ui<S, R, F>,
    area: &Edges,
    observer: Option<Observer<'_>>,
) -> Vec<u8> {
    let (width, height) = (area.width() as usize, area.height() as usize);
    let stride = width.div_ceil(4).max(1);
    let mut words = vec![0; stride * height.div_ceil(8)];
    let mut canvas = Canvas::new(&mut words, stride * 4, area, &ui.cx);
    canvas.observer = observer.map(|observer| observer as Observer<'_>);
    frame::paint_root(&ui.root, &mut canvas);
    let mut pages = Vec::new();
    for page in words.chunks(stride) {
        pages.extend_from_slice(bytemuck::cast_slice(page).get(..width).unwrap_or_default());
    }
    pages
}

/// The page-aligned rectangles that the next flush will paint.
pub fn damage<S, R, F>(ui: &Ui<S, R, F>) -> Vec<Rect> {
    let (mut damage, mut area, mut rects) = (ui.cx.damage.clone(), Edges::EMPTY, Vec::new());
    while damage.take(&mut area, usize::MAX) {
        rects.push(Rect::new(area.left.into(), area.top.into(), area.width(), area.height()));
    }
    rects
}

/// Makes the next update lay out and repaint everything. If that changes a pixel, some widget
/// failed to report a change.
pub fn relayout<S, R: Widget<S>, F: Frame>(ui: &mut Ui<S, R, F>) {
    ui.relayout_all();
}

/// Turns the theme's motion off. Call it before the first key.
pub fn keep_still<S, R, F>(ui: &mut Ui<S, R, F>) {
    ui.cx.inspection.is_still = true;
}

/// Whether the widget that has the focus is off the glass.
pub fn focus_is_unseen<S, R: Widget<S>, F>(ui: &mut Ui<S, R, F>) -> bool {
    (ui.cx.inspection.unseen_focus, ui.cx.routing.in_view) = (false, [None; 2]);
    ui.root.focus(Focus::Keep, &mut ui.cx) && ui.cx.inspection.unseen_focus
}

/// What is wrong with the keys of a table that has been shown.
pub const fn complaint<S, R, F>(ui: &Ui<S, R, F>) -> Option<Complaint> {
    ui.cx.inspection.complaint
}

/// The same UI on a frame of another size.
pub fn with_frame<S, R: Widget<S>, F: Frame, G: Frame>(ui: Ui<S, R, F>, frame: G) -> Ui<S, R, G> {
    let idle_after = ui.keys.idle_after;
    Ui::with_frame(ui.root, frame).theme(ui.theme).idle_after(idle_after)
}
