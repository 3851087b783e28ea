//! The plots, at the resolution of a screen.

mod area;
mod landscape;
mod marks;
pub mod peak;
mod samples;
mod staircase;
mod tally;

pub use landscape::Landscape;
pub use marks::EventMark;
pub use samples::{Sample, samples};
pub use tally::Tally;

use crate::{Align, Chords, Item, Layers, Moment, Pixel, Primitive, Role, SceneInput, Timeline};
use area::AreaAxis;
use kurbo::{Rect, Vec2};

/// In `show`. The first two are against time, and the others are drawn afresh for each moment.
pub const NAMES: [&str; 5] = [AREA, STAIRCASE, PEAK, LANDSCAPE, TALLY];
pub const AREA: &str = "plot";
pub const STAIRCASE: &str = "staircase";
pub const PEAK: &str = "peak";
pub const LANDSCAPE: &str = "landscape";
pub const TALLY: &str = "tally";

/// The room for the vertical scale, at the left: for up to five signs, up to ten, and more.
const GUTTERS: [f64; 3] = [44.0, 74.0, 108.0];

const MAX_MARKS: usize = 150;

pub struct Plot {
    /// What holds still as `u` turns.
    pub items: Vec<Item>,
    frame: Frame,
    /// Only in the plot of area.
    areas: Option<AreaAxis>,
    /// The times at which abc is the largest triangle.
    passes: Vec<f64>,
    /// The one of those that is shown at the end of the turn.
    finale: Option<f64>,
}

/// Where a plot is. Marks and letters at its edges reach a few pixels outside.
#[derive(Clone, Copy)]
struct Frame {
    bounds: Rect,
    /// The time at its left edge.
    start: f64,
}

impl Frame {
    /// The opening descent belongs with the reasons, and is left out with them.
    fn new(timeline: &Timeline, layers: Layers, bounds: Rect) -> Self {
        let top = timeline.area_found();
        let is_long = top.len() > 5 || timeline.polygon.vertices().len() > 9999;
        // Under an area in km² there may be a longer one in m².
        let size = usize::from(is_long) + usize::from(top.len() > 10 || top.ends_with("km²"));
        let start = if Plot::is_detailed(layers) { timeline.time_of(0) } else { 0.0 };
        Self { bounds: Rect { x0: bounds.x0 + GUTTERS[size], ..bounds }, start }
    }

    /// A mark on the vertical scale.
    fn level(&self, depth: f64, text: String) -> [Item; 2] {
        let (left, right) = (self.at(self.start, depth), self.at(Timeline::END, depth));
        let label = Primitive::Text(left + Vec2::new(-5.0, 4.0), Align::Right, text);
        [Role::Rule.on(Primitive::Line(left, right)), Role::Tick.on(label)]
    }

    fn x(&self, time: f64) -> f64 {
        let along = (time - self.start).max(0.0) / (Timeline::END - self.start);
        self.bounds.x0 + self.bounds.width() * along
    }

    /// `depth` goes from 0 at the top to 1 at the bottom.
    fn at(&self, time: f64, depth: f64) -> Pixel {
        Pixel::new(self.x(time), self.bounds.y0 + depth * self.bounds.height())
    }
}

/// The plot `peak` or `landscape`. The first is empty where there is no u, or in the descent.
pub fn of_moment(name: &str, input: &SceneInput, moment: Moment, bounds: Rect) -> Vec<Item> {
    let Some(timeline) = input.timeline else { return Vec::new() };
    let pose = timeline.pose(moment);
    if name == LANDSCAPE {
        return Landscape::new(timeline, &pose, bounds).items(&input.staging.pick);
    }
    let chords = Chords::of(timeline, &pose);
    chords
        .map_or_else(Vec::new, |chords| peak::draw(timeline, &chords, input.staging.chord, bounds))
}

impl Plot {
    /// None unless it is a plot against time.
    pub fn named(name: &str, timeline: &Timeline, layers: Layers, bounds: Rect) -> Option<Self> {
        match name {
            AREA => Some(Self::area(timeline, layers, bounds)),
            STAIRCASE => Some(Self::staircase(timeline, layers, bounds)),
            _ => None,
        }
    }

    /// The triangle's area, with the top of the curve in gold.
    pub fn area(timeline: &Timeline, layers: Layers, bounds: Rect) -> Self {
        let (frame, areas) = (Frame::new(timeline, layers, bounds), AreaAxis::new(timeline));
        let items = area::draw(timeline, layers, frame, areas);
        let passes = timeline.passes().into_iter().map(|index| timeline.time_of(index)).collect();
        let finale = timeline.finale(layers).map(|index| timeline.time_of(index));
        Self { items, frame, areas: Some(areas), passes, finale }
    }

    /// How far round the polygon a, b and c have come.
    pub fn staircase(timeline: &Timeline, layers: Layers, bounds: Rect) -> Self {
        let frame = Frame::new(timeline, layers, bounds);
        Self {
            items: staircase::draw(timeline, frame),
            frame,
            areas: None,
            passes: Vec::new(),
            finale: None,
        }
    }

    /// Fades whatever is before the angle `from`, or after the angle `to`.
    pub fn veils(&self, [from, to]: [Option<f64>; 2]) -> Vec<Item> {
        // The plot of area has its scale at the bottom.
        let bottom = if self.areas.is_some() { 0.86 } else { 1.0 };
        let spans = [from.map(|from| [self.frame.start, from]), to.map(|to| [to, Timeline::END])];
        let veil = |[start, end]: [f64; 2]| {
            Role::Veil.on(Primitive::rectangle(Rect::from_points(
                self.frame.at(start, -0.05),
                self.frame.at(end, bottom),
            )))
        };
        spans.into_iter().flatten().map(veil).collect()
    }

    /// What marks a moment, at which the triangle has `ratio` of the polygon's area.
    pub fn cursor(&self, time: f64, ratio: f64) -> Vec<Item> {
        let finale = self.finale.filter(|_| time >= Timeline::END);
        let at = |depth| self.frame.at(finale.unwrap_or(time), depth);
        let line = |top, bottom| Role::Cursor.on(Primitive::Line(at(top), at(bottom)));
        match self.areas {
            Some(areas) => {
                let dot = match finale.is_some() || self.passes.contains(&time) {
                    true => Role::AtSummit.on(Primitive::Dot(at(area::TOP))),
                    false => Role::Now.on(Primitive::Dot(at(areas.depth(ratio)))),
                };
                // It starts below the label of the curve's top.
                vec![line(0.2, 0.85), dot]
            }
            None => vec![line(0.02, 0.98)],
        }
    }

    /// Whether it shows the events, and which ends slide: beside their reasons, or if it stands alone.
    pub fn is_detailed(layers: Layers) -> bool {
        layers.explains() || !layers.has_any()
    }

    /// Whether the events are also few enough to be marked on the curve.
    pub fn has_marks(timeline: &Timeline, layers: Layers) -> bool {
        Self::is_detailed(layers) && timeline.step_count() <= MAX_MARKS
    }

    pub fn x_at(&self, time: f64) -> f64 {
        self.frame.x(time)
    }

    /// The time nearest to a pixel.
    pub fn time_at(&self, x: f64) -> f64 {
        let Frame { bounds, start } = self.frame;
        start + (Timeline::END - start) * ((x - bounds.x0) / bounds.width()).clamp(0.0, 1.0)
    }
}
