//! A table's shapes, which are told apart by a column of ids or by empty rows.

use super::row::Row;
use super::{labels, layout::Form};
use crate::collector::Collector;
use crate::error::quoted;
use crate::shapes;
use crate::syntax::text::{is_among, pattern};
use std::collections::HashSet;
use std::ops::Range;

const MAX_COLUMNS: usize = 16;

/// A stretch of rows with one value in a column: the index of its first point, and that value.
type Run = (usize, String);

#[derive(Default)]
struct Column {
    place: usize,
    heading: String,
    runs: Vec<Run>,
    /// Whether its runs were too short to be worth following.
    is_given_up: bool,
}

impl Column {
    fn count_values(&self) -> usize {
        self.runs.iter().map(|(_, id)| id).collect::<HashSet<_>>().len()
    }

    fn is_of_ids(&self) -> bool {
        let names = pattern!(r"(?i)id$|shape|poly|group|part|ring|feature|object|cluster|^L\d$");
        names.is_match(&self.heading)
    }

    fn is_sorted(&self) -> bool {
        !self.is_given_up && self.count_values() == self.runs.len()
    }

    fn is_mixed(&self) -> bool {
        self.is_of_ids() && (2..=self.runs.len() / 2).contains(&self.count_values())
    }
}

#[derive(Default)]
pub struct Grouping {
    columns: Vec<Column>,
    /// The place of the column that names the points.
    names: Option<usize>,
    /// The runs between empty rows.
    pub blocks: Vec<Run>,
}

impl Grouping {
    pub fn new(form: &Form, first: &Row, names: Option<usize>) -> Self {
        let heading = |place| form.header().map_or("", |header| header.cell(place));
        let is_other = |&place: &usize| {
            form.places().is_some_and(|places| !places.contains(&place))
                && Some(place) != form.height()
        };
        let column = |place| Column { place, heading: heading(place).into(), ..Column::default() };
        let columns = (0..first.len()).filter(is_other).take(MAX_COLUMNS).map(column).collect();
        Self { columns, names, blocks: Vec::new() }
    }

    pub fn add(&mut self, index: usize, row: &Row) {
        if index == 0 || row.follows_gap {
            self.blocks.push((index, String::new()));
        }
        for column in self.columns.iter_mut().filter(|column| !column.is_given_up) {
            // An id may stand in its shape's first row only.
            let id = row.cell(column.place);
            if column.runs.last().is_none_or(|(_, last)| id != last && !id.is_empty()) {
                column.runs.push((index, id.into()));
                column.is_given_up = column.runs.len() > 100 + index / 3;
            }
        }
    }

    pub fn end_shapes(&self, out: &mut Collector) {
        let count = out.len();
        let polygons = |runs| ranges(runs, count).filter(|range| range.len() > 2).count();
        // Somebody who asks for each shape expects a column of ids to divide them, even into bad ones.
        let fewest = |column: &Column| if out.is_each && column.is_of_ids() { 1 } else { 2 };
        let fitting =
            self.columns.iter().filter(|one| one.is_sorted() && polygons(&one.runs) >= fewest(one));
        let mut best = fitting.rev().max_by_key(|column| (column.is_of_ids(), column.runs.len()));
        if let Some(column) = best.filter(|column| Some(column.place) == self.names) {
            let is_plain = column.heading.is_empty() || is_among(labels::HEADINGS, &column.heading);
            let ways = ["names of shapes", "names of points"];
            match out.is_each
                || column.is_of_ids()
                || out.prefers("Repeated names", ways, !is_plain)
            {
                true => out.names.clear(),
                false => best = None,
            }
        }
        let (heading, runs) = best.map_or(("", &self.blocks), |best| (&best.heading, &best.runs));
        if pattern!(r"(?i)^(ring|hole|L1$)").is_match(heading) && !out.is_each {
            // They are the rings of one polygon, so one inside another is a hole.
            out.outlines.extend(ranges(runs, count));
        } else if best.is_some() || polygons(runs) > 1 {
            out.are_lists_outlines =
                best.is_some_and(|best| best.is_of_ids() || heading.is_empty());
            for ((_, id), range) in runs.iter().zip(ranges(runs, count)) {
                let heading = if id.contains(char::is_alphabetic) { "" } else { heading };
                let has_id = !id.is_empty() && range.len() > 1;
                out.end_list(range.end, format!("{heading} {id}").trim());
                if let Some(shape) = out.shapes.last_mut().filter(|_| has_id) {
                    shape.id = Some(shapes::id_of(id));
                }
            }
        } else if let Some(column) = self.columns.iter().find(|column| column.is_mixed()) {
            let (heading, advice) = (quoted(&column.heading), "To choose one, sort the rows by it");
            out.note(&format!("The shapes of column {heading} are taken together. {advice}."));
        }
    }
}

fn ranges(runs: &[Run], count: usize) -> impl Iterator<Item = Range<usize>> {
    let ends = runs.iter().skip(1).map(|run| run.0).chain([count]);
    runs.iter().zip(ends).map(|(run, end)| run.0..end)
}
