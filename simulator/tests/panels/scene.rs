//! A UI whose picture a test chooses byte by byte.

use std::fmt::Debug;
use std::pin::pin;
use std::task::{self, Poll, Waker};

use monopage_backends::{Panel, Profile, bus};
use monopage_core::{
    Backend, Canvas, Context, Ink, Measure, Rect, Shadow, Size, Theme, Ui, Widget, shadow_words,
};
use monopage_simulator::Picture;
use monopage_simulator::models::{Delay, Line, Module, Pin, Port, Rig, Spi};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// Shows the page-major bytes that are its state.
pub struct Pages(Vec<u8>);

impl Widget<Vec<u8>> for Pages {
    fn sync(&mut self, state: &Vec<u8>, cx: &mut Context) {
        self.0.resize(state.len(), 0);
        let width = cx.width().max(1);
        for (index, (shown, byte)) in (0..).zip(self.0.iter_mut().zip(state)) {
            if std::mem::replace(shown, *byte) != *byte {
                cx.repaint_area(Rect::new(index % width, index / width * 8, 1, 8));
            }
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default().grow(1, 1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (width, area) = (canvas.width(), canvas.damaged());
        for y in area.y..area.bottom() {
            for x in area.x..area.right() {
                if self.0[(y / 8 * width + x) as usize] >> (y % 8) & 1 == 1 {
                    canvas.fill(Rect::new(x, y, 1, 1), Ink::On);
                }
            }
        }
    }
}

pub struct Scene {
    pub ui: Ui<Vec<u8>, Pages, Shadow<{ shadow_words(256, 128) }>>,
    pages: Vec<u8>,
}

impl Scene {
    /// A sparse picture that reaches every edge and has no symmetry.
    pub fn new(size: Size) -> Self {
        let ui = Ui::with_frame(Pages(Vec::new()), Shadow::new(size.width, size.height));
        let (width, length) =
            (size.width as usize, (size.width * size.height.div_ceil(8)) as usize);
        let mut scene = Self { ui, pages: vec![0; length] };
        scene.edit(|pages| {
            (0..length).step_by(37).for_each(|index| pages[index] = (index * 7 + 3) as u8);
            (pages[0], pages[width - 1], pages[length - 1]) = (0x0f, 0x03, 0x80);
        });
        scene
    }

    pub fn edit(&mut self, change: impl FnOnce(&mut [u8])) {
        change(&mut self.pages);
        self.ui.update(&self.pages, 0);
    }

    /// Changes two runs of the first page and one further down.
    pub fn change(&mut self) {
        self.edit(|pages| {
            let length = pages.len();
            [14, 15, 17, 90, 300].into_iter().for_each(|index| pages[index % length] ^= 0x5a);
        });
    }

    pub fn flush(&mut self, backend: &mut impl Backend<Error: Debug>) {
        self.ui.flush(backend).unwrap();
    }

    pub fn picture(&self) -> Picture {
        Picture::from_pages(self.ui.size(), &self.pages)
    }

    /// The picture as a panel with these settings shows it.
    pub fn seen(&self, flipped: bool, inverse: bool, asleep: bool) -> Picture {
        let (upright, size) = (self.picture(), self.ui.size());
        let (right, bottom) = (size.width as i32 - 1, size.height as i32 - 1);
        Picture::from_fn(size, |x, y| {
            let (x, y) = if flipped { (right - x, bottom - y) } else { (x, y) };
            !asleep && upright.is_lit(x, y) != inverse
        })
    }
}

/// A rig that shows a scene, with its trace emptied.
pub fn showing(name: &str) -> (Rig, Scene) {
    let mut rig = Rig::new(name).unwrap();
    let mut scene = Scene::new(rig.size());
    scene.flush(&mut rig);
    rig.module().take_trace();
    (rig, scene)
}

pub fn trace(module: &Module) -> Vec<String> {
    module.take_trace().iter().map(ToString::to_string).collect()
}

#[track_caller]
pub fn assert_shows(module: &Module, picture: &Picture, context: &str) {
    assert_eq!(module.glass(), *picture, "{context}");
    assert_eq!(module.violations(), [""; 0], "{context}");
}

/// A module on SPI with a driver that is wired to it, but has no reset pin and is not initialised.
pub fn wired(name: &str, profile: &'static Profile) -> (Module, Panel<bus::Spi<Spi, Pin>>) {
    let module = Module::new(name).unwrap();
    let panel = Panel::new(bus::Spi::new(module.spi(), module.pin(Line::A0)), profile);
    (module, panel)
}

/// The same, initialised, showing a scene and with its trace emptied.
pub fn running(
    name: &str,
    profile: &'static Profile,
) -> (Module, Panel<bus::Spi<Spi, Pin>>, Scene) {
    let (module, mut panel) = wired(name, profile);
    panel.init(&mut module.delay()).unwrap();
    let mut scene = Scene::new(profile.size());
    scene.flush(&mut panel);
    module.take_trace();
    (module, panel, scene)
}

pub fn bus_bytes(module: &Module) -> usize {
    module.take_trace().iter().map(|transfer| transfer.bytes().len()).sum()
}

/// One panel for each controller and each bus.
pub const KINDS: [&str; 17] = [
    "12864c042",
    "cog12864c102-8080",
    "cog12864c102-6800",
    "dogm132",
    "st7567",
    "mini12864",
    "ssd1306-i2c",
    "ssd1309",
    "sh1106-i2c",
    "st7567-i2c",
    "ssd1306-3wire",
    "sh1107",
    "uc1609",
    "pcd8544",
    "ks0108",
    "st7920",
    "rscg12864b",
];

pub fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

pub type Parallel = bus::Parallel<Port, Pin, Pin, Pin, Pin, Delay>;
type NewParallel = fn(Port, Pin, Pin, Pin, Pin, Delay) -> Parallel;

pub const PARALLEL: [(&str, NewParallel); 2] =
    [("cog12864c102-8080", Parallel::i8080), ("cog12864c102-6800", Parallel::m6800)];

pub fn parallel(module: &Module, new: NewParallel) -> Parallel {
    let [cs, a0, wr, rd] =
        [Line::ChipSelect, Line::A0, Line::Write, Line::Read].map(|line| module.pin(line));
    new(module.port(), cs, a0, wr, rd, module.delay())
}

/// Polls `future` at most this many times, then drops it.
pub fn poll<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut cx) = (pin!(future), task::Context::from_waker(Waker::noop()));
    (0..polls).find_map(|_| match future.as_mut().poll(&mut cx) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub fn finish<T, E: Debug>(future: impl Future<Output = Result<T, E>>) -> T {
    poll(usize::MAX, future).unwrap().unwrap()
}
