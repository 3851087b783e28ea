//! Tables with a column of WKT or GeoJSON, which is known by its cells, whatever its header says.

use super::row::{Row, Rows};
use super::titles::note_title;
use super::{header, points, sheet};
use crate::collector::{Collector, Identity};
use crate::error::Result;
use crate::formats::{geojson, wkt};
use crate::{shapes, syntax::text::is_among};

/// What programs write for a missing geometry.
const NONE: &str = r"null none nan na \N";

fn is_geometry(cell: &str) -> bool {
    wkt::is_geometry(cell) || cell.ends_with('}') && geojson::fits(cell)
}

pub fn is_in(row: &Row) -> bool {
    !row.is_comment && row.cells.iter().any(is_geometry)
}

fn is_missing(row: &Row, place: usize) -> bool {
    row.cell(place).is_empty() || is_among(NONE, row.cell(place))
}

pub fn read(rows: &dyn Rows, out: &mut Collector) -> Result<()> {
    let top: Vec<Row> = rows.top().into_iter().filter(|row| !row.is_comment).collect();
    let width = top.iter().map(Row::len).max().unwrap_or(0);
    let holds = |&place: &usize| top.iter().any(|row| is_geometry(row.cell(place)));
    let places: Vec<usize> = (0..width.min(10_000)).filter(holds).take(20).collect();
    let above = top.iter().take_while(|row| !is_in(row));
    let header = above.filter(|row| places.iter().any(|&place| !is_missing(row, place))).last();

    let title = |place| header::title(header, place);
    let has_axes = header.and_then(header::columns).is_some_and(|columns| {
        columns.is_ok_and(|columns| columns.places.iter().all(|place| !places.contains(place)))
    });
    let ways = places.iter().map(|&place| format!("its column {}", title(place)));
    let ways: Vec<String> =
        has_axes.then(|| "its columns of x and y".into()).into_iter().chain(ways).collect();
    let way = out.choose("The table", &ways).checked_sub(usize::from(has_axes));
    let Some(&place) = way.and_then(|way| places.get(way)) else { return points::read(rows, out) };

    if let Some(header) = header {
        if header.count_numbers() > 0 || header.cell(place).contains('(') {
            return Err(header.fault(format!("{} is not a geometry", title(place))));
        }
        note_title(top.first().filter(|first| first.index < header.index), out);
    }
    let headed = |word| header?.cells.iter().position(|cell| cell.eq_ignore_ascii_case(word));
    let (names, ids) = (headed("name"), headed("id").or(headed("fid")));
    rows.each(&mut |row| {
        let is_header = |header: &Row| row.index <= header.index || row.cells == header.cells;
        let cell = |place: Option<usize>| Some(row.cell(place?)).filter(|cell| !cell.is_empty());
        let identity =
            Identity { name: cell(names).map(Into::into), id: cell(ids).map(shapes::id_of) };
        if row.is_comment || header.is_some_and(is_header) {
        } else if is_missing(row, place) {
            out.note("Rows without a geometry were passed over.");
            out.end_group("row", &identity);
        } else {
            sheet::check_worked_out(row, [place])?;
            let read = match row.cell(place) {
                json if json.starts_with('{') => geojson::read(json, out),
                words => wkt::identified(words, &identity, out),
            };
            read.map_err(|fault| fault.on_line(row.line))?;
            out.end_group("", &identity);
        }
        Ok(true)
    })
}
