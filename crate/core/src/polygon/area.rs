//! Measuring and comparing areas: the polygon's, and those of triangles in it.

use super::{ConvexPolygon, Rank, counter_clockwise};
use crate::Point;
use crate::exact::{Arithmetic, Filtered, Float, Fraction, Number, decide, measure, orientation};
use std::cmp::Ordering;
use std::ops::Add;

/// Something that names a triangle, or a quadrilateral, in a polygon.
pub trait Area: Copy {
    fn doubled<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Fraction<A::Number>;

    /// Whether both plainly name the same triangle, which spares proving their areas equal.
    fn is_same(self, _other: Self) -> bool {
        false
    }

    fn measure(self, polygon: &ConvexPolygon) -> Float {
        let doubled = measure!(|arithmetic| self.doubled(polygon, arithmetic).value());
        doubled.times(0.5).unscaled(polygon.scale, 2)
    }
}

/// Three vertices, counter-clockwise.
impl Area for [Rank; 3] {
    #[inline(always)]
    fn doubled<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Fraction<A::Number> {
        let [a, b, c] = self;
        let above = polygon.vector(arithmetic, a, b).wedge(polygon.vector(arithmetic, b, c));
        Fraction { above, below: arithmetic.one() }
    }

    fn is_same(self, other: Self) -> bool {
        self.iter().all(|rank| other.contains(rank))
    }
}

impl ConvexPolygon {
    /// The area, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.full_range_area().to_f64()
    }

    /// Exactly how the areas of two triangles compare, given their vertices' ranks, which wrap round.
    pub fn compare_areas(&self, one: [usize; 3], other: [usize; 3]) -> Ordering {
        let ranks = |triangle: [usize; 3]| triangle.map(|rank| self.vertex(rank).rank as Rank);
        self.compare_ranked(ranks(one), ranks(other))
    }

    pub(crate) fn compare_ranked(&self, one: [Rank; 3], other: [Rank; 3]) -> Ordering {
        let (one, other) = (counter_clockwise(one), counter_clockwise(other));
        decide!(|arithmetic| (one.doubled(self, arithmetic).above
            - other.doubled(self, arithmetic).above)
            .sign())
    }

    /// Whether a triangle on this side grows as its third corner goes along an edge.
    #[inline(always)]
    pub(crate) fn gain_along(&self, edge: Rank, [from, to]: [Rank; 2]) -> Ordering {
        decide!(|arithmetic| self
            .vector(arithmetic, from, to)
            .wedge(self.edge(arithmetic, edge))
            .sign())
    }

    /// Whether one edge is followed by another within less than half a turn.
    pub(crate) fn is_within_half_turn(&self, edge: Rank, later: Rank) -> bool {
        self.gain_along(later, [edge, edge + 1]).is_gt()
    }

    /// Of a path through any points near the polygon.
    pub(crate) fn turns_left(&self, [p, q, r]: [Point; 3]) -> bool {
        orientation(p, q, r, self.scale.roomy()).is_gt()
    }

    /// Twice the area of the triangle on an edge, with its apex at a vertex.
    #[inline(always)]
    pub(crate) fn height<A: Arithmetic>(&self, arithmetic: A, edge: Rank, apex: Rank) -> A::Number {
        self.edge(arithmetic, edge).wedge(self.vector(arithmetic, edge, apex))
    }

    /// That of the polygon on three or more of the vertices, counter-clockwise.
    pub(crate) fn measure_corners(&self, corners: &[Rank]) -> Float {
        let last = corners.len() as Rank - 1;
        sum_between(0, last, |part| part.map(|place| corners[place as usize]).measure(self))
    }

    pub(crate) fn full_range_area(&self) -> Float {
        *self.area.get_or_init(|| {
            let last = self.len() - 1;
            // Plain doubles are enough for all but slivers.
            match sum_between(0, last, |part| part.doubled(self, Filtered).above).within(1e-13) {
                Some(doubled) => doubled.times(0.5).unscaled(self.scale, 2),
                None => sum_between(0, last, |part| part.measure(self)),
            }
        })
    }
}

/// Adds up triangles that fill the part between a chord and the boundary. Halving keeps the sum's
/// error logarithmic.
fn sum_between<T: Add<Output = T>>(
    from: Rank,
    to: Rank,
    area: impl Fn([Rank; 3]) -> T + Copy,
) -> T {
    let middle = from.midpoint(to);
    let triangle = area([from, middle, to]);
    if to - from < 3 {
        return triangle;
    }
    triangle + (sum_between(from, middle, area) + sum_between(middle, to, area))
}
