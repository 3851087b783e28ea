//! The moments that a plot is drawn through.

use crate::timeline::MAX_DISTINCT_STEPS;
use crate::{Moment, Pose, Timeline};
use anchored_triangle::{Events, Motion, Position};

/// The curve gets about this many points, of which at least a third are evenly spaced.
const SAMPLES: usize = 390;

pub struct Sample {
    pub time: f64,
    /// Of the last step at or before it.
    index: usize,
    /// The triangle's area over the polygon's.
    pub ratio: f64,
    pub motion: Motion,
    /// Empty between steps.
    pub events: Events,
    /// How many edges a, b and c are round from vertex 0, never wrapping. Only in the turn, and if asked.
    pub places: Option<[f64; 3]>,
}

/// Evenly spaced moments and, if they can be told apart, every step, in order.
pub fn samples(timeline: &Timeline, with_places: bool) -> Vec<Sample> {
    let start = timeline.time_of(0);
    let shown_steps =
        if timeline.step_count() <= MAX_DISTINCT_STEPS { timeline.step_count() } else { 0 };
    // With too many steps to show, the curve is smooth.
    let even = SAMPLES.saturating_sub(timeline.step_count()).max(SAMPLES / 3);
    let at_step = |index| sample(timeline, Moment::Step(index), with_places);
    let (mut samples, mut steps) = (Vec::new(), (0..shown_steps).map(at_step).peekable());
    for k in 0..=even {
        let time = start + (Timeline::END - start) * k as f64 / even as f64;
        while let Some(step) = steps.next_if(|step| step.time <= time) {
            samples.push(step);
        }
        // A step whose angle was rounded down to this time truly comes after it.
        let between = sample(timeline, Moment::Time(time), with_places);
        if samples.last().is_none_or(|last: &Sample| last.index <= between.index) {
            samples.push(between);
        }
    }
    samples
}

fn sample(timeline: &Timeline, moment: Moment, with_places: bool) -> Sample {
    if let Moment::Time(time @ ..0.0) = moment {
        let Pose { index, area_ratio: ratio, .. } = timeline.pose(moment);
        return Sample {
            time,
            index,
            ratio,
            motion: Motion::Descends,
            events: Events::default(),
            places: None,
        };
    }
    // A whole pose would take several times as long, for coordinates that no plot shows.
    let (time, index, triangle) = timeline.locate(moment);
    let (step, n) = (timeline.step(index), timeline.polygon.vertices().len() as f64);
    let places = (with_places && time >= 0.0).then(|| {
        let a = triangle.a().rank as f64;
        let a = if a == 0.0 && time >= 180.0 { n } else { a };
        let after_a = |position| {
            let place = match position {
                Position::Vertex(vertex) => vertex.rank as f64,
                Position::OnEdge { from, fraction, .. } => from.rank as f64 + fraction,
            };
            if place < a { place + n } else { place }
        };
        [a, after_a(triangle.b()), after_a(triangle.c())]
    });
    let events = if matches!(moment, Moment::Step(_)) { step.events() } else { Events::default() };
    Sample { time, index, ratio: triangle.area_ratio(), motion: step.motion(), events, places }
}
