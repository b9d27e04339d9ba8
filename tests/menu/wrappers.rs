//! Stock items and widgets inside a wrapper that changes one thing.

use monopage::all::*;

use super::{commits, show};

#[derive(Default)]
struct Supply {
    volts: u8,
    is_limiting: bool,
}

struct Limiting;

impl ItemWrapper<Supply> for Limiting {
    fn write_value(
        &self,
        item: &impl Item<Supply>,
        supply: &Supply,
        index: usize,
        out: &mut ValueWriter<'_>,
    ) {
        item.write_value(supply, index, out);
        out.push_str(if supply.is_limiting { " CC" } else { "" });
    }
}

static MAIN: Items<Supply> =
    &[&Number::new("Set", field!(Supply.volts), 0..=30).saved("volts").wrapped_in(Limiting)];

#[test]
fn a_wrappers_text_follows_state_that_its_item_does_not_watch() {
    let mut screen = show(MAIN, Supply::default());
    screen.assert_text(&["Set 0"]).change(|supply| supply.is_limiting = true);
    screen.assert_text(&["Set 0 CC"]).assert_fresh();
}

#[test]
fn a_wrapped_item_is_edited_and_saved() {
    let mut screen = show(MAIN, Supply::default());
    assert_eq!(commits(screen.keys("select up up select")), 1);
    assert_eq!(screen.state().volts, 2);

    let (mut flash, mut store) = (Flash::new(<RamFlash>::BLANK, 0..8_192), Store::new(MAIN));
    store.load(&mut flash, &mut Supply::default(), |_, _| {}).unwrap();
    store.commit(screen.state(), 0);
    store.poll(&mut flash, screen.state(), 60_000).unwrap();
    let mut loaded = Supply::default();
    Store::new(MAIN).load(&mut flash, &mut loaded, |_, _| {}).unwrap();
    assert_eq!(loaded.volts, 2);
}

#[test]
fn a_wrapper_can_give_keys_to_a_widget_that_takes_none() {
    struct AnyKey;

    impl WidgetWrapper<u8> for AnyKey {
        fn input(
            &mut self,
            _: &mut impl Widget<u8>,
            _: Key,
            count: &mut u8,
            _: &mut Context,
        ) -> bool {
            *count += 1;
            true
        }
    }

    let count = Readout::new(|count: &u8| *count).wrapped_in(AnyKey);
    let mut screen = Simulator::new(Ui::new(Column::new((Label::new("Keys"), count))), 0);
    screen.keys("back up").assert_text(&["Keys", "2"]).assert_fresh();
}
