//! One part of a region: some closed rings, with what is inside by the even-odd rule.
//! Every decision here is made by exact signs.

use super::plane::sides;
use crate::exact::{lexicographic, orientation};
use crate::{ConvexPolygon, Point};
use std::cmp::Ordering;

pub struct Part {
    /// Ring after ring, with no point twice in succession.
    pub points: Vec<Point>,
    /// Each point's place among those that were given.
    pub indices: Vec<u32>,
    /// As places in `points`. Edge k leaves point k.
    pub edges: Vec<[u32; 2]>,
    /// Its indices are places among the points that were given.
    pub hull: ConvexPolygon,
    /// Whether it is one ring that goes once round the hull.
    pub is_convex: bool,
}

impl Part {
    /// Each ring lists places in `given`. There is no part if all its points are on one line.
    pub fn new(given: &[Point], rings: Vec<Vec<u32>>) -> Option<Self> {
        let (mut indices, mut edges, mut count) = (Vec::new(), Vec::new(), 0);
        let at = |index: &u32| given[*index as usize];
        for mut ring in rings {
            ring.dedup_by_key(|index| at(index));
            if ring.first().map(at) == ring.last().map(at) {
                ring.pop();
            }
            if ring.len() >= 3 {
                let (start, end) = (indices.len() as u32, (indices.len() + ring.len()) as u32);
                edges.extend((start..end).map(|k| [k, if k + 1 == end { start } else { k + 1 }]));
                indices.append(&mut ring);
                count += 1;
            }
        }
        let points: Vec<Point> = indices.iter().map(at).collect();
        let pairs: Vec<[f64; 2]> = points.iter().map(|&point| point.into()).collect();
        let hull = ConvexPolygon::hull_of(&pairs[..]).ok()?.renumbered(&indices);
        let mut part = Self { points, indices, edges, hull, is_convex: false };
        part.is_convex = count == 1 && part.goes_round_once();
        Some(part)
    }

    pub fn ends(&self, [from, to]: [u32; 2]) -> [Point; 2] {
        [self.points[from as usize], self.points[to as usize]]
    }

    fn side_of(&self, [p, q]: [Point; 2], point: Point) -> Ordering {
        orientation(p, q, point, self.hull.scale.roomy())
    }

    /// A ring is convex if it never turns both ways, and goes right and then left only once.
    fn goes_round_once(&self) -> bool {
        let (mut turns, mut reversals) = ([false; 3], 0);
        for [edge, next] in sides(&self.edges) {
            let ([p, q], [_, r]) = (self.ends(edge), self.ends(next));
            turns[(self.side_of([p, q], r) as i8 + 1) as usize] = true;
            reversals += usize::from(lexicographic(p, q) != lexicographic(q, r));
        }
        reversals == 2 && !(turns[0] && turns[2])
    }

    /// Whether a strictly convex, counter-clockwise polygon is inside. It may touch the boundary.
    pub fn contains(&self, corners: &[Point]) -> bool {
        let sides: Vec<[Point; 2]> = sides(corners).collect();
        let mean = |mean: Point, (&corner, count): (&Point, u32)| {
            mean.towards(corner, 1.0 / f64::from(count))
        };
        let centre = corners.iter().zip(1..).fold(Point::default(), mean);
        if !sides.iter().all(|&side| self.side_of(side, centre).is_gt()) {
            return false;
        }
        // Neighbouring edges are mostly beyond the same side, so that one is tried first.
        let (mut last, mut is_inside) = (0, false);
        for &edge in &self.edges {
            let [p, q] = self.ends(edge);
            if (p.y > centre.y) != (q.y > centre.y) {
                is_inside ^= self.side_of([p, q], centre).is_gt() == (q.y > p.y);
            }
            let is_beyond =
                |&k: &usize| self.side_of(sides[k], p).is_le() && self.side_of(sides[k], q).is_le();
            let has = |side| corners.iter().any(|&corner| self.side_of([p, q], corner) == side);
            match (last..sides.len()).chain(0..last).find(is_beyond) {
                Some(side) => last = side,
                None if has(Ordering::Less) && has(Ordering::Greater) => return false,
                None => {}
            }
        }
        is_inside
    }
}
