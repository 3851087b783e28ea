//! An .xlsx file's sheets, as rows of typed cells.

use super::survey::{Survey, damaged, too_large};
use crate::error::{Fault, MAX_BYTES, Result};
use crate::syntax::text::{self, pattern};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxFormulaMetadata as Formula};
use std::collections::{HashMap, HashSet};
use std::{fmt, io::Cursor, ops::RangeInclusive};

const MAX_SHEETS: usize = 100;

pub enum Value {
    Number(f64),
    Text(Box<str>),
    /// One that was saved without its result.
    Formula(Box<str>),
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => {
                formatter.write_str(format!("{number:?}").trim_end_matches(".0"))
            }
            Self::Text(words) => formatter.write_str(words.trim()),
            Self::Formula(formula) => write!(formatter, "={formula}"),
        }
    }
}

pub struct Cell {
    /// From 1, as the spreadsheet shows it.
    pub row: u32,
    /// From 0.
    pub column: u16,
    /// Whether it sums up the cells above it.
    pub is_total: bool,
    pub value: Value,
}

pub struct Worksheet {
    pub name: String,
    pub is_hidden: bool,
    pub hidden_rows: HashSet<u32>,
    /// Those that are not empty, row by row.
    pub cells: Vec<Cell>,
}

/// Such as `AB` for 27.
pub fn column_name(column: u16) -> String {
    let before = (column / 26).checked_sub(1).map(column_name).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

pub fn sheets(bytes: &[u8], survey: &Survey) -> Result<Vec<Worksheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let cause = "the workbook has more than 100 sheets; save the one with the points as CSV";
    Fault::limit(listed.len() > MAX_SHEETS, cause)?;
    let (mut sheets, mut size) = (Vec::new(), 0);
    for sheet in listed {
        let (part, ranges) = survey.of_sheet(&sheet.name).unzip();
        let totals: HashMap<_, _> = ranges.into_iter().flatten().filter_map(last_row).collect();
        // Cell by cell, since a whole range is as large as its two farthest corners make it.
        let mut reader = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        // XlsxWriter saves 0 as the result of every formula.
        let (mut cells, mut zeros) = (Vec::<Cell>::new(), survey.doubts_results.then(Vec::new));
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            let formula = cell.formula.as_ref().map(|formula| match formula {
                Formula::Normal { formula } | Formula::Shared { formula, .. } => formula,
                _ => "…",
            });
            let Some(value) = typed(&cell.value, formula) else { continue };
            let (row, column) =
                (cell.pos.0.saturating_add(1), cell.pos.1.try_into().map_err(damaged)?);
            let last = cells.last().map(|last| (last.row, last.column));
            refuse_if!(last >= Some((row, column)), damaged("its cells are out of order"));
            // The empty cells of a row take room too, and one shared string may fill many cells.
            size +=
                usize::from(column - last.filter(|last| last.0 == row).map_or(0, |last| last.1));
            size += if let Value::Text(words) = &value { words.len() } else { 0 };
            refuse_if!(size > MAX_BYTES, too_large());
            let ends_table = totals.get(&row).is_some_and(|columns| columns.contains(&column));
            let is_total = ends_table || formula.is_some_and(|formula| sums_up(formula, column));
            match (formula, &value) {
                (Some(formula), Value::Number(0.0)) => {
                    zeros.iter_mut().for_each(|zeros| zeros.push((cells.len(), Box::from(formula))))
                }
                (Some(_), _) => zeros = None,
                (None, _) => {}
            }
            cells.push(Cell { row, column, is_total, value });
        }
        for (place, formula) in zeros.into_iter().flatten() {
            cells[place].value = Value::Formula(formula);
        }
        let hidden_rows = part.iter().flat_map(|part| &part.hidden_rows).copied().collect();
        let is_hidden = sheet.visible != SheetVisible::Visible;
        sheets.push(Worksheet { name: sheet.name, is_hidden, hidden_rows, cells });
    }
    sheets.retain(|sheet| !sheet.cells.is_empty());
    Ok(sheets)
}

fn typed(value: &DataRef, formula: Option<&str>) -> Option<Value> {
    let words =
        |words: &str| Value::Text(words.replace(char::is_control, " ").replace('−', "-").into());
    Some(match *value {
        DataRef::Empty => Value::Formula(formula?.into()),
        DataRef::Int(number) => Value::Number(number as f64),
        DataRef::Float(number) => Value::Number(number),
        DataRef::String(ref text) => words(text),
        DataRef::SharedString(text) => words(text),
        DataRef::Bool(truth) => words(&truth.to_string()),
        DataRef::Error(ref error) => words(&error.to_string()),
        _ => words("a date"),
    })
}

/// Of `A1:C6`, the row 6 and the columns from 0 to 2.
fn last_row(range: &str) -> Option<(u32, RangeInclusive<u16>)> {
    let found = pattern!(r"^([A-Z]{1,3})\d+:([A-Z]{1,3})(\d+)$").captures(range)?;
    let number =
        |name: &str| name.bytes().fold(0, |sum, letter| 26 * sum + u16::from(letter - b'@')) - 1;
    Some((found[3].parse().ok()?, number(&found[1])..=number(&found[2])))
}

/// Whether a formula is a sum, a mean or the like of a range in its own column.
fn sums_up(formula: &str, column: u16) -> bool {
    let summary = pattern!(
        r"(?i)^=?(?:SUM|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|SUBTOTAL)[\w.]*\((?:\d+,)?",
        r"\$?([A-Z]+)\$?\d+:\$?([A-Z]+)\$?\d+\)"
    );
    let found =
        formula.contains(':').then(|| summary.captures(text::start_of(formula, 60))).flatten();
    found.is_some_and(|found| found[1] == found[2] && found[1] == column_name(column))
}
