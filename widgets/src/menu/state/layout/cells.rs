//! Pages, carousels and grids, in which every row that can be selected has a cell.

use monopage_core::{Context, Key};

use super::{Flow, Layout, Outline, Place, Position};

pub const PAGE: Flow =
    Flow { is_list: false, is_sideways: false, step: step_along, scroll: centre };
pub const CAROUSEL: Flow = Flow { is_sideways: true, ..PAGE };
pub const GRID: Flow =
    Flow { is_list: false, is_sideways: true, step: step_in_grid, scroll: scroll_by_lines };

/// How many cells there are before `row`.
fn cell_of(outline: &Outline<'_>, row: usize) -> usize {
    outline.count(0..row, false)
}

fn row_of(outline: &Outline<'_>, cell: usize, step: isize) -> Option<usize> {
    if outline.is_uncounted() {
        return outline.selectable(cell, step);
    }
    (0..cell).try_fold(outline.selectable(0, 1)?, |row, _| outline.selectable(row + 1, 1))
}

fn step_along(
    _: &Layout,
    outline: &Outline<'_>,
    place: &mut Place,
    key: Key,
    cx: &Context,
) -> bool {
    let step = match key {
        Key::Right => 1,
        Key::Left => -1,
        _ => key.list_step() as isize,
    };
    if step == 0 {
        return false;
    }
    let target = outline.selectable(outline.next(place.selected, step, cx), step);
    target.or_else(|| outline.wrapped(step)).map(|target| place.selected = target).is_some()
}

fn centre(layout: &Layout, outline: &Outline<'_>, place: &mut Place) {
    place.top = outline.before(place.selected, layout.room / 2, false);
}

fn step_in_grid(
    layout: &Layout,
    outline: &Outline<'_>,
    place: &mut Place,
    key: Key,
    cx: &Context,
) -> bool {
    let step = match key {
        Key::Down => 1,
        Key::Up => -1,
        _ => return step_along(layout, outline, place, key, cx),
    };
    let (cell, cells) = (cell_of(outline, place.selected), cell_of(outline, outline.len));
    let target = next_in_column(cell, cells, layout.columns.into(), step, outline.wraps);
    let target = target.and_then(|cell| row_of(outline, cell, step));
    target.map(|target| place.selected = target).is_some()
}

/// The cell below or above `cell`. From the end of a column it goes on in the next, so that Up and
/// Down alone reach every cell.
pub fn next_in_column(
    cell: usize,
    cells: usize,
    columns: usize,
    step: isize,
    wraps: bool,
) -> Option<usize> {
    let columns = columns.min(cells).max(1);
    if let Some(next) =
        cell.checked_add_signed(step * columns as isize).filter(|&next| next < cells)
    {
        return Some(next);
    }
    let column = match (cell % columns).checked_add_signed(step).filter(|&next| next < columns) {
        Some(column) => column,
        None if !wraps => return None,
        None if step > 0 => 0,
        None => columns - 1,
    };
    let below = cells.checked_sub(column + 1)?;
    Some(if step > 0 { column } else { column + below - below % columns })
}

/// The lines above the screen, on it, and in all.
fn lines(layout: &Layout, outline: &Outline<'_>, place: &Place) -> [usize; 3] {
    let columns = usize::from(layout.columns.max(1));
    let all = cell_of(outline, outline.len).div_ceil(columns);
    let shown = (usize::from(layout.room) / columns).max(1).min(all);
    let selected = cell_of(outline, place.selected) / columns;
    let above = cell_of(outline, place.top.min(outline.len)).div_ceil(columns);
    [above.max((selected + 1).saturating_sub(shown)).min(selected).min(all - shown), shown, all]
}

fn scroll_by_lines(layout: &Layout, outline: &Outline<'_>, place: &mut Place) {
    let [above, ..] = lines(layout, outline, place);
    let first = above * usize::from(layout.columns);
    place.top = row_of(outline, first, 1).unwrap_or(0).min(place.selected);
}

/// Counts the cells before and after the selected one.
pub fn locate_cell(
    _: &Layout,
    outline: &Outline<'_>,
    place: &Place,
    track: u8,
    position: &mut Position,
) -> Option<Position> {
    let after = outline.count(place.selected.saturating_add(1)..outline.len, false);
    position.move_to([cell_of(outline, place.selected) as u32, 1, after as u32], track)
}

/// Counts lines, in a grid that has more than one column.
pub fn locate_line(
    layout: &Layout,
    outline: &Outline<'_>,
    place: &Place,
    track: u8,
    position: &mut Position,
) -> Option<Position> {
    if layout.columns == 1 {
        return locate_cell(layout, outline, place, track, position);
    }
    let [before, shown, all] = lines(layout, outline, place);
    position
        .move_to([before as u32, shown as u32, all.saturating_sub(before + shown) as u32], track)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn down_visits_every_cell_once_and_up_goes_back_the_same_way() {
        for (cells, columns) in [(1, 4), (3, 4), (4, 4), (9, 4), (12, 4), (5, 1)] {
            let mut cell = 0;
            for _ in 1..cells {
                let next = next_in_column(cell, cells, columns, 1, false);
                let back = next.and_then(|next| next_in_column(next, cells, columns, -1, false));
                assert_eq!(back, Some(cell));
                cell = next.unwrap_or(0);
            }
            assert_eq!(next_in_column(cell, cells, columns, 1, false), None);
            assert_eq!(next_in_column(cell, cells, columns, 1, true), Some(0));
            assert_eq!(next_in_column(0, cells, columns, -1, true), Some(cell));
        }
        assert_eq!(next_in_column(0, 0, 4, 1, true), None);
    }
}
