//! What the top of a table says about the rest.

use super::header::{self, Columns};
use super::numbers::is_number;
use super::row::Row;
use super::sheet::check_worked_out;
use crate::collector::{AS_ROWS, Collector};
use crate::document::is_convex;
use crate::error::{Fault, Result, quoted};
use crate::syntax::axes::partners;
use crate::syntax::text::{self, has_digit};

const YOLO: &str = "YOLO labels (a class, the corners, and perhaps a confidence)";

pub enum Form {
    Named {
        columns: Columns,
        header: Row,
    },
    /// Every row has this many numbers, and x and y are in these places.
    Unnamed {
        places: [usize; 2],
        numbers: usize,
    },
    /// `x0 y0 x1 y1 …`
    PolygonALine,
    /// The same after a class, and perhaps with a confidence last.
    Yolo,
    /// All the x and then all the y, from this place in each row on.
    TwoRows {
        first: usize,
    },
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

/// The number on a line that announces how many points follow. Qhull adds a remark to its first.
pub fn count_in(row: &Row) -> Option<i64> {
    let mut words = row.cell(0).split_whitespace().chain(row.cells.iter().skip(1));
    let count = words.next()?.parse().ok()?;
    words.next().is_none_or(|word| word.ends_with("rbox")).then_some(count)
}

impl Layout {
    pub fn of(mut top: Vec<Row>, out: &mut Collector) -> Result<Self> {
        top.retain(|row| !row.is_comment || header::columns(row).is_some());
        if is_yolo(&top, out) {
            return Ok(Self { form: Form::Yolo, start: 0 });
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
        note_title(
            top[..place].iter().find(|row| !row.is_comment && !row.cell(0).starts_with("sep=")),
            out,
        );
        // A second row may give the units, such as `[m]`.
        let is_unit = |cell: &str| {
            ["", "m", "mm", "cm", "km", "px", "deg", "°"].contains(&cell)
                || cell.starts_with(['[', '(']) && !has_digit(cell)
        };
        let units = top.get(place + 1).filter(|row| row.cells.iter().all(is_unit));
        Ok(Self {
            start: units.unwrap_or(&header).index + 1,
            form: Form::Named { columns, header },
        })
    }

    fn of_two_rows(top: &[Row], out: &mut Collector) -> Option<Self> {
        let ([title @ .., xs, ys], ..=3) = (top, top.len()) else { return None };
        // Above two rows of three, a title is more likely a header.
        if title.iter().any(|title| {
            title.is_data() || title.len() >= xs.len() || count_in(title).is_some() || xs.len() < 4
        }) {
            return None;
        }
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
            let ways =
                if are_likely { ["a polygon each", AS_ROWS] } else { [AS_ROWS, "a polygon each"] };
            if ways[out.choose("Two rows of one length", &ways)] != AS_ROWS {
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
        // A header with numbers in it may be a row gone wrong, so it is named as a title is.
        let is_plain_header =
            header.is_some_and(|row| is_pandas(row) || !has_digit(row.cells.as_slice()));
        note_title(titles[..titles.len() - usize::from(is_plain_header)].first(), out);
        Ok(Self { form, start: top[index - counts].index })
    }
}

fn note_title(title: Option<&Row>, out: &mut Collector) {
    title.into_iter().for_each(|row| out.note(&format!("Line {} is taken as a title.", row.line)));
}

/// Whether every row is a whole number and then fractions of an image, or pixels and a confidence.
fn is_yolo(top: &[Row], out: &mut Collector) -> bool {
    let is_label = |row: &Row| {
        let rest = || row.cells.iter().skip(1);
        let is_fraction =
            |cell: &str| text::number(cell).is_some_and(|x| (-0.25..=1.25).contains(&x));
        let has_fractions = || {
            rest().all(is_fraction)
                && 3 * rest().filter(|cell| cell.contains('.')).count() >= 2 * rest().count()
        };
        let is_pixel = |cell| text::number(cell).is_some_and(|x| x > 1.25);
        let has_pixels = || {
            row.len().is_multiple_of(2)
                && row.cell(row.len() - 1).starts_with("0.")
                && rest().take(row.len() - 2).all(is_pixel)
        };
        row.cell(0).parse::<u16>().is_ok() && row.len() >= 5 && (has_fractions() || has_pixels())
    };
    let is_counted = |row: &Row| row.cell(0).parse() == Ok((row.len() - 1) / 2);
    if !top.iter().all(is_label)
        || top.iter().all(is_counted)
        || top.iter().all(|row| row.len() == 6)
    {
        return false;
    }
    if top.iter().all(|row| row.len().is_multiple_of(2))
        || matches!(top, [xs, ys] if xs.len() == ys.len())
    {
        return out.choose("The rows", &[YOLO, "plain coordinates"]) == 0;
    }
    out.note(&format!("The rows are read as {YOLO}."));
    true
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
    match &runs[..] {
        _ if !counts_from(0) && !counts_from(1) => None,
        _ if runs.len() == rows.len() => Some("row numbers, x and y"),
        [whole @ .., _]
            if !whole.is_empty()
                && whole.iter().all(|run| run.len() > 2)
                && seconds(0).ne(seconds(1)) =>
        {
            Some("the numbers of shapes, x and y")
        }
        _ => None,
    }
}

fn is_convex_ring(row: &Row) -> bool {
    let numbers: Vec<f64> = row.cells.iter().skip(row.len() % 2).filter_map(text::number).collect();
    is_convex(numbers.as_chunks().0)
}

/// pandas heads a frame that has no names with `,0,1`.
fn is_pandas(row: &Row) -> bool {
    row.cells == vec!["", "0", "1"]
}

fn has_few_words(row: &Row) -> bool {
    row.cells.iter().filter(|cell| !cell.is_empty() && !is_number(cell)).count() < 2
}

/// A title may hold two numbers, but among more words than the rows below it have.
fn starts_data(row: &Row, top: &[Row]) -> bool {
    let shape = |row: &Row| (row.len(), row.count_numbers());
    let is_like_the_rest = top.last().map(shape) == Some(shape(row));
    // As in `Start 2 1`, above `9 3`.
    let is_bare = |other: &Row| other.len() == row.count_numbers() && other.is_all_numbers();
    let has_odd_word = !row.is_all_numbers() && top.last().is_some_and(is_bare);
    row.is_data()
        && !has_odd_word
        && !is_pandas(row)
        && count_in(row).is_none()
        && (has_few_words(row) || is_like_the_rest)
}

/// Refuses a line above the first good row, if it is more likely a bad row than a title.
fn check_title(row: &Row, first: &Row) -> Result<()> {
    let is_missing = |cell: &str| {
        ["nan", "na", "null", "none", "inf", "-inf", "#n/a"].contains(&&*cell.to_lowercase())
    };
    let starts_as_number = |cell: &str| {
        cell.trim_start_matches(['-', '+', '.']).starts_with(|letter: char| letter.is_ascii_digit())
    };
    let has_number = row.count_numbers() > 0 && (!row.is_spaced() || has_digit(row.cell(0)));
    let is_broken = row.len() <= first.len() && (has_number || row.cells.iter().any(is_missing))
        || row.len() > 1 && row.cells.iter().all(starts_as_number);
    let ends_in_point = row.len() > 1 && row.cells.iter().rev().take(2).all(is_number);
    let has_its_numbers =
        (0..first.len()).all(|k| !is_number(first.cell(k)) || is_number(row.cell(k)));
    if is_broken {
        Err(no_rows(Some(row)))
    } else if ends_in_point
        || has_its_numbers
        || row.is_data() && has_few_words(row)
        || text::has_bracketed_point(&words(row))
    {
        Err(stray_point(row))
    } else {
        Ok(())
    }
}

fn words(row: &Row) -> String {
    row.cells.iter().collect::<Vec<_>>().join(if row.is_spaced() { " " } else { ", " })
}

fn stray_point(row: &Row) -> Fault {
    let advice = "write it as the rows below are, or put # before it";
    row.fault(format!(
        "{} looks like a point, but is above the table; {advice}",
        quoted(&words(row))
    ))
}

fn no_rows(row: Option<&Row>) -> Fault {
    let Some(row) = row else { return Fault::new("the file has no points") };
    match row.cells.iter().find(|cell| !is_number(cell)) {
        Some(cell) if row.count_numbers() > 0 && !cell.is_empty() => {
            Fault::not_a_number(cell).on_line(row.line)
        }
        _ => row.fault(format!("expected two numbers, and found {}", quoted(&words(row)))),
    }
}
