use monopage_core::Size;

/// Which of a controller's outputs a module's maker bonded to which pixels.
#[derive(Clone, Copy, Debug)]
pub struct Glass {
    pub size: Size,
    /// The output of the leftmost column, and the step to the next column's.
    pub columns: (i32, i32),
    /// The output of the top row, and the step to the next row's.
    pub rows: (i32, i32),
    /// Rows take turns between the lower and the upper half of the COM outputs.
    pub interleaved: bool,
    /// The module has no resistor to set an OLED's current.
    pub lacks_reference: bool,
}

/// The output of each column and of each row, if it has one.
#[derive(Clone, Default)]
pub struct Bonds {
    pub columns: Vec<Option<usize>>,
    pub rows: Vec<Option<usize>>,
    pub lacks_reference: bool,
}

impl Glass {
    pub const fn new(width: u32, height: u32, columns: (i32, i32), rows: (i32, i32)) -> Self {
        let size = Size::new(width, height);
        Self { size, columns, rows, interleaved: false, lacks_reference: false }
    }

    pub const fn interleaved(self) -> Self {
        Self { interleaved: true, ..self }
    }

    pub fn bonds(&self) -> Bonds {
        let column = |x| Some((self.columns.0 + self.columns.1 * x) as usize);
        let row = |y: i32| {
            let outputs = self.size.height.max(64) as i32;
            let row = (self.rows.0 + self.rows.1 * y).rem_euclid(outputs) as usize;
            Some(if self.interleaved { row / 2 + row % 2 * 32 } else { row })
        };
        Bonds {
            columns: (0..self.size.width as i32).map(column).collect(),
            rows: (0..self.size.height as i32).map(row).collect(),
            lacks_reference: self.lacks_reference,
        }
    }
}
