//! What the element's panels say, as plain data. Areas are as they are shown: for a map, in square
//! metres. The build makes the TypeScript types from these.

use crate::{Around, Kind, Pose, Timeline};
use anchored_triangle::{InscribedPolygon, Solution};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Measure {
    area: f64,
    /// Over the polygon's area.
    ratio: f64,
}

/// Of a whole timeline.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    vertex_count: usize,
    step_count: usize,
    /// The index of the step that finds the largest triangle.
    best_step: usize,
    /// The indices of the steps at which abc is the largest triangle.
    passes: Vec<u32>,
    /// Those at which the greedy walk loses a chance to find it.
    lapses: Vec<u32>,
    /// Whether the steps are those of an algorithm other than the sweep.
    is_search: bool,
    is_on_ground: bool,
    area: f64,
    /// The triangle that the algorithm ends on.
    found: Measure,
    /// The largest triangle, if the algorithm has found a smaller one.
    missed: Option<Measure>,
    /// The smallest triangle around.
    smallest: Measure,
    /// These three are there while they are shown.
    largest: Option<Measure>,
    around: Option<Measure>,
    parallelogram: Option<Measure>,
}

/// Where a moment is on its timeline.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Located {
    /// The angle of u. The descent comes before 0.
    time: f64,
    /// Of the last step at or before the moment.
    index: usize,
    /// The triangle's area, and that over the polygon's.
    area: f64,
    ratio: f64,
}

impl Located {
    pub fn new(
        timeline: &Timeline,
        Pose { time, index, corners, area_ratio: ratio, .. }: Pose,
    ) -> Self {
        Self {
            time,
            index,
            area: timeline.shown_area(ratio * timeline.polygon.area(), &corners),
            ratio,
        }
    }
}

impl From<&Timeline<'_>> for Summary {
    fn from(timeline: &Timeline) -> Self {
        let Solution { inscribed, enclosing, .. } = timeline.solution();
        let inside = |polygon: &InscribedPolygon| Measure {
            area: timeline.shown_area(polygon.area(), &polygon.points()),
            ratio: polygon.area_ratio(),
        };
        let outside = |around: &Around| Measure {
            area: timeline.shown_area(around.area, &around.corners),
            ratio: around.ratio,
        };
        let largest =
            if let Kind::Still(largest) = timeline.kind() { largest.as_ref().ok() } else { None };
        Self {
            vertex_count: timeline.polygon.vertices().len(),
            step_count: timeline.step_count(),
            best_step: timeline.index_of_best(),
            passes: timeline.passes().into_iter().map(|index| index as u32).collect(),
            lapses: timeline.lapses().iter().map(|lapse| lapse.index as u32).collect(),
            is_search: matches!(timeline.kind(), Kind::Search(_)),
            is_on_ground: timeline.ground_area.is_some(),
            area: timeline.ground_area.unwrap_or(timeline.polygon.area()),
            found: inside(&inscribed.into()),
            missed: timeline.missed_by(inscribed).map(|missed| inside(&missed.into())),
            smallest: outside(&anchored_triangle::EnclosingPolygon::from(enclosing).into()),
            largest: largest.map(inside),
            around: timeline.around.as_ref().map(outside),
            parallelogram: timeline.parallelogram.as_ref().map(outside),
        }
    }
}
