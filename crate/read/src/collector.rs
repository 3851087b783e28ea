//! What every reader writes into. It holds the limits on points.

use crate::curve::{Curve, check_range};
use crate::error::{Fault, MAX_POINTS, Result, excerpt, line_at, quoted};
use anchored_triangle_saved::Look;
use anchored_triangle_shape::{Axes, Within, map::is_geographic};
use serde_json::Value;
use std::ops::Range;

pub const THIRD_COORDINATE: &str = "A third coordinate was dropped.";
pub const AS_ROWS: &str = "a row of x and a row of y";

/// More than this would bury the ones that matter.
const MAX_NOTES: usize = 30;

/// Of a shape's name.
const MAX_LETTERS: usize = 1000;

const MAX_NAMED: usize = 100_000;

/// Thinner than this part of its width, a model is flat, and the rest is rounding in single precision.
const FLAT: f64 = 1e-5;

pub const LONE: &str = "single points";

const PROGRESS_STRIDE: usize = 1 << 15;

/// The points from the end of the shape before, up to `end`.
pub struct Part {
    pub end: usize,
    pub name: String,
    /// What the file itself knows it by: a number or a text.
    pub id: Option<Value>,
    /// Whether it counts only when it is chosen, as a page's background does.
    pub is_aside: bool,
}

pub fn ranges(parts: &[Part]) -> impl Iterator<Item = Range<usize>> {
    let starts = std::iter::once(0).chain(parts.iter().map(|part| part.end));
    starts.zip(parts).map(|(start, part)| start..part.end)
}

/// What a file calls one of its features.
#[derive(Default)]
pub struct Identity {
    pub name: Option<String>,
    pub id: Option<Value>,
}

impl Identity {
    fn title(&self) -> Option<String> {
        let by_id = |id: &Value| id.as_str().map_or(format!("id {id}"), String::from);
        self.name.clone().or(self.id.as_ref().map(by_id))
    }
}

#[derive(Default)]
pub struct Collector<'a> {
    pub points: Vec<[f64; 2]>,
    /// Each leads to the point of its index. They are flattened once the drawing's size is known.
    pub curves: Vec<(usize, Curve)>,
    pub outlines: Vec<Range<usize>>,
    /// As a shape has them. Only our own files give these; otherwise they follow from `shapes`.
    pub parts: Vec<Range<usize>>,
    /// The paths that are filled by the nonzero rule.
    pub nonzero: Vec<Range<usize>>,
    /// Whether the points come from strokes and marks.
    pub is_drawing: bool,
    /// Whether the format suggests that each list of points goes round something.
    pub are_lists_outlines: bool,
    /// Of the points in order, as far as any has one.
    pub names: Vec<String>,
    pub shapes: Vec<Part>,
    /// Named groups of shapes, such as a map's features. If there are several, they are the shapes.
    pub groups: Vec<Part>,
    /// Whether their names are the user's.
    pub are_groups_named: bool,
    /// Whether the shapes will be answered one by one.
    pub is_each: bool,
    /// If so, the groups that have no points. Here `end` counts the groups before.
    pub empties: Vec<Part>,
    pub notes: Vec<String>,
    /// Whether it is one of this project's own files, which are taken exactly as they are.
    pub is_saved: bool,
    /// These three are what such a file says.
    pub look: Look,
    pub saved_axes: Option<Axes>,
    pub within: Option<Within>,
    /// What the file suggests that its coordinates are.
    pub axes: Option<Axes>,
    pub crs: Option<String>,
    /// Whether nothing says which of a point's two numbers would be its longitude.
    pub is_order_assumed: bool,
    /// The ways to read the file that have come up, and the number of the one that is wanted.
    pub readings: Vec<String>,
    wanted: usize,
    /// Each doubt that has come up, and its answer.
    answers: Vec<(String, usize)>,
    /// How many lines have been named for their unused numbers, and where the last ends.
    unused_lines: (usize, usize),
    progress: Option<&'a mut dyn FnMut(usize)>,
}

impl<'a> Collector<'a> {
    pub fn new(reading: Option<usize>, is_each: bool, progress: &'a mut dyn FnMut(usize)) -> Self {
        Self { wanted: reading.unwrap_or(1), is_each, progress: Some(progress), ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    pub fn push(&mut self, point: [f64; 2]) -> Result<()> {
        check_range(point)?;
        refuse_if!(self.len() == MAX_POINTS, Fault::too_many_points());
        self.points.push(point);
        if let (Some(progress), 0) = (&mut self.progress, self.points.len() % PROGRESS_STRIDE) {
            progress(self.points.len());
        }
        Ok(())
    }

    /// The last points had these third coordinates. If they are flat in x or in y, that is dropped instead.
    pub fn flatten(&mut self, heights: &[f64]) {
        let start = self.len() - heights.len();
        let points = &mut self.points[start..];
        let spread = |values: &mut dyn Iterator<Item = f64>| {
            let (low, high) =
                values.fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
            (high - low).max(0.0)
        };
        let [x, y] = [0, 1].map(|axis| spread(&mut points.iter().map(|point| point[axis])));
        let z = spread(&mut heights.iter().copied());
        let is_upright = x.min(y) < FLAT * x.max(y).min(z)
            && heights.iter().all(|&z| check_range([z; 2]).is_ok());
        if is_upright {
            let kept = usize::from(x < y);
            points.iter_mut().zip(heights).for_each(|(point, &z)| *point = [point[kept], z]);
            let [flat, other] = if x < y { ["x", "y"] } else { ["y", "x"] };
            self.note(&format!("The points are flat in {flat}, so {other} and z are taken."));
        } else if heights.iter().any(|&z| z != 0.0) {
            self.note(THIRD_COORDINATE);
        }
    }

    /// A shape with one outline.
    pub fn polygon(&mut self, corners: &[[f64; 2]], name: &str) -> Result<()> {
        corners.iter().try_for_each(|&corner| self.push(corner))?;
        self.outline(self.len() - corners.len());
        self.end_shape(name);
        Ok(())
    }

    pub fn set_system(&mut self, crs: String) -> Result<()> {
        if let Some(known) = &self.crs {
            let is_same = *known == crs || is_geographic(known) && is_geographic(&crs);
            refuse_if!(
                !is_same,
                "{} and {} are mixed; convert to one",
                quoted(known),
                quoted(&crs)
            );
        } else {
            (self.axes, self.crs) = (is_geographic(&crs).then_some(Axes::Map), Some(crs));
        }
        Ok(())
    }

    pub fn name(&mut self, index: usize, name: &str) {
        let name = name.trim_matches(|letter: char| letter.is_whitespace() || letter.is_control());
        if name.is_empty() {
            return;
        }
        if index >= MAX_NAMED {
            return self.note("Only the first 100,000 points keep their names.");
        }
        self.names.resize(self.names.len().max(index + 1), String::new());
        self.names[index] = name.replace(char::is_control, " ");
    }

    /// Takes back the points from `start` on.
    pub fn truncate(&mut self, start: usize) {
        self.points.truncate(start);
        self.names.truncate(start);
        self.shapes.truncate(self.shapes.partition_point(|shape| shape.end <= start));
        for runs in [&mut self.outlines, &mut self.parts] {
            runs.truncate(runs.partition_point(|run| run.end <= start));
        }
    }

    /// The points from `start` on go round something.
    pub fn outline(&mut self, start: usize) {
        if start < self.len() {
            self.outlines.push(start..self.len());
        }
    }

    /// Likewise, if a run of points ends where it began. If it is several such rings, one after another,
    /// they are an outline and its holes.
    pub fn outline_if_closed(&mut self, run: Range<usize>) {
        let (known, mut start) = (self.outlines.len(), run.start);
        while let Some(last) = (start + 3..run.end).find(|&k| self.points[k] == self.points[start])
        {
            // A list that goes through the same points again has no second ring.
            if last + 1 < run.end && self.points[start..last].contains(&self.points[last + 1]) {
                break;
            }
            self.outlines.push(start..last + 1);
            start = last + 1;
        }
        if start < run.end {
            self.outlines.truncate(known);
            if run.len() > 3 && self.points[run.start] == self.points[run.end - 1] {
                self.outlines.push(run);
            }
        }
    }

    pub fn end_shape(&mut self, name: &str) {
        end(&mut self.shapes, self.points.len(), name);
    }

    /// Makes a shape of the points that are in none yet, up to an index. It is an outline if it is closed.
    pub fn end_list(&mut self, until: usize, name: &str) {
        let start = self.shapes.last().map_or(0, |shape| shape.end);
        if self.outlines.last().is_none_or(|outline| outline.end <= start) {
            self.outline_if_closed(start..until);
        }
        end(&mut self.shapes, until, name);
    }

    pub fn end_group(&mut self, kind: &str, identity: &Identity) {
        let (count, name) = (self.groups.len(), identity.title());
        let id = identity.id.clone();
        let start = self.groups.last().map_or(0, |group| group.end);
        if let Some(name) = identity.name.as_ref().filter(|_| self.len() == start + 1) {
            self.name(start, name);
        }
        if self.len() > start {
            end(&mut self.groups, self.points.len(), name.as_deref().unwrap_or(kind));
            // Lone points share their group, which has none of their names.
            if let Some(group) = self.groups.get_mut(count).filter(|group| group.name != LONE) {
                group.id = id;
                self.are_groups_named |= name.is_some();
            }
        } else if self.is_each && !kind.is_empty() && self.empties.len() < MAX_NAMED {
            let name = excerpt(name.as_deref().unwrap_or(kind), MAX_LETTERS);
            self.empties.push(Part { end: count, name, id, is_aside: false });
        }
    }

    /// Ends a shape that keeps its number, but is not among all the shapes together.
    pub fn set_aside(&mut self, name: &str, reason: &str) {
        let end = self.len();
        if end > self.shapes.last().map_or(0, |shape| shape.end) {
            self.shapes.push(Part { end, name: excerpt(name, 40), id: None, is_aside: true });
            self.note(reason);
        }
    }

    /// How many points there are in all the shapes together.
    pub fn kept_count(&self) -> usize {
        let aside = self.shapes.iter().zip(ranges(&self.shapes)).filter(|(one, _)| one.is_aside);
        self.len() - aside.map(|(_, range)| range.len()).sum::<usize>()
    }

    pub fn note(&mut self, note: &str) {
        let note = if self.notes.len() < MAX_NOTES { note } else { "There is more of the kind." };
        if !self.notes.iter().any(|known| known == note) {
            self.notes.push(note.into());
        }
    }

    pub fn note_on(&mut self, text: &str, offset: usize, words: &str) {
        self.note(&format!("On line {}, {words}.", line_at(text, offset)));
    }

    /// Names a number that is not used, by its line, unless that or three others have been named.
    pub fn note_unused(&mut self, text: &str, offset: usize) {
        let (named, end) = self.unused_lines;
        if offset < end || named > 3 {
            return;
        }
        let line_start = text[..offset].rfind('\n').map_or(0, |end| end + 1);
        let line_end = text[offset..].find('\n').map_or(text.len(), |length| offset + length);
        self.unused_lines = (named + 1, line_end);
        if named == 3 {
            let words = "and perhaps below it, more numbers are not taken as coordinates";
            return self.note_on(text, offset, words);
        }
        // From a little before the number, if the line is too long to quote.
        let mut starts = (line_start..offset).filter(|&at| text.is_char_boundary(at));
        let near = starts.find(|at| line_end - at <= 40 || offset - at <= 16).unwrap_or(offset);
        let cut = if near > line_start { "…" } else { "" };
        let words = quoted(&[cut, text[near..line_end].trim()].concat());
        let words = format!("some numbers in {words} are not taken as coordinates");
        self.note_on(text, offset, &words);
    }

    /// Settles a doubt between two ways, and tells whether to go the first.
    pub fn prefers(&mut self, subject: &str, mut ways: [&str; 2], is_likely: bool) -> bool {
        ways.rotate_left(usize::from(!is_likely));
        (self.choose(subject, &ways) == 0) == is_likely
    }

    /// Settles a doubt, and gives the place of the way to go: the first, unless another is wanted.
    pub fn choose(&mut self, subject: &str, ways: &[impl AsRef<str>]) -> usize {
        let ways: Vec<&str> = ways.iter().map(AsRef::as_ref).collect();
        if let Some(&(_, answer)) = self.answers.iter().find(|(known, _)| known == subject) {
            return answer;
        }
        if ways.len() < 2 {
            return 0;
        }
        // Reading 1 is the first way at every doubt. The others each differ from it at one.
        if self.readings.is_empty() {
            self.readings.push(format!("{subject} as {}", ways[0]));
        }
        let before = self.readings.len();
        let answer = self.wanted.checked_sub(before).filter(|&way| way < ways.len()).unwrap_or(0);
        self.readings.extend(ways[1..].iter().map(|way| format!("{subject} as {way}")));
        self.answers.push((subject.into(), answer));
        let others = ways.iter().enumerate().filter(|&(way, _)| way != answer);
        let others = others.map(|(_, &way)| way).collect::<Vec<_>>().join(", or ");
        self.note(&format!("{subject}: read as {}, and not as {others}.", ways[answer]));
        answer
    }
}

/// Lone points that follow each other, such as marks or places, make one shape between them.
fn end(shapes: &mut Vec<Part>, end: usize, name: &str) {
    let part = |name| Part { end, name: excerpt(name, MAX_LETTERS), id: None, is_aside: false };
    match (end - shapes.last().map_or(0, |shape| shape.end), shapes.last_mut()) {
        (0, _) => {}
        (1, Some(last)) if last.name == LONE => last.end = end,
        (1, _) => shapes.push(part(LONE)),
        _ => shapes.push(part(name)),
    }
}
