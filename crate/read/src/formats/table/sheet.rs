//! A workbook's sheet as a table.

use super::row::{Row, Rows, Type};
use crate::error::{Result, quoted};
use crate::syntax::text::has_digit;
use crate::unpack::workbook::{Cell, Value, Worksheet, column_name};

pub struct Shown<'s> {
    pub sheet: &'s Worksheet,
    pub has_hidden_rows: bool,
}

impl Shown<'_> {
    fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.sheet.cells.chunk_by(|one, next| one.row == next.row)
    }

    /// A hidden header still says which column is which.
    fn is_hidden(&self, cells: &[Cell]) -> bool {
        let is_heading =
            |cell: &Cell| matches!(&cell.value, Value::Text(words) if !has_digit(words));
        self.sheet.hidden_rows.contains(&cells[0].row) && !cells.iter().all(is_heading)
    }

    pub fn first_hidden_row(&self) -> Option<u32> {
        self.rows().find(|cells| self.is_hidden(cells)).map(|cells| cells[0].row)
    }
}

impl Rows for Shown<'_> {
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        let (mut row, mut last) = (Row { delimiter: b',', ..Row::default() }, 0);
        for cells in self.rows() {
            row.follows_gap |= cells[0].row > std::mem::replace(&mut last, cells[0].row) + 1;
            row.cells.clear();
            row.types.clear();
            for &Cell { column, is_total, ref value, .. } in cells {
                let words = value.to_string();
                if words.is_empty() {
                    continue;
                }
                let number = if let Value::Number(number) = *value { Some(number) } else { None };
                let is_unworked = matches!(value, Value::Formula(_));
                (row.len()..column.into()).for_each(|_| row.cells.push_field(""));
                row.types.resize(column.into(), Type::default());
                row.cells.push_field(&words);
                row.types.push(Type { number, is_total, is_unworked });
            }
            (row.index, row.line) = (last as usize, last as usize);
            if row.cells.is_empty() || !self.has_hidden_rows && self.is_hidden(cells) {
                continue;
            } else if !visit(&row)? {
                break;
            }
            row.follows_gap = false;
        }
        Ok(())
    }
}

/// The refusal of the first of these cells that is a formula with no result, if any is.
pub fn check_worked_out(row: &Row, places: impl IntoIterator<Item = usize>) -> Result<()> {
    let Some(place) = places.into_iter().find(|&place| row.type_of(place).is_unworked) else {
        return Ok(());
    };
    let (column, formula) = (column_name(place as u16), quoted(row.cell(place)));
    Err(row.fault(format!(
        "the formula {formula} in cell {column}{} was saved without its result; \
         open the workbook in a spreadsheet program, and save it again",
        row.line
    )))
}
