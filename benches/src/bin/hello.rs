//! The smallest real program: a label and a number.
#![no_std]
#![no_main]

use monopage::prelude::*;

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut ui =
        scenes::ui!(Column::new((Label::new("Hello"), Readout::new(|count: &u32| *count))));
    scenes::run(&mut ui, &mut 0, 100, |frame, count| {
        *count = frame * 7;
        None
    })
}
