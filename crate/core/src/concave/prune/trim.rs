//! Fitting the edges to the cells, and the cells to the shape.

use crate::concave::boundary::Boundary;
use crate::concave::cell::Pruned;
use crate::concave::node::Node;
use crate::concave::plane::{HalfPlane, TAU, Vec2, clip_segment, convex_hull, extent, sides};

/// An edge that is clear of the cells' convex hull cannot touch any of the node's polygons.
pub fn drop_far_edges(node: &mut Node, boundary: &Boundary) {
    let vertices: Vec<Vec2> = node.cells.iter().flat_map(|cell| cell.iter().copied()).collect();
    let fence = fence(&convex_hull(&vertices), 4.0 * TAU);
    let is_near = |&index: &u32| {
        let [p, q] = boundary.edges[index as usize];
        fence.iter().all(|half| half.depth(p) >= 0.0 || half.depth(q) >= 0.0)
    };
    let near: Vec<u32> = node.live.iter().copied().filter(is_near).collect();
    // Until the list changes, a node shares it with its parent.
    if near.len() < node.live.len() {
        node.live = near.into();
    }
}

/// Shrinks each cell towards the convex hull of its part that is inside the shape.
pub fn wrap_cells(node: &mut Node, boundary: &Boundary) -> Result<(), Pruned> {
    for cell in &mut node.cells {
        let mut points: Vec<Vec2> =
            cell.iter().copied().filter(|&p| boundary.contains(p)).collect();
        if points.len() == cell.len() {
            continue;
        }
        // Once wrapped, a cell has vertices on the boundary, which may be taken for outside. The
        // margin makes sure that the edges through them are found.
        let fence = fence(cell, TAU);
        for &index in node.live.iter() {
            if let Some(ends) = clip_segment(boundary.edges[index as usize], &fence) {
                points.extend_from_slice(&ends);
            }
        }
        cell.wrap(&points)?;
    }
    Ok(())
}

/// Half-planes that contain a convex polygon, with a margin. Those of its bounding box come first:
/// they keep the margin from reaching far beyond a sharp corner.
fn fence(ring: &[Vec2], margin: f64) -> Vec<HalfPlane> {
    let compass = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)].map(|(x, y)| Vec2::new(x, y));
    let normals = compass.into_iter().chain(sides(ring).map(|[p, q]| (q - p).right().unit()));
    normals.map(|normal| HalfPlane { normal, offset: extent(ring, normal)[1] + margin }).collect()
}
