//! What the top of a table says about the rest.

use super::names::{self, Columns};
use super::numbers::is_number;
use super::rows::{Row, Rows};
use crate::collector::{AS_ROWS, Collector};
use crate::error::quoted;
use crate::{Fault, Result, text};

/// How many rows are looked at.
const TOP: usize = 200;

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
    /// All the x and then all the y, from this place in each row on.
    TwoRows {
        first: usize,
    },
}

pub struct Layout {
    pub form: Form,
    /// Where the rows that count begin.
    pub start: usize,
    /// Where the lines above them are that were taken for a title.
    pub title: Option<usize>,
}

/// The number on a line that announces how many points follow. Qhull adds a remark to its first.
pub fn count_in(row: &Row) -> Option<i64> {
    let mut words = row.first().split_whitespace().chain(row.cells.iter().skip(1));
    let count = words.next()?.parse().ok()?;
    words.next().is_none_or(|word| word.ends_with("rbox")).then_some(count)
}

impl Layout {
    pub fn of(text: &str, delimiter: u8, out: &mut Collector) -> Result<Self> {
        let (mut rows, mut row, mut top) = (Rows::new(text, delimiter), Row::default(), Vec::new());
        while top.len() < TOP && rows.read(&mut row)? {
            // Of a run of comments only the last can be a header, as NumPy writes one.
            match top.last_mut() {
                Some(last) if Row::is_comment(last) && row.is_comment() => {
                    std::mem::swap(last, &mut row)
                }
                _ => top.push(row.clone()),
            }
        }
        let is_remark = |row: &Row| row.is_comment() && names::in_header(row).is_none();
        top.retain(|row| !is_remark(row));
        if let Some(layout) = Self::of_two_rows(&top, out) {
            return Ok(layout);
        }
        // A title may name x and y too; the header is the last to do so before the data.
        let above =
            top.iter().take_while(|row| !(row.is_all_numbers() && row.count_numbers() >= 2));
        let headers =
            above.enumerate().filter(|(index, row)| is_header(row, top.get(index + 1), delimiter));
        match headers.fold(None, |found: Option<usize>, (index, _)| {
            found.filter(|&known| top[known..index].iter().any(is_data)).or(Some(index))
        }) {
            Some(index) => Self::named(&top, index, delimiter),
            None => {
                top.retain(|row| !row.is_comment());
                Self::unnamed(&top, text, delimiter, out)
            }
        }
    }

    fn named(top: &[Row], index: usize, delimiter: u8) -> Result<Self> {
        let next = top.get(index + 1);
        let header = aligned(&top[index], next, delimiter);
        let columns = names::in_header(&header)
            .unwrap_or_else(|| Err(Fault::new("expected a header").at(header.offset)))?;
        // A second row may give the units, such as `[m]`.
        let is_unit = |cell: &str| {
            ["m", "mm", "cm", "km", "px", "deg", "°"].contains(&cell)
                || cell.starts_with(['[', '('])
                    && !cell.contains(|letter: char| letter.is_ascii_digit())
        };
        let has_units =
            next.is_some_and(|row| row.cells.iter().all(|cell| cell.is_empty() || is_unit(cell)));
        let start = top[index + usize::from(has_units)].offset + 1;
        let title =
            top[..index].iter().find(|row| !row.is_comment() && !row.first().starts_with("sep="));
        Ok(Self {
            form: Form::Named { columns, header },
            start,
            title: title.map(|row| row.offset),
        })
    }

    fn of_two_rows(top: &[Row], out: &mut Collector) -> Option<Self> {
        let ([title @ .., xs, ys], ..=3) = (top, top.len()) else { return None };
        // Above two rows of three, a title is more likely a header.
        if title.iter().any(|title| {
            is_data(title)
                || title.cells.len() >= xs.cells.len()
                || count_in(title).is_some()
                || xs.cells.len() < 4
        }) {
            return None;
        }
        let first = usize::from(!is_number(xs.first()));
        let is_named =
            names::partners(xs.first()).any(|partner| partner == ys.first().to_lowercase());
        let count = xs.cells.len() - first;
        let is_full = |row: &Row| row.cells.len() == first + count && row.count_numbers() == count;
        if count < 3 || !is_full(xs) || !is_full(ys) || first == 1 && !is_named {
            return None;
        }
        let is_counted = |row: &Row| count % 2 == 1 && row.first().parse() == Ok(count / 2);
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
        } else if first == 0 {
            out.note("The two rows are taken as x and y.");
        }
        Some(Self {
            form: Form::TwoRows { first },
            start: xs.offset,
            title: title.first().map(|row| row.offset),
        })
    }

    fn unnamed(top: &[Row], text: &str, delimiter: u8, out: &mut Collector) -> Result<Self> {
        let index =
            top.iter().position(|row| starts_data(row, top)).ok_or_else(|| no_rows(top.first()))?;
        let (above, first) = (&top[..index], &top[index]);
        let counts = above.iter().rev().take_while(|row| count_in(row).is_some()).count();
        let titles = &above[..index - counts];
        if let Some(broken) =
            titles.iter().find(|row| !is_pandas(row) && is_broken_data(row, first, delimiter))
        {
            return Err(no_rows(Some(broken)));
        }

        let places: Vec<usize> =
            (0..first.cells.len()).filter(|&place| is_number(&first.cells[place])).collect();
        let has_header = titles.last().is_some_and(|row| row.cells.len() == first.cells.len());
        let is_numbered = [0, 1].into_iter().any(|base: usize| {
            let data = top[index..].iter().filter(|row| is_data(row));
            data.zip(base..)
                .all(|(row, number)| row.cells.get(places[0]) == Some(&number.to_string()))
        });
        let unnamed =
            |x: usize| Form::Unnamed { places: [places[x], places[x + 1]], numbers: places.len() };
        let ways = ["x, y and something else", "a label, x and y"];
        let form = match places.len() {
            2 => unnamed(0),
            3 if is_numbered => {
                unnamed(1 - out.choose("Three columns", &["row numbers, x and y", ways[0]]))
            }
            3 if !has_header => unnamed(out.choose("Three columns", &ways)),
            6.. if !has_header && first.is_all_numbers() => Form::PolygonALine,
            count => {
                let cause = format!(
                    "there are {count} columns of numbers; name two of them x and y in a header"
                );
                return Err(Fault::new(cause).at(if has_header {
                    titles[titles.len() - 1].offset
                } else {
                    first.offset
                }));
            }
        };
        let has_digit =
            |row: &Row| row.cells.as_slice().contains(|letter: char| letter.is_ascii_digit());
        // A header with numbers in it may be a row gone wrong, so it is named as a title is.
        let is_plain_header =
            has_header && titles.last().is_some_and(|row| is_pandas(row) || !has_digit(row));
        let title =
            titles[..titles.len() - usize::from(is_plain_header)].first().map(|row| row.offset);
        let skips = counts == 0 && places.len() == 2 && is_of_counts(first, text, out);
        Ok(Self { form, start: top[index - counts].offset + usize::from(skips), title })
    }
}

/// Whether a first row of two whole numbers counts the rows below it: a contest's `n k`, or the two
/// surfaces of an airfoil, which a blank line then follows.
fn is_of_counts(first: &Row, text: &str, out: &mut Collector) -> bool {
    let count = |place| {
        first.cells.get(place).and_then(text::number).filter(|n| n.fract() == 0.0 && *n >= 0.0)
    };
    let (Some(n @ 3.0..), Some(k), 2) = (count(0), count(1), first.cells.len()) else {
        return false;
    };
    let mut lines = text[first.offset..].lines().map(str::trim);
    let subject = format!("The first row, {}", quoted(lines.next().unwrap_or_default()));
    let is_apart = lines.clone().next() == Some("");
    let below = lines.filter(|line| !line.is_empty() && !text::is_comment(line)).count() as f64;
    if is_apart && (n + k == below || n == below) {
        out.choose(&subject, &["a count of the points", "a point"]) == 0
    } else {
        n == below && out.choose(&subject, &["a point", "a count of the points"]) == 1
    }
}

fn is_convex_ring(row: &Row) -> bool {
    let numbers: Vec<f64> =
        row.cells.iter().skip(row.cells.len() % 2).filter_map(text::number).collect();
    crate::is_convex(numbers.as_chunks().0)
}

/// pandas heads a frame that has no names with `,0,1`.
fn is_pandas(row: &Row) -> bool {
    row.cells == vec!["", "0", "1"]
}

/// A title may hold two numbers, but among more words than the rows below it have.
fn starts_data(row: &Row, top: &[Row]) -> bool {
    let shape = |row: &Row| (row.cells.len(), row.count_numbers());
    let has_few_words = row.is_all_numbers() || row.cells.len() <= row.count_numbers() + 1;
    let is_like_the_rest = top.last().map(shape) == Some(shape(row));
    is_data(row)
        && !is_pandas(row)
        && count_in(row).is_none()
        && (has_few_words || is_like_the_rest)
}

fn is_data(row: &Row) -> bool {
    !row.is_comment() && row.count_numbers() >= 2
}

/// A comment or a title may mention x and y; a header has the shape of the row below it.
fn is_header(row: &Row, next: Option<&Row>, delimiter: u8) -> bool {
    let header = aligned(row, next, delimiter);
    let fits = |next: &Row| {
        next.cells.len() == header.cells.len()
            || !row.is_comment() && (delimiter != b' ' || header.cells.len() <= 3)
    };
    names::in_header(&header).is_some() && next.is_none_or(fits)
}

/// With blanks between cells, a header's words must be lined up with the columns below.
fn aligned(header: &Row, next: Option<&Row>, delimiter: u8) -> Row {
    if delimiter != b' ' {
        return header.clone();
    }
    let is_name = |cell: &&str| !cell.starts_with(['(', '[']) && !["#", "%", "//"].contains(cell);
    let names: Vec<&str> = header.cells.iter().filter(is_name).collect();
    // R and pandas print row names in a column without a heading.
    let has_row_names = next.is_some_and(|row| {
        row.cells.len() == names.len() + 1
            && (["0", "1"].contains(&row.first()) || !is_number(row.first()))
    });
    Row { cells: has_row_names.then_some("").into_iter().chain(names).collect(), ..*header }
}

/// Whether a line above the first good row is more likely a bad row than a title.
fn is_broken_data(row: &Row, first: &Row, delimiter: u8) -> bool {
    let is_missing = |cell: &str| {
        ["nan", "na", "null", "none", "inf", "-inf", "#n/a"].contains(&&*cell.to_lowercase())
    };
    let starts_as_number = |cell: &str| {
        cell.trim_start_matches(['-', '+', '.']).starts_with(|letter: char| letter.is_ascii_digit())
    };
    let has_number = row.count_numbers() > 0 && (delimiter != b' ' || is_number(row.first()));
    row.cells.len() <= first.cells.len() && (has_number || row.cells.iter().any(is_missing))
        || row.cells.len() > 1 && row.cells.iter().all(starts_as_number)
}

fn no_rows(row: Option<&Row>) -> Fault {
    let Some(row) = row else { return Fault::new("the file has no points") };
    if row.cells.len() == 2 && &row.cells[1] == "*" {
        return Fault::new(
            "MATLAB has printed the numbers scaled and rounded; print them with `mat2str`",
        )
        .at(row.offset);
    }
    let fault = match row.cells.iter().find(|cell| !is_number(cell)) {
        Some(cell) if row.count_numbers() > 0 && !cell.is_empty() => Fault::not_a_number(cell),
        _ => Fault::new("expected two numbers, as `x y` or `x,y`"),
    };
    fault.at(row.offset)
}
