//! The main loop around a random UI.

use monopage::prelude::*;
use monopage::simulator::__checks::ScreenText;
use monopage::simulator::Picture;
use monopage::{Phase, Press};

use crate::build::{self, Parts};
use crate::display::{self, AnyUi};
use crate::generate::Case;
use crate::plan::Node;
use crate::settings::{Port, Settings};
use crate::state::State;
use crate::step::Step;

/// Enough for the layouts and the events that one change can lead to.
const MOST_UPDATES: usize = 8;

pub struct Firmware {
    pub ui: Box<dyn AnyUi>,
    pub parts: Parts,
    pub state: State,
    pub now: u32,
    pub events: Vec<Event>,
    pub settings: Option<Settings>,
    /// The key that is down.
    pub held: Option<Key>,
}

impl Firmware {
    pub fn start(case: &Case, now: u32) -> Self {
        let themes = [0, 1].map(|index| build::theme(&case.setting.children[index]));
        let mut state = State::new(themes);
        state.furnish(std::slice::from_ref(&case.root));
        state.share();
        Self::on(case, state, now)
    }

    pub fn on(case: &Case, state: State, now: u32) -> Self {
        let (root, parts) = Parts::build(&case.root);
        let ui = display::ui(&case.setting, root);
        let mut firmware =
            Self { ui, parts, state, now, events: vec![], settings: None, held: None };
        firmware.update();
        firmware
    }

    pub fn add_settings(&mut self) {
        self.settings = Some(Settings::new(self.parts.items.clone().leak(), &mut self.state));
        self.state.share();
    }

    /// Updates until the UI has nothing more to say or to do now.
    pub fn update(&mut self) {
        for _ in 0..MOST_UPDATES {
            let event = self.ui.update(&self.state, self.now);
            self.report(event);
            if event.is_none() && self.ui.wake_in() != Some(0) {
                if let Some(settings) = &mut self.settings {
                    settings.poll(&self.state, self.now);
                }
                return;
            }
        }
        panic!("the UI never comes to rest");
    }

    /// Sleeps for as long as the UI allows, and at most `milliseconds`. Returns how long it did.
    pub fn sleep(&mut self, milliseconds: u32) -> u32 {
        let slept = self.ui.wake_in().map_or(milliseconds, |wake| wake.min(milliseconds));
        self.now = self.now.wrapping_add(slept);
        slept
    }

    /// The presses that a step makes, with the release of the key that was down before.
    pub fn presses(&mut self, step: Step) -> Vec<(Key, Phase)> {
        let (key, phase) = match (step, self.held) {
            // The other hand turns that.
            (Step::Tap(key), _) if key.further_encoder().is_some() => {
                return vec![(key, Phase::Tapped)];
            }
            (Step::Tap(key), _) => (key, Phase::Tapped),
            (Step::Press(key), _) => (key, Phase::Pressed),
            (Step::Repeat, Some(key)) => return vec![(key, Phase::Repeated)],
            _ => return vec![],
        };
        let before = std::mem::replace(&mut self.held, (phase == Phase::Pressed).then_some(key));
        before.map(|key| (key, Phase::Released)).into_iter().chain([(key, phase)]).collect()
    }

    pub fn press(&mut self, key: Key, phase: Phase) {
        let event = self.ui.press(Press::new(key, phase, self.now), &mut self.state);
        self.state.share();
        self.report(event);
    }

    pub fn input(&mut self, key: Key) {
        let event = self.ui.input(key, &mut self.state);
        self.state.share();
        self.report(event);
    }

    pub fn steer(&mut self, index: Option<usize>) {
        self.ui.touch_root();
        self.parts.leaves.iter().for_each(|leaf| leaf.part.borrow_mut().steer(index));
    }

    pub fn set_by_remote(&mut self, item: &Node, list: Option<&Node>) {
        let mut port = Port::setting(item, list);
        for _ in 0..MOST_UPDATES {
            let Some(settings) = &mut self.settings else { return };
            let event = self.ui.serve(&mut settings.remote, &mut port, &mut self.state, self.now);
            self.state.share();
            self.report(event);
        }
    }

    pub fn read(&self) -> ScreenText {
        self.ui.read(&|| self.parts.painter.get())
    }

    pub fn picture(&self, pages: &[u8]) -> Picture {
        Picture::from_pages(self.ui.size(), pages)
    }

    fn report(&mut self, event: Option<Event>) {
        self.events.extend(event);
        if let (Some(Event::Committed), Some(settings)) = (event, &mut self.settings) {
            settings.commit(&self.state, self.now);
        }
    }
}
