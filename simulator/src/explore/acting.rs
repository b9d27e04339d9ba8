//! Checks that a key changes only what the user sees and aims at.

use monopage_core::{Event, Frame, Phase, Rect, Widget};

use super::Fault;
use crate::Simulator;
use crate::screen_text::ScreenText;
use crate::script::Step;

/// What the user saw before a key.
pub(super) struct Before {
    mark: Option<Rect>,
    /// The pixels and all the texts, while the selection is covered.
    covered: Option<(Vec<u8>, Vec<String>)>,
}

impl Before {
    pub fn of(screen: &ScreenText) -> Self {
        let is_covered = screen.selections.is_empty() && !screen.covered.is_empty();
        let texts = || screen.texts.iter().map(|text| text.words.clone()).collect();
        Self {
            mark: screen.selections.last().map(|&(area, _)| area),
            covered: is_covered.then(|| (screen.pages.clone(), texts())),
        }
    }

    /// Takes a step, and returns what is wrong with how its key acted.
    pub fn step<S, R: Widget<S>, F: Frame>(
        self,
        simulator: &mut Simulator<S, R, F>,
        step: Step,
    ) -> Option<(Fault, String)> {
        simulator.take_events();
        let (mut has_moved_on, mut runs_on) = (false, false);
        simulator.watch_step(step, &mut |simulator, phase, event| match phase {
            Phase::Pressed if event.is_none() => {
                let mark = Self::of(&ScreenText::of(&simulator.ui)).mark;
                has_moved_on = self.mark.zip(mark).is_some_and(|(old, new)| are_apart(old, new));
            }
            Phase::Repeated => runs_on |= has_moved_on && event == Some(Event::Committed),
            _ => {}
        });
        if runs_on {
            let detail = "a held key moves the selection, and its repeats change what it came to";
            return Some((Fault::HeldKeyRunsOn, detail.into()));
        }
        let (pages, texts) = self.covered.filter(|_| matches!(step, Step::Tap(_)))?;
        let (new_pages, new_texts) = Self::of(&ScreenText::of(&simulator.ui)).covered?;
        let is_committed = simulator.take_events().contains(&Event::Committed);
        let changed = new_texts.into_iter().find(|text| !texts.contains(text));
        // The cover may show the change itself, as a bar or an icon.
        let changed = changed.filter(|_| is_committed && pages == new_pages)?;
        Some((Fault::CoveredChange, format!("a key changed a covered text to {changed:?}")))
    }
}

fn are_apart(a: Rect, b: Rect) -> bool {
    a.right() <= b.x || b.right() <= a.x || a.bottom() <= b.y || b.bottom() <= a.y
}
