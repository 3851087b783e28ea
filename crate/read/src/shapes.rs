//! A file's shapes, for somebody who is to choose among them.

use crate::collector::{Collector, Part, ranges};
use crate::curve;
use kurbo::Point;
use serde::Serialize;
use serde_json::Value;
use std::ops::Range;

/// Of the shapes, and of the points of each.
const MAX_SKETCHED: usize = 1000;
const SKETCH_POINTS: usize = 200;

/// One entry in the list of a file's shapes.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Listed {
    /// It may be empty.
    pub name: String,
    /// What the file itself knows it by: a number or a text.
    #[serde(skip)]
    pub id: Option<Value>,
    /// Where its points are among those that were read. It is empty if they were not taken.
    #[serde(skip)]
    pub span: Range<usize>,
    /// With each curve as its two ends.
    pub point_count: usize,
    /// Its width and height, roughly where it has curves.
    pub size: [f64; 2],
    /// Whether it is left out of all the shapes together.
    pub is_aside: bool,
    /// Enough of its points to draw it small, in runs that each go round something or along it.
    pub sketch: Vec<Vec<[f64; 2]>>,
}

/// Of a table's cell: a number if nothing is lost by that, as leading zeros would be.
pub fn id_of(cell: &str) -> Value {
    cell.parse::<i64>().ok().filter(|id| id.to_string() == cell).map_or(cell.into(), Value::from)
}

/// Of things that are in the order of their places, those that are in a range.
pub fn within<'a, T>(all: &'a [T], range: &Range<usize>, place: impl Fn(&T) -> usize) -> &'a [T] {
    let [from, to] =
        [range.start, range.end].map(|bound| all.partition_point(|one| place(one) < bound));
    &all[from..to.max(from)]
}

/// Some of a run's points, with a few on each curve between them.
pub fn trace(source: &Collector, run: impl Iterator<Item = usize>) -> impl Iterator<Item = Point> {
    run.flat_map(|index| {
        let curves = within(&source.curves, &(index..index + 1), |curve| curve.0);
        let on_the_way =
            curves.iter().flat_map(|(_, curve)| [0.25, 0.5, 0.75].map(|t| curve.at(t)));
        on_the_way.chain([Point::from((source.points[index][0], source.points[index][1]))])
    })
}

pub fn describe(parts: &[Part], source: &Collector) -> Vec<Listed> {
    let describe = |(number, (part, range)): (usize, (&Part, Range<usize>))| {
        let bounds = curve::bounds_of(trace(source, range.clone()));
        let mut runs = Vec::new();
        if parts.len() > 1 && number < MAX_SKETCHED {
            let outlines = within(&source.outlines, &range, |run| run.start);
            runs.extend(outlines.iter().take(SKETCH_POINTS).cloned());
            runs.extend(outlines.is_empty().then(|| range.clone()));
        }
        let stride = range.len().div_ceil(SKETCH_POINTS).max(1);
        let sketch =
            |run: Range<_>| trace(source, run.step_by(stride)).map(|p| [p.x, p.y]).collect();
        Listed {
            name: part.name.clone(),
            id: part.id.clone(),
            span: 0..0,
            point_count: range.len(),
            size: [bounds.width(), bounds.height()],
            is_aside: part.is_aside,
            sketch: runs.into_iter().map(sketch).collect(),
        }
    };
    parts.iter().zip(ranges(parts)).enumerate().map(describe).collect()
}

/// Keeps the points, curves, outlines and names of some of the parts.
pub fn retain(source: &mut Collector, parts: &[Part], is_taken: impl Fn(usize) -> bool) {
    let (mut curves, mut runs, mut length) = (Vec::new(), [Vec::new(), Vec::new()], 0);
    let mut names = Vec::new();
    for (_, range) in ranges(parts).enumerate().filter(|&(index, _)| is_taken(index)) {
        let shift = range.start - length;
        let own = within(&source.curves, &range, |curve| curve.0);
        curves.extend(own.iter().map(|&(index, curve)| (index - shift, curve)));
        for (kept, all) in runs.iter_mut().zip([&source.outlines, &source.parts]) {
            let own =
                within(all, &range, |run| run.start).iter().filter(|run| run.end <= range.end);
            kept.extend(own.map(|run| run.start - shift..run.end - shift));
        }
        if range.start < source.names.len() {
            names.resize(length, String::new());
            names.extend(source.names[range.start..].iter().take(range.len()).cloned());
        }
        source.points.copy_within(range.clone(), length);
        length += range.len();
    }
    source.points.truncate(length);
    (source.curves, [source.outlines, source.parts], source.names) = (curves, runs, names);
}
