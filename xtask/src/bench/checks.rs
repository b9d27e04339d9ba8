//! A figure counts only if the pictures are right, the bus carries nothing it need not, and
//! nothing can panic.

use anyhow::{Context, Result, ensure};
use monopage::simulator::Picture;

use super::emulator::{FIRST, Run};
use super::scenes::{Pictures, Scene};

pub fn all(scene: &Scene, run: &Run) -> Result<()> {
    ensure!(
        scene.may_panic || run.panic_code.is_empty(),
        "the scene `{}` links panic code: {}",
        scene.name,
        run.panic_code.join(", ")
    );
    match scene.pictures {
        Pictures::Unchecked | Pictures::Released => Ok(()),
        Pictures::DrawnBy(draw) => same_as(&draw(), run),
    }
    .and_then(|()| if scene.at_the_floor { at_the_floor(run) } else { Ok(()) })
    .with_context(|| format!("in the scene `{}`", scene.name))
}

fn same_as(expected: &[Picture], run: &Run) -> Result<()> {
    let shown = run.frames.len();
    ensure!(shown == expected.len(), "it shows {shown} frames, not {}", expected.len());
    for (index, (frame, expected)) in run.frames.iter().zip(expected).enumerate() {
        ensure!(
            frame.glass == *expected,
            "frame {index} is{:?}instead of{expected:?}",
            frame.glass
        );
    }
    Ok(())
}

fn at_the_floor(run: &Run) -> Result<()> {
    let pictures: Vec<_> = run.frames.iter().map(|frame| pages(&frame.glass)).collect();
    for (index, frame) in run.frames.iter().enumerate().skip(1) {
        let pages = pictures[index - 1].iter().zip(&pictures[index]);
        let (sent, floor) = (frame.bus_bytes, pages.map(|(old, new)| floor(old, new)).sum::<u64>());
        ensure!(
            frame.kind == FIRST || sent == floor,
            "frame {index} sends {sent} bytes, and {floor} would do"
        );
    }
    Ok(())
}

/// The fewest bytes that turn one page into another: three to address it, each column that differs,
/// and for each gap between those its length, or the two bytes that address a column.
fn floor(old: &[u8], new: &[u8]) -> u64 {
    let changed: Vec<_> = (0..old.len()).filter(|&x| old[x] != new[x]).collect();
    let gaps: usize = changed.windows(2).map(|pair| (pair[1] - pair[0] - 1).min(2)).sum();
    if changed.is_empty() { 0 } else { (3 + changed.len() + gaps) as u64 }
}

fn pages(picture: &Picture) -> Vec<Vec<u8>> {
    let (width, height) = (picture.size().width as i32, picture.size().height as i32);
    let column = |x, top| (0..8).map(|row| u8::from(picture.is_lit(x, top + row)) << row).sum();
    (0..height).step_by(8).map(|top| (0..width).map(|x| column(x, top)).collect()).collect()
}

#[cfg(test)]
mod tests {
    use super::floor;

    #[test]
    fn a_gap_costs_its_length_up_to_two() {
        assert_eq!(floor(&[0; 8], &[0; 8]), 0);
        assert_eq!(floor(&[0; 8], &[1, 1, 0, 1, 0, 0, 0, 1]), 3 + 4 + 1 + 2);
    }
}
