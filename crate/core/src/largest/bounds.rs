//! Narrows the vertices that each corner may take, before any areas are added up.
//!
//! A corner's best vertex moves forwards as its neighbours do. So if a polygon is behind the answer at
//! every corner, and one corner gains by moving forwards, the answer is still not passed. The same goes
//! for a polygon that is ahead. On a smooth shape the gap that is left does not grow with n.

use crate::ConvexPolygon;
use crate::polygon::Rank;

/// The first and the last vertex for each corner. Among equal polygons, the last stays in range.
pub fn tightened(
    polygon: &ConvexPolygon,
    root: Rank,
    low: &[Rank],
    high: &[Rank],
) -> [Vec<Rank>; 2] {
    let (n, count) = (polygon.len(), low.len());
    let (mut low, mut high) = (low.to_vec(), high.to_vec());
    (low[0], high[0]) = (root, root);
    // Each corner needs a vertex of its own.
    let mut ahead = (root + n).min(n + 1);
    for corner in 1..count {
        low[corner] = low[corner].max(low[corner - 1] + 1);
        ahead = high[count - corner].min(ahead - 1);
        high[count - corner] = ahead;
    }

    let gain = |corners: &[Rank], corner: usize, edge: Rank| {
        polygon.gain_along(
            edge,
            [corners.get(corner + 1).map_or(root, |&next| next), corners[corner - 1]],
        )
    };
    settle(&mut low, |low, corner| {
        let from = low[corner];
        while low[corner] < high[corner] && gain(low, corner, low[corner]).is_ge() {
            low[corner] += 1;
        }
        low[corner] != from
    });
    settle(&mut high, |high, corner| {
        let from = high[corner];
        while high[corner] > low[corner] && gain(high, corner, high[corner] - 1).is_lt() {
            high[corner] -= 1;
        }
        high[corner] != from
    });
    [low, high]
}

/// Lets every corner but the root move, until none will. A corner that moves unsettles its neighbours.
fn settle(corners: &mut [Rank], mut moves: impl FnMut(&mut [Rank], usize) -> bool) {
    let mut corner = 1;
    while corner < corners.len() {
        corner = if moves(corners, corner) && corner > 1 { corner - 1 } else { corner + 1 };
    }
}
