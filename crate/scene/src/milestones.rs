//! The steps that matter most: where abc is the answer, and where the greedy walk loses it.

use crate::{Kind, Layers, Pose, Timeline, text};
use anchored_triangle::{
    ConvexPolygon, Direction, Event, InscribedTriangle, Position, Step, Vertex,
};

/// Of a longer sweep, an even sample is examined for ties, because that happens at every move of a drag.
/// This is all the steps of a 1,000-gon, and several for each pixel of the plot.
const MAX_EXAMINED_STEPS: usize = 5_001;

/// A step at which the walk of Dobkin and Snyder loses one of its three chances. It has a chance for
/// each corner of the largest triangle: while a is there, b and c might be on the other two.
#[derive(Clone, Copy, Debug)]
pub struct Lapse {
    pub index: usize,
    /// The corner that b or c has just passed, or that a is about to leave.
    pub corner: Vertex,
}

/// The vertices that a, b and c are at, or have last passed.
pub(crate) fn corners(step: &Step) -> [Vertex; 3] {
    let triangle = step.triangle();
    let passed = |(Position::Vertex(from) | Position::OnEdge { from, .. })| from;
    [triangle.a(), passed(triangle.b()), passed(triangle.c())]
}

impl Timeline<'_> {
    /// The steps of the sweep at which abc is the largest triangle: one for each of its sides, unless
    /// a tie has put a elsewhere. They are in no particular order.
    pub fn passes(&self) -> Vec<usize> {
        let Kind::Sweep = self.kind() else { return Vec::new() };
        let [p, q, r] = self.solution().inscribed.vertices();
        let pass = |[a, b, c]: [Vertex; 3]| {
            let normal = Direction::new(c.point.y - b.point.y, b.point.x - c.point.x).ok()?;
            let is_pass = |&index: &usize| {
                let abc = self.step(index).triangle();
                abc.a() == a && [abc.b(), abc.c()] == [b, c].map(Position::Vertex)
            };
            // The normal is rounded, and may fall just short of the step.
            let near = self.index_at(normal);
            (near..self.step_count().min(near + 2)).find(is_pass)
        };
        [[p, q, r], [q, r, p], [r, p, q]].into_iter().filter_map(pass).collect()
    }

    pub(crate) fn is_pass(&self, pose: &Pose) -> bool {
        pose.is_at_step && !pose.is_trial && self.passes().contains(&pose.index)
    }

    /// The step whose triangle a newcomer is shown at the end of the turn. An upright picture has none,
    /// since the whole polygon would jump round.
    pub(crate) fn finale(&self, layers: Layers) -> Option<usize> {
        (matches!(self.kind(), Kind::Sweep) && layers.is_plain() && !layers.is_upright)
            .then(|| self.passes().into_iter().max().unwrap_or(self.index_of_best()))
    }

    /// The steps at which abc is as large as the answer, as far as its digits can tell.
    /// The corners of a regular polygon are rounded, so its ties are not exact.
    pub fn peaks(&self) -> Vec<usize> {
        let mut peaks = self.passes();
        if let Kind::Sweep = self.kind() {
            let top = self.largest().area_ratio();
            let is_tie = |step: Step| text::are_same(top, step.triangle().area_ratio());
            let steps =
                (0..self.step_count()).step_by(self.step_count().div_ceil(MAX_EXAMINED_STEPS));
            peaks.extend(steps.filter(|&index| is_tie(self.step(index))));
        }
        if peaks.is_empty() { vec![self.index_of_best()] } else { peaks }
    }
}

/// Of a greedy walk with these steps, which has missed this triangle.
pub(crate) fn lapses(
    polygon: &ConvexPolygon,
    steps: &[Step],
    missed: InscribedTriangle,
) -> Vec<Lapse> {
    // How far each has walked. The walk goes clockwise, and b and c are less than a lap ahead of a.
    let n = polygon.vertices().len();
    let walked = |triple: [Vertex; 3]| {
        let a = (n - triple[0].rank) % n;
        triple.map(|vertex| a + (n + triple[0].rank - vertex.rank) % n)
    };
    let lapse = |chance: [Vertex; 3]| {
        let goal = walked(chance);
        steps.iter().enumerate().find_map(|(index, step)| {
            let [a, b, c] = walked(corners(step));
            let leaves = a == goal[0] && step.events().contains(Event::Record);
            let lost = [leaves, b > goal[1], c > goal[2]].iter().position(|&is_lost| is_lost)?;
            Some(Lapse { index, corner: chance[lost] })
        })
    };
    let [p, q, r] = missed.vertices();
    [[r, q, p], [q, p, r], [p, r, q]].into_iter().filter_map(lapse).collect()
}
