//! The plots, each with the words that let it stand alone.

use super::Subject;
use crate::drawn::{Drawn, width};
use anchored_triangle_scene::plot::{
    self, AREA, EventMark, LANDSCAPE, PEAK, Plot, STAIRCASE, TALLY, Tally,
};
use anchored_triangle_scene::{Align, Item, Kind, Layer, Layers, Moment, Pixel, Primitive, Role};
use kurbo::{Rect, Vec2};

const LINE: f64 = 19.0;

/// So low a plot has no line to spare for explaining its bars.
const LOW: f64 = 160.0;

/// What a plot's marks and scale need beyond its own edges.
const OVERHANG: f64 = 8.0;

fn words(at: Pixel, align: Align, words: &str) -> Item {
    Role::Tick.on(Primitive::Text(at, align, words.into()))
}

impl Subject<'_, '_> {
    /// Those that are asked for, and that the algorithm has.
    pub fn plots(&self) -> Vec<&'static str> {
        let possible: &[&str] = match self.timeline.kind() {
            Kind::Sweep => &[LANDSCAPE, PEAK, AREA, STAIRCASE, TALLY],
            Kind::Search(_) => &[LANDSCAPE, AREA],
            Kind::Still => &[],
        };
        possible.iter().copied().filter(|name| self.shows(name)).collect()
    }

    /// A page for each moment. A cursor stands for a triangle, so it needs one beside it.
    pub fn plot(&self, name: &str, layers: Layers, bounds: Rect, moments: &[Moment]) -> Drawn {
        let cursors = if layers.has(Layer::Triangle) { moments } else { &[] };
        let mut drawn = match name {
            AREA => self.area_plot(layers, bounds, cursors),
            STAIRCASE => self.staircase(layers, bounds, cursors),
            TALLY => self.tally(bounds, moments),
            _ => self.plot_of_moments(name, bounds, moments),
        };
        for items in drawn.pages.iter_mut().chain([&mut drawn.still]) {
            items.splice(..0, self.input.staging.glows(items));
        }
        drawn
    }

    fn tally(&self, bounds: Rect, moments: &[Moment]) -> Drawn {
        let (timeline, tally) = (self.timeline, Tally::new(self.timeline).unwrap_or_default());
        let page = |&moment| tally.items(timeline, timeline.pose(moment).index, bounds);
        Drawn { pages: moments.iter().map(page).collect(), ..Drawn::default() }
    }

    fn plot_of_moments(&self, name: &str, bounds: Rect, moments: &[Moment]) -> Drawn {
        let (mut inner, mut still) = (bounds.inflate(-OVERHANG, 0.0), Vec::new());
        if name == PEAK {
            inner = Rect { y0: bounds.y0 + LINE + 4.0, y1: bounds.y1 - LINE, ..inner };
            let title = "Area of {abc} against the chord’s height";
            still.push(words(bounds.origin() + Vec2::new(0.0, 11.0), Align::Left, title));
            still.push(words(Pixel::new(inner.x0, bounds.y1 - 4.0), Align::Left, "at {a}"));
            still.push(words(Pixel::new(inner.x1, bounds.y1 - 4.0), Align::Right, "far side"));
        }
        let pages = moments
            .iter()
            .map(|&moment| plot::of_moment(name, &self.input, moment, inner))
            .collect();
        Drawn { still, pages, ..Drawn::default() }
    }

    fn area_plot(&self, layers: Layers, bounds: Rect, cursors: &[Moment]) -> Drawn {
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

    fn staircase(&self, layers: Layers, bounds: Rect, cursors: &[Moment]) -> Drawn {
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
        let mut still = [&plot.items[..], &plot.veils(self.input.staging.limits)].concat();
        still.push(words(bounds.origin() + Vec2::new(0.0, 11.0), Align::Left, title));
        Drawn { still, pages, ..Drawn::default() }
    }

    /// What the marks and the bars mean, in rows under the title.
    fn key(
        &self,
        layers: Layers,
        bounds: Rect,
    ) -> Vec<(Pixel, (Option<&'static EventMark>, &'static str))> {
        let timeline = self.timeline;
        let occurs = |mark: &&EventMark| {
            Plot::has_marks(timeline, layers)
                && (0..timeline.step_count())
                    .any(|index| timeline.step(index).events().contains(mark.event))
        };
        let marks = EventMark::ALL.iter().filter(occurs).map(|mark| (Some(mark), mark.short_label));
        let has_bars = Plot::is_detailed(layers)
            && matches!(timeline.kind(), Kind::Sweep)
            && bounds.height() > LOW;
        let bars = has_bars.then_some((None, "upper bar: {b} slides; lower: {c} slides"));
        let lapses = timeline.lapses().first().map(|_| (None, "crosses: answer lost"));
        let mut at = bounds.origin() + Vec2::new(0.0, 11.0 + LINE);
        let place = |entry: (Option<&'static EventMark>, &'static str)| {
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
