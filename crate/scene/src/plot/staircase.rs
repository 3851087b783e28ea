//! How far a, b and c have gone, against angle. Each ends at n edges, which is one lap.

use super::samples::samples;
use super::{Frame, GUTTERS};
use crate::labels::{Anchor, Label, Placer, Reach};
use crate::{Ink, Item, Pixel, Primitive, Role, Timeline, text};
use kurbo::Vec2;

pub fn draw(timeline: &Timeline, frame: Frame) -> Vec<Item> {
    let samples = samples(timeline, true);
    let turning = || samples.iter().filter_map(|sample| Some((sample.time, sample.places?)));
    let n = timeline.polygon.vertices().len() as u64;
    let starts = turning().next().map_or([0.0; 3], |(_, places)| places);
    let depth = |edges: f64| 0.96 - 0.92 * edges / n as f64;
    let (mut items, mut labels) = (Vec::new(), Vec::new());
    for edges in [0, n] {
        items.extend(frame.level(depth(edges as f64), text::grouped(edges)));
    }
    for (corner, (ink, letter)) in
        [(Ink::A, "{a}"), (Ink::B, "{b}"), (Ink::C, "{c}")].into_iter().enumerate()
    {
        let mut path: Vec<Pixel> = Vec::new();
        for (time, places) in turning() {
            let next = frame.at(time, depth(places[corner] - starts[corner]));
            // a never slides: it waits, and then jumps.
            let waited = path.last().filter(|_| corner == 0).map(|last| Pixel::new(next.x, last.y));
            path.extend(waited.into_iter().chain([next]));
        }
        let beside = vec![Anchor::Mark(path[path.len() * (corner + 1) / 4], Vec2::new(0.0, -1.0))];
        labels.push(Label::new(Role::Note(ink), letter, beside, Reach::Led));
        items.push(Role::Stair(ink).on(Primitive::Path(path)));
    }
    let mut placer = Placer::within(frame.bounds.inflate(GUTTERS[0], 8.0));
    placer.avoid(&items);
    items.extend(placer.place(&labels));
    items
}
