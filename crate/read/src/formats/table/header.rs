//! Finding a table's header, and x and y among its names.

use super::numbers::is_number;
use super::row::Row;
use crate::error::{Result, quoted};
use crate::syntax::axes::{GEOGRAPHIC, NAMES, words};

pub struct Columns {
    pub places: [usize; 2],
    pub is_geographic: bool,
}

/// The columns that a row names, if it is a header. Whole names beat those that hold the word.
pub fn columns(row: &Row) -> Option<Result<Columns>> {
    let is_label =
        |cell: &str| cell.starts_with(|letter: char| !letter.is_ascii_digit() && letter != '-');
    if row.len() > 10_000 || !row.cells.iter().any(is_label) {
        return None;
    }
    let names: Vec<Vec<String>> = row.cells.iter().map(words).collect();
    for most_words in [1, 3] {
        for (kind, axes) in NAMES.iter().enumerate() {
            let [xs, ys] = axes.map(|known| {
                let fits = |words: &Vec<String>| {
                    words.len() <= most_words && words.iter().any(|word| known.contains(&&**word))
                };
                (0..names.len()).filter(|&place| fits(&names[place])).collect::<Vec<_>>()
            });
            match (&xs[..], &ys[..]) {
                ([], _) | (_, []) => {}
                (&[x], &[y]) if x == y => {}
                (&[x], &[y]) => {
                    return Some(Ok(Columns { places: [x, y], is_geographic: kind == GEOGRAPHIC }));
                }
                (&[one, other, ..], _) | (_, &[one, other, ..]) => {
                    let (one, other) = (quoted(&row.cells[one]), quoted(&row.cells[other]));
                    return Some(Err(row.fault(format!(
                        "{one} and {other} could be the same coordinate; rename one"
                    ))));
                }
            }
        }
    }
    None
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
