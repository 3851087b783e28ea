//! The plots, each with the words that let it stand alone.

use super::Subject;
use crate::PLOTS;
use crate::drawn::{Drawn, width};
use anchored_triangle_scene::plot::{Mark, Plot};
use anchored_triangle_scene::{Align, Item, Kind, Layers, Moment, Pixel, Primitive, Role};
use kurbo::{Rect, Vec2};

pub const AREA: &str = PLOTS[0];
pub const STAIRCASE: &str = PLOTS[1];

const LINE: f64 = 19.0;

/// So low a plot has no line to spare for explaining its bars.
const LOW: f64 = 160.0;

/// What a plot's marks and scale need beyond its own edges.
const OVERHANG: f64 = 8.0;

fn words(at: Pixel, align: Align, words: &str) -> Item {
    Role::Tick.on(Primitive::Text(at, align, words.into()))
}

impl Subject<'_, '_> {
    /// With a cursor at each moment that is given.
    pub fn area_plot(&self, layers: Layers, bounds: Rect, cursors: &[Moment]) -> Drawn {
        let title = match self.timeline.kind() {
            Kind::Search(_) => "Area of {abc} at each step",
            _ => "Area of {abc} as {u} turns",
        };
        let key = self.key(layers, bounds);
        let top = key.last().map_or(bounds.y0 + LINE, |&(at, _)| at.y + LINE / 2.0);
        let inner = Rect::new(bounds.x0 + OVERHANG, top, bounds.x1 - OVERHANG, bounds.y1 - 4.0);
        let mut drawn =
            self.titled(Plot::area(self.timeline, layers, inner), title, bounds, cursors);
        for (at, (mark, label)) in key {
            drawn.still.extend(mark.map(|mark| mark.at(at + Vec2::new(5.0, -4.0), 1.0)));
            let indent = if mark.is_some() { 14.0 } else { 0.0 };
            drawn.still.push(words(at + Vec2::new(indent, 0.0), Align::Left, label));
        }
        drawn
    }

    pub fn staircase(&self, layers: Layers, bounds: Rect, cursors: &[Moment]) -> Drawn {
        let inner = Rect::new(
            bounds.x0 + OVERHANG,
            bounds.y0 + LINE,
            bounds.x1 - OVERHANG,
            bounds.y1 - LINE,
        );
        let plot = Plot::staircase(self.timeline, layers, inner);
        let ticks = [(0.0, Align::Centre), (180.0, Align::Centre), (360.0, Align::Right)].map(
            |(angle, align)| {
                words(Pixel::new(plot.x_at(angle), bounds.y1 - 4.0), align, &format!("{angle}°"))
            },
        );
        let mut drawn =
            self.titled(plot, "Edges that each corner has passed, as {u} turns", bounds, cursors);
        drawn.still.extend(ticks);
        drawn
    }

    fn titled(&self, plot: Plot, title: &str, bounds: Rect, cursors: &[Moment]) -> Drawn {
        let poses = cursors.iter().map(|&moment| self.timeline.pose(moment));
        let pages = poses.map(|pose| plot.cursor(pose.time, pose.area_ratio)).collect();
        let mut still = plot.items;
        still.push(words(bounds.origin() + Vec2::new(0.0, 11.0), Align::Left, title));
        Drawn { still, pages, ..Drawn::default() }
    }

    /// What the marks and the bars mean, in rows under the title.
    fn key(
        &self,
        layers: Layers,
        bounds: Rect,
    ) -> Vec<(Pixel, (Option<&'static Mark>, &'static str))> {
        let timeline = self.timeline;
        let occurs = |mark: &&Mark| {
            Plot::has_marks(timeline, layers)
                && (0..timeline.step_count())
                    .any(|index| timeline.step(index).events().contains(mark.event))
        };
        let marks = Mark::ALL.iter().filter(occurs).map(|mark| (Some(mark), mark.short_label));
        let has_bars = Plot::is_detailed(layers)
            && matches!(timeline.kind(), Kind::Sweep)
            && bounds.height() > LOW;
        let bars = has_bars.then_some((None, "upper bar: {b} slides; lower: {c} slides"));
        let lapses = timeline.lapses().first().map(|_| (None, "crosses: answer lost"));
        let mut at = bounds.origin() + Vec2::new(0.0, 11.0 + LINE);
        let place = |entry: (Option<&'static Mark>, &'static str)| {
            let length = 14.0 + width(Role::Tick, entry.1);
            if at.x + length > bounds.x1 && at.x > bounds.x0 {
                at = Pixel::new(bounds.x0, at.y + LINE);
            }
            let placed = (at, entry);
            at.x += length + 14.0;
            placed
        };
        marks.chain(bars).chain(lapses).map(place).collect()
    }
}
