//! An answer as a GIS must be given it, to draw the polygon that was found.

use super::chart::{Chart, HAS_WIDE_MAPS};
use super::flat::{MAX_HALVINGS, TOLERANCE};
use super::projection::{between, eastwards};
use super::sides;
use serde::Serialize;

type Ring = Vec<[f64; 2]>;

/// A GeoJSON geometry. It has two polygons if it is cut at the end of the input's range of longitudes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "type", content = "coordinates")]
pub enum Boundary {
    Polygon([Ring; 1]),
    MultiPolygon(Vec<[Ring; 1]>),
}

impl Boundary {
    /// With straight sides.
    pub fn of(corners: impl Iterator<Item = [f64; 2]>) -> Self {
        Self::Polygon([closed(corners.collect())])
    }
}

fn closed(mut ring: Ring) -> Ring {
    ring.extend(ring.first().copied());
    ring
}

impl Chart {
    /// Of a polygon whose corners have been brought back. There is none if joining those in degrees will do.
    pub fn boundary(&self, corners: &[[f64; 2]]) -> Option<Boundary> {
        let is_across = || sides(corners).any(|[p, q]| (p[0] - q[0]).abs() > 180.0);
        let is_on_ground = HAS_WIDE_MAPS && self.is_true_to_ground();
        if !is_on_ground || self.projection().is_none() && !is_across() {
            return None;
        }
        let mut ring = Ring::new();
        let lengths = sides(corners).filter_map(|[p, q]| {
            Some(self.projection()?.distance(self.forward(p), self.forward(q)))
        });
        let limits = (TOLERANCE * lengths.sum::<f64>() / 3.0, MAX_HALVINGS);
        for side in sides(corners) {
            ring.push(side[0]);
            let middle = |p, q| self.back(between(self.forward(p), self.forward(q), 0.5));
            self.projection()
                .inspect(|projection| projection.subdivide(side, limits, &middle, &mut ring));
        }
        Some(match <[_; 1]>::try_from(cut(closed(ring), self.west)) {
            Ok([polygon]) => Boundary::Polygon(polygon),
            Err(polygons) => Boundary::MultiPolygon(polygons),
        })
    }
}

/// The pieces of a closed ring that each stay within the range of longitudes from `west`.
fn cut(ring: Ring, west: f64) -> Vec<[Ring; 1]> {
    // Each place, with how many times the ring has gone east across the range's end on the way to it.
    let mut path = vec![(ring[0], 0.0)];
    for pair in ring.windows(2) {
        let step = pair[1][0] - pair[0][0];
        let short_step = if step.abs() == 360.0 { 0.0 } else { eastwards(pair[0][0], pair[1][0]) };
        path.push((pair[1], path[path.len() - 1].1 + ((short_step - step) / 360.0).round()));
    }
    let (_, laps) = path.pop().unwrap_or_default();
    let seen_from = |lap: f64| path.iter().map(move |&([x, y], own)| [x + 360.0 * (own - lap), y]);
    let clipped = |ring: Ring| {
        let ring = clip(&clip(&ring, west, 1.0), west + 360.0, -1.0);
        ring.iter().any(|at| at[0] != ring[0][0]).then(|| [closed(ring)])
    };
    if laps == 0.0 {
        return [0.0, -1.0, 1.0]
            .into_iter()
            .filter_map(|lap| clipped(seen_from(lap).collect()))
            .collect();
    }
    // A counter-clockwise ring goes east round the north pole, and west round the south pole.
    let mut band: Ring =
        [2.0, 1.0, 0.0, -1.0, -2.0].into_iter().flat_map(|lap| seen_from(lap * laps)).collect();
    band.extend([band[band.len() - 1], band[0]].map(|[x, _]| [x, 90.0_f64.copysign(laps)]));
    clipped(band).into_iter().collect()
}

/// The part of a ring that is east of a meridian, or west of it if `side` is negative.
fn clip(ring: &[[f64; 2]], meridian: f64, side: f64) -> Ring {
    let mut kept = Ring::new();
    for [from, to] in sides(ring) {
        let [before, after] = [from, to].map(|at| side * (at[0] - meridian));
        kept.extend((before >= 0.0).then_some(from));
        kept.extend(
            (before * after < 0.0)
                .then(|| [meridian, between(from, to, before / (before - after))[1]]),
        );
    }
    kept
}
