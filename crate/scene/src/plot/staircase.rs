//! The positions of a, b and c against angle.

use super::samples::samples;
use super::{Frame, GUTTERS};
use crate::labels::{Anchor, Label, Placer, Reach};
use crate::{Ink, Item, Pixel, Primitive, Role, Timeline, text};
use kurbo::Vec2;

pub fn draw(timeline: &Timeline, frame: Frame) -> Vec<Item> {
    let samples = samples(timeline, true);
    let turning = || samples.iter().filter_map(|sample| Some((sample.time, sample.places?)));
    let highest = turning().next_back().map_or(1.0, |(_, places)| places[2]);
    let depth = |place: f64| 0.96 - 0.92 * place / highest;
    let n = timeline.polygon.vertices().len() as u64;
    let (mut items, mut labels) = (Vec::new(), Vec::new());
    items.push(
        Role::Rule
            .on(Primitive::Line(frame.at(0.0, depth(0.0)), frame.at(Timeline::END, depth(0.0)))),
    );
    items.extend(frame.level(depth(n as f64), text::grouped(n)));
    for (corner, (ink, letter)) in
        [(Ink::A, "{a}"), (Ink::B, "{b}"), (Ink::C, "{c}")].into_iter().enumerate()
    {
        let mut path: Vec<Pixel> = Vec::new();
        for (time, places) in turning() {
            let next = frame.at(time, depth(places[corner]));
            // a never slides: it waits, and then jumps.
            let waited = path.last().filter(|_| corner == 0).map(|last| Pixel::new(next.x, last.y));
            path.extend(waited.into_iter().chain([next]));
        }
        let before = path.iter().take(1).map(|&at| Anchor::Mark(at, Vec2::new(-1.0, 0.0)));
        labels.push(Label::new(Role::Note(ink), letter, before.collect(), Reach::Led));
        items.push(Role::Stair(ink).on(Primitive::Path(path)));
    }
    let mut placer = Placer::within(frame.bounds.inflate(GUTTERS[0], 8.0));
    placer.avoid(&items);
    items.extend(placer.place(&labels));
    items
}
