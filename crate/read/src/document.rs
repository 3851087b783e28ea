//! A file's points, ready for use, and what its reader should be told.

use crate::collector::{Collector, Identity};
use crate::error::{Fault, Result};
use crate::shapes::{self, Listed};
use crate::{curve, outlines};
use anchored_triangle_saved::Look;
use anchored_triangle_shape::{Axes, Shape, Within, map::Chart, range};
use serde::Serialize;
use std::{mem::take, ops::Range};

const GEOGRAPHIC: &str =
    "Longitude and latitude were found, so areas on the ground are given in m² or km².";

/// What the user has chosen. Shapes and readings are counted from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    /// One of [`Document::shapes`], and not all together.
    pub shape: Option<usize>,
    /// One of [`Document::readings`], and not the first.
    pub reading: Option<usize>,
    /// What the coordinates mean, whatever the file suggests.
    pub axes: Option<Axes>,
    /// What the answers must stay within, likewise.
    pub within: Option<Within>,
    /// Whether the shapes will be answered one by one, so that no note should speak of them together.
    pub is_each: bool,
}

#[derive(Debug, Default, PartialEq, Serialize)]
pub struct Document {
    #[serde(skip)]
    pub shape: Shape,
    /// All of the file's shapes, whichever was read.
    pub shapes: Vec<Listed>,
    /// The ways to read the file, if there are several. The first is the likeliest.
    pub readings: Vec<String>,
    /// Whole sentences.
    pub notes: Vec<String>,
    pub look: Look,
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
        if source.points.is_empty() && !source.is_saved {
            let fault = Fault::new("the file has no points");
            return Err(source.notes.iter().fold(fault, |fault, note| fault.adding(note)));
        }
        source.end_shape("");
        let is_unclear = source.is_order_assumed && choice.axes.or(source.axes) == Some(Axes::Map);
        let ways = ["longitude in the first column", "latitude in the first column"];
        if is_unclear && !source.prefers("The map has no header", ways, true) {
            source.points.iter_mut().for_each(|point| point.reverse());
        }
        if !source.is_saved {
            outlines::settle(&mut source, choice.within);
        }
        let readings = take(&mut source.readings);
        check_choice("reading", choice.reading, readings.len().max(1))?;

        source.end_group("", &Identity::default());
        // The halves of a polygon that was cut at longitude 180° must stay together.
        let reaches = |x: f64| source.points.iter().any(|point| point[0] == x);
        let is_cut = source.axes == Some(Axes::Map) && reaches(180.0) && reaches(-180.0);
        let has_groups = is_cut || source.groups.len() + source.empties.len() > 1;
        let mut parts = take(if has_groups { &mut source.groups } else { &mut source.shapes });
        if let ([feature], true) = (&source.groups[..], source.are_groups_named) {
            for part in &mut parts {
                (part.name, part.id) = (feature.name.clone(), feature.id.clone());
            }
        }
        check_choice("shape", choice.shape, parts.len())?;
        let mut shapes = shapes::describe(&parts, &source);
        let has_others = parts.iter().any(|part| !part.is_aside);
        let counts = |index: usize| !(has_others && parts[index].is_aside);
        let is_taken = |index| choice.shape.map_or(counts(index), |number| number == index + 1);
        let count = (0..parts.len()).filter(|&index| is_taken(index)).count();
        if count < parts.len() {
            shapes::retain(&mut source, &parts, is_taken);
        }
        let (points, places) = match source.curves.is_empty() {
            true => (take(&mut source.points), None),
            false => curve::flatten(&source.points, &source.curves)
                .map(|(points, places)| (points, Some(places)))?,
        };
        let place = |index: usize| places.as_ref().map_or(index as u32, |places| places[index]);
        let runs = |ranges: &[Range<usize>]| {
            ranges.iter().map(|run| [place(run.start), place(run.end) - place(run.start)]).collect()
        };
        let mut start = 0;
        for (_, shape) in shapes.iter_mut().enumerate().filter(|&(index, _)| is_taken(index)) {
            shape.span = place(start) as usize..place(start + shape.point_count) as usize;
            start += shape.point_count;
        }
        let mut shape = Shape {
            points,
            outlines: runs(&source.outlines),
            parts: runs(&source.parts),
            names: source.names,
            axes: source.saved_axes.unwrap_or_default(),
            crs: source.crs,
            within: choice.within.or(source.within),
        };
        if !source.is_saved {
            shape.set_parts(runs(&source.parts));
        }
        let empties = source.empties.into_iter().map(|part| (part.name, part.end)).collect();
        let mut document =
            Self { shape, shapes, readings, notes: source.notes, look: source.look, empties };
        if !choice.is_each && !source.is_saved {
            document.tell_of_shapes(count);
        }
        document.settle_axes(source.axes, choice, source.is_drawing);
        Ok(document)
    }

    /// Says how the shapes that were taken make one answer.
    fn tell_of_shapes(&mut self, taken: usize) {
        let (shape, all) = (&self.shape, self.shapes.len());
        let is_inside = shape.within() == Within::Outline;
        if taken > 1 {
            let of_all = if taken < all { format!("{taken} of the") } else { "The".into() };
            let how = match is_inside && !shape.parts.is_empty() {
                true => ". The answer inside is in whichever has room for the largest",
                false => "",
            };
            self.notes.push(format!("{of_all} file's {all} shapes are taken together{how}."));
        }
        let claims = if shape.parts.is_empty() { &shape.outlines } else { &shape.parts };
        let claimed: usize = claims.iter().map(|&run| range(run).len()).sum();
        if is_inside && (1..shape.points.len()).contains(&claimed) {
            self.notes.push(
                "Points that are in no closed shape do not count for the answer inside.".into(),
            );
        }
    }

    fn settle_axes(&mut self, suggested: Option<Axes>, choice: Choice, is_drawing: bool) {
        self.shape.axes = choice.axes.or(suggested).unwrap_or(self.shape.axes);
        let chart = Chart::of(&self.shape);
        if self.shape.axes == Axes::Map && !chart.is_map() {
            self.shape.axes = Axes::YUp;
        }
        let news = match self.shape.axes {
            _ if choice.axes.is_some() || suggested.is_none() || is_drawing => None,
            Axes::Map => Some(GEOGRAPHIC),
            Axes::YDown => Some("The points are taken as places in an image, so y runs down."),
            Axes::YUp => None,
        };
        let doubt = chart.doubt().filter(|_| !(choice.is_each && chart.is_map()));
        self.notes.extend(news.into_iter().chain(doubt).map(String::from));
    }
}

fn check_choice(kind: &str, number: Option<usize>, count: usize) -> Result<()> {
    let Some(number) = number.filter(|number| !(1..=count).contains(number)) else { return Ok(()) };
    let cause = format!("there is no {kind} {number}: the file has {count}, counted from 1");
    Err(Fault::coded(if kind == "shape" { "bad-shape" } else { "bad-reading" }, cause))
}
