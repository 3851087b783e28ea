//! The sweep's whole state, and the formulas over it.
//!
//! b lies on the edge from vertex B to B′, and c on the edge from C to C′; `eb` and `ec` are those
//! edges as vectors. `d` points along the chord, from b to c, so `v ∧ d` is how far a vector `v`
//! climbs in the direction `u`. Heights count from a.

use crate::exact::{Answer, Fraction, Number, Ruler, Vector, decide};
use crate::polygon::Rank;
use crate::{ConvexPolygon, Event, Events};
use std::cmp::Ordering;

/// The vertex a, the edges that b and c are on, and which of the two move as `u` turns.
/// With a direction, it fixes a triangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stance {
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

impl Stance {
    /// With b and c at vertices, where Q on the edges ahead says which would slide.
    #[inline(always)]
    pub fn leaving(polygon: &ConvexPolygon, [a, b, c]: [Rank; 3]) -> Self {
        let edges = Self { a, b, c, sliding: Sliding::Both };
        let q = decide!(|ruler| {
            let frame = edges.frame(polygon, ruler);
            frame.bc.wedge(frame.spoke_to_b()).sign()
        });
        Self { sliding: Sliding::from_q(q), ..edges }
    }

    #[inline(always)]
    pub fn corners(self) -> [Rank; 3] {
        [self.a, self.b, self.c]
    }

    /// Whether b and c are at vertices when `events` end this stance.
    #[inline(always)]
    pub fn at_vertices(self, events: Events) -> [bool; 2] {
        [
            events.contains(Event::BArrives) | (self.sliding == Sliding::C),
            events.contains(Event::CArrives) | (self.sliding == Sliding::B),
        ]
    }

    #[inline(always)]
    pub fn frame<R: Ruler>(self, polygon: &ConvexPolygon, ruler: R) -> Frame<'_, R> {
        let (eb, ec) = (polygon.edge(ruler, self.b), polygon.edge(ruler, self.c));
        let bc = polygon.vector(ruler, self.b, self.c);
        Frame { polygon, ruler, stance: self, eb, ec, bc, w: eb.wedge(ec), k: bc.wedge(ec) }
    }
}

/// A stance, measured with one ruler. The two edge lines meet at X = B + (k/w)·eb, which is beyond
/// the chord when w > 0.
pub struct Frame<'p, R: Ruler> {
    polygon: &'p ConvexPolygon,
    ruler: R,
    stance: Stance,
    eb: Vector<R::Number>,
    ec: Vector<R::Number>,
    /// From B to C.
    pub bc: Vector<R::Number>,
    pub w: R::Number,
    pub k: R::Number,
}

impl<R: Ruler> Frame<'_, R> {
    #[inline(always)]
    fn vector(&self, from: Rank, to: Rank) -> Vector<R::Number> {
        self.polygon.vector(self.ruler, from, to)
    }

    #[inline(always)]
    fn height(&self, vertex: Rank, d: Vector<R::Number>) -> R::Number {
        self.vector(self.stance.a, vertex).wedge(d)
    }

    /// D(p) = w·(2p − X − a): from the pivot, the midpoint of a and X, towards the vertex p.
    #[inline(always)]
    fn spoke(&self, p: Rank) -> Vector<R::Number> {
        (self.vector(self.stance.b, p) + self.vector(self.stance.a, p)) * self.w - self.eb * self.k
    }

    /// D(B), with its zero term left out.
    #[inline(always)]
    pub fn spoke_to_b(&self) -> Vector<R::Number> {
        self.vector(self.stance.a, self.stance.b) * self.w - self.eb * self.k
    }

    /// The sign of Q: whether the area grows as a chord along `d` through the vertex is raised.
    /// It grows while the chord is below the pivot, and always if the edges do not converge.
    #[inline(always)]
    pub fn q(&self, through: Rank, d: Vector<R::Number>) -> Answer<Ordering, R> {
        d.wedge(self.spoke(through)).sign()
    }

    /// The chord's direction when `event` ends this stance.
    #[inline(always)]
    pub fn chord_at(&self, event: Event) -> Vector<R::Number> {
        let Stance { a, b, c, sliding } = self.stance;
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
    fn chord_height(&self, d: Vector<R::Number>) -> Fraction<R::Number> {
        let Stance { b, c, sliding, .. } = self.stance;
        match sliding {
            Sliding::B => Fraction { above: self.height(c, d), below: self.ruler.one() },
            Sliding::C => Fraction { above: self.height(b, d), below: self.ruler.one() },
            Sliding::Both => Fraction {
                above: self.w * self.height(b, d) + self.k * self.eb.wedge(d),
                below: self.w + self.w,
            },
        }
    }

    /// Twice the triangle's area: the chord's height times its length. The denominator is positive.
    #[inline(always)]
    pub fn doubled_area(&self, d: Vector<R::Number>) -> Fraction<R::Number> {
        let height = self.chord_height(d);
        let (b_climb, c_drop) = (self.eb.wedge(d), d.wedge(self.ec));
        let (above, below) = match self.stance.sliding {
            Sliding::B => (self.eb.wedge(self.bc), b_climb),
            Sliding::C => (self.k, c_drop),
            Sliding::Both => (height.above, (height.below + height.below) * b_climb * c_drop),
        };
        Fraction { above: height.above * above, below }
    }

    /// How far along a sliding end's edge its line is at the chord's height, or at twice that.
    pub fn crossing(&self, edge: Rank, d: Vector<R::Number>, twice: bool) -> Fraction<R::Number> {
        let Fraction { above, below } = self.chord_height(d);
        Fraction {
            above: if twice { above + above } else { above } - below * self.height(edge, d),
            below: below * self.polygon.edge(self.ruler, edge).wedge(d),
        }
    }
}
