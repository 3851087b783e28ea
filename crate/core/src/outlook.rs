//! The reasons for a motion of the sweep, as things that can be drawn.

use crate::anchored::Heading;
use crate::exact::{Answer, Arithmetic, Float, Fraction, Number, measure};
use crate::polygon::Rank;
use crate::state::{Sliding, SweepState};
use crate::{
    AnchoredTriangle, ConvexPolygon, Direction, Event, Motion, Phase, Point, Step, Vertex,
};

/// What governs the motion after a step of the sweep. It holds until the next step.
///
/// The edges that b and c would move along meet at a point X, and M is the midpoint of a and X. Q is
/// the height of M over the chord, and is positive if there is no X.
#[derive(Clone, Copy, Debug)]
pub struct Outlook<'p> {
    polygon: &'p ConvexPolygon,
    edges: SweepState,
    is_turn: bool,
}

impl<'p> Step<'p> {
    /// What decides the motion that follows. There is none at the end, and in a search only where
    /// Q rules out b or c.
    pub fn outlook(&self) -> Option<Outlook<'p>> {
        let tests_q = [Event::BRuledOut, Event::CRuledOut].map(|event| self.events.contains(event));
        if self.phase == Phase::Search && tests_q == [false; 2] || self.events.contains(Event::End)
        {
            return None;
        }
        let (polygon, is_descent) = (self.polygon, self.motion() == Motion::Descends);
        // In the descent b goes clockwise, so from a vertex it takes the edge before.
        let turns_back = is_descent && self.after.sliding == Sliding::C;
        let b = if turns_back { polygon.before(self.after.b) } else { self.after.b };
        let is_turn = !is_descent && self.phase != Phase::Search;
        Some(Outlook { polygon, edges: SweepState { b, ..self.after }, is_turn })
    }
}

impl ConvexPolygon {
    /// X for any chord: [`Outlook::meeting`], if b and c are on the edges that leave the vertices
    /// of these ranks.
    pub fn meeting(&self, b: usize, c: usize) -> Option<Point> {
        let [b, c] = [b, c].map(|rank| self.vertex(rank).rank as Rank);
        let edges = SweepState { a: b, b, c, sliding: Sliding::Both };
        Outlook { polygon: self, edges, is_turn: false }.meeting()
    }
}

impl Outlook<'_> {
    /// The edges of a, b and c, each with its ends in counter-clockwise order.
    pub fn edges(&self) -> [[Vertex; 2]; 3] {
        self.edges.corners().map(|rank| [rank, rank + 1].map(|end| self.vertex(end)))
    }

    /// X, if the lines through the edges of b and c meet on the side of the chord that `u` points to.
    /// It is rounded, and infinite where a double cannot hold it.
    pub fn meeting(&self) -> Option<Point> {
        let along = measure!(|arithmetic| self.along_b_edge(arithmetic))?;
        let [_, [from, to], _] = self.edges();
        Some(from.point.extended(to.point, along))
    }

    /// The events that race to end a motion of the turn, each with the `u`, rounded, at which it
    /// would come. All are less than half a turn ahead. Outside the turn there are none.
    pub fn rivals(&self) -> impl Iterator<Item = (Event, Direction)> {
        let can_come =
            |&event: &Event| self.is_turn && (event != Event::Balance || self.meeting().is_some());
        self.edges.sliding.rivals().into_iter().filter(can_come).map(|event| {
            let (polygon, state) = (self.polygon, self.edges);
            let heading = Heading::AtEvent(state, event);
            (
                event,
                AnchoredTriangle { polygon, state, heading, at_vertices: [false; 2] }.direction(),
            )
        })
    }

    fn vertex(&self, rank: Rank) -> Vertex {
        self.polygon.vertex(rank as usize)
    }

    fn along_b_edge<A: Arithmetic>(&self, arithmetic: A) -> Answer<Option<Float>, A> {
        let formulas = self.edges.formulas(self.polygon, arithmetic);
        let converges = formulas.w.sign()?.is_gt();
        converges.then(|| Fraction { above: formulas.k, below: formulas.w }.value()).transpose()
    }
}
