//! A corner's wedge must fit between the spikes of a noisy outline.
//!
//! Wherever B and C are in their cells, the triangle has the whole wedge between two directions, U and
//! W, at its corner A. So a vertex v of the boundary rules out every A that has v in its wedge.
//! In coordinates along U and W, what remains for A is above a staircase.
//!
//! ```text
//!     W ^
//!       |-----v
//!       |/////|      A may be here
//!       |/////+----v
//!       |//////////|
//!       +----------+------> U
//! ```

use crate::concave::boundary::Boundary;
use crate::concave::cell::Pruned;
use crate::concave::node::Node;
use crate::concave::plane::{HalfPlane, Vec2, extent, mean, sort};

/// In a narrower wedge, coordinates along U and W would magnify rounding too much.
const MIN_SINE: f64 = 1e-3;

pub fn fit_corners(node: &mut Node, boundary: &Boundary) -> Result<(), Pruned> {
    for a in 0..node.cells.len() {
        if let Some(axes) = wedge_axes(node, a) {
            fit_corner(node, a, axes, boundary)?;
        }
    }
    Ok(())
}

/// The vectors whose dot products with a point are its coordinates along U and W.
fn wedge_axes(node: &Node, a: usize) -> Option<[Vec2; 2]> {
    let [apex, next, last] = [a, node.after(a), node.before(a)].map(|k| &node.cells[k]);
    let inwards = mean(next).towards(mean(last), 0.5) - mean(apex);
    let innermost = |cell: &[Vec2], sign: f64| {
        let mut innermost = cell[0] - apex[0];
        for &from in apex.iter() {
            for &to in cell {
                if inwards.dot(to - from) <= 0.0 {
                    return None;
                } else if sign * innermost.wedge(to - from) > 0.0 {
                    innermost = to - from;
                }
            }
        }
        Some(innermost.unit())
    };
    let (u, w) = (innermost(next, 1.0)?, innermost(last, -1.0)?);
    (u.wedge(w) > MIN_SINE).then_some([w.right(), -u.right()])
}

fn fit_corner(
    node: &mut Node,
    a: usize,
    [first, second]: [Vec2; 2],
    boundary: &Boundary,
) -> Result<(), Pruned> {
    let cell = &node.cells[a];
    // Vertices much farther off than the cell's size are left to the corridors.
    let is_near = |x: f64, [low, high]: [f64; 2]| x > low && x < high + (high - low);
    let ranges = [extent(cell, first), extent(cell, second)];
    let mut steps = Vec::new();
    for &index in node.live.iter() {
        let [vertex, _] = boundary.edges[index as usize];
        if is_near(first.dot(vertex), ranges[0]) && is_near(second.dot(vertex), ranges[1]) {
            steps.push((-first.dot(vertex), index as usize));
        }
    }
    sort(&mut steps);

    let (mut allowed, mut above, mut level) = (Vec::new(), cell.to_vec(), ranges[1][0]);
    for (_, index) in steps {
        let [vertex, _] = boundary.edges[index];
        if second.dot(vertex) > level
            && node.is_surely_left_between(node.after(a), node.before(a), vertex)
        {
            allowed.extend(HalfPlane::beyond(first, first.dot(vertex)).clip(&above));
            level = second.dot(vertex);
            above = HalfPlane::beyond(second, level).clip(cell);
        }
    }
    if level == ranges[1][0] {
        return Ok(());
    }
    allowed.extend(above);
    node.cells[a].wrap(&allowed)
}
