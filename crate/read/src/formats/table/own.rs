//! The columns in which our own CSV files keep the rest of a shape.

use super::labels::unquoted;
use super::row::Row;
use crate::collector::Collector;
use anchored_triangle_saved::{OUTLINE_COLUMN, PART_COLUMN, SETTING_COLUMNS};
use anchored_triangle_shape::{Axes, Within};
use std::ops::Range;

/// Whether it is this project's own CSV, whatever its names look like.
pub fn fits(text: &str) -> bool {
    anchored_triangle_saved::is_header(crate::syntax::text::first_line(text))
}

pub struct OwnColumns {
    /// For the outlines and for the parts: the column, and its last cell.
    numberings: [Option<(usize, String)>; 2],
}

impl OwnColumns {
    /// It takes the settings from the first row of points.
    pub fn new(header: &Row, first: &Row, out: &mut Collector) -> Self {
        let place = |heading| header.cells.iter().position(|cell| cell == heading);
        let [axes, within, crs] =
            SETTING_COLUMNS.map(|heading| Some(unquoted(first.untidied(place(heading)?))));
        // Somebody else's table may have these headings for other things.
        out.saved_axes = axes.and_then(|name| Axes::named(name).ok());
        out.within = within.and_then(|name| Within::named(name).ok());
        out.crs = crs.filter(|name| !name.is_empty()).map(Into::into);
        let is_number =
            |&place: &usize| first.cell(place).bytes().all(|byte| byte.is_ascii_digit());
        let outlines = place(OUTLINE_COLUMN).filter(is_number);
        out.is_saved = outlines.is_some();
        let columns = [outlines, outlines.and(place(PART_COLUMN))];
        Self { numberings: columns.map(|place| Some((place?, String::new()))) }
    }

    /// Consecutive rows with one number make a run. A point with an empty cell is in none.
    pub fn add(&mut self, index: usize, row: &Row, out: &mut Collector) {
        let lists: [&mut Vec<Range<usize>>; 2] = [&mut out.outlines, &mut out.parts];
        for (numbering, runs) in self.numberings.iter_mut().zip(lists) {
            let Some((place, last)) = numbering else { continue };
            match (row.cell(*place), runs.last_mut()) {
                ("", _) => {}
                (number, Some(run)) if number == last => run.end = index + 1,
                _ => runs.push(index..index + 1),
            }
            row.cell(*place).clone_into(last);
        }
    }
}
