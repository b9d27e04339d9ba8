//! What the page can ask of a simulator.

use monopage_backends::Controller::{Sh1106, Sh1107, Ssd1306, Ssd1309};
use monopage_core::{Frame, Key, Phase, Press, Rect, Widget};

use super::hands::Hands;
use super::port::say;
use super::used_keys::UsedKeys;
use crate::Simulator;
use crate::keyboard::{Keyboard, Typed};
use crate::screen_text::ScreenText;
use crate::script::{self, Step};
use crate::simulator::FRAME_MS;

pub(super) struct Panel<S, R, F> {
    simulator: Simulator<S, R, F>,
    hands: Hands,
    used_keys: UsedKeys,
    /// What is left of a script. The page asks for each step, so that it can give up.
    script: std::vec::IntoIter<Step>,
    /// The bytes and rectangles of the last flush that sent anything, until the page has them.
    unreported: Option<(usize, Vec<Rect>)>,
}

impl<S, R: Widget<S>, F: Frame> Panel<S, R, F> {
    /// Tells the page about the instrument.
    pub fn new(mut simulator: Simulator<S, R, F>) -> Self {
        let (size, world) = (simulator.picture().size(), &mut simulator.world);
        let controller = world.glass.rig().and_then(|rig| rig.profile()?.controller());
        if matches!(controller, Some(Ssd1306 | Ssd1309 | Sh1106 | Sh1107)) {
            say("oled", "");
        }
        if world.has_keypad {
            say("keypad", "");
        }
        world.chords.iter().for_each(|chord| say("chord", Step::Chord(chord.pair(), 0)));
        for press in world.tour.iter().flat_map(|step| step.presses(0, &[]).take(2)) {
            say("key", Step::Tap(press.key()));
        }
        let full_frame = world.glass.full_frame_bytes();
        say("full-frame", full_frame);
        let all = Rect::new(0, 0, size.width as i32, size.height as i32);
        Self {
            hands: Hands::new(world.chords),
            used_keys: UsedKeys::default(),
            script: Vec::new().into_iter(),
            unreported: Some((full_frame, vec![all])),
            simulator,
        }
    }

    /// Acts on a verb and the rest of its line.
    pub fn answer(&mut self, request: &str) {
        let (verb, rest) = request.split_once(' ').unwrap_or((request, ""));
        match (verb, Step::parse(rest)) {
            ("read" | "read-keypad", _) => return read(rest, verb == "read-keypad"),
            ("plan", _) => return self.used_keys.plan(rest, &self.simulator.world.tour),
            ("scout", _) => return self.used_keys.take_step(&mut self.simulator),
            ("script", _) => return self.load(rest),
            ("step", _) => return self.take_step(),
            ("show", _) => {}
            ("pass", _) => {
                let now = &mut self.simulator.world.now;
                *now = now.wrapping_add(rest.parse().unwrap_or(0));
                self.run_frame();
            }
            ("push", Some(Step::Tap(key))) => {
                self.hands.push(key);
                self.run_frame();
            }
            ("lift", Some(Step::Tap(key))) => {
                self.hands.lift(key);
                self.run_frame();
            }
            ("tap", Some(Step::Tap(key))) => {
                self.simulator.hand_over(Press::new(key, Phase::Tapped, self.simulator.world.now));
                self.run_frame();
            }
            _ => say("failure", format_args!("The program cannot follow `{request}`.")),
        }
        self.report();
    }

    fn load(&mut self, script: &str) {
        match script::parse(script) {
            Ok(steps) => self.script = steps.into_iter(),
            Err(complaint) => say("refused", complaint),
        }
    }

    fn take_step(&mut self) {
        if let Some(step) = self.script.next() {
            self.simulator.step(step);
            self.note_flush();
        }
        if self.script.len() > 0 {
            say("more", "");
        }
    }

    fn run_frame(&mut self) {
        while let Some(press) = self.hands.scan(self.simulator.world.now) {
            self.simulator.hand_over(press);
        }
        self.simulator.frame();
        self.note_flush();
    }

    fn note_flush(&mut self) {
        let simulator = &mut self.simulator;
        simulator.forget();
        if simulator.bus_bytes() > 0 {
            let dirty = simulator.world.glass.place(simulator.dirty());
            self.unreported = Some((simulator.bus_bytes(), dirty));
        }
    }

    fn report(&mut self) {
        let wakes = [self.simulator.ui.wake_in(), self.hands.wake_in()];
        say("wake", wakes.into_iter().flatten().fold(FRAME_MS, u32::min));
        let Some((bytes, dirty)) = self.unreported.take() else { return };
        say("bytes", bytes);
        for Rect { x, y, width, height } in dirty {
            say("dirty", format_args!("{x} {y} {width} {height}"));
        }
        say("row", self.simulator.picture().to_string().trim_end());
        let screen = ScreenText::of(&self.simulator.ui);
        screen.lines().iter().for_each(|line| say("text", line));
        screen.selected().inspect(|selected| say("selected", selected));
        screen.soft_keys.inspect(|count| say("soft-keys", count));
    }
}

/// Says which key a typed character stands for, as it does in the terminal.
fn read(typed: &str, keypad: bool) {
    let key = |character| Keyboard::new(keypad).key(Typed::Character(character));
    typed.chars().filter_map(key).for_each(|key: Key| say("key", Step::Tap(key)));
}
