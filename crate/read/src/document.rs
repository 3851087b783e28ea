//! A file's points, ready for use, and what its reader should be told.

use crate::collector::{Collector, Identity};
use crate::error::{Fault, Result};
use crate::shapes::{self, Shape};
use crate::{curve, maps};
use anchored_triangle::{ConvexPolygon, Point};
use anchored_triangle_saved::{Axes, Look};
use serde::Serialize;

/// What the user has chosen. Shapes and readings are counted from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    /// One of [`Document::shapes`], and not all together.
    pub shape: Option<usize>,
    /// One of [`Document::readings`], and not the first.
    pub reading: Option<usize>,
    /// What the coordinates mean, whatever the file suggests.
    pub axes: Option<Axes>,
    /// Whether the shapes will be answered one by one, so that no note should speak of them together.
    pub is_each: bool,
}

#[derive(Debug, Default, PartialEq, Serialize)]
pub struct Document {
    #[serde(skip)]
    pub points: Vec<[f64; 2]>,
    /// Closed runs of points, as a first index and a length; none if they only repeat the hull.
    #[serde(skip)]
    pub outlines: Vec<[u32; 2]>,
    /// Of the points in order, as far as any has one. None has a control character.
    pub names: Vec<String>,
    /// All of the file's shapes, whichever was read.
    pub shapes: Vec<Shape>,
    /// The ways to read the file, if there are several. The first is the likeliest.
    pub readings: Vec<String>,
    /// Whole sentences.
    pub notes: Vec<String>,
    pub look: Look,
    /// GeoJSON's member `crs`, which names the coordinates' system.
    #[serde(skip)]
    pub projection: Option<serde_json::Value>,
    /// With [`Choice::is_each`]: the name of each feature that has no points, and so is not a shape, with
    /// the number of shapes before it.
    #[serde(skip)]
    pub empties: Vec<(String, usize)>,
}

impl Document {
    pub(crate) fn new(outcome: Result<()>, mut source: Collector, choice: Choice) -> Result<Self> {
        // A refusal may be only of the reading that was tried.
        let doubt = source.notes.iter().find(|note| note.contains(": read as "));
        outcome.map_err(|fault| doubt.into_iter().fold(fault, |fault, note| fault.adding(note)))?;
        if source.points.is_empty() && source.look.is_none() {
            let fault = Fault::new("the file has no points");
            return Err(source.notes.iter().fold(fault, |fault, note| fault.adding(note)));
        }
        let readings = std::mem::take(&mut source.readings);
        check_choice("reading", choice.reading, readings.len().max(1))?;

        source.end_shape("");
        source.end_group("", &Identity::default());
        let mut parts = std::mem::take(if source.groups.len() + source.empties.len() > 1 {
            &mut source.groups
        } else {
            &mut source.shapes
        });
        if let ([feature], true) = (&source.groups[..], source.are_groups_named) {
            for part in &mut parts {
                (part.name, part.id) = (feature.name.clone(), feature.id.clone());
            }
        }
        check_choice("shape", choice.shape, parts.len())?;
        let mut shapes = shapes::describe(&parts, &source);
        let has_others = parts.iter().any(|part| !part.is_aside);
        let is_taken = |index: usize| {
            choice
                .shape
                .map_or(!(has_others && parts[index].is_aside), |number| number == index + 1)
        };
        let count = (0..parts.len()).filter(|&index| is_taken(index)).count();
        if count < parts.len() {
            shapes::retain(&mut source, &parts, is_taken);
        }
        if count > 1 && !choice.is_each {
            let of_all = if count < parts.len() { format!("{count} of the") } else { "The".into() };
            source.note(&format!("{of_all} file's {} shapes are taken together.", parts.len()));
        }

        let (points, places) = match source.curves.is_empty() {
            true => (std::mem::take(&mut source.points), None),
            false => curve::flatten(&source.points, &source.curves)
                .map(|(points, places)| (points, Some(places)))?,
        };
        let place = |index: usize| places.as_ref().map_or(index as u32, |places| places[index]);
        let outlines =
            source.outlines.iter().map(|run| [place(run.start), place(run.end) - place(run.start)]);
        let mut start = 0;
        for (_, shape) in shapes.iter_mut().enumerate().filter(|&(index, _)| is_taken(index)) {
            shape.span = place(start) as usize..place(start + shape.point_count) as usize;
            start += shape.point_count;
        }
        let look = source.look.clone().unwrap_or_default();
        let mut document = Self {
            outlines: outlines.collect(),
            points,
            names: source.names,
            shapes,
            readings,
            notes: source.notes,
            look,
            projection: source.projection,
            empties: source.empties.into_iter().map(|part| (part.name, part.end)).collect(),
        };
        document.settle_axes(source.axes, choice);
        if source.look.is_none() {
            document.review_outlines();
        }
        Ok(document)
    }

    fn settle_axes(&mut self, suggested: Option<Axes>, choice: Choice) {
        let guess = suggested.filter(|_| choice.axes.is_none());
        let mut axes = choice.axes.or(guess).or(self.look.axes);
        if axes == Some(Axes::Map) && !maps::are_on_the_globe(&self.points) {
            axes = None;
            self.notes.push(maps::OFF_THE_GLOBE.into());
        }
        self.notes.extend(match axes.and(guess) {
            Some(Axes::Map) => Some(maps::GEOGRAPHIC.into()),
            Some(Axes::YDown) => {
                Some("The points are taken as pixels of an image, so y runs down.".into())
            }
            _ => None,
        });
        if axes == Some(Axes::Map) && !choice.is_each {
            self.notes.extend(maps::doubt_of_map(&self.points));
        }
        self.look.axes = axes.filter(|&axes| axes != Axes::YUp);
    }

    fn review_outlines(&mut self) {
        let run = |&[start, length]: &[u32; 2]| &self.points[start as usize..][..length as usize];
        if !self.outlines.iter().map(run).all(is_convex) {
            self.notes
                .push("An outline is not convex, so the answer is for the convex hull.".into());
        } else if self.outlines == [[0, self.points.len() as u32]] {
            self.outlines.clear();
        }
    }
}

fn check_choice(kind: &str, number: Option<usize>, count: usize) -> Result<()> {
    let Some(number) = number.filter(|number| !(1..=count).contains(number)) else { return Ok(()) };
    let cause = format!("there is no {kind} {number}: the file has {count}, counted from 1");
    Err(Fault::coded(if kind == "shape" { "bad-shape" } else { "bad-reading" }, cause))
}

/// A closed path is as short as its hull's boundary only if it is convex. This only decides a note,
/// and must forgive the rounding of points that were meant to be in line.
pub fn is_convex(ring: &[[f64; 2]]) -> bool {
    ConvexPolygon::hull_of(ring).ok().is_none_or(|hull| {
        let boundary = perimeter(hull.vertices().map(|vertex| vertex.point));
        perimeter(ring.iter().map(|&point| point.into())) <= boundary * (1.0 + 1e-9)
    })
}

fn perimeter(ring: impl Iterator<Item = Point> + Clone) -> f64 {
    ring.clone().zip(ring.cycle().skip(1)).map(|(p, q)| (q.x - p.x).hypot(q.y - p.y)).sum()
}
