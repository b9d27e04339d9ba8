//! Shows one page at a time, each on a state of its own.

use monopage::all::*;

use super::pages::{self, PAGES};

/// The function key that opens the first page.
pub const FIRST_PAGE_KEY: u8 = 101;

const SAMPLE_MS: u32 = 50;

static THEMES: [Theme; 5] = [
    Theme::CRISP.with_motion(160),
    Theme::CRISP_COMPACT.with_inverse(true),
    Theme::DEFAULT,
    Theme::DEFAULT.with_selection(Selection::Cursor),
    Theme::COMPACT,
];

#[derive(Default)]
pub struct Gallery {
    page: usize,
    theme: usize,
}

fn theme(gallery: &Gallery) -> &'static Theme {
    match (PAGES[gallery.page].0, gallery.theme) {
        ("theme", 0) => &pages::theme::NIGHT,
        (_, index) => &THEMES[index],
    }
}

pub fn simulator() -> Simulator<Gallery, impl Widget<Gallery>> {
    // The pages last as long as the program.
    let widgets = PAGES.map(|(_, build)| Box::leak(build()));
    let ui = Ui::new(Screens::new(|gallery: &Gallery| gallery.page, widgets)).theme(theme);
    let count = PAGES.len();
    Simulator::new(ui, Gallery::default()).on_event(move |gallery, event| {
        let Event::Unhandled(key) = event else { return };
        match key {
            Key::Right | Key::Down | Key::Next => gallery.page = (gallery.page + 1) % count,
            Key::Left | Key::Up | Key::Previous => {
                gallery.page = (gallery.page + count - 1) % count
            }
            Key::Back => gallery.theme = (gallery.theme + 1) % THEMES.len(),
            Key::Function(number @ FIRST_PAGE_KEY..) => {
                gallery.page = usize::from(number - FIRST_PAGE_KEY).min(count - 1);
            }
            _ => {}
        }
    })
}

/// What building a page gives. The benchmark runs the same pages with another type here.
pub type Built = Box<dyn Widget<Gallery>>;

/// A page's widgets, its state, and what stands in for the instrument's measurements.
pub struct Page<S, W> {
    view: W,
    state: S,
    feed: fn(&mut S, u32),
    samples: u32,
    sampled_at: Option<u32>,
}

impl<S: Default + 'static, W: Widget<S> + 'static> Page<S, W> {
    /// While the page is shown, `feed` is called for each sample with its number.
    pub fn boxed(view: W, feed: fn(&mut S, u32)) -> Built {
        Box::new(Self { view, state: S::default(), feed, samples: 0, sampled_at: None })
    }
}

impl<S, W: Widget<S>> Widget<Gallery> for Page<S, W> {
    fn sync(&mut self, _: &Gallery, cx: &mut Context) {
        let tick = cx.now() / SAMPLE_MS;
        if self.sampled_at.replace(tick) != Some(tick) {
            (self.feed)(&mut self.state, self.samples);
            self.samples += 1;
        }
        cx.wake_within(SAMPLE_MS - cx.now() % SAMPLE_MS);
        self.view.sync(&self.state, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.view.measure(theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.view.layout(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.view.paint(canvas);
    }

    fn input(&mut self, key: Key, _: &mut Gallery, cx: &mut Context) -> bool {
        self.view.input(key, &mut self.state, cx)
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.view.focus(change, cx)
    }
}
