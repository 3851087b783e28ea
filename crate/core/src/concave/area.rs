//! A region's true border, from which its area follows.
//!
//! Rings may cross, and parts may overlap. So the plane is cut into vertical slabs in which no edge
//! starts, ends or crosses another. Going up a slab then shows which edges the region starts or stops at.

use super::boundary::Boundary;
use super::part::Part;
use super::plane::{max, sort};
use crate::Point;

/// Each slab costs a step for every edge in it. This many steps take a few hundredths of a second.
const MAX_STEPS: usize = 2_000_000;

/// Edges that are closer than this, over the region's size, are taken to coincide and not to cross.
const COINCIDENT: f64 = 1e-12;

/// Finding whether a ring is a hole can take a pass over its part. Later rings are taken to be holes.
const MAX_PROBED_RINGS: usize = 2000;

/// Segments that have the region on their left. Vertical ones may be missing, as they add no area.
pub fn border(parts: &[Part], size: f64) -> Vec<[Point; 2]> {
    by_slabs(parts, size).unwrap_or_else(|| parts.iter().flat_map(by_rings).collect())
}

struct Edge {
    left: Point,
    right: Point,
    part: usize,
    /// Since `since`: 1 if the region is only above it, −1 if only below it, and otherwise 0.
    side: i8,
    since: Point,
}

impl Edge {
    /// Measured from a level nearby, so that a small shape far from the origin keeps its digits.
    fn height(&self, x: f64, level: f64) -> f64 {
        let fraction = (x - self.left.x) / (self.right.x - self.left.x);
        (self.left.y - level) + fraction * (self.right.y - self.left.y)
    }

    fn change_side(&mut self, side: i8, at: Point, border: &mut Vec<[Point; 2]>) {
        match self.side {
            1 => border.push([self.since, at]),
            -1 => border.push([at, self.since]),
            _ => {}
        }
        (self.side, self.since) = (side, at);
    }
}

fn by_slabs(parts: &[Part], size: f64) -> Option<Vec<[Point; 2]>> {
    let mut steps = 2 * parts.iter().map(|part| part.edges.len()).sum::<usize>();
    if steps > MAX_STEPS {
        return None;
    }
    let (mut edges, mut starts) = (Vec::new(), Vec::new());
    for (number, part) in parts.iter().enumerate() {
        for [p, q] in part.edges.iter().map(|&edge| part.ends(edge)).filter(|[p, q]| p.x != q.x) {
            let (left, right) = if p.x < q.x { (p, q) } else { (q, p) };
            starts.push((-left.x, edges.len()));
            edges.push(Edge { left, right, part: number, side: 0, since: left });
        }
    }
    sort(&mut starts);
    let level = edges.first()?.left.y;
    let (mut border, mut active, mut is_in) = (Vec::new(), Vec::new(), vec![false; parts.len()]);
    let mut x = f64::NEG_INFINITY;
    while !(starts.is_empty() && active.is_empty()) {
        let next_start = starts.last().map_or(f64::INFINITY, |start| -start.0);
        let mut end =
            active.iter().fold(next_start, |end, &(_, k): &(f64, usize)| end.min(edges[k].right.x));
        // Narrow the slab until the order of its edges is the same at both of its ends.
        loop {
            steps += active.len();
            if steps > MAX_STEPS {
                return None;
            }
            for (height, k) in &mut active {
                *height = edges[*k].height(x, level) + edges[*k].height(end, level);
            }
            sort(&mut active);
            let crossing = active.windows(2).find_map(|pair| {
                let gap = |x| edges[pair[1].1].height(x, level) - edges[pair[0].1].height(x, level);
                let (near, far) = (gap(x), gap(end));
                let at = x + (end - x) * (near / (near - far));
                (max(-near, -far) > COINCIDENT * size && x < at && at < end).then_some(at)
            });
            let Some(crossing) = crossing else { break };
            end = crossing;
        }
        let mut covering = 0;
        for &(_, k) in &active {
            let (edge, was_covered) = (&mut edges[k], covering > 0);
            is_in[edge.part] ^= true;
            covering += if is_in[edge.part] { 1 } else { -1 };
            let side = i8::from(covering > 0) - i8::from(was_covered);
            if side != edge.side {
                edge.change_side(side, Point::new(x, edge.height(x, 0.0)), &mut border);
            }
        }
        x = end;
        for (_, k) in active.extract_if(.., |(_, k)| edges[*k].right.x <= x).collect::<Vec<_>>() {
            let end = edges[k].right;
            edges[k].change_side(0, end, &mut border);
        }
        while let Some(start) = starts.pop_if(|start| -start.0 <= x) {
            active.push(start);
        }
    }
    Some(border)
}

/// For a region with too many slabs. It is right if no rings cross and no parts overlap.
fn by_rings(part: &Part) -> Vec<[Point; 2]> {
    let boundary = Boundary::new(part);
    let mut border = Vec::with_capacity(part.edges.len());
    // A ring ends with the edge that goes back to its start.
    for (number, ring) in part.edges.split_inclusive(|[from, to]| to < from).enumerate() {
        let edges = &boundary.edges[ring[0][0] as usize..][..ring.len()];
        let is_forwards = if number < MAX_PROBED_RINGS {
            let length = |&k: &usize| (edges[k][1] - edges[k][0]).length();
            let longest = (0..ring.len()).max_by(|p, q| length(p).total_cmp(&length(q)));
            boundary.contains(boundary.left_of(ring[longest.unwrap_or(0)][0] as usize))
        } else {
            edges.iter().map(|[p, q]| p.wedge(*q)).sum::<f64>() < 0.0
        };
        border.extend(
            ring.iter().map(|&[p, q]| part.ends(if is_forwards { [p, q] } else { [q, p] })),
        );
    }
    border
}
