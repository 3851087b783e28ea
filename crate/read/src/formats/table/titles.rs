//! The lines above a table's first row of points.

use super::numbers::is_number;
use super::row::Row;
use crate::collector::Collector;
use crate::error::{Fault, Result, quoted};
use crate::syntax::text::{self, has_digit};

/// The number on a line that announces how many points follow. Qhull adds a remark to its first.
pub fn count_in(row: &Row) -> Option<i64> {
    let mut words = row.cell(0).split_whitespace().chain(row.cells.iter().skip(1));
    let count = words.next()?.parse().ok()?;
    words.next().is_none_or(|word| word.ends_with("rbox")).then_some(count)
}

pub fn note_title(title: Option<&Row>, out: &mut Collector) {
    title.into_iter().for_each(|row| out.note(&format!("Line {} is taken as a title.", row.line)));
}

/// pandas heads a frame that has no names with `,0,1`.
pub fn is_pandas(row: &Row) -> bool {
    row.cells == vec!["", "0", "1"]
}

fn has_few_words(row: &Row) -> bool {
    row.cells.iter().filter(|cell| !cell.is_empty() && !is_number(cell)).count() < 2
}

/// A title may hold two numbers, but among more words than the rows below it have.
pub fn starts_data(row: &Row, top: &[Row]) -> bool {
    let shape = |row: &Row| (row.len(), row.count_numbers());
    let is_like_the_rest = top.last().map(shape) == Some(shape(row));
    // As in `Start 2 1`, above `9 3`.
    let is_bare = |other: &Row| other.len() == row.count_numbers() && other.is_all_numbers();
    let has_odd_word = !is_number(row.cell(0)) && top.last().is_some_and(is_bare);
    row.is_data()
        && !has_odd_word
        && !is_pandas(row)
        && count_in(row).is_none()
        && (has_few_words(row) || is_like_the_rest)
}

/// Refuses a line above the first good row, if it is more likely a bad row than a title.
pub fn check_title(row: &Row, first: &Row) -> Result<()> {
    let is_missing = |cell: &str| text::is_among("nan na null none inf -inf #n/a", cell);
    let starts_as_number = |cell: &str| {
        cell.trim_start_matches(['-', '+', '.']).starts_with(|letter: char| letter.is_ascii_digit())
    };
    let has_number = row.count_numbers() > 0 && (!row.is_spaced() || has_digit(row.cell(0)));
    let is_broken = row.len() <= first.len() && (has_number || row.cells.iter().any(is_missing))
        || row.len() > 1 && row.cells.iter().all(starts_as_number);
    let ends_in_point = row.len() > 1 && row.cells.iter().rev().take(2).all(is_number);
    let has_its_numbers =
        (0..first.len()).all(|k| !is_number(first.cell(k)) || is_number(row.cell(k)));
    let is_point = ends_in_point || has_its_numbers || row.is_data() && has_few_words(row);
    let is_labelled =
        |[label, pair, _]: [&str; 3]| label.ends_with([':', '=']) && pair.contains(' ');
    let words = words(row);
    let has_point =
        text::has_bracketed_point(&words) || text::comma_pair(&words).is_some_and(is_labelled);
    match is_broken {
        true => Err(no_rows(Some(row))),
        false if is_point || has_point => Err(stray_point(row)),
        false => Ok(()),
    }
}

fn words(row: &Row) -> String {
    row.cells.iter().collect::<Vec<_>>().join(if row.is_spaced() { " " } else { ", " })
}

pub fn stray_point(row: &Row) -> Fault {
    let advice = "write it as the rows below are, or put # before it";
    let words = quoted(&words(row));
    row.fault(format!("{words} looks like a point, but is above the table; {advice}"))
}

pub fn no_rows(row: Option<&Row>) -> Fault {
    let Some(row) = row else { return Fault::new("the file has no points") };
    match row.cells.iter().find(|cell| !is_number(cell)) {
        Some(cell) if row.count_numbers() > 0 && !cell.is_empty() => {
            Fault::not_a_number(cell).on_line(row.line)
        }
        _ => row.fault(format!("expected two numbers, and found {}", quoted(&words(row)))),
    }
}
