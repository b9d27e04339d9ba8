//! The UI and its glass, whatever their types.

#[path = "../../framework/glass.rs"]
mod glass;

use monopage::backends::{Rotation, Turned};
use monopage::prelude::*;
use monopage::remote::Remote;
use monopage::simulator::__checks::ScreenText;
use monopage::simulator::Picture;
use monopage::{Backend, Frame, Press, Size, inspect};

use crate::plan::Node;
use crate::probe::Boxed;
use crate::settings::Port;
use crate::state::State;
use crate::step::Mishap;
use glass::{Glass, Slow, poll};

const SIZES: [(u32, u32); 12] = [
    (128, 64),
    (128, 64),
    (128, 64),
    (128, 64),
    (128, 32),
    (128, 32),
    (128, 32),
    (96, 16),
    (132, 64),
    (64, 128),
    (192, 64),
    (256, 128),
];

pub fn size(setting: &Node) -> Size {
    if setting.seldom("odd_size") {
        let up_to = |name, most: u32| setting.pick(name, &(1..=most).rev().collect::<Vec<_>>());
        return Size::new(up_to("width", 256), up_to("height", 128));
    }
    setting.pick("size", &SIZES).into()
}

pub fn ui(setting: &Node, root: Boxed) -> Box<dyn AnyUi> {
    fn on<F: Frame + 'static>(frame: F, setting: &Node, root: Boxed) -> Box<dyn AnyUi> {
        setting.calls("with_frame");
        setting.calls("theme");
        setting.calls("build");
        let ui = setting.made(Ui::build(|| Ui::with_frame(root, frame).theme(State::theme)));
        if !setting.one_in(6, "idle_after") {
            Box::new(ui)
        } else if setting.one_in(2, "idle_after_from") {
            let ui = ui.idle_after_from(|s| [0, 400, 1_000][usize::from(s.flags[0]) + s.face]);
            Box::new(setting.made(ui))
        } else {
            Box::new(ui.idle_after(1_000))
        }
    }
    let Size { width, height } = size(setting);
    // A shadow widens damage to whole words, which can hide a widget that reports too little.
    if setting.one_in(3, "Shadow") {
        on(Shadow::<{ shadow_words(256, 128) }>::new(width, height), setting, root)
    } else {
        on(LowRam::new(width, height), setting, root)
    }
}

pub trait AnyUi {
    fn size(&self) -> Size;
    fn update(&mut self, state: &State, now: u32) -> Option<Event>;
    fn press(&mut self, press: Press, state: &mut State) -> Option<Event>;
    fn input(&mut self, key: Key, state: &mut State) -> Option<Event>;
    fn wake_in(&self) -> Option<u32>;
    fn flush(&mut self, display: &mut Display, mishap: Option<Mishap>);
    fn serve(
        &mut self,
        remote: &mut Remote<State>,
        port: &mut Port,
        state: &mut State,
        now: u32,
    ) -> Option<Event>;
    fn read(&self, painter: &dyn Fn() -> usize) -> ScreenText;
    /// A fresh render.
    fn pixels(&self) -> Vec<u8>;
    fn has_damage(&self) -> bool;
    /// As when firmware steers a widget, which has everything laid out again.
    fn touch_root(&mut self);
}

impl<R: Widget<State>, F: Frame> AnyUi for Ui<State, R, F> {
    fn size(&self) -> Size {
        self.size()
    }

    fn update(&mut self, state: &State, now: u32) -> Option<Event> {
        self.update(state, now)
    }

    fn press(&mut self, press: Press, state: &mut State) -> Option<Event> {
        self.press(press, state)
    }

    fn input(&mut self, key: Key, state: &mut State) -> Option<Event> {
        self.input(key, state)
    }

    fn wake_in(&self) -> Option<u32> {
        self.wake_in()
    }

    fn flush(&mut self, display: &mut Display, mishap: Option<Mishap>) {
        fn flush<F: Frame>(
            ui: &mut Ui<State, impl Widget<State>, F>,
            to: &mut impl Backend,
            mishap: Option<Mishap>,
        ) {
            let is_sent = match mishap {
                Some(Mishap::FlushWithin(bytes)) => ui.flush_within(to, bytes).is_ok(),
                _ => ui.flush(to).is_ok(),
            };
            assert!(is_sent || matches!(mishap, Some(Mishap::FailAfter(_))), "a flush failed");
        }
        match mishap {
            Some(Mishap::FailAfter(writes)) => display.glass().fails_after = Some(writes),
            Some(Mishap::Lose(area)) => display.glass().lose(area),
            _ => {}
        }
        match (&mut *display, mishap) {
            (Display::Upright(glass), Some(Mishap::CancelAfter(polls))) => {
                poll(self.flush_async(&mut Slow(glass)), polls);
            }
            (Display::Upright(glass), _) => flush(self, glass, mishap),
            (Display::Turned(turned, _), _) => flush(self, turned.as_mut(), mishap),
        }
        display.glass().fails_after = None;
    }

    fn serve(
        &mut self,
        remote: &mut Remote<State>,
        port: &mut Port,
        state: &mut State,
        now: u32,
    ) -> Option<Event> {
        remote.poll(port, self, state, now)
    }

    fn read(&self, painter: &dyn Fn() -> usize) -> ScreenText {
        ScreenText::by_painter(self, painter)
    }

    fn pixels(&self) -> Vec<u8> {
        inspect::pixels(self)
    }

    fn has_damage(&self) -> bool {
        !inspect::damage(self).is_empty()
    }

    fn touch_root(&mut self) {
        self.root_mut();
    }
}

pub enum Display {
    Upright(Glass),
    Turned(Box<Turned<Glass, 256>>, Rotation),
}

impl Display {
    pub fn new(setting: &Node) -> Self {
        let size = size(setting);
        if size.width > 128 || !setting.seldom("Turned") {
            return Self::Upright(Glass::new(size));
        }
        let rotation = setting.pick("Turned", &[Rotation::Clockwise, Rotation::Anticlockwise]);
        let mut glass = Glass::new(Size::new(size.height, size.width));
        glass.may_be_readdressed = true;
        Self::Turned(Box::new(Turned::with_blocks(glass, rotation)), rotation)
    }

    /// What the glass shows, as the user sees it, unless that is `pages`.
    pub fn unless(&self, size: Size, pages: &[u8]) -> Option<Picture> {
        let (right, bottom) = (size.width as i32 - 1, size.height as i32 - 1);
        let shown = match self {
            Self::Upright(glass) if glass.pages() == pages => return None,
            Self::Upright(glass) => glass.picture(),
            Self::Turned(turned, rotation) => {
                let glass = turned.backend().picture();
                Picture::from_fn(size, |x, y| match rotation {
                    Rotation::Clockwise => glass.is_lit(bottom - y, x),
                    _ => glass.is_lit(y, right - x),
                })
            }
        };
        (shown != Picture::from_pages(size, pages)).then_some(shown)
    }

    fn glass(&mut self) -> &mut Glass {
        match self {
            Self::Upright(glass) => glass,
            Self::Turned(turned, _) => turned.backend_mut(),
        }
    }
}
