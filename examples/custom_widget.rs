//! A widget of your own, with all that a built-in one can do: `cargo run --example custom_widget`.

use monopage::all::*;

/// A lamp for each bit of the state. It remembers the bits that it shows.
struct Lamps(u8);

fn lamp(bit: i32) -> Rect {
    Rect::new(14 * (7 - bit), 0, 11, 11)
}

impl Widget<u8> for Lamps {
    fn sync(&mut self, &port: &u8, cx: &mut Context) {
        let flipped = port ^ std::mem::replace(&mut self.0, port);
        (0..8).filter(|bit| flipped >> bit & 1 == 1).for_each(|bit| cx.repaint_area(lamp(bit)));
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(lamp(0).right(), lamp(0).bottom())
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        for bit in 0..8 {
            canvas.outline(lamp(bit));
            if self.0 >> bit & 1 == 1 {
                canvas.fill(lamp(bit).inset(2), Ink::On);
            }
        }
    }
}

fn main() -> std::process::ExitCode {
    let ui = Ui::new(Lamps(0).placed(Align::Center, Align::Center));
    Simulator::new(ui, 0).on_tick(|port, now| *port = (now / 250) as u8).run()
}
