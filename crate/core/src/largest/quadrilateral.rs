//! The largest quadrilateral, by rotating calipers, as Rote (arXiv 1905.11203) describes.
//!
//! Twice its area is the wedge of its diagonals. So each joins two vertices that parallel lines
//! touch, and as one diagonal turns, the ends of the other only move forwards.

use crate::ConvexPolygon;
use crate::exact::{Arithmetic, Fraction};
use crate::polygon::{Area, Rank, Record};

/// Four vertices, counter-clockwise.
impl Area for [Rank; 4] {
    #[inline]
    fn doubled<A: Arithmetic>(self, polygon: &ConvexPolygon, arithmetic: A) -> Fraction<A::Number> {
        let [a, b, c, d] = self;
        let above = polygon.vector(arithmetic, a, c).wedge(polygon.vector(arithmetic, b, d));
        Fraction { above, below: arithmetic.one() }
    }
}

/// Its corners, in rising order.
pub fn quadrilateral(polygon: &ConvexPolygon) -> [Rank; 4] {
    let gains = |edge, side| polygon.gain_along(edge, side).is_gt();
    let farthest_left = |mut vertex, chord| {
        while gains(vertex, chord) {
            vertex = polygon.after(vertex);
        }
        vertex
    };
    let mut record = Record::LARGEST;
    let [mut a, mut b, mut c, mut d] = [0, 0, 1, 1];
    while c < polygon.len() {
        [b, d] = [farthest_left(b, [c, a]), farthest_left(d, [a, c])];
        record.offer(polygon, [a, b, c, d]);
        if gains(c, [a, a + 1]) { c += 1 } else { a += 1 }
    }
    let [a, b, c, d] = record.holder().expect("a polygon has chords");
    // Only d can have passed the last vertex.
    if d < a { [d, a, b, c] } else { [a, b, c, d] }
}
