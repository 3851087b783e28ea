//! A map's shape, laid out in its chart's plane.

use super::projection::along_edge;
use super::{Chart, sides};
use crate::Shape;

/// How far a path of straight pieces may stray from its curve, as a part of the shape's size.
pub(super) const TOLERANCE: f64 = 1e-5;

/// An edge is halved at most this often, and less if the shape would get over a million more points.
pub(super) const MAX_HALVINGS: u32 = 12;
const MAX_ADDED: usize = 1 << 20;

type Ring = Vec<u32>;

#[derive(Clone)]
pub struct Flat {
    /// The shape's points in the plane, followed by those that its long edges need.
    pub points: Vec<[f64; 2]>,
    /// The rings of each part.
    pub rings: Vec<Vec<Ring>>,
    /// The shape's points as they were given.
    pub given: Vec<[f64; 2]>,
}

impl Flat {
    /// There is none if the shape's own coordinates will do.
    pub fn new(shape: &Shape, chart: &Chart) -> Option<Self> {
        let laid_out =
            |places: &[[f64; 2]]| Vec::from_iter(places.iter().map(|&at| chart.forward(at)));
        let points = (!chart.is_identity()).then(|| laid_out(&shape.points))?;
        let (mut rings, mut places) = (shape.rings_at(&points), shape.points.clone());
        if let Some(projection) = chart.projection() {
            let size =
                points.iter().map(|&at| projection.distance(at, points[0])).fold(0.0, f64::max);
            let limits =
                (TOLERANCE * size, (1 + MAX_ADDED / points.len()).ilog2().min(MAX_HALVINGS));
            for ring in rings.iter_mut().flatten() {
                let mut longer = Ring::new();
                for [from, to] in sides(ring) {
                    let (start, ends) =
                        (places.len() as u32, [from, to].map(|k| places[k as usize]));
                    projection.subdivide(ends, limits, &|p, q| along_edge(p, q, 0.5), &mut places);
                    longer.extend([from].into_iter().chain(start..places.len() as u32));
                }
                *ring = longer;
            }
        }
        let rings = joined(rings, &places, chart.west);
        let points = [points, laid_out(&places[shape.points.len()..])].concat();
        Some(Self { points, rings, given: shape.points.clone() })
    }
}

/// GeoJSON cuts a polygon in two at the antimeridian. This makes one part of the halves again.
///
/// ```text
///      ____3 | 2____        Without its edges along the cut, each ring falls into chains.
///     /      |      \       Their ends are numbered from south to north. Joining 0 to 1,
///     \____0 | 1____/       2 to 3 and so on keeps just what only one side had of the cut.
/// ```
fn joined(parts: Vec<Vec<Ring>>, places: &[[f64; 2]], west: f64) -> Vec<Vec<Ring>> {
    let is_along =
        |x: f64, &p: &u32, &q: &u32| places[p as usize][0] == x && places[q as usize][0] == x;
    let is_cut = |p: &u32, q: &u32| is_along(west, p, q) || is_along(west + 360.0, p, q);
    let find = |ring: &Ring, test: &dyn Fn(&u32, &u32) -> bool| {
        sides(ring).position(|[p, q]| test(&p, &q))
    };
    let has_side = |x: f64| {
        let is_edge =
            |p: &u32, q: &u32| is_along(x, p, q) && places[*p as usize] != places[*q as usize];
        parts.iter().flatten().any(|ring| find(ring, &is_edge).is_some())
    };
    if !(has_side(west) && has_side(west + 360.0)) {
        return parts;
    }
    let (halves, mut parts): (Vec<_>, Vec<_>) =
        parts.into_iter().partition(|rings| rings.iter().any(|ring| find(ring, &is_cut).is_some()));
    let (mut rings, mut chains) = (Vec::new(), Vec::<Ring>::new());
    for mut ring in halves.into_iter().flatten() {
        let Some(cut) = find(&ring, &is_cut) else {
            rings.push(ring);
            continue;
        };
        ring.rotate_left(cut + 1);
        chains.extend(
            ring.chunk_by(|p, q| !is_cut(p, q)).filter(|chain| chain.len() > 1).map(Ring::from),
        );
    }

    // A chain's start is end 2k, and its finish is end 2k + 1.
    let latitude =
        |end: usize| places[chains[end / 2][end % 2 * (chains[end / 2].len() - 1)] as usize][1];
    let mut ends = Vec::from_iter(0..2 * chains.len());
    ends.sort_by(|&p, &q| latitude(p).total_cmp(&latitude(q)));
    let mut partners = vec![0; ends.len()];
    ends.iter().enumerate().for_each(|(rank, &end)| partners[end] = ends[rank ^ 1]);
    for first in 0..chains.len() {
        let (mut ring, mut end) = (Ring::new(), 2 * first);
        while !chains[end / 2].is_empty() {
            let chain = &mut chains[end / 2];
            if end % 2 == 1 {
                chain.reverse();
            }
            ring.append(chain);
            end = partners[end ^ 1];
        }
        rings.extend((!ring.is_empty()).then_some(ring));
    }
    parts.push(rings);
    parts
}
