//! Curves, and their flattening to points.

use crate::error::{Fault, MAX_POINTS, Result};
use kurbo::{Affine, CubicBez, ParamCurve, Point, Rect};

/// How far a flattened curve may stray, as a part of the drawing's size.
const FLATNESS: f64 = 1e-5;

#[derive(Clone, Copy)]
pub enum Curve {
    Cubic(CubicBez),
    /// The image of the unit circle from angle 0 to this angle.
    Arc(Affine, f64),
}

impl Curve {
    pub fn at(self, t: f64) -> Point {
        match self {
            Self::Cubic(cubic) => cubic.eval(t),
            Self::Arc(ellipse, sweep) => ellipse * Point::new((t * sweep).cos(), (t * sweep).sin()),
        }
    }

    /// A chord over a step h of the parameter strays by at most h²/8 of the second derivative.
    fn pieces(self, tolerance: f64) -> usize {
        let bend = match self {
            Self::Cubic(CubicBez { p0, p1, p2, p3 }) => {
                6.0 * ((p2 - p1) - (p1 - p0)).length().max(((p3 - p2) - (p2 - p1)).length())
            }
            Self::Arc(ellipse, sweep) => {
                let [a, b, c, d, ..] = ellipse.as_coeffs();
                let major_radius = ((a + d).hypot(b - c) + (a - d).hypot(b + c)) / 2.0;
                major_radius * sweep * sweep
            }
        };
        ((bend / (8.0 * tolerance)).sqrt().ceil() as usize).clamp(1, MAX_POINTS)
    }
}

pub fn check_range(point: [f64; 2]) -> Result<()> {
    let is_within = point.iter().all(|x| x.abs() <= anchored_triangle::Point::LIMIT);
    Fault::limit(!is_within, "a coordinate is beyond ±1e150")
}

pub fn bounds(points: &[[f64; 2]]) -> Rect {
    bounds_of(points.iter().map(|&[x, y]| Point::new(x, y)))
}

pub fn bounds_of(points: impl Iterator<Item = Point>) -> Rect {
    let boxes = points.map(|point| Rect::from_points(point, point));
    boxes.reduce(|all, one| all.union(one)).unwrap_or_default()
}

/// The points with their curves flattened, and the new index of each and of the end.
pub fn flatten(
    corners: &[[f64; 2]],
    curves: &[(usize, Curve)],
) -> Result<(Vec<[f64; 2]>, Vec<u32>)> {
    let curves = curves.iter();
    let samples = curves.clone().flat_map(|(_, curve)| [0.25, 0.5, 0.75].map(|t| curve.at(t)));
    let rough = corners.iter().map(|&[x, y]| Point::new(x, y)).chain(samples);
    let tolerance = FLATNESS * bounds_of(rough).size().max_side();

    let added = curves.clone().map(|(_, curve)| curve.pieces(tolerance) as u64 - 1).sum::<u64>();
    let cause = "with its curves flattened, there are more than 5,000,000 points";
    Fault::limit(added + corners.len() as u64 > MAX_POINTS as u64, cause)?;
    let (mut points, mut places, mut curves) = (Vec::new(), Vec::new(), curves.peekable());
    for (index, &corner) in corners.iter().enumerate() {
        places.push(points.len() as u32);
        if let Some(&(_, curve)) = curves.next_if(|(end, _)| *end == index) {
            let pieces = curve.pieces(tolerance);
            for piece in 1..pieces {
                let Point { x, y } = curve.at(piece as f64 / pieces as f64);
                check_range([x, y])?;
                points.push([x, y]);
            }
        }
        points.push(corner);
    }
    places.push(points.len() as u32);
    Ok((points, places))
}
