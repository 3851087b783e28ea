//! Finding a table's header, and x and y among its names.

use super::numbers::is_number;
use super::row::Row;
use crate::error::{Result, quoted};
use crate::syntax::axes::{self, Columns};

/// The columns that a row names, if it is a header.
pub fn columns(row: &Row) -> Option<Result<Columns>> {
    let is_label =
        |cell: &str| cell.starts_with(|letter: char| !letter.is_ascii_digit() && letter != '-');
    (row.len() <= 10_000 && row.cells.iter().any(is_label)).then_some(())?;
    Some(axes::columns(&Vec::from_iter(&row.cells))?.map_err(|cause| row.fault(cause)))
}

/// What to call a column in a message.
pub fn title(header: Option<&Row>, place: usize) -> String {
    header.and_then(|row| row.cells.get(place)).map_or_else(|| (place + 1).to_string(), quoted)
}

/// The header among a table's first rows, with its names lined up with the columns below.
pub fn find(top: &[Row]) -> Option<(usize, Row)> {
    let above = top.iter().take_while(|row| !(row.is_all_numbers() && row.count_numbers() >= 2));
    let headers = above.enumerate().filter_map(|(place, row)| {
        // A comment or a title may mention x and y; a header has the shape of the row below it.
        let header = aligned(row, top.get(place + 1));
        let fits = |next: &Row| {
            next.len() == header.len() || !row.is_comment && (!row.is_spaced() || header.len() <= 3)
        };
        (columns(&header).is_some() && top.get(place + 1).is_none_or(fits))
            .then_some((place, header))
    });
    // A title may name x and y too; the header is the last to do so before the data.
    headers.reduce(
        |known, next| if top[known.0..next.0].iter().any(Row::is_data) { known } else { next },
    )
}

fn aligned(header: &Row, next: Option<&Row>) -> Row {
    if !header.is_spaced() {
        return header.clone();
    }
    let is_name = |cell: &&str| !cell.starts_with(['(', '[']) && !["#", "%", "//"].contains(cell);
    let names: Vec<&str> = header.cells.iter().filter(is_name).collect();
    // R and pandas print row names in a column without a heading.
    let has_row_names = next.is_some_and(|row| {
        row.len() == names.len() + 1
            && (["0", "1"].contains(&row.cell(0)) || !is_number(row.cell(0)))
    });
    Row { cells: has_row_names.then_some("").into_iter().chain(names).collect(), ..header.clone() }
}
