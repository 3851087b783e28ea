//! Tables with a column of well-known text, which is known by its cells, whatever its header says.

use super::names;
use super::rows::{self, Row, Rows};
use crate::collector::Collector;
use crate::error::quoted;
use crate::{Fault, Result, wkt};

/// How many rows are looked at.
const TOP: usize = 200;

/// What programs write for a missing geometry.
const NONE: [&str; 6] = ["", "null", "none", "nan", "na", "\\N"];

fn top(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut rows = Rows::new(text, delimiter);
    let next = move || {
        let mut row = Row::default();
        rows.read(&mut row).ok()?.then_some(row)
    };
    std::iter::from_fn(next).take(TOP)
}

/// None unless it is such a table. Geometries with nothing above or beside them are plain WKT.
pub fn delimiter(text: &str) -> Option<u8> {
    let names_one = |line: &str| {
        let heads = line
            .split('(')
            .take(8)
            .flat_map(|head| head.rsplit(|letter: char| !letter.is_alphabetic()).take(3));
        line.contains('(') && heads.into_iter().any(wkt::is_kind)
    };
    let could_be = text.lines().take(TOP).any(names_one)
        && !crate::code::begins(text)
        && !text.starts_with(['[', '{']);
    let fits = |&delimiter: &u8| {
        if rows::check_widths(text, delimiter).is_err() {
            return false;
        }
        let top: Vec<Row> = top(text, delimiter).filter(|row| !row.is_comment()).collect();
        let is_bare = |row: &Row| row.cells.iter().all(wkt::begins);
        top.iter().any(|row| row.cells.iter().any(wkt::is_geometry))
            && !top.first().is_some_and(is_bare)
    };
    b"\t|,;".iter().copied().filter(|_| could_be).find(fits)
}

pub fn read(text: &str, delimiter: u8, out: &mut Collector) -> Result<()> {
    let top: Vec<Row> = top(text, delimiter).filter(|row| !row.is_comment()).collect();
    let above = top.iter().take_while(|row| !row.cells.iter().any(wkt::is_geometry));
    let width = top.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let holds =
        |&place: &usize| top.iter().any(|row| row.cells.get(place).is_some_and(wkt::is_geometry));
    let places: Vec<usize> = (0..width.min(10_000)).filter(holds).take(20).collect();
    let is_missing = |row: &Row, place| {
        NONE.iter().any(|none| none.eq_ignore_ascii_case(row.cells.get(place).unwrap_or_default()))
    };
    let header = above.filter(|row| places.iter().any(|&place| !is_missing(row, place))).last();

    let title = |place| {
        header
            .and_then(|header| header.cells.get(place))
            .map_or_else(|| format!("{}", place + 1), quoted)
    };
    let mut ways: Vec<String> =
        places.iter().map(|&place| format!("its column {}", title(place))).collect();
    let has_axes = header.and_then(names::in_header).is_some_and(|columns| {
        columns.is_ok_and(|columns| columns.places.iter().all(|place| !places.contains(place)))
    });
    if has_axes {
        ways.insert(0, "its columns of x and y".into());
    }
    let way = out.choose("The table", &ways.iter().map(String::as_str).collect::<Vec<_>>());
    let Some(&place) = way.checked_sub(usize::from(has_axes)).and_then(|way| places.get(way))
    else {
        return super::read(text, out);
    };

    if let Some(first) =
        top.first().filter(|first| header.is_some_and(|header| header.offset > first.offset))
    {
        out.note_on(text, first.offset, "the words above the header are taken as a title");
    }
    let is_broken_row = |row: &&Row| {
        row.count_numbers() > 0 || row.cells.get(place).is_some_and(|cell| cell.contains('('))
    };
    if let Some(header) = header.filter(is_broken_row) {
        return Err(Fault::new(format!("{} is not a geometry", title(place))).at(header.offset));
    }
    let names = header
        .and_then(|header| header.cells.iter().position(|cell| cell.eq_ignore_ascii_case("name")));
    let (mut rows, mut row) = (Rows::new(text, delimiter), Row::default());
    while rows.read(&mut row)? {
        if row.is_comment()
            || header.is_some_and(|header| row.offset <= header.offset || row.cells == header.cells)
        {
            continue;
        } else if is_missing(&row, place) {
            out.note("Rows without a geometry were passed over.");
            continue;
        }
        let count = out.groups.len();
        wkt::geometries(&row.cells[place], out)
            .map_err(|fault| fault.without_place().at(row.offset))?;
        if let Some(name) = names.and_then(|names| row.cells.get(names)) {
            out.rename_groups(count, name);
        }
    }
    wkt::note_if_geographic(out);
    Ok(())
}
