//! Polygons that fool the greedy walk. Random ones almost never do.

use crate::ring::Ring;
use anchored_triangle::{Algorithm, ConvexPolygon};

/// A polygon that fools the walk, and still does if its loose vertex is moved by 2% of its width.
pub struct Trap {
    vertices: [[i16; 2]; 9],
    pub loose: usize,
}

/// Each was annealed from the 9-gon of Keikha et al., to give one vertex the most room.
#[rustfmt::skip]
pub const TRAPS: [Trap; 3] = [
    Trap { loose: 7, vertices: [[2917, 4480], [2540, 4471], [916, 3287], [1080, 906], [1310, 607], [3206, 267], [5452, 754], [5346, 4178], [4900, 4378]] },
    Trap { loose: 5, vertices: [[2896, 4425], [2503, 4421], [1063, 3159], [1179, 1094], [1373, 813], [3275, 500], [4988, 883], [4804, 4282], [4463, 4331]] },
    Trap { loose: 2, vertices: [[2504, 4509], [2115, 4513], [402, 3470], [851, 1163], [1107, 868], [3003, 551], [5336, 859], [4930, 4111], [4108, 4291]] },
];

impl Trap {
    pub fn ring(&self) -> Ring {
        self.vertices.iter().map(|vertex| vertex.map(f64::from)).collect()
    }
}

/// Whether the walk misses the largest triangle in the hull of these whole-number points.
pub fn fools_the_walk(points: &[[f64; 2]]) -> bool {
    ConvexPolygon::hull_of(points).is_ok_and(|polygon| {
        let found = polygon.steps(Algorithm::DobkinSnyder).last().and_then(|step| step.best());
        found.is_some_and(|found| found.area() < polygon.largest_inscribed_triangle().area())
    })
}
