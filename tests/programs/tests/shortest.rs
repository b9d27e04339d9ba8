//! `explore` on the examples that are too short to have more than a `main`.

#![expect(dead_code, reason = "no `main` is used")]

mod hello {
    include!(concat!(env!("OUT_DIR"), "/hello.rs"));

    #[test]
    fn exploring_finds_nothing() {
        let ui = || Ui::new(Menu::new(MENU).title("Lamp")).theme(|_| &Theme::CRISP);
        assert_eq!(monopage::simulator::explore(1, || Simulator::new(ui(), Lamp::default())), []);
    }
}

mod custom_widget {
    include!(concat!(env!("OUT_DIR"), "/custom_widget.rs"));

    #[test]
    fn exploring_finds_nothing() {
        let ui = || Ui::new(Lamps(0).placed(Align::Center, Align::Center));
        let build = || Simulator::new(ui(), 0).on_tick(|port, now| *port = (now / 250) as u8);
        assert_eq!(monopage::simulator::explore(1, build), []);
    }
}
