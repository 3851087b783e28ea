//! The smallest parallelogram, by rotating calipers, as Rote (arXiv 1905.11203) describes.
//!
//! Of those with a side along a given edge, the smallest touches the polygon at both ends of the
//! longest chord that is parallel to the edge. As the edge moves on, so do the chord's ends.

use super::Side;
use super::links::Links;
use crate::exact::{Float, Number, measure};
use crate::polygon::Rank;
use crate::{ConvexPolygon, EnclosingPolygon};

pub fn parallelogram(polygon: &ConvexPolygon) -> EnclosingPolygon<'_> {
    let links = Links::new(polygon);
    let opposite = |edge: Rank| polygon.vertex(links.farthest(edge as usize) + 1).rank as Rank;
    let (mut a, mut c, mut edge) = (0, opposite(0), 0);
    while polygon.gain_along(edge, [c, a]).is_gt() {
        edge += 1;
    }

    let mut best: Option<(Float, [Rank; 2])> = None;
    let mut edges_left = polygon.len();
    while edges_left > 0 {
        // One end of the chord slides, along whichever edge the calipers meet first.
        let (slid_a, slid_c, flush) = match polygon.is_within_half_turn(a, c) {
            true => (a, polygon.after(c), [edge, c]),
            false => (polygon.after(a), c, [a, edge]),
        };
        if polygon.gain_along(edge, [slid_c, slid_a]).is_le() {
            (a, c) = (slid_a, slid_c);
            continue;
        }
        let area = measure!(|arithmetic| {
            let [one, other] = flush.map(|edge| polygon.height(arithmetic, edge, opposite(edge)));
            let slant =
                polygon.edge(arithmetic, flush[0]).wedge(polygon.edge(arithmetic, flush[1]));
            (one * other).value().and_then(|heights| Ok(heights / slant.value()?))
        });
        if best.is_none_or(|(least, _)| (area / least).to_f64() < 1.0) {
            best = Some((area, flush));
        }
        (edge, edges_left) = (polygon.after(edge), edges_left - 1);
    }

    let (area, [one, other]) = best.expect("a polygon has edges");
    let facing = |edge| Side::Facing { edge, at: opposite(edge) };
    let sides = vec![Side::Along(one), Side::Along(other), facing(one), facing(other)];
    EnclosingPolygon { polygon, sides, area: area.unscaled(polygon.scale, 2) }
}
