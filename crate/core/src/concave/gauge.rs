//! How far a convex polygon can be scaled about its centre before it meets an edge.
//!
//! ```text
//!            /\        q
//!           /  \      /       The polygon first meets pq either with a side,
//!          / g  \    /        at p or at q, or with a corner, in between.
//!         /______\  p
//! ```

use super::plane::{HalfPlane, Vec2, convex_hull, max, mean, min, sides};

/// A shorter side has no reliable normal, so its ends are merged.
const MIN_SIDE: f64 = 1e-7;

pub struct Gauge {
    pub centre: Vec2,
    /// Counter-clockwise, and relative to the centre.
    corners: Vec<Vec2>,
    /// Each side is where `normal · x = 1`, relative to the centre.
    normals: Vec<Vec2>,
}

impl Gauge {
    /// Of the points' convex hull, if it has an interior.
    pub fn new(points: &[Vec2]) -> Option<Self> {
        let hull = convex_hull(points);
        let long = sides(&hull).filter(|&[p, q]| (q - p).length() > MIN_SIDE);
        let mut corners: Vec<Vec2> = long.map(|[p, _]| p).collect();
        let centre = mean(&corners);
        corners.iter_mut().for_each(|corner| *corner = *corner - centre);
        let is_sound = corners.len() >= 3 && sides(&corners).all(|[p, q]| p.wedge(q) > 0.0);
        let normals = sides(&corners).map(|[p, q]| (q - p).right() * (1.0 / p.wedge(q))).collect();
        is_sound.then_some(Self { centre, corners, normals })
    }

    pub fn scaled(&self, factor: f64) -> Vec<Vec2> {
        self.corners.iter().map(|&corner| self.centre + corner * factor).collect()
    }

    pub fn halves(&self) -> Vec<HalfPlane> {
        let half = |&normal: &Vec2| HalfPlane { normal, offset: 1.0 + normal.dot(self.centre) };
        self.normals.iter().map(half).collect()
    }

    /// The factor that brings the polygon's boundary to a point.
    pub fn reach(&self, point: Vec2) -> f64 {
        self.normals.iter().fold(0.0, |reach, normal| max(reach, normal.dot(point - self.centre)))
    }

    /// The greatest factor at which an edge does not enter the polygon.
    pub fn clearance(&self, [p, q]: [Vec2; 2]) -> f64 {
        let (p, q) = (p - self.centre, q - self.centre);
        let along = if p.wedge(q - p) < 0.0 { p - q } else { q - p };
        let (mut by_side, mut tip) = (0.0, 0.0);
        for k in 0..self.corners.len() {
            by_side = max(by_side, min(self.normals[k].dot(p), self.normals[k].dot(q)));
            tip = max(tip, self.corners[k].wedge(along));
        }
        max(by_side, p.wedge(along) / tip)
    }
}
