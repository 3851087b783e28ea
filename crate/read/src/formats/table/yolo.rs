//! YOLO's labels. A row has a class, then a box or the corners of a polygon, in fractions of the image.
//! A pose's keypoints, a confidence and the id of a track may follow, in that order.

use super::row::Row;
use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::text::number;
use anchored_triangle_shape::Axes;

const YOLO: &str = "YOLO labels (a class, a box or some corners, and perhaps a confidence)";

/// A box and the 17 keypoints of a person, each with its own confidence.
const POSE: usize = 4 + 17 * 3;

#[derive(Clone, Copy)]
pub struct Style {
    has_ids: bool,
    has_keypoints: bool,
}

impl Style {
    pub fn of(top: &[Row], out: &mut Collector) -> Option<Self> {
        let first = top.first()?;
        let id = |row: &Row| row.cells.iter().next_back()?.parse::<u32>().ok().filter(|&id| id > 0);
        // A polygon can end on the image's edge, at 1.
        let has_ids = top.iter().all(|row| id(row).is_some() && row.len() > 5)
            && top.iter().any(|row| id(row) > Some(1) || row.len() <= 7);
        let style = Self { has_ids, has_keypoints: false };
        let rows =
            top.iter().map(|row| row.cell(0).parse::<u16>().ok().and(style.numbers(row).ok()));
        let rows: Vec<Vec<f64>> = rows.collect::<Option<_>>()?;
        let all = |test: fn(&[f64]) -> bool| rows.iter().all(|row| test(row));
        let is_counted = |row: &Row| row.cell(0).parse() == Ok((row.len() - 1) / 2);
        let are_boxes = all(|row| {
            starts_with_box(row) && (row.len() < 6 && is_label(row) || has_visibilities(row))
        });
        if !are_boxes && (!all(is_label) || top.iter().all(is_counted)) {
            return None;
        }
        let could_be_plain = top.iter().all(|row| row.len() % 2 == 0)
            || matches!(top, [xs, ys] if xs.len() == ys.len());
        // A polygon often starts at `0 0`.
        let is_at_corner = (0..2).all(|k| matches!(number(first.cell(k)), Some(0.0 | 1.0)));
        let is_likely = are_boxes || !is_at_corner && !all(|row| row.len() < 6);
        if !could_be_plain {
            out.note(&format!("The rows are read as {YOLO}."));
        } else if !out.prefers("The rows", [YOLO, "plain coordinates"], is_likely) {
            return None;
        }
        let could_be_poses =
            all(|row| starts_with_box(row) && (POSE..POSE + 2).contains(&row.len()));
        let ways = ["the boxes and keypoints of poses", "polygons"];
        let has_keypoints = are_boxes || could_be_poses && out.prefers("The labels", ways, true);
        Some(Self { has_ids, has_keypoints })
    }

    /// Those between the class and any id.
    fn numbers(self, row: &Row) -> Result<Vec<f64>> {
        let cells = row.cells.iter().take(row.len() - usize::from(self.has_ids)).skip(1);
        cells.map(|cell| number(cell).ok_or_else(|| Fault::not_a_number(cell))).collect()
    }

    pub fn read(self, row: &Row, out: &mut Collector) -> Result<()> {
        out.axes = Some(Axes::YDown);
        let (numbers, name) = (self.numbers(row)?, format!("class {}", row.cell(0)));
        match *numbers.as_chunks().0 {
            [] | [_] => Err(fault!("this row of YOLO labels has too few numbers")),
            [[x, y], [width, height], ref more @ ..] if more.is_empty() || self.has_keypoints => {
                out.note(
                    "A box is given by its centre, width and height. Nothing after it is used.",
                );
                let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
                out.polygon(
                    &corners.map(|[right, down]| [x + right * width, y + down * height]),
                    &name,
                )
            }
            ref corners => out.polygon(corners, &name),
        }
    }
}

/// Fractions of an image, or else pixels and a confidence.
fn is_label(numbers: &[f64]) -> bool {
    let [corners @ .., last] = numbers else { return false };
    let decimals = numbers.iter().filter(|x| x.fract() != 0.0).count();
    let has_fractions = numbers.iter().all(|x| (-0.25..=1.25).contains(x));
    let has_pixels = corners.len() % 2 == 0 && *last < 1.0 && corners.iter().all(|&x| x > 1.25);
    numbers.len() >= 4
        && (has_fractions && 2 * decimals >= numbers.len() || has_pixels && *last > 0.0)
}

/// One that is in the image, give or take some rounding.
fn starts_with_box(numbers: &[f64]) -> bool {
    let fits = |centre: f64, size: f64| size > 0.0 && (centre - 0.5).abs() + size / 2.0 < 0.52;
    matches!(*numbers, [x, y, width, height, ..] if fits(x, width) && fits(y, height))
}

/// A keypoint that has been labelled ends in 0, 1 or 2.
fn has_visibilities(numbers: &[f64]) -> bool {
    let (keypoints, rest) = numbers[4..].as_chunks::<3>();
    rest.is_empty() && keypoints.iter().all(|[.., seen]| [0.0, 1.0, 2.0].contains(seen))
}
