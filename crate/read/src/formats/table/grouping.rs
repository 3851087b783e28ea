//! A table's shapes, which are told apart by a column of ids or by empty rows.

use super::layout::Form;
use super::row::Row;
use crate::collector::Collector;
use crate::error::quoted;
use crate::syntax::text::pattern;
use std::collections::HashSet;

const MOST_COLUMNS: usize = 16;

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

#[derive(Default)]
pub struct Grouping {
    columns: Vec<Column>,
    /// The runs between empty rows.
    pub blocks: Vec<Run>,
}

impl Grouping {
    pub fn new(form: &Form, first: &Row) -> Self {
        let heading = |place| form.header().map_or("", |header| header.cell(place));
        let is_other = |&place: &usize| {
            form.places().is_some_and(|places| !places.contains(&place))
                && Some(place) != form.height()
        };
        let column = |place| Column { place, heading: heading(place).into(), ..Column::default() };
        let columns = (0..first.len()).filter(is_other).take(MOST_COLUMNS).map(column).collect();
        Self { columns, blocks: Vec::new() }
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
        let ends = |runs: &'_ [Run]| {
            runs.iter().skip(1).map(|run| run.0).chain([count]).collect::<Vec<_>>()
        };
        let are_shapes = |runs: &[Run]| {
            runs.iter().zip(ends(runs)).filter(|(run, end)| end - run.0 > 2).count() > 1
        };
        let ids =
            |column: &Column| column.runs.iter().map(|(_, id)| id).collect::<HashSet<_>>().len();
        let is_headed = |column: &Column| {
            pattern!(
                r"(?i)id$|shape|poly|group|part|ring|feature|object|cluster|contour|region|^L\d$"
            )
            .is_match(&column.heading)
        };
        let sorted = self.columns.iter().filter(|column| {
            !column.is_given_up && ids(column) == column.runs.len() && are_shapes(&column.runs)
        });
        let (heading, runs) = match sorted
            .rev()
            .max_by_key(|column| (is_headed(column), column.runs.len()))
        {
            Some(column) => (&*column.heading, &column.runs),
            None if are_shapes(&self.blocks) => ("", &self.blocks),
            None => {
                let is_mixed = |column: &&Column| {
                    is_headed(column) && (2..=column.runs.len() / 2).contains(&ids(column))
                };
                if let Some(Column { heading, .. }) = self.columns.iter().find(is_mixed) {
                    let heading = quoted(heading);
                    out.note(&format!("The shapes of column {heading} are taken together. To choose one, sort the rows by that column."));
                }
                return;
            }
        };
        for ((start, id), end) in runs.iter().zip(ends(runs)) {
            let name = if id.contains(char::is_alphabetic) {
                id.clone()
            } else {
                format!("{heading} {id}")
            };
            out.end_run(*start..end, name.trim());
        }
    }
}
