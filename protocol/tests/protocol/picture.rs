use monopage_core::{Backend, LowRam, shadow};

use super::*;

fn rows(glass: &Memory<4_096>) -> std::string::String {
    let (width, height) = (glass.size().width as usize, glass.size().height as usize);
    let pixel =
        |x, y: usize| if glass.pages()[y / 8 * width + x] >> (y % 8) & 1 == 1 { '#' } else { '.' };
    (0..height).flat_map(|y| (0..width).map(move |x| pixel(x, y)).chain(['\n'])).collect()
}

/// Applies a reply to `changes`, and returns how many spans it had.
fn apply(reply: &str, pages: &mut [u8], width: usize) -> usize {
    let spans: Vec<_> = reply.lines().filter_map(|line| line.strip_prefix("span ")).collect();
    for span in &spans {
        let [page, column, hex] = span.split(' ').collect::<Vec<_>>()[..] else { panic!("{span}") };
        let start = page.parse::<usize>().unwrap() * width + column.parse::<usize>().unwrap();
        for index in 0..hex.len() / 2 {
            pages[start + index] = u8::from_str_radix(&hex[2 * index..][..2], 16).unwrap();
        }
    }
    spans.len()
}

fn assert_follows_the_glass(frame: impl Frame) {
    let mut bench = Bench::with_frame(frame);
    let (width, height) = (bench.ui.size().width as usize, bench.ui.size().height as usize);
    let mut pages = vec![0; width * height.div_ceil(8)];
    let first = bench.ask("mirror");
    assert!(first.starts_with(&format!("size {width} {height}\n")));
    apply(&first, &mut pages, width);
    for command in ["set target 1.5", "keys down", "set beep on", "keys down down down down"] {
        assert_eq!(bench.ask(command), "ok");
        assert_eq!(bench.ask("screen"), rows(&bench.glass) + "ok");
        apply(&bench.ask("changes"), &mut pages, width);
        assert_eq!(pages, bench.glass.pages());
        assert_eq!(bench.ask("changes"), "ok");
    }
}

#[test]
fn the_screen_and_its_changes_are_the_glass_with_any_frame() {
    assert_follows_the_glass(shadow!(128, 64));
    assert_follows_the_glass(shadow!(132, 29));
    assert_follows_the_glass(LowRam::new(96, 16));
    assert_follows_the_glass(LowRam::new(256, 128));
}

#[test]
fn a_remote_without_a_mirror_refuses_its_commands_and_sends_rows_through_any_buffer() {
    fn ask<const LINE: usize>(
        mut remote: Remote<Oven, (), LINE>,
        bench: &mut Bench<LowRam>,
    ) -> std::string::String {
        bench.send(b"mirror\nchanges\nscreen\n");
        for _ in 0..1_000 {
            bench.port.room = 64;
            remote.poll(&mut bench.port, &mut bench.ui, &mut bench.oven, 0);
        }
        bench.settle()
    }
    let refusals = format!("error: {}\n", monopage_protocol::Error::UnknownCommand).repeat(2);
    // The line's end falls before, across and after the end of a piece.
    for width in [70, 71, 72, 73, 143, 144, 256] {
        let mut bench = Bench::with_frame(LowRam::new(width, 16));
        let narrow = ask(Remote::new(MAIN).with_line::<72>(), &mut bench);
        assert_eq!(narrow, format!("{refusals}{}ok\n", rows(&bench.glass)), "{width}");
        assert_eq!(ask(Remote::new(MAIN).with_line::<4_096>(), &mut bench), narrow, "{width}");
    }
}

#[test]
fn a_changed_digit_is_a_span_or_two() {
    let mut bench = Bench::new();
    bench.ask("changes\nchanges\nset target 0.5");
    assert!((1..=2).contains(&apply(&bench.ask("changes"), &mut [0; 1_024], 128)));
}

#[test]
fn a_change_that_never_reached_the_glass_is_taken_back() {
    let (mut bench, mut pages) = (Bench::new(), [0; 1_024]);
    bench.pass(0);
    bench.oven.target = 111;
    bench.send(b"mirror\n");
    for _ in 0..100 {
        bench.port.room = 100;
        bench.remote.poll(&mut bench.port, &mut bench.ui, &mut bench.oven, 0);
    }
    bench.oven.target = 0;
    apply(&(bench.settle() + &bench.ask("changes")), &mut pages, 128);
    assert_eq!(pages, bench.glass.pages());
}
