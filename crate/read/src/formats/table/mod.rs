//! Tables: a point a row, or a polygon a row. A row that cannot be read is an error, never skipped.

pub mod geometries;
mod labels;
mod layout;
pub mod names;
mod numbers;
mod rows;

use crate::collector::{Collector, GEOGRAPHIC, THIRD_COORDINATE};
use crate::error::line_at;
use crate::{Fault, Result, text};
use layout::{Form, Layout, count_in};
use names::Columns;
use numbers::{Numbers, is_number};
use rows::{Row, Rows};
use std::ops::Range;

const HOLES: &str = "A number after a polygon is taken to count its holes, as CGAL writes them.";

const SUMMARIES: [&str; 6] = ["total", "subtotal", "grand total", "sum", "mean", "average"];

/// Whether the text is a table, although it may have brackets in it.
pub fn has_rows(text: &str) -> bool {
    let (opening, closing) = (['(', '[', '{'], [')', ']', '}']);
    let text = text.trim().trim_end_matches([',', ';']);
    let last = text.rsplit('\n').next().unwrap_or_default();
    let is_wrapped = text.starts_with(opening) && text.ends_with(closing);
    let is_list = is_wrapped || last.matches(closing).count() > last.matches(opening).count();
    !is_list && rows::delimiter(text).is_some()
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let unpaired = unpaired(text);
    let text = unpaired.as_deref().unwrap_or(text);
    let delimiter = rows::delimiter(text).unwrap_or(if text.contains(',') { b',' } else { b' ' });
    rows::check_widths(text, delimiter)?;
    let layout = Layout::of(text, delimiter, out)?;
    if let Some(offset) = layout.title {
        out.note(&format!("Line {} is taken as a title.", line_at(text, offset)));
    }

    let mut table =
        Table { form: &layout.form, delimiter, numbers: Numbers::default(), announced: None, out };
    table.read(text, layout.start)?;
    if let Some(mark) = table.numbers.verdict(delimiter)? {
        table.out.truncate(0);
        table.numbers = Numbers::default();
        table.numbers.grouping = Some(mark);
        table.read(text, layout.start)?;
    }
    match &layout.form {
        Form::Named { columns: Columns { is_geographic: true, .. }, .. } => out.note(GEOGRAPHIC),
        Form::Named { header, .. }
            if header.cells.iter().any(|name| name.eq_ignore_ascii_case("z")) =>
        {
            out.note(THIRD_COORDINATE)
        }
        _ => {}
    }
    if let Form::TwoRows { .. } = layout.form {
        transpose(out);
    }
    if out.shapes.is_empty() {
        out.outline_if_closed(0);
    }
    Ok(())
}

/// Each number of two rows was collected as a point's x.
fn transpose(out: &mut Collector) {
    let half = out.len() / 2;
    for k in 0..half {
        out.points[k][1] = out.points[half + k][0];
    }
    out.truncate(half);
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

/// Where the coordinates are in CGAL's form: a counted ring, a count of holes, and those.
fn rings_with_holes(row: &Row) -> Option<Vec<Range<usize>>> {
    let count = |place| {
        row.cells.get(place)?.parse::<usize>().ok().filter(|&count| count < row.cells.len())
    };
    let ring = |place| {
        count(place).filter(|&count| count > 2).map(|count| place + 1..place + 1 + 2 * count)
    };
    let mut rings = vec![ring(0)?];
    let mut place = rings[0].end + 1;
    for _ in 0..count(rings[0].end)? {
        rings.push(ring(place)?);
        place = rings.last()?.end;
    }
    (place == row.cells.len()).then_some(rings)
}

/// A line's promise of how many points follow.
#[derive(Clone, Copy)]
struct Announcement {
    count: i64,
    offset: usize,
    start: usize,
}

struct Table<'l, 'c, 'a> {
    form: &'l Form,
    delimiter: u8,
    numbers: Numbers,
    announced: Option<Announcement>,
    out: &'c mut Collector<'a>,
}

impl Table<'_, '_, '_> {
    fn read(&mut self, text: &str, start: usize) -> Result<()> {
        let (mut rows, mut row) = (Rows::new(text, self.delimiter), Row::default());
        let mut name_column = None;
        while rows.read(&mut row)? {
            if row.is_comment() {
                if row.count_numbers() >= 2 {
                    self.out.note("Rows that start with #, % or // are taken as comments.");
                }
            } else if row.offset >= start {
                let index = self.out.len();
                self.row(&row).map_err(|fault| fault.at(row.offset))?;
                if self.out.len() == index {
                    continue;
                }
                if index == 0 {
                    name_column = labels::column(self.form, &row, self.out);
                }
                if let Some(place) = name_column {
                    self.out.name(index, labels::unquoted(rows.untidied(&row, place)));
                }
            }
        }
        self.settle()
    }

    fn row(&mut self, row: &Row) -> Result<()> {
        let may_announce = self.out.points.is_empty()
            || self.announced.is_some_and(|known| self.since(known) >= known.count);
        if let Some(count) =
            count_in(row).filter(|_| may_announce && !matches!(self.form, Form::Named { .. }))
        {
            // Of two counts at the very top, the first is the dimension or the number of cases.
            if !self.out.points.is_empty() {
                self.settle()?;
                self.out.end_shape("");
            }
            self.announced =
                Some(Announcement { count, offset: row.offset, start: self.out.len() });
            return Ok(());
        }
        match self.form {
            Form::Named { header, .. } if row.cells == header.cells => Ok(()),
            Form::Named { header, .. } if !self.fits(row, header) => Err(Fault::new(format!(
                "this row has {} cells, and the header has {}",
                row.cells.len(),
                header.cells.len()
            ))),
            &Form::Named { columns: Columns { places, .. }, .. } => self.point(row, places),
            &Form::Unnamed { places, numbers } => {
                self.point(row, places)?;
                match if row.cells.len() == 2 { 2 } else { row.count_numbers() } {
                    found if found == numbers => Ok(()),
                    found => Err(Fault::new(format!(
                        "this row has {found} numbers, and the first has {numbers}"
                    ))),
                }
            }
            Form::PolygonALine => self.polygon(row),
            &Form::TwoRows { first } => {
                (first..row.cells.len()).try_for_each(|place| self.point(row, [place; 2]))
            }
        }
    }

    /// Cells may be missing at the end, unless only blanks part them, for then any might be missing.
    fn fits(&self, row: &Row, header: &Row) -> bool {
        let (cells, names) = (row.cells.len(), header.cells.len());
        let has_extra_number = row.cells.iter().skip(names).any(is_number);
        cells == names || !has_extra_number && (self.delimiter != b' ' || names == 2)
    }

    fn point(&mut self, row: &Row, places: [usize; 2]) -> Result<()> {
        if let Some(name) = SUMMARIES.iter().find(|name| name.eq_ignore_ascii_case(row.first())) {
            return Err(Fault::new(format!(
                "this looks like a row of {name}s, not a point; remove or rename it"
            )));
        }
        let mut coordinate = |place, name| match row.cells.get(place).unwrap_or_default() {
            "" => Err(Fault::new(format!("{name} is missing"))),
            cell => self.numbers.parse(cell, row.offset).ok_or_else(|| Fault::not_a_number(cell)),
        };
        let point = [coordinate(places[0], "x")?, coordinate(places[1], "y")?];
        self.out.push(point)
    }

    fn polygon(&mut self, row: &Row) -> Result<()> {
        let (length, start) = (row.cells.len(), self.out.len());
        if length == 1 && start > 0 && count_in(row).is_some() {
            self.out.note(HOLES);
            return Ok(());
        }
        if let Some(rings) = rings_with_holes(row) {
            self.out.note(HOLES);
            for ring in rings {
                let start = self.out.len();
                ring.step_by(2).try_for_each(|x| self.point(row, [x, x + 1]))?;
                self.out.outline(start);
            }
            self.out.end_shape("polygon");
            return Ok(());
        }
        let is_counted = length % 2 == 1 && row.first().parse() == Ok(length / 2);
        if length % 2 == 1 && !is_counted {
            return Err(Fault::new(format!("{length} numbers do not make whole points")));
        }
        (usize::from(is_counted)..length)
            .step_by(2)
            .try_for_each(|x| self.point(row, [x, x + 1]))?;
        self.out.outline(start);
        self.out.end_shape("polygon");
        Ok(())
    }

    /// The points that have followed an announcement.
    fn since(&self, announcement: Announcement) -> i64 {
        (self.out.len() - announcement.start) as i64
    }

    /// A count of 0 or −1 ends a contest's input.
    fn settle(&mut self) -> Result<()> {
        let Some(known) = self.announced.take() else { return Ok(()) };
        let (count, found) = (known.count.max(0), self.since(known));
        if count == found
            || matches!(self.form, Form::PolygonALine) && count == self.out.shapes.len() as i64
        {
            return Ok(());
        }
        Err(Fault::new(format!(
            "a number alone on its line announces {count} points, but {found} follow"
        ))
        .at(known.offset))
    }
}
