//! What the top of a table says about the rest.

use super::header;
use super::numbers::is_number;
use super::row::Row;
use super::sheet::check_worked_out;
use super::titles::{
    check_title, count_in, is_pandas, no_rows, note_title, starts_data, stray_point,
};
use super::yolo;
use crate::collector::{AS_ROWS, Collector};
use crate::error::{Result, quoted};
use crate::syntax::axes::{Columns, axis_named, partners};
use crate::syntax::text::{self, has_digit};
use anchored_triangle_shape::is_convex;

pub enum Form {
    /// A header names x and y.
    Named { columns: Columns, header: Row },
    /// Every row has this many numbers, and x and y are in these places.
    Unnamed { places: [usize; 2], numbers: usize },
    /// `x0 y0 x1 y1 …`
    PolygonALine,
    /// The same after a class, and perhaps with a confidence last.
    Yolo(yolo::Style),
    /// All the x and then all the y, from this place in each row on.
    TwoRows { first: usize },
}

impl Form {
    /// Of x and y, if each row is a point.
    pub fn places(&self) -> Option<[usize; 2]> {
        match *self {
            Self::Named { columns: Columns { places, .. }, .. } | Self::Unnamed { places, .. } => {
                Some(places)
            }
            _ => None,
        }
    }

    pub fn header(&self) -> Option<&Row> {
        if let Self::Named { header, .. } = self { Some(header) } else { None }
    }

    /// The place of z.
    pub fn height(&self) -> Option<usize> {
        self.header()?.cells.iter().position(|name| name.eq_ignore_ascii_case("z"))
    }
}

pub struct Layout {
    pub form: Form,
    /// The index of the first row that counts.
    pub start: usize,
}

impl Layout {
    pub fn of(mut top: Vec<Row>, out: &mut Collector) -> Result<Self> {
        top.retain(|row| !row.is_comment || header::columns(row).is_some());
        if let Some(style) = yolo::Style::of(&top, out) {
            return Ok(Self { form: Form::Yolo(style), start: 0 });
        } else if let Some(layout) = Self::of_two_rows(&top, out) {
            return Ok(layout);
        } else if let Some((place, header)) = header::find(&top) {
            return Self::named(&top, place, header, out);
        }
        top.retain(|row| !row.is_comment);
        Self::unnamed(&top, out)
    }

    fn named(top: &[Row], place: usize, header: Row, out: &mut Collector) -> Result<Self> {
        let columns =
            header::columns(&header).unwrap_or_else(|| Err(header.fault("expected a header")))?;
        let is_point = |row: &&Row| {
            !row.is_comment
                && row.len() == header.len()
                && columns.places.iter().all(|&place| is_number(row.cell(place)))
        };
        top[..place].iter().find(is_point).map_or(Ok(()), |row| Err(stray_point(row)))?;
        let is_title = |row: &&Row| !row.is_comment && !row.cell(0).starts_with("sep=");
        note_title(top[..place].iter().find(is_title), out);
        // A second row may give the units, such as `[m]`.
        let is_unit = |cell: &str| {
            ["", "m", "mm", "cm", "km", "px", "deg", "°"].contains(&cell)
                || cell.starts_with(['[', '(']) && !has_digit(cell)
        };
        let units = top.get(place + 1).filter(|row| row.cells.iter().all(is_unit));
        let start = units.unwrap_or(&header).index + 1;
        Ok(Self { start, form: Form::Named { columns, header } })
    }

    fn of_two_rows(top: &[Row], out: &mut Collector) -> Option<Self> {
        let ([title @ .., xs, ys], ..=3) = (top, top.len()) else { return None };
        // Above two rows of three, a title is more likely a header.
        let is_title =
            |row: &Row| !row.is_data() && row.len() < xs.len() && count_in(row).is_none();
        title.iter().all(|row| is_title(row) && xs.len() > 3).then_some(())?;
        let first = usize::from(!is_number(xs.cell(0)));
        // R starts the print of any vector with `[1]`.
        let is_printed = [xs, ys].iter().all(|row| row.cell(0) == "[1]");
        let is_named =
            is_printed || partners(xs.cell(0)).any(|partner| partner == ys.cell(0).to_lowercase());
        let count = xs.len() - first;
        let is_full = |row: &Row| row.len() == first + count && row.count_numbers() == count;
        if count < 3 || !is_full(xs) || !is_full(ys) || first == 1 && !is_named {
            return None;
        }
        let is_counted = |row: &Row| count % 2 == 1 && row.cell(0).parse() == Ok(count / 2);
        let could_be_polygons =
            first == 0 && count >= 6 && (count % 2 == 0 || is_counted(xs) && is_counted(ys));
        if could_be_polygons {
            // Any three points make a convex polygon, but more seldom do by chance.
            let are_likely = count > 6 && [xs, ys].into_iter().all(is_convex_ring);
            if out.prefers("Two rows of one length", ["a polygon each", AS_ROWS], are_likely) {
                return None;
            }
        } else if first == 0 || is_printed {
            out.note("The two rows are taken as x and y.");
        }
        note_title(title.first(), out);
        Some(Self { form: Form::TwoRows { first }, start: xs.index })
    }

    fn unnamed(top: &[Row], out: &mut Collector) -> Result<Self> {
        let index = top.iter().position(|row| starts_data(row, top));
        for row in &top[..index.unwrap_or(top.len())] {
            check_worked_out(row, 0..row.len())?;
        }
        let index = index.ok_or_else(|| no_rows(top.first()))?;
        let (above, first) = (&top[..index], &top[index]);
        let counts = above.iter().rev().take_while(|row| count_in(row).is_some()).count();
        let titles = &above[..index - counts];
        for title in titles.iter().filter(|row| !is_pandas(row)) {
            check_title(title, first)?;
        }

        let places: Vec<usize> =
            (0..first.len()).filter(|&place| is_number(first.cell(place))).collect();
        let header = titles.last().filter(|row| row.len() == first.len());
        let unnamed =
            |x: usize| Form::Unnamed { places: [places[x], places[x + 1]], numbers: places.len() };
        let ways = ["x, y and something else", "a label, x and y"];
        let form = match (places.len(), numbering(&top[index..], &places)) {
            (2, _) => unnamed(0),
            (3, Some(way)) => unnamed(1 - out.choose("Three columns", &[way, ways[0]])),
            (3, _) if header.is_none() => unnamed(out.choose("Three columns", &ways)),
            (6.., _) if header.is_none() && first.is_all_numbers() => Form::PolygonALine,
            (count, _) => {
                let or =
                    if count < 6 { "" } else { ", or leave only x0 y0 x1 y1 … on each line" };
                let cause = format!(
                    "there are {count} columns of numbers; name two of them x and y in a header{or}"
                );
                return Err(header.unwrap_or(first).fault(cause));
            }
        };
        if let Some(header) =
            header.filter(|row| row.cells.iter().any(|name| axis_named(name).is_some()))
            && let Some([x, y]) = form.places().map(|places| places.map(|k| quoted(header.cell(k))))
        {
            out.note(&format!("The column {x} is taken as x, and {y} as y."));
        }
        // A header with numbers in it may be a row gone wrong, so it is named as a title is.
        let is_plain_header =
            header.is_some_and(|row| is_pandas(row) || !has_digit(row.cells.as_slice()));
        note_title(titles[..titles.len() - usize::from(is_plain_header)].first(), out);
        Ok(Self { form, start: top[index - counts].index })
    }
}

/// What the first of three columns is, if it counts up from 0 or 1.
fn numbering(rows: &[Row], places: &[usize]) -> Option<&'static str> {
    let rows: Vec<&Row> = rows.iter().filter(|row| row.is_data()).collect();
    let runs: Vec<_> =
        rows.chunk_by(|one, next| one.cell(places[0]) == next.cell(places[0])).collect();
    let counts_from = |base: usize| {
        runs.iter().zip(base..).all(|(run, k)| run[0].cell(places[0]) == k.to_string())
    };
    // In a grid of x and y, each run has the same second column.
    let seconds = |run: usize| runs[run].iter().map(|row| row.cell(places[1]));
    let is_counting = counts_from(0) || counts_from(1);
    let are_shapes = runs.iter().rev().skip(1).all(|run| run.len() > 2);
    match runs.len() {
        count if count == rows.len() => Some("row numbers, x and y"),
        2.. if are_shapes && seconds(0).ne(seconds(1)) => Some("the numbers of shapes, x and y"),
        _ => None,
    }
    .filter(|_| is_counting)
}

fn is_convex_ring(row: &Row) -> bool {
    let numbers: Vec<f64> = row.cells.iter().skip(row.len() % 2).filter_map(text::number).collect();
    is_convex(numbers.as_chunks().0)
}
