//! A row of a table, whether it comes from text or from a workbook.

use super::numbers::is_number;
use crate::error::{Fault, Result};
use crate::syntax::text::TOP;
use csv::StringRecord;

pub const QUOTES: [char; 7] = ['"', '\'', '“', '”', '‘', '’', ' '];

#[derive(Clone, Default)]
pub struct Row {
    /// Its place among the rows. One line may have several.
    pub index: usize,
    pub line: usize,
    /// Without their blanks and quotes, and without empty ones at the end.
    pub cells: StringRecord,
    /// As they are in the file.
    pub raw: StringRecord,
    /// A space stands for any run of blanks.
    pub delimiter: u8,
    pub is_comment: bool,
    /// Whether an empty row comes before it.
    pub follows_gap: bool,
    /// What a workbook knows of each cell.
    pub types: Vec<Type>,
}

#[derive(Clone, Copy, Default)]
pub struct Type {
    pub number: Option<f64>,
    pub is_total: bool,
    /// Whether it is a formula that was saved without its result.
    pub is_unworked: bool,
}

impl Row {
    pub fn cell(&self, place: usize) -> &str {
        self.cells.get(place).unwrap_or_default()
    }

    pub fn type_of(&self, place: usize) -> Type {
        self.types.get(place).copied().unwrap_or_default()
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    pub fn is_spaced(&self) -> bool {
        self.delimiter == b' '
    }

    pub fn count_numbers(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    pub fn is_all_numbers(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_empty() || is_number(cell))
    }

    pub fn is_data(&self) -> bool {
        !self.is_comment && self.count_numbers() >= 2
    }

    /// A cell with any primes and signs that tidying took.
    pub fn untidied(&self, place: usize) -> &str {
        let cell = self.cell(place);
        let raw = match self.is_spaced() {
            true => self.raw.iter().find(|raw| raw.trim_matches(QUOTES) == cell),
            false => self.raw.get(place).map(|raw| {
                raw.strip_prefix(" \"").and_then(|raw| raw.strip_suffix('"')).unwrap_or(raw)
            }),
        };
        raw.unwrap_or(cell)
    }

    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::new(cause).on_line(self.line)
    }
}

pub trait Rows {
    /// Visits those that are not empty, for as long as the visitor says true. One row is filled again
    /// and again, so that a long table needs no allocation.
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()>;

    /// The first rows. Of a run of comments only the last is kept, which may be a header, as NumPy
    /// writes one. An error is left for the reading of all the rows to meet.
    fn top(&self) -> Vec<Row> {
        let mut top = Vec::<Row>::new();
        let _ = self.each(&mut |row| {
            top.pop_if(|last| last.is_comment && row.is_comment);
            top.push(row.clone());
            Ok(top.len() < TOP)
        });
        top
    }
}
