//! The column that gives the points their names.

use super::header::title;
use super::layout::Form;
use super::numbers::is_number;
use super::row::Row;
use crate::collector::Collector;
use anchored_triangle_saved::{GUARDED, SETTING_COLUMNS};

/// In order of preference.
pub const HEADINGS: &str = "name names label labels vertex point";

/// One that is headed so, or else the first that has words in the first row of points.
pub fn column(form: &Form, first: &Row, out: &mut Collector) -> Option<usize> {
    let (places, header) = (form.places()?, form.header());
    let headed = HEADINGS.split(' ').find_map(|heading| {
        header?.cells.iter().position(|cell| cell.eq_ignore_ascii_case(heading))
    });
    if headed.is_some() {
        return headed;
    }
    let has_words = |&place: &usize| {
        let cell = &first.cells[place];
        let is_setting = header.is_some_and(|header| SETTING_COLUMNS.contains(&header.cell(place)));
        !places.contains(&place)
            && !is_setting
            && !is_number(cell)
            && cell.contains(char::is_alphabetic)
    };
    let mut wordy = (0..first.len()).filter(has_words);
    let place = wordy.next()?;
    if wordy.next().is_some() {
        let (which, advice) = (title(header, place), "head another “name” to take that");
        out.note(&format!("The points are named after column {which}; {advice}."));
    }
    Some(place)
}

/// Without the quotes that R and Python print, or the apostrophe that keeps a formula as text.
pub fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    let within = |quote| cell.strip_prefix(quote)?.strip_suffix(quote);
    let guarded = cell.strip_prefix('\'').filter(|rest| rest.starts_with(GUARDED));
    guarded.or_else(|| within('\'')).unwrap_or(cell)
}
