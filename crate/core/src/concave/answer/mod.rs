//! From the search's best polygon to an answer in the caller's coordinates.

mod piece;
mod rounding;

use super::boundary::Boundary;
use super::gauge::Gauge;
use super::part::Part;
use super::plane::{Vec2, doubled_area, min};
use super::region::Region;
use crate::exact::Float;
use crate::{ConvexPolygon, InscribedPolygon, Point};

/// A polygon is grown again while that gains this much, relatively. After a search that has finished,
/// the first round gains nothing. After one that was cut short, a few rounds reach a local maximum.
const GOOD_GROWTH: f64 = 1e-3;
const MAX_GROWTHS: usize = 8;

/// How many edges are tried, to find any point that is inside.
const MAX_PROBES: usize = 64;

/// A polygon that is inside a part, by exact signs.
#[derive(Clone)]
pub struct Fit {
    part: usize,
    pub corners: Vec<Point>,
    indices: Vec<Option<usize>>,
    pub area: Float,
    /// The convex piece that it was grown in, if it was.
    piece: Option<Vec<Vec2>>,
}

impl Fit {
    /// The answer for a part's hull. The caller must check that it fits.
    pub fn in_hull(part: usize, largest: InscribedPolygon) -> Self {
        let indices = largest.vertices().map(|vertex| Some(vertex.index)).collect();
        Self {
            part,
            corners: largest.points(),
            indices,
            area: largest.full_range_area(),
            piece: None,
        }
    }

    /// The largest polygon in the convex piece around one that fits. Its corners are vertices of
    /// that piece, so a sweep of the piece passes through it.
    pub fn grown(
        number: usize,
        part: &Part,
        boundary: &Boundary,
        mut corners: Vec<Vec2>,
        count: usize,
    ) -> Option<Self> {
        let mut piece = Vec::new();
        for _ in 0..MAX_GROWTHS {
            piece = piece::around(&Gauge::new(&corners)?, boundary);
            let pairs: Vec<[f64; 2]> = piece.iter().map(|point| [point.x, point.y]).collect();
            let (hull, before) = (ConvexPolygon::hull_of(&pairs[..]).ok()?, doubled_area(&corners));
            corners = hull.largest(count).ok()?.points().into_iter().map(Vec2::from).collect();
            if doubled_area(&corners) < before * (1.0 + GOOD_GROWTH) {
                break;
            }
        }
        Some(Self { piece: Some(piece), ..Self::rounded(number, part, boundary, &corners)? })
    }

    fn rounded(number: usize, part: &Part, boundary: &Boundary, corners: &[Vec2]) -> Option<Self> {
        let (polygon, indices) = rounding::round_inwards(corners, part, boundary)?;
        let corners = polygon.vertices().map(|vertex| vertex.point).collect();
        Some(Self { part: number, corners, indices, area: polygon.full_range_area(), piece: None })
    }
}

/// A polygon to grow: the search's best, or the caller's guess, shrunk to fit, if that is larger.
/// If there is neither, and one is needed, it is a tiny triangle beside an edge.
pub fn seed(
    boundary: &Boundary,
    best: &[Vec2],
    guess: &[Point],
    needs_any: bool,
) -> Option<Vec<Vec2>> {
    let shrunk = |corners: &[Vec2]| {
        let gauge = Gauge::new(corners).filter(|gauge| boundary.contains(gauge.centre))?;
        let clearances = boundary.edges.iter().map(|&edge| gauge.clearance(edge));
        Some(gauge.scaled(clearances.fold(1.0, min)))
    };
    let guess: Vec<Vec2> = guess.iter().map(|&point| boundary.frame.map(point)).collect();
    let better = shrunk(&guess).filter(|guess| doubled_area(guess) > doubled_area(best));
    better.or((!best.is_empty()).then(|| best.to_vec())).or_else(|| {
        let edges = boundary.edges.iter().step_by(boundary.edges.len().div_ceil(MAX_PROBES));
        let beside = edges.filter(|_| needs_any).flat_map(|&[p, q]| {
            [1e-3, -1e-3].map(|height| [p, q, p.towards(q, 0.5) + (q - p).right() * height])
        });
        beside
            .filter_map(|triangle| shrunk(&triangle))
            .find(|corners| Gauge::new(corners).is_some())
    })
}

/// A convex polygon inside a [`Region`]. By exact signs, no part of it is outside.
#[derive(Clone)]
pub struct InnerPolygon {
    region: Region,
    fit: Fit,
    /// Scaled by the region's size.
    bound: f64,
}

impl InnerPolygon {
    /// A search that finishes leaves at most this relative gap between the area and its bound.
    pub const TOLERANCE: f64 = 1e-6;

    pub(super) fn new(region: Region, fit: Fit, bound: f64) -> Self {
        Self { region, fit, bound }
    }

    /// Its corners, counter-clockwise.
    pub fn points(&self) -> &[Point] {
        &self.fit.corners
    }

    /// Each corner's place among the points as they were given, if it is one of them.
    pub fn indices(&self) -> &[Option<usize>] {
        &self.fit.indices
    }

    /// The area of exactly these corners, right to 1e-12 relative.
    pub fn area(&self) -> f64 {
        self.fit.area.to_f64()
    }

    /// The area over the region's.
    pub fn area_ratio(&self) -> f64 {
        (self.region.scaled(self.fit.area) / self.region.scaled_area()).min(1.0)
    }

    /// No convex polygon inside the region, with as many corners as were asked for, has a greater area.
    pub fn area_at_most(&self) -> f64 {
        self.region.in_units(self.bound).max(self.area())
    }

    /// Whether the area is within [`TOLERANCE`](Self::TOLERANCE) of the greatest. If not, the polygon is
    /// only the best that was found.
    pub fn is_largest(&self) -> bool {
        self.bound <= self.region.scaled(self.fit.area) * (1.0 + Self::TOLERANCE)
    }

    /// Another polygon on vertices of the [`piece`](Self::piece), rounded inwards, with the same bound.
    pub fn moved_to(&self, corners: &[Point]) -> Option<Self> {
        let part = &self.region.parts()[self.fit.part];
        let boundary = Boundary::new(part);
        let corners: Vec<Vec2> = corners.iter().map(|&corner| boundary.frame.map(corner)).collect();
        Some(Self { fit: Fit::rounded(self.fit.part, part, &boundary, &corners)?, ..self.clone() })
    }

    /// A convex polygon that has these corners among its vertices, and is inside the region to within
    /// rounding. A vertex that is one of the region's points has that point's index. The other
    /// vertices are numbered counter-clockwise from `first_new`.
    pub fn piece(&self, first_new: u32) -> ConvexPolygon {
        let part = &self.region.parts()[self.fit.part];
        if part.is_convex {
            return part.hull.clone();
        }
        let boundary = Boundary::new(part);
        let corners: Vec<Vec2> = self.points().iter().map(|&p| boundary.frame.map(p)).collect();
        let cut = || Gauge::new(&corners).map(|gauge| piece::around(&gauge, &boundary));
        let others =
            piece::besides(&corners, self.fit.piece.clone().or_else(cut).unwrap_or_default());
        let others = others
            .into_iter()
            .map(|point| rounding::snapped(point, rounding::NOISE, part, &boundary));
        let own = self.points().iter().copied().zip(self.indices().iter().copied());
        let (points, known): (Vec<[f64; 2]>, Vec<_>) =
            own.chain(others).map(|(point, index)| (<[f64; 2]>::from(point), index)).unzip();

        let piece = ConvexPolygon::hull_of(&points[..]).expect("the corners have an interior");
        let (mut numbers, mut unused) = (vec![0; points.len()], first_new..u32::MAX);
        for place in piece.indices().iter().map(|&place| place as usize) {
            let given = known[place].map(|index| index as u32);
            numbers[place] = given.or_else(|| unused.next()).unwrap_or(u32::MAX);
        }
        piece.renumbered(&numbers)
    }
}
