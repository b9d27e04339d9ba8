use embassy_futures::block_on;
use monopage_store::Error;
use monopage_widgets::settings::Array;

use super::*;

#[test]
fn a_burst_of_commits_is_one_write_of_what_changed() {
    let mut notebook = Notebook::default();
    let (mut store, mut oven, _) = power_up(OVEN, &mut notebook);
    // The clock wraps on the way.
    let at = |milliseconds: u32| milliseconds.wrapping_sub(3_000);
    for step in 0..5 {
        oven.target += 1;
        store.commit(&oven, at(step * 1_000));
        assert_eq!(store.poll(&mut notebook, &oven, at(step * 1_000 + 999)), Ok(false));
    }
    assert_eq!(store.wake_in(at(5_000)), Some(1_000));
    assert_eq!(block_on(store.poll_async(&mut notebook, &oven, at(6_000))), Ok(true));
    assert_eq!((notebook.text("target"), notebook.written.len()), ("20.5", 1));

    store.commit(&oven, at(7_000));
    assert_eq!(store.wake_in(at(7_000)), None);
}

#[test]
fn commits_that_never_pause_are_still_saved() {
    let mut notebook = Notebook::default();
    let (mut store, mut oven, _) = power_up(OVEN, &mut notebook);
    for second in 0..=32 {
        oven.target += 1;
        store.commit(&oven, second * 1_000);
        assert_eq!(store.poll(&mut notebook, &oven, second * 1_000), Ok(second == 32));
    }
}

#[test]
fn a_live_edit_that_is_cancelled_is_not_what_stays_stored() {
    let mut notebook = Notebook::default();
    let (mut store, mut oven, _) = power_up(OVEN, &mut notebook);
    oven.target = 210;
    store.commit(&oven, 0);
    (oven.target, oven.mode) = (299, 1);
    assert_eq!(store.poll(&mut notebook, &oven, 2_000), Ok(true));
    assert_eq!(notebook.written, ["target"]);

    (oven.target, oven.mode) = (210, 0);
    assert_eq!(store.poll(&mut notebook, &oven, 9_000), Ok(false));
    assert_eq!(store.poll(&mut notebook, &oven, 11_000), Ok(true));
    assert_eq!(notebook.text("target"), "21.0");
}

#[test]
fn a_failed_write_is_tried_again_after_the_next_commit_and_no_sooner() {
    let mut notebook = Notebook { is_failing: true, ..Notebook::default() };
    let (mut store, mut oven, _) = power_up(OVEN, &mut notebook);
    oven.beep = false;
    assert_eq!(store.save(&mut notebook, &oven), Err(Error::Storage(())));
    notebook.is_failing = false;
    assert_eq!(store.poll(&mut notebook, &oven, 60_000), Ok(false));
    store.commit(&oven, 60_000);
    assert_eq!(store.poll(&mut notebook, &oven, 62_000), Ok(true));
    assert_eq!(notebook.text("beep"), "off");
}

#[test]
fn a_value_that_is_too_long_is_an_error_and_the_old_one_stays() {
    #[derive(Default)]
    struct Curve([i32; 30]);
    static CURVE: Items<Curve> = &[&Array::new(field!(Curve.0)).saved("curve")];
    let mut notebook = Notebook::default();
    let (mut store, mut curve, _) = power_up(CURVE, &mut notebook);
    curve.0[0] = 1;
    assert_eq!(store.save(&mut notebook, &curve), Ok(()));
    assert_eq!(store.save(&mut notebook, &Curve([i32::MIN; 30])), Err(Error::TooLong("curve")));
    assert_eq!(power_up(CURVE, &mut notebook).1.0, curve.0);
}

#[test]
fn a_factory_reset_leaves_nothing_and_saving_goes_on() {
    let mut notebook = Notebook::of(&[("target", "21.5"), ("of-other-firmware", "1")]);
    let (mut store, mut oven, _) = power_up(OVEN, &mut notebook);
    oven.beep = false;
    store.commit(&oven, 0);
    oven = Oven::default();
    assert_eq!(store.reset(&mut notebook, &oven), Ok(()));
    assert_eq!(store.poll(&mut notebook, &oven, 5_000), Ok(false));
    assert!(notebook.values.is_empty());

    oven.target = 215;
    assert_eq!(store.save(&mut notebook, &oven), Ok(()));
    assert_eq!(notebook.written, ["target"]);
}
