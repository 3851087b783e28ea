//! Tables: a point a row, or a polygon a row. A row that cannot be read is an error, never skipped.

mod delimited;
mod geometries;
mod grouping;
mod header;
mod labels;
mod layout;
mod numbers;
mod own;
mod points;
mod row;
mod sheet;
mod titles;
mod yolo;

use crate::collector::Collector;
use crate::error::{Result, quoted};
use crate::formats::wkt;
use crate::syntax::text::{self, TOP};
use crate::unpack::workbook::Worksheet;
use delimited::Delimited;
pub use own::fits as is_own;
use row::{Row, Rows};
use sheet::Shown;

/// Whether the text is a table, although it may have brackets in it.
pub fn has_rows(text: &str) -> bool {
    let (opening, closing) = (['(', '[', '{'], [')', ']', '}']);
    let text = text.trim().trim_end_matches([',', ';']);
    let last = text.rsplit('\n').next().unwrap_or_default();
    let is_wrapped = text.starts_with(opening) && text.ends_with(closing);
    let is_list = is_wrapped || last.matches(closing).count() > last.matches(opening).count();
    // Without a header, numbers beside points in brackets are only part of their labels.
    let top = text::lines(text::start_of(text, 1 << 16)).take(TOP);
    let bracketed =
        top.clone().filter(|line| !line.contains(['"', '\t']) && text::has_bracketed_point(line));
    let are_labels = 2 * bracketed.count() >= top.count();
    let has_header = |rows: Delimited| header::find(&rows.top()).is_some();
    let fits = |delimiter| !are_labels || Delimited::new(text, delimiter).is_ok_and(has_header);
    !is_list && delimited::delimiter(text).is_some_and(fits)
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let unpaired = unpaired(text);
    let text = unpaired.as_deref().unwrap_or(text);
    let usual = if text.contains(',') { b',' } else { b' ' };
    points::read(&Delimited::new(text, delimited::delimiter(text).unwrap_or(usual))?, out)
}

/// One line of `x,y x,y x,y …`, as the element's `points` has it, with only blanks between numbers.
fn unpaired(text: &str) -> Option<String> {
    let is_pair = |word: &str| {
        word.split_once(',').is_some_and(|(x, y)| text::number(x).and(text::number(y)).is_some())
    };
    let line = Some(text.trim()).filter(|line| !line.contains('\n'))?;
    let mut words = line.split([' ', ';', '\t']).filter(|word| !word.is_empty());
    (words.clone().nth(2).is_some() && words.all(is_pair))
        .then(|| text.replace([',', ';', '\t'], " "))
}

pub fn has_geometries(text: &str) -> bool {
    with_geometries(text).is_some()
}

pub fn read_geometries(text: &str, out: &mut Collector) -> Result<()> {
    with_geometries(text).map_or(Ok(()), |rows| geometries::read(&rows, out))
}

/// Geometries with nothing above or beside them are plain WKT.
fn with_geometries(text: &str) -> Option<Delimited<'_>> {
    let could_be =
        text.lines().take(TOP).any(|line| wkt::is_named_in(line) || line.contains("coordinates\""))
            && !text.starts_with(['[', '{'])
            && !wkt::is_alone_on(text::first_line(text));
    let fits = |rows: &Delimited| {
        let top = rows.top();
        let is_bare = |row: &Row| row.cells.iter().all(wkt::begins);
        top.iter().any(geometries::is_in)
            && !top.iter().find(|row| !row.is_comment).is_some_and(is_bare)
    };
    let delimiters = b"\t|,;".iter().filter(|_| could_be);
    delimiters.filter_map(|&delimiter| Delimited::new(text, delimiter).ok()).find(fits)
}

/// Each sheet is a reading. Those with numbers come first, and among them those that are not hidden.
pub fn read_workbook(sheets: &[Worksheet], out: &mut Collector) -> Result<()> {
    let mut sheets: Vec<_> =
        sheets.iter().map(|sheet| Shown { sheet, has_hidden_rows: true }).collect();
    sheets.sort_by_cached_key(|shown| {
        let is_data =
            |row: &Row| row.is_data() || geometries::is_in(row) || header::columns(row).is_some();
        (!shown.top().iter().any(is_data), shown.sheet.is_hidden)
    });
    let way = |Shown { sheet, .. }: &Shown| {
        format!("its {}sheet {}", if sheet.is_hidden { "hidden " } else { "" }, quoted(&sheet.name))
    };
    let ways: Vec<String> = sheets.iter().map(way).collect();
    let Some(shown) = sheets.get_mut(out.choose("The workbook", &ways)) else { return Ok(()) };
    if let Some(row) = shown.first_hidden_row() {
        let subject = format!("The hidden rows (the first is row {row})");
        shown.has_hidden_rows = out.choose(&subject, &["no part of the table", "more points"]) == 1;
    }
    if shown.top().iter().any(geometries::is_in) {
        geometries::read(shown, out)
    } else {
        points::read(shown, out)
    }
}
