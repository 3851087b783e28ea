//! The sweep's whole state, and the formulas over it.
//!
//! b lies on the edge from vertex B to B′, and c on the edge from C to C′; `eb` and `ec` are those
//! edges as vectors. `d` points along the chord, from b to c, so `v ∧ d` is how far a vector `v`
//! climbs in the direction `u`. Heights count from a.
//!
//! ```text
//!                  X                    X = B + (k/w)·eb
//!     u           / \                   w = eb∧ec
//!     ↑          /   \                  k = (C − B)∧ec
//!               C--.--B′
//!         ec ↙ /   :   \                M = (a + X)/2
//!             /    M    \ ↖ eb          D(p) = 2w·(p − M)
//!            c←────d─────b
//!           /      :      \             Q has the sign of d∧D(p), for any p on the chord.
//!          C′      :       B            Here M is above the chord, so Q > 0.
//!           `-.    :    .-'
//!              `-. a .-'
//! ```

use crate::exact::{Answer, Arithmetic, Fraction, Number, Vector, decide};
use crate::polygon::Rank;
use crate::{ConvexPolygon, Event, Events};
use std::cmp::Ordering;

/// The vertex a, the edges that b and c are on, and which of the two move as `u` turns.
/// With a direction, it fixes a triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SweepState {
    pub a: Rank,
    pub b: Rank,
    pub c: Rank,
    pub sliding: Sliding,
}

/// An end that does not slide rests at the start of its edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sliding {
    B,
    C,
    Both,
}

impl Sliding {
    /// The three events that can end this motion.
    #[inline(always)]
    pub fn rivals(self) -> [Event; 3] {
        use Event::{AJumps, BArrives, Balance, CArrives};
        match self {
            Self::B => [AJumps, BArrives, Balance],
            Self::C => [AJumps, CArrives, Balance],
            Self::Both => [AJumps, BArrives, CArrives],
        }
    }

    /// What the sign of Q, on the edges ahead of b and c, calls for.
    #[inline(always)]
    pub fn from_q(q: Ordering) -> Self {
        match q {
            Ordering::Greater => Self::B,
            Ordering::Less => Self::C,
            Ordering::Equal => Self::Both,
        }
    }
}

impl SweepState {
    /// With b and c at vertices, where Q on the edges ahead says which would slide.
    #[inline(always)]
    pub fn leaving(polygon: &ConvexPolygon, [a, b, c]: [Rank; 3]) -> Self {
        let edges = Self { a, b, c, sliding: Sliding::Both };
        let q = decide!(|arithmetic| {
            let formulas = edges.formulas(polygon, arithmetic);
            formulas.bc.wedge(formulas.spoke_to_b()).sign()
        });
        Self { sliding: Sliding::from_q(q), ..edges }
    }

    #[inline(always)]
    pub fn corners(self) -> [Rank; 3] {
        [self.a, self.b, self.c]
    }

    /// Whether b and c are at vertices when `events` end this state.
    #[inline(always)]
    pub fn at_vertices(self, events: Events) -> [bool; 2] {
        [
            events.contains(Event::BArrives) | (self.sliding == Sliding::C),
            events.contains(Event::CArrives) | (self.sliding == Sliding::B),
        ]
    }

    #[inline(always)]
    pub fn formulas<A: Arithmetic>(
        self,
        polygon: &ConvexPolygon,
        arithmetic: A,
    ) -> Formulas<'_, A> {
        let (eb, ec) = (polygon.edge(arithmetic, self.b), polygon.edge(arithmetic, self.c));
        let bc = polygon.vector(arithmetic, self.b, self.c);
        Formulas { polygon, arithmetic, state: self, eb, ec, bc, w: eb.wedge(ec), k: bc.wedge(ec) }
    }
}

/// A state, measured with one arithmetic. The two edge lines meet at X = B + (k/w)·eb, which is beyond
/// the chord when w > 0.
pub struct Formulas<'p, A: Arithmetic> {
    polygon: &'p ConvexPolygon,
    arithmetic: A,
    state: SweepState,
    eb: Vector<A::Number>,
    ec: Vector<A::Number>,
    /// From B to C.
    pub bc: Vector<A::Number>,
    pub w: A::Number,
    pub k: A::Number,
}

impl<A: Arithmetic> Formulas<'_, A> {
    #[inline(always)]
    fn vector(&self, from: Rank, to: Rank) -> Vector<A::Number> {
        self.polygon.vector(self.arithmetic, from, to)
    }

    #[inline(always)]
    fn height(&self, vertex: Rank, d: Vector<A::Number>) -> A::Number {
        self.vector(self.state.a, vertex).wedge(d)
    }

    /// D(p) = w·(2p − X − a): from the pivot, the midpoint of a and X, towards the vertex p.
    #[inline(always)]
    fn spoke(&self, p: Rank) -> Vector<A::Number> {
        (self.vector(self.state.b, p) + self.vector(self.state.a, p)) * self.w - self.eb * self.k
    }

    /// D(B), with its zero term left out.
    #[inline(always)]
    pub fn spoke_to_b(&self) -> Vector<A::Number> {
        self.vector(self.state.a, self.state.b) * self.w - self.eb * self.k
    }

    /// The sign of Q: whether the area grows as a chord along `d` through the vertex is raised.
    /// It grows while the chord is below the pivot, and always if the edges do not converge.
    #[inline(always)]
    pub fn q(&self, through: Rank, d: Vector<A::Number>) -> Answer<Ordering, A> {
        d.wedge(self.spoke(through)).sign()
    }

    /// The chord's direction when `event` ends this state.
    #[inline(always)]
    pub fn chord_at(&self, event: Event) -> Vector<A::Number> {
        let SweepState { a, b, c, sliding } = self.state;
        let after = |rank| rank + 1;
        match (event, sliding) {
            (Event::AJumps, _) => self.vector(after(a), a),
            (Event::BArrives, Sliding::Both) => -self.spoke(after(b)),
            (Event::CArrives, Sliding::Both) => self.spoke(after(c)),
            (Event::BArrives, _) => self.vector(after(b), c),
            (Event::CArrives, _) => self.vector(b, after(c)),
            (_, Sliding::B) => self.spoke(c),
            (_, _) => -self.spoke_to_b(),
        }
    }

    /// The height of the chord along `d`: that of the end at rest, or half that of X.
    #[inline(always)]
    fn chord_height(&self, d: Vector<A::Number>) -> Fraction<A::Number> {
        let SweepState { b, c, sliding, .. } = self.state;
        match sliding {
            Sliding::B => Fraction { above: self.height(c, d), below: self.arithmetic.one() },
            Sliding::C => Fraction { above: self.height(b, d), below: self.arithmetic.one() },
            Sliding::Both => Fraction {
                above: self.w * self.height(b, d) + self.k * self.eb.wedge(d),
                below: self.w + self.w,
            },
        }
    }

    /// Twice the triangle's area: the chord's height times its length. The denominator is positive.
    #[inline(always)]
    pub fn doubled_area(&self, d: Vector<A::Number>) -> Fraction<A::Number> {
        let height = self.chord_height(d);
        let (b_climb, c_drop) = (self.eb.wedge(d), d.wedge(self.ec));
        let (above, below) = match self.state.sliding {
            Sliding::B => (self.eb.wedge(self.bc), b_climb),
            Sliding::C => (self.k, c_drop),
            Sliding::Both => (height.above, (height.below + height.below) * b_climb * c_drop),
        };
        Fraction { above: height.above * above, below }
    }

    /// How far along a sliding end's edge its line is at the chord's height, or at twice that.
    pub fn crossing(&self, edge: Rank, d: Vector<A::Number>, twice: bool) -> Fraction<A::Number> {
        let Fraction { above, below } = self.chord_height(d);
        Fraction {
            above: if twice { above + above } else { above } - below * self.height(edge, d),
            below: below * self.polygon.edge(self.arithmetic, edge).wedge(d),
        }
    }
}
