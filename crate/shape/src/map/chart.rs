//! Which plane a shape's answers are found in.

use super::projection::{Projection, along_edge};
use super::{earth, sides};
use crate::{Axes, Shape};
use anchored_triangle::Point;

/// Plain degrees will do while the length of a degree of longitude varies by no more than this.
const MAX_VARIATION: f64 = 1.01;

/// In degrees. An edge this short across the end of the range of longitudes is surely meant to cross it.
const MAX_PLAIN_HOP: f64 = 10.0;

/// A build without this cannot project a map or cut it in two. See [`Chart::is_supported`].
pub(super) const HAS_WIDE_MAPS: bool = !cfg!(feature = "narrow-maps-only");

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Chart {
    kind: Kind,
    /// The input's longitudes run from this to 360 more.
    pub(super) west: f64,
    /// If the shape lies across the ends of that range, the start of a range that has it in one piece.
    shifted_west: Option<f64>,
    /// Whether an outline has a long edge that may have been meant to go the other way round the Earth.
    has_two_ways: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Kind {
    #[default]
    NotAMap,
    /// The axes say that it is a map, but the coordinates cannot be.
    OffTheGlobe,
    Degrees,
    Projected(Projection),
    /// No projection suits more than half the Earth, so that stays in degrees.
    Worldwide,
}

fn span(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::MAX, f64::MIN], |[low, high], x| [low.min(x), high.max(x)])
}

fn wrapped(longitude: f64, west: f64) -> f64 {
    if (west..=west + 360.0).contains(&longitude) {
        return longitude;
    }
    longitude - 360.0 * ((longitude - west) / 360.0).floor()
}

impl Chart {
    pub fn of(shape: &Shape) -> Self {
        let points = &shape.points;
        if shape.axes != Axes::Map || points.is_empty() {
            return Self::default();
        } else if !points.iter().all(|[x, y]| x.abs() <= 360.0 && y.abs() <= 90.0) {
            return Self { kind: Kind::OffTheGlobe, ..Self::default() };
        }
        let [[low, high], [south, north]] =
            [0, 1].map(|axis| span(points.iter().map(|at| at[axis])));
        let west = if low < -180.0 {
            -360.0
        } else if high > 180.0 && low >= 0.0 {
            0.0
        } else {
            -180.0
        };

        let [longest, shortest] = [south.max(0.0).min(north), north.max(-south)].map(earth::aspect);
        let (is_whole, is_even) = (high - low < 180.0, longest <= MAX_VARIATION * shortest);
        if is_whole && is_even {
            return Self { kind: Kind::Degrees, west, ..Self::default() };
        } else if !HAS_WIDE_MAPS {
            return Self { kind: Kind::Worldwide, west, ..Self::default() };
        }

        // A long edge can go far from both of its ends.
        let (mut places, mut has_two_ways) = (points.clone(), false);
        for ring in shape.ranges(&shape.outlines).map(|range| &points[range]) {
            let steps = sides(ring).map(|[from, to]| (to[0] - from[0]).abs());
            let mut jumps = steps.filter(|step| *step > 180.0 && *step < 360.0);
            // A ring with an odd number of these goes round a pole, which leaves no choice.
            has_two_ways |=
                jumps.clone().count() % 2 == 0 && jumps.any(|step| step < 360.0 - MAX_PLAIN_HOP);
            for [from, to] in sides(ring).filter(|[from, to]| (from[0] - to[0]).abs() > 45.0) {
                places.extend([0.25, 0.5, 0.75].map(|part| along_edge(from, to, part)));
            }
        }
        // A shape that is under 180° wide misses either Greenwich or the antimeridian.
        let is_narrow = |west: &f64| {
            let [low, high] = span(places.iter().map(|at| wrapped(at[0], *west)));
            high - low < 180.0
        };
        let shifted_west = [-180.0, 0.0].into_iter().filter(|_| !is_whole).find(is_narrow);

        let wrap = |longitude| wrapped(longitude, shifted_west.unwrap_or(west));
        if shifted_west.is_some() && is_even {
            Self { kind: Kind::Degrees, west, shifted_west, has_two_ways }
        } else if let Some(projection) = Projection::around(&places, wrap) {
            Self { kind: Kind::Projected(projection), west, shifted_west, has_two_ways }
        } else {
            Self { kind: Kind::Worldwide, west, ..Self::default() }
        }
    }

    /// Whether this build can answer for the shape.
    pub fn is_supported(shape: &Shape) -> bool {
        HAS_WIDE_MAPS || {
            let Self { kind, west, .. } = Self::of(shape);
            let [low, high] = span(shape.points.iter().map(|at| at[0]));
            // The polygons around a shape stay within a few widths of it.
            let is_near_end = (low - west).min(west + 360.0 - high) < 10.0 * (high - low);
            !(kind == Kind::Worldwide || kind == Kind::Degrees && is_near_end)
        }
    }

    /// Whether its coordinates are the shape's own.
    pub fn is_identity(&self) -> bool {
        !HAS_WIDE_MAPS || self.projection().is_none() && self.shifted_west.is_none()
    }

    pub fn is_map(&self) -> bool {
        !matches!(self.kind, Kind::NotAMap | Kind::OffTheGlobe)
    }

    /// Whether the best answer in its plane is the best on the ground.
    pub(super) fn is_true_to_ground(&self) -> bool {
        matches!(self.kind, Kind::Degrees | Kind::Projected(_))
    }

    pub(super) fn projection(&self) -> Option<&Projection> {
        match &self.kind {
            Kind::Projected(projection) if HAS_WIDE_MAPS => Some(projection),
            _ => None,
        }
    }

    /// Why the answers should not be trusted on the ground, if there is a reason.
    pub fn doubt(&self) -> Option<&'static str> {
        match self.kind {
            Kind::OffTheGlobe => Some(
                "Some points cannot be a longitude and a latitude, in that order. So all are taken as \
                 plane coordinates, with no area on the ground.",
            ),
            Kind::Worldwide => Some(
                "The shape reaches over more than half the Earth, so the answer is the best in plain \
                 degrees, and need not be the best on the ground.",
            ),
            _ if self.has_two_ways => Some(
                "An edge's ends are more than 180° of longitude apart, so it is taken the short way \
                 round the Earth. For the long way, add a point in the middle of the edge.",
            ),
            _ => None,
        }
    }

    /// From the shape's coordinates to the plane.
    pub fn forward(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let shifted = || [self.shifted_west.map_or(x, |west| wrapped(x, west)), y];
        self.projection().map_or_else(shifted, |projection| projection.forward([x, y]))
    }

    /// The other way. The longitude is in the input's range.
    pub fn back(&self, point: [f64; 2]) -> [f64; 2] {
        let [x, y] = self.projection().map_or(point, |projection| projection.back(point));
        if self.is_true_to_ground() { [wrapped(x, self.west), y] } else { point }
    }

    /// The length on the ground of a unit of x, over that of a unit of y, around a value of y.
    pub fn aspect(&self, y: f64) -> f64 {
        match self.kind {
            Kind::NotAMap | Kind::OffTheGlobe => 1.0,
            Kind::Projected(projection) => projection.aspect,
            Kind::Degrees | Kind::Worldwide => earth::aspect(y).max(1e-4),
        }
    }

    /// In square metres, of a polygon in the plane. There is none unless it is on the globe.
    pub fn ground_area(&self, area: f64, corners: &[Point]) -> Option<f64> {
        self.ground_area_within(area, sides(corners))
    }

    /// Likewise, of what some sides go round, in any order.
    pub fn ground_area_within(
        &self,
        area: f64,
        sides: impl Iterator<Item = [Point; 2]> + Clone,
    ) -> Option<f64> {
        let mut ends = sides.clone().flatten();
        match self.projection() {
            Some(projection) => ends
                .all(|end| projection.is_on_earth(end.into()))
                .then(|| area * projection.unit_area()),
            None => (self.is_map() && ends.all(|end| end.y.abs() <= 90.0))
                .then(|| earth::area_within(sides)),
        }
    }
}
