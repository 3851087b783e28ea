//! From the rows of a table to its points, by its layout.

use super::grouping::Grouping;
use super::labels;
use super::layout::{Form, Layout};
use super::numbers::{Numbers, angle, is_number};
use super::own::OwnColumns;
use super::row::{Row, Rows};
use super::sheet::check_worked_out;
use super::titles::count_in;
use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::syntax::{axes::Columns, text};
use anchored_triangle_shape::Axes;
use std::ops::Range;

const HOLES: &str = "A number after a polygon is taken to count its holes, as CGAL writes them.";

const SUMMARIES: [&str; 6] = ["total", "subtotal", "grand total", "sum", "mean", "average"];

pub fn read(rows: &dyn Rows, out: &mut Collector) -> Result<()> {
    let top = rows.top();
    // With no first row the table is empty, or an error is waiting there.
    let Some(&Row { delimiter, .. }) = top.first() else { return rows.each(&mut |_| Ok(false)) };
    let Layout { form, start } = Layout::of(top, out)?;
    out.is_order_assumed = matches!(form, Form::Unnamed { .. });
    let mut table = Table::read(rows, &form, start, None, out)?;
    let (mark, skips) = (table.numbers.verdict(delimiter)?, table.starts_with_counts(start));
    if mark.is_some() || skips {
        out.truncate(0);
        table = Table::read(rows, &form, start + usize::from(skips), mark, out)?;
    }
    let Table { grouping, heights, .. } = table;
    match form {
        Form::Named { columns: Columns { is_geographic: true, .. }, .. } => {
            out.axes = Some(Axes::Map)
        }
        Form::TwoRows { .. } => transpose(out),
        _ => out.flatten(&heights),
    }
    if !out.is_saved {
        if out.shapes.is_empty() && form.places().is_some() {
            grouping.end_shapes(out);
        }
        out.end_list(out.len(), "");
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

/// Where the coordinates are in CGAL's form: a counted ring, a count of holes, and those.
fn rings_with_holes(row: &Row) -> Option<Vec<Range<usize>>> {
    let count =
        |place| row.cells.get(place)?.parse::<usize>().ok().filter(|&count| count < row.len());
    let ring = |place| {
        count(place).filter(|&count| count > 2).map(|count| place + 1..place + 1 + 2 * count)
    };
    let mut rings = vec![ring(0)?];
    let mut place = rings[0].end + 1;
    for _ in 0..count(rings[0].end)? {
        rings.push(ring(place)?);
        place = rings.last()?.end;
    }
    (place == row.len()).then_some(rings)
}

/// A line's promise of how many points follow.
#[derive(Clone, Copy)]
struct Announcement {
    count: i64,
    line: usize,
    start: usize,
}

struct Table<'l, 'c, 'a> {
    form: &'l Form,
    numbers: Numbers,
    announced: Option<Announcement>,
    grouping: Grouping,
    heights: Vec<f64>,
    /// The index of the first point's row, if it has nothing but its two numbers.
    bare_first: Option<usize>,
    out: &'c mut Collector<'a>,
}

impl<'l, 'c, 'a> Table<'l, 'c, 'a> {
    /// From the row of this index on, and with the mark that groups digits if that is known.
    fn read(
        rows: &dyn Rows,
        form: &'l Form,
        start: usize,
        mark: Option<char>,
        out: &'c mut Collector<'a>,
    ) -> Result<Self> {
        let (numbers, announced, grouping, heights, bare_first) = Default::default();
        let mut table = Self { form, numbers, announced, grouping, heights, bare_first, out };
        table.numbers.grouping = mark;
        let (height, mut name_column, mut own) = (form.height(), None, None);
        rows.each(&mut |row| {
            let index = table.out.len();
            if row.is_comment && row.count_numbers() >= 2 {
                table.out.note("Rows that start with #, % or // are taken as comments.");
            } else if !row.is_comment && row.index >= start {
                table.row(row).map_err(|fault| fault.on_line(row.line))?;
            }
            if table.out.len() == index {
                return Ok(true);
            } else if index == 0 {
                name_column = labels::column(form, row, table.out);
                table.grouping = Grouping::new(form, row, name_column);
                own = form.header().map(|header| OwnColumns::new(header, row, table.out));
                table.bare_first =
                    Some(row.index).filter(|_| row.len() == 2 && form.header().is_none());
            }
            table.grouping.add(index, row);
            own.iter_mut().for_each(|own| own.add(index, row, table.out));
            let number = |place| text::number(row.cell(place)).unwrap_or(f64::INFINITY);
            table.heights.extend(height.map(number));
            if let Some(place) = name_column {
                table.out.name(index, labels::unquoted(row.untidied(place)));
            }
            Ok(true)
        })?;
        table.settle().map(|()| table)
    }

    /// Whether a first row of two whole numbers counts the rows below it: a contest's `n k`, or the two
    /// surfaces of an airfoil, which a blank line then follows.
    fn starts_with_counts(&mut self, start: usize) -> bool {
        let Some(&[n @ (3.0..), k @ (0.0..)]) = self.out.points.first() else { return false };
        if self.bare_first != Some(start) || n.fract() != 0.0 || k.fract() != 0.0 {
            return false;
        }
        let (subject, below) = (format!("The first row, “{n} {k}”"), (self.out.len() - 1) as f64);
        let is_apart = matches!(self.grouping.blocks.get(1), Some((1, _)));
        (n == below || is_apart && n + k == below)
            && self.out.prefers(&subject, ["a count of the points", "a point"], is_apart)
    }

    fn row(&mut self, row: &Row) -> Result<()> {
        let may_announce = self.out.points.is_empty()
            || self.announced.is_some_and(|known| self.since(known) >= known.count);
        if let Some(count) = count_in(row).filter(|_| may_announce && self.form.header().is_none())
        {
            // Of two counts at the very top, the first is the dimension or the number of cases.
            if !self.out.points.is_empty() {
                self.settle()?;
                self.out.end_list(self.out.len(), "");
            }
            self.announced = Some(Announcement { count, line: row.line, start: self.out.len() });
            return Ok(());
        }
        if self.is_of_totals(row) {
            return Ok(());
        }
        match self.form {
            Form::Named { header, .. } if row.cells == header.cells => Ok(()),
            Form::Named { header, .. } if !fits(row, header) => {
                Err(fault!("this row has {} cells, and the header has {}", row.len(), header.len()))
            }
            &Form::Named { columns: Columns { places, .. }, .. } => self.point(row, places),
            &Form::Unnamed { places, numbers } => {
                self.point(row, places)?;
                let found = if row.len() == 2 { 2 } else { row.count_numbers() };
                refuse_if!(
                    found != numbers,
                    "this row has {found} numbers, and the first has {numbers}"
                );
                Ok(())
            }
            Form::PolygonALine => self.polygon(row),
            Form::Yolo(style) => style.read(row, self.out),
            &Form::TwoRows { first } => {
                (first..row.len()).try_for_each(|place| self.point(row, [place; 2]))
            }
        }
    }

    /// A total in some other column may belong to another table, beside this one.
    fn is_of_totals(&mut self, row: &Row) -> bool {
        let is_plain = |&place: &usize| !row.type_of(place).is_total && is_number(row.cell(place));
        row.types.iter().any(|cell| cell.is_total)
            && self.form.places().is_some_and(|places| !places.iter().all(is_plain))
            && self.out.choose("Rows of totals", &["a summary", "more points"]) == 0
    }

    fn point(&mut self, row: &Row, places: [usize; 2]) -> Result<()> {
        if let Some(name) = SUMMARIES.iter().find(|name| name.eq_ignore_ascii_case(row.cell(0))) {
            let advice = "remove or rename it";
            return Err(fault!("this looks like a row of {name}s, not a point; {advice}"));
        }
        check_worked_out(row, places)?;
        let mut coordinate = |place, name| match row.cell(place) {
            "" => Err(fault!("{name} is missing")),
            cell => (row.type_of(place).number)
                .or_else(|| self.numbers.parse(cell, row.line))
                .ok_or_else(|| Fault::not_a_number(cell)),
        };
        let mut point = [coordinate(places[0], "x")?, coordinate(places[1], "y")?];
        if let [Some((_, first)), Some((_, second))] = places.map(|place| angle(row.cell(place))) {
            refuse_if!(first.is_some() && first == second, "one point has this coordinate twice");
            point.rotate_left(usize::from(first == Some(1) || second == Some(0)));
            self.out.is_order_assumed &= first.or(second).is_none();
            self.out.axes = Some(Axes::Map);
        }
        self.out.push(point)
    }

    fn ring(&mut self, row: &Row, places: Range<usize>) -> Result<()> {
        let start = self.out.len();
        places.step_by(2).try_for_each(|x| self.point(row, [x, x + 1]))?;
        self.out.outline(start);
        Ok(())
    }

    fn polygon(&mut self, row: &Row) -> Result<()> {
        let length = row.len();
        if length == 1 && self.out.len() > 0 && count_in(row).is_some() {
            self.out.note(HOLES);
        } else if let Some(rings) = rings_with_holes(row) {
            self.out.note(HOLES);
            rings.into_iter().try_for_each(|ring| self.ring(row, ring))?;
        } else if length.is_multiple_of(2) || row.cell(0).parse() == Ok(length / 2) {
            (length % 2..length).step_by(2).try_for_each(|x| self.point(row, [x, x + 1]))?;
            self.out.are_lists_outlines = true;
        } else {
            let advice = "write x and y for each corner, with no class or id before them";
            return Err(fault!("{length} numbers do not make whole points; {advice}"));
        }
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
        let polygons =
            matches!(self.form, Form::PolygonALine).then_some(self.out.shapes.len() as i64);
        let cause =
            format!("a number alone on its line announces {count} points, but {found} follow");
        refuse_if!(
            count != found && Some(count) != polygons,
            Fault::new(cause).on_line(known.line)
        );
        Ok(())
    }
}

/// Cells may be missing at the end, unless only blanks part them, for then any might be missing.
fn fits(row: &Row, header: &Row) -> bool {
    let has_extra_number = row.cells.iter().skip(header.len()).any(is_number);
    row.len() == header.len() || !has_extra_number && (!row.is_spaced() || header.len() == 2)
}
