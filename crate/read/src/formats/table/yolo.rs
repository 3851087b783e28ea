//! YOLO's labels: on each row a class, the corners of a shape, and perhaps a confidence.

use super::row::Row;
use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::text::number;
use anchored_triangle_shape::Axes;

const YOLO: &str = "YOLO labels (a class, the corners, and perhaps a confidence)";

/// A whole number, and then fractions of an image, or pixels and a confidence.
fn is_label(row: &Row) -> bool {
    let rest = || row.cells.iter().skip(1);
    let is_fraction = |cell| number(cell).is_some_and(|x| (-0.25..=1.25).contains(&x));
    let is_pixel = |cell| number(cell).is_some_and(|x| x > 1.25);
    let decimals = rest().filter(|cell| cell.contains('.')).count();
    let has_fractions = rest().all(is_fraction) && 3 * decimals >= 2 * rest().count();
    let has_confidence = is_even(row) && row.cell(row.len() - 1).starts_with("0.");
    let has_pixels = has_confidence && rest().take(row.len() - 2).all(is_pixel);
    row.cell(0).parse::<u16>().is_ok() && row.len() >= 5 && (has_fractions || has_pixels)
}

/// A confidence makes the count of numbers even.
fn is_even(row: &Row) -> bool {
    row.len().is_multiple_of(2)
}

pub fn fits(top: &[Row], out: &mut Collector) -> bool {
    let all = |test: fn(&Row) -> bool| top.iter().all(test);
    let is_counted = |row: &Row| row.cell(0).parse() == Ok((row.len() - 1) / 2);
    if !all(is_label) || all(is_counted) || all(|row| row.len() == 6) {
        return false;
    } else if all(is_even) || matches!(top, [xs, ys] if xs.len() == ys.len()) {
        // A polygon often starts at `0 0`, and a graph may have as few as five points.
        let is_unlikely = (0..2).all(|k| matches!(number(top[0].cell(k)), Some(0.0 | 1.0)))
            || all(|row| row.len() == 5);
        let mut ways = [YOLO, "plain coordinates"];
        ways.rotate_left(usize::from(is_unlikely));
        return ways[out.choose("The rows", &ways)] == YOLO;
    }
    out.note(&format!("The rows are read as {YOLO}."));
    true
}

pub fn read(row: &Row, out: &mut Collector) -> Result<()> {
    out.axes = Some(Axes::YDown);
    let parse = |cell| number(cell).ok_or_else(|| Fault::not_a_number(cell));
    let numbers: Vec<f64> = row.cells.iter().skip(1).map(parse).collect::<Result<_>>()?;
    let start = out.len();
    match *numbers.as_chunks().0 {
        [] | [_] => return Err(Fault::new("this row of YOLO labels has too few numbers")),
        [[x, y], [width, height]] => {
            out.note("A row of only four coordinates is a box: its centre, width and height.");
            for [across, down] in [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]] {
                out.push([x + across * width, y + down * height])?;
            }
        }
        ref corners => corners.iter().try_for_each(|&corner| out.push(corner))?,
    }
    out.outline(start);
    out.end_shape(&format!("class {}", row.cell(0)));
    Ok(())
}
