//! The triangle that the sweep would find, from Jin's much shorter walk.

use crate::exact::{Number, decide, lexicographic};
use crate::polygon::{Rank, Record};
use crate::{ConvexPolygon, stable};

pub fn triangle(polygon: &ConvexPolygon) -> [Rank; 3] {
    let mut record = Record::LARGEST;
    for stop in stable::stops(polygon) {
        for candidate in stop.candidates(polygon) {
            record.offer_with_tiebreak(polygon, candidate, |held| {
                is_swept_before(polygon, candidate, held)
            });
        }
    }
    as_first_swept(polygon, record.holder().expect("the walk meets the largest triangle"))
}

/// u starts along +x, so the first side that it faces is the one that leaves the rightmost corner.
fn as_first_swept(polygon: &ConvexPolygon, [a, b, c]: [Rank; 3]) -> [Rank; 3] {
    let is_before = |p, q| lexicographic(polygon.point(p), polygon.point(q)).is_lt();
    let rightmost = |one: [Rank; 3], other: [Rank; 3]| {
        if is_before(one[1], other[1]) { other } else { one }
    };
    rightmost(rightmost([a, b, c], [b, c, a]), [c, a, b])
}

/// Of two largest triangles. On one chord, the sweep sees only the one that a has jumped to.
#[cold]
fn is_swept_before(polygon: &ConvexPolygon, one: [Rank; 3], other: [Rank; 3]) -> bool {
    let ([a, b, c], [p, q, r]) = (as_first_swept(polygon, one), as_first_swept(polygon, other));
    if [b, c] == [q, r] {
        return a == polygon.after(p);
    }
    decide!(|arithmetic| polygon
        .vector(arithmetic, b, c)
        .wedge(polygon.vector(arithmetic, q, r))
        .sign())
    .is_gt()
}
