use std::error::Error;
use std::fs;
use std::path::Path;

use monopage_core::{Frame, Widget, inspect};

use super::options::Options;
use super::{images, manual, print, sheet};
use crate::models::Transfer;
use crate::script::Step;
use crate::{Picture, Simulator};

/// Keys take no fake time, but a viewer needs some to follow them.
const KEY_SHOWN_MS: u32 = 350;
const ANIMATION_FRAME_MS: u32 = 100;
const MOST_FRAMES_PER_WAIT: u32 = 300;

pub(super) fn run<S, R: Widget<S>, F: Frame>(
    simulator: &mut Simulator<S, R, F>,
    mut options: Options,
) -> Result<(), String> {
    if options.trace.is_some() && simulator.world.glass.rig().is_none() {
        return Err(
            "no panel has this UI's size, so there is no bus to trace; choose one with --panel"
                .into(),
        );
    }
    if options.sheet.is_some() {
        // Keys take no fake time, so each picture would be the first frame of a movement.
        inspect::keep_still(&mut simulator.ui);
    }
    if options.manual.is_some() && options.defaults.is_none() {
        options.defaults = Some(manual::survey(simulator, None)?);
    }
    let mut film = Film::default();
    let mut stills = vec![("start".to_owned(), simulator.picture())];
    film.add(simulator.picture(), KEY_SHOWN_MS);
    for &step in options.keys.iter().flatten() {
        if options.gif.is_some() {
            film.record(simulator, step);
        } else {
            simulator.step(step);
        }
        if options.sheet.is_some() {
            stills.push((format!("{} {step}", stills.len()), simulator.picture()));
        }
    }
    save(options.trace.as_deref(), || Ok(trace(&simulator.world.glass.take_flushes())))?;
    save(options.png.as_deref(), || images::png(&simulator.picture()))?;
    save(options.sheet.as_deref(), || images::png_at(&sheet::compose(&stills), sheet::SCALE))?;
    save(options.gif.as_deref(), || images::gif(&film.0))?;
    if let Some(path) = &options.manual {
        let survey = manual::survey(simulator, options.defaults.take())?;
        save(Some(path), || manual::page(&survey, simulator.ui.size(), options.guarded))?;
    }
    if options.text || !options.writes_files() {
        print(&simulator.picture().to_string())
    } else {
        Ok(())
    }
}

/// Each picture of an animation, and how many milliseconds it stays.
#[derive(Default)]
struct Film(Vec<(Picture, u32)>);

impl Film {
    fn add(&mut self, picture: Picture, shown: u32) {
        match self.0.last_mut() {
            Some((last, time)) if *last == picture => *time = time.saturating_add(shown),
            _ => self.0.push((picture, shown)),
        }
    }

    /// Plays a step, and sees what happens during a wait or a hold.
    fn record<S, R: Widget<S>, F: Frame>(
        &mut self,
        simulator: &mut Simulator<S, R, F>,
        step: Step,
    ) {
        let start = simulator.world.now;
        let frame = ANIMATION_FRAME_MS.max(step.duration() / MOST_FRAMES_PER_WAIT);
        if let Step::Wait(time) = step {
            return self.wait(simulator, time, frame);
        }
        if step.duration() == 0 {
            simulator.step(step);
        } else {
            for press in step.presses(start, simulator.world.chords) {
                self.wait(simulator, press.time().wrapping_sub(simulator.world.now), frame);
                simulator.send(press.key(), press.phase());
            }
        }
        self.add(simulator.picture(), KEY_SHOWN_MS);
    }

    fn wait<S, R: Widget<S>, F: Frame>(
        &mut self,
        simulator: &mut Simulator<S, R, F>,
        mut left: u32,
        frame: u32,
    ) {
        while left > 0 {
            self.add(simulator.wait(frame.min(left)).picture(), ANIMATION_FRAME_MS.min(left));
            left = left.saturating_sub(frame);
        }
    }
}

fn trace(flushes: &[Vec<Transfer>]) -> Vec<u8> {
    let lines = flushes.iter().flat_map(|flush| {
        flush.iter().map(|transfer| format!("{transfer}\n")).chain(["F\n".into()])
    });
    lines.collect::<String>().into_bytes()
}

fn save(
    path: Option<&Path>,
    content: impl FnOnce() -> Result<Vec<u8>, Box<dyn Error>>,
) -> Result<(), String> {
    let Some(path) = path else { return Ok(()) };
    content()
        .and_then(|bytes| Ok(fs::write(path, bytes)?))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))
}
