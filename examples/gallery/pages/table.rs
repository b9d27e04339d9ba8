use monopage::all::*;

#[derive(Default)]
pub struct Rails {
    pub hundredths: [[i32; 3]; 4],
}

pub fn view() -> impl Widget<Rails> {
    let (rows, columns) = (["3V3", "5V", "12V", "-5V"], ["V", "A", "W"]);
    Table::new(rows, columns, |s: &Rails, row, column, out| {
        out.number(s.hundredths[row][column], 2);
    })
    .padding((3, 4))
}
