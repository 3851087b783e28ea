//! The revised simplex method with a dense inverse, for a few rows and columns that the caller supplies.
//!
//! It maximises, with all variables at least 0. The last row's sum is at most 1, and the others' at most 0.

/// At a triangle's optimum, at most six pins are tight. This leaves room for those met on the way.
pub const MAX_ROWS: usize = 13;

/// Each row's limit is raised by a different multiple of this, so that pivots do not go round in a cycle.
const PERTURBATION: f64 = 1e-16;

/// A pivot is rounding noise unless it is this large beside the terms that were added to make it.
const MIN_PIVOT: f64 = 1e-11;

/// A dual counts as negative below these. The last row's dual is an area, and can be truly tiny.
const NEGATIVE: f64 = -1e-9;
const NEGATIVE_IN_LAST_ROW: f64 = -1e-15;

type Column = [f64; MAX_ROWS];

pub struct Simplex<Label> {
    rows: Vec<Row<Label>>,
}

/// A basic variable, and its row of the basis's inverse.
#[derive(Clone, Copy)]
struct Row<Label> {
    /// A slack variable has none.
    label: Option<Label>,
    profit: f64,
    value: f64,
    inverse: Column,
}

fn unit(row: usize) -> Column {
    let mut column = [0.0; MAX_ROWS];
    column[row] = 1.0;
    column
}

impl<Label: Copy> Simplex<Label> {
    pub fn new(count: usize) -> Self {
        let slack = |k: usize| {
            let value = if k + 1 == count { 1.0 } else { PERTURBATION * (k + 1) as f64 };
            Row { label: None, profit: 0.0, value, inverse: unit(k) }
        };
        Self { rows: (0..count).map(slack).collect() }
    }

    pub fn duals(&self) -> Column {
        let mut duals = [0.0; MAX_ROWS];
        for row in &self.rows {
            for (dual, entry) in duals[..self.rows.len()].iter_mut().zip(&row.inverse) {
                *dual += row.profit * entry;
            }
        }
        duals
    }

    /// Brings in the slack of a row whose dual is negative, and says whether it did.
    pub fn release_slack(&mut self, duals: &Column) -> bool {
        let last = self.rows.len() - 1;
        let is_negative =
            |&k: &usize| duals[k] < if k == last { NEGATIVE_IN_LAST_ROW } else { NEGATIVE };
        (0..=last).find(is_negative).is_some_and(|k| self.enter(None, 0.0, &unit(k)))
    }

    /// Brings a variable into the basis, and says whether there was a safe pivot for it.
    pub fn enter(&mut self, label: Option<Label>, profit: f64, column: &Column) -> bool {
        let (count, mut rates) = (self.rows.len(), [0.0; MAX_ROWS]);
        let (mut leaving, mut value) = (None, f64::INFINITY);
        for (k, row) in self.rows.iter().enumerate() {
            let mut magnitude = 0.0;
            for (entry, given) in row.inverse[..count].iter().zip(column) {
                rates[k] += entry * given;
                magnitude += (entry * given).abs();
            }
            if rates[k] > MIN_PIVOT * magnitude && row.value / rates[k] < value {
                (leaving, value) = (Some(k), row.value / rates[k]);
            }
        }
        let Some(leaving) = leaving else { return false };
        let inverse = self.rows[leaving].inverse.map(|entry| entry / rates[leaving]);
        for (row, rate) in self.rows.iter_mut().zip(rates) {
            row.value = (row.value - rate * value).max(0.0);
            for (entry, pivotal) in row.inverse[..count].iter_mut().zip(&inverse) {
                *entry -= rate * pivotal;
            }
        }
        self.rows[leaving] = Row { label, profit, value, inverse };
        true
    }

    /// The basic variables other than the slacks, with their values.
    pub fn solution(&self) -> impl Iterator<Item = (Label, f64)> {
        self.rows.iter().filter_map(|row| Some((row.label?, row.value)))
    }
}
