//! The glass in an embedded-graphics-simulator window, drawn through [`GraphicsTarget`].

use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant};
use std::{env, thread};

use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics_simulator::sdl2::Keycode;
use embedded_graphics_simulator::{
    BinaryColorTheme, OutputSettingsBuilder, SimulatorDisplay, SimulatorEvent, Window,
};
use monopage_backends::GraphicsTarget;
use monopage_core::{Backend, Frame, Key, Span, Widget};

use super::images::COLORS;
use crate::keyboard::{Keyboard, Typed};
use crate::{Picture, Simulator};

type Display = SimulatorDisplay<BinaryColor>;

/// The window's crate closes it on Esc, so that cannot be Back as it is in the terminal.
const TITLE: &str = "Arrows move, Enter select, Backspace back, - + encoder, [ ] second, q quit";
const UNWRAP_PREFIX: &str = "called `Result::unwrap()` on an `Err` value: ";

const POLL: Duration = Duration::from_millis(15);
/// The window's crate does not say when the window was uncovered, so a still picture is repeated.
const REPEAT: Duration = Duration::from_millis(250);

pub(super) fn run<S, R: Widget<S>, F: Frame>(
    simulator: &mut Simulator<S, R, F>,
) -> Result<(), String> {
    let mut backend = GraphicsTarget::new(Display::new(simulator.ui.size()));
    let (mut window, start) = (open(backend.target())?, Instant::now());
    let (mut shown, mut shown_at) = (None, start);
    let mut keyboard = Keyboard::new(simulator.world.has_keypad);
    loop {
        // The glass and not the UI, so that inverse, flip and sleep show.
        let picture = simulator.picture();
        if shown.as_ref() != Some(&picture) || shown_at.elapsed() > REPEAT {
            draw(&picture, &mut backend);
            window.update(backend.target());
            (shown, shown_at) = (Some(picture), Instant::now());
        }
        thread::sleep(POLL);
        simulator.world.now = start.elapsed().as_millis() as u32;
        keyboard.play(None, simulator);
        for event in window.events() {
            match event {
                SimulatorEvent::Quit | SimulatorEvent::KeyDown { keycode: Keycode::Q, .. } => {
                    return Ok(());
                }
                SimulatorEvent::KeyDown { keycode, .. } => {
                    keyboard.play(typed(keycode), simulator);
                }
                _ => {}
            }
        }
        simulator.forget();
    }
}

fn open(display: &Display) -> Result<Window, String> {
    // SDL would fall back on a window that nobody can see.
    let is_unset = |name: &&str| env::var_os(name).is_none_or(|value| value.is_empty());
    if cfg!(target_os = "linux")
        && ["DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"].iter().all(is_unset)
    {
        return Err("cannot open a window: neither DISPLAY nor WAYLAND_DISPLAY is set".into());
    }
    let [color_off, color_on] = COLORS.map(|[red, green, blue]| Rgb888::new(red, green, blue));
    let theme = BinaryColorTheme::Custom { color_off, color_on };
    let settings = OutputSettingsBuilder::new().theme(theme).scale(5).pixel_spacing(0).build();
    let mut window = Window::new(TITLE, &settings);

    // The first update opens the window, and has only a panic to report failure with.
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let opened = panic::catch_unwind(AssertUnwindSafe(|| window.update(display)));
    panic::set_hook(hook);
    opened.map(|()| window).map_err(|panic| {
        let reason = panic.downcast_ref::<String>().map_or("SDL failed", String::as_str);
        format!("cannot open a window: {}", reason.trim_start_matches(UNWRAP_PREFIX))
    })
}

fn draw(picture: &Picture, backend: &mut GraphicsTarget<Display>) {
    let size = picture.size();
    for page in 0..size.height.div_ceil(8) as i32 {
        let column = |x| (0..8).map(|bit| u8::from(picture.is_lit(x, page * 8 + bit)) << bit).sum();
        let bytes: Vec<u8> = (0..size.width as i32).map(column).collect();
        let Ok(()) = backend.write(Span::new(page as u8, 0, &bytes));
    }
}

fn typed(keycode: Keycode) -> Option<Typed> {
    Some(Typed::Key(match keycode {
        Keycode::UP => Key::Up,
        Keycode::DOWN => Key::Down,
        Keycode::LEFT => Key::Left,
        Keycode::RIGHT => Key::Right,
        Keycode::RETURN | Keycode::KP_ENTER | Keycode::SPACE => Key::Select,
        Keycode::BACKSPACE => Key::Back,
        Keycode::TAB => return Some(Typed::Character('\t')),
        // A character's name is itself or such as `Keypad +`, and a function key's such as `F2`.
        _ => match keycode.name().trim_start_matches("Keypad ") {
            name if name.len() == 1 => return name.chars().next().map(Typed::Character),
            name => Key::Function(name.strip_prefix('F')?.parse().ok()?),
        },
    }))
}
