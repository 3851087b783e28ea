//! The events so far, against their bound. There is a box for each event that could happen, 5n in all:
//!
//! ```text
//!     vertex         0 1 2 3 4
//!     a jumps        ■ ■ □ □ □    a, b and c each reach every vertex once
//!     b arrives      □ □ ■ ■ ■
//!     c arrives      ■ □ □ ■ ■
//!     chord meets M  ■ ■ ■ □ □    and the chord meets M at most once after each arrival
//!                    □ □ □ □ □
//! ```

use super::EventMark;
use crate::milestones::corners;
use crate::{Align, Ink, Item, Kind, Pen, Pixel, Primitive, Role, Timeline, text};
use anchored_triangle::Phase;
use kurbo::{Rect, Vec2};

/// In pixels: the room for the rows' names, and the height of a line of words.
const GUTTER: f64 = 104.0;
const LINE: f64 = 20.0;

/// In pixels. Narrower boxes run together into bars, and lose their numbers.
const MIN_BOX: f64 = 9.0;
const MIN_NUMBERED_BOX: f64 = 20.0;

#[derive(Default)]
pub struct Tally {
    /// For each of [`EventMark::ALL`], the indices of the steps that have it.
    steps: [Vec<u32>; 4],
    /// The rank of the vertex with the lowest number, which is in the first column.
    origin: usize,
    /// The ranks of the first vertices that a, b and c reach.
    firsts: [usize; 3],
}

impl Tally {
    /// Only the sweep has one.
    pub fn new(timeline: &Timeline) -> Option<Self> {
        let Kind::Sweep = timeline.kind() else { return None };
        let steps = (0..timeline.step_count()).map(|index| (index, timeline.step(index)));
        let origin = timeline.polygon.vertices().min_by_key(|vertex| vertex.index)?.rank;
        let mut tally = Self { origin, ..Self::default() };
        for (index, step) in steps.filter(|(_, step)| step.phase() == Phase::Turn) {
            for kind in (0..4).filter(|&kind| step.events().contains(EventMark::ALL[kind].event)) {
                if kind < 3 && tally.steps[kind].is_empty() {
                    tally.firsts[kind] = corners(&step)[kind].rank;
                }
                tally.steps[kind].push(index as u32);
            }
        }
        Some(tally)
    }

    /// Up to and including a step: a's jumps, b's arrivals, c's arrivals, and the chord's meetings with M.
    pub fn counts(&self, index: usize) -> [usize; 4] {
        self.steps.each_ref().map(|steps| steps.partition_point(|&step| step as usize <= index))
    }

    pub fn items(&self, timeline: &Timeline, index: usize, bounds: Rect) -> Vec<Item> {
        let (n, counts) = (timeline.polygon.vertices().len(), self.counts(index));
        let grid =
            Rect::new(bounds.x0 + GUTTER, bounds.y0 + LINE, bounds.x1, bounds.y1 - 1.3 * LINE);
        // The two rows for M stand a little apart, since their boxes are not vertices.
        let (across, down) = (grid.width() / n as f64, grid.height() / 5.25);
        let gap = if across < MIN_BOX { 0.0 } else { 1.5 };
        let boxes = |row: usize, from: usize, to: usize| {
            let top = grid.y0 + down * (row as f64 + if row < 3 { 0.0 } else { 0.25 });
            let [left, right] = [from, to].map(|column| grid.x0 + across * column as f64);
            Rect::new(left, top, right, top + down).inflate(-gap, -1.5)
        };
        let column = |rank: usize| (rank + n - self.origin) % n;
        let words = |role: Role, x, y, align, words: &str| {
            role.on(Primitive::Text(Pixel::new(x, y), align, words.into()))
        };

        let mut items = Vec::new();
        if across >= MIN_NUMBERED_BOX {
            items.push(words(Role::Number, grid.x0 - 6.0, grid.y0 - 5.0, Align::Right, "vertex"));
            items.extend(timeline.polygon.vertices().map(|vertex| {
                let middle = boxes(0, column(vertex.rank), column(vertex.rank) + 1).center().x;
                words(Role::Number, middle, grid.y0 - 5.0, Align::Centre, &vertex.index.to_string())
            }));
        }
        let [a, b, c, meetings] = counts;
        let filled = [a, b, c, meetings.min(n), meetings.saturating_sub(n)];
        for (row, mark) in EventMark::ALL.iter().enumerate() {
            // The last name is for two rows.
            let baseline =
                boxes(row, 0, 1).center().y + if row < 3 { 5.0 } else { 5.0 + down / 2.0 };
            items.push(words(
                Role::Note(mark.ink),
                grid.x0 - 6.0,
                baseline,
                Align::Right,
                mark.name,
            ));
        }
        for (row, count) in filled.into_iter().enumerate() {
            let ink = EventMark::ALL[row.min(3)].ink;
            let first = self.firsts.get(row).copied().map_or(0, column);
            let end = first + count;
            let cut = |(from, to): (usize, usize)| {
                let each = if across < MIN_BOX { n } else { 1 };
                (from..to).step_by(each).map(move |at| boxes(row, at, to.min(at + each)))
            };
            items.extend(cut((0, n)).map(|one| Role::Shade(ink, 14).on(Primitive::rectangle(one))));
            for one in [(first, end.min(n)), (0, end.saturating_sub(n))].into_iter().flat_map(cut) {
                items.push(Role::Band(ink).on(Primitive::rectangle(one)));
                items.extend((across >= MIN_NUMBERED_BOX).then(|| tick(one)));
            }
        }
        let [total, bound] = [counts.iter().sum(), 5 * n].map(|count| text::grouped(count as u64));
        let sum = format!("Events so far: {total}, of at most 5{{n}} = {bound}");
        items.push(words(Role::Note(Ink::Text), bounds.x1, bounds.y1 - 4.0, Align::Right, &sum));
        items
    }
}

fn tick(within: Rect) -> Item {
    let size = within.size().min_side().min(20.0);
    let corners = [(-0.25, 0.0), (-0.08, 0.2), (0.25, -0.22)];
    let path = corners.map(|corner| within.center() + size * Vec2::from(corner));
    Role::Stroke(Ink::Paper, Pen::Plain).on(Primitive::Path(path.into()))
}
