//! Curves, and the pen that the readers of drawings trace paths with.

use crate::collector::{Collector, check_range};
use crate::{Fault, MOST_POINTS, Result};
use kurbo::{Affine, CubicBez, ParamCurve, Point, Rect};
use std::f64::consts::FRAC_PI_2;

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
        ((bend / (8.0 * tolerance)).sqrt().ceil() as usize).clamp(1, MOST_POINTS)
    }
}

pub fn bounds(points: &[[f64; 2]]) -> Rect {
    let boxes = points.iter().map(|&[x, y]| Rect::new(x, y, x, y));
    boxes.reduce(|all, one| all.union(one)).unwrap_or_default()
}

/// The points with their curves flattened, and the new index of each and of the end.
pub fn flatten(source: &Collector) -> Result<(Vec<[f64; 2]>, Vec<u32>)> {
    let (corners, curves) = (&source.points, source.curves.iter());
    let samples = curves.clone().flat_map(|(_, curve)| [0.25, 0.5, 0.75].map(|t| curve.at(t)));
    let rough = corners.iter().map(|&[x, y]| Point::new(x, y)).chain(samples);
    let bounds =
        rough.map(|point| Rect::from_points(point, point)).reduce(|all, one| all.union(one));
    let tolerance = FLATNESS * bounds.unwrap_or_default().size().max_side();

    let added = curves.clone().map(|(_, curve)| curve.pieces(tolerance) as u64 - 1).sum::<u64>();
    if added + corners.len() as u64 > MOST_POINTS as u64 {
        return Err(Fault::over_limit(
            "with its curves flattened, there are more than 5,000,000 points",
        ));
    }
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

/// Traces one path, through a transform.
pub struct Pen<'c, 'a> {
    out: &'c mut Collector<'a>,
    transform: Affine,
    /// Before the transform.
    pub position: Point,
    origin: Point,
    /// The index of the subpath's first point, once it has drawn anything.
    start: Option<usize>,
}

impl<'c, 'a> Pen<'c, 'a> {
    pub fn new(out: &'c mut Collector<'a>, transform: Affine) -> Self {
        Self { out, transform, position: Point::ZERO, origin: Point::ZERO, start: None }
    }

    pub fn move_to(&mut self, point: Point) {
        self.lift();
        (self.position, self.origin) = (point, point);
    }

    pub fn line_to(&mut self, point: Point) -> Result<()> {
        if self.start.is_none() {
            self.start = Some(self.out.len());
            self.mark(self.position)?;
        }
        self.position = point;
        self.mark(point)
    }

    pub fn cubic_to(&mut self, [p1, p2, p3]: [Point; 3]) -> Result<()> {
        self.curve_to(Curve::Cubic(self.transform * CubicBez::new(self.position, p1, p2, p3)), p3)
    }

    pub fn quadratic_to(&mut self, control: Point, end: Point) -> Result<()> {
        self.cubic_to([self.position.lerp(control, 2.0 / 3.0), end.lerp(control, 2.0 / 3.0), end])
    }

    /// Along the image of the unit circle, through `sweep` radians from the angle `from`.
    pub fn arc_to(&mut self, ellipse: Affine, from: f64, sweep: f64, end: Point) -> Result<()> {
        self.curve_to(Curve::Arc(self.transform * ellipse * Affine::rotate(from), sweep), end)
    }

    /// In quarters, so that the ends of its axes are among the points.
    pub fn ellipse(&mut self, ellipse: Affine) -> Result<()> {
        self.move_to(ellipse * Point::new(1.0, 0.0));
        for (k, end) in (0..).zip([(0.0, 1.0), (-1.0, 0.0), (0.0, -1.0), (1.0, 0.0)]) {
            self.arc_to(ellipse, f64::from(k) * FRAC_PI_2, FRAC_PI_2, ellipse * Point::from(end))?;
        }
        self.close();
        Ok(())
    }

    pub fn close(&mut self) {
        if let Some(start) = self.start.take() {
            self.out.outline(start);
        }
        self.position = self.origin;
    }

    /// Ends the subpath.
    pub fn lift(&mut self) {
        if let Some(start) = self.start.take() {
            self.out.outline_if_closed(start);
        }
    }

    pub fn mark(&mut self, point: Point) -> Result<()> {
        let Point { x, y } = self.transform * point;
        // Adding zero turns the −0 of a flipped axis into 0.
        self.out.push([x + 0.0, y + 0.0])
    }

    fn curve_to(&mut self, curve: Curve, end: Point) -> Result<()> {
        let middle = curve.at(0.5);
        check_range([middle.x, middle.y])?;
        self.line_to(end)?;
        self.out.curves.push((self.out.len() - 1, curve));
        Ok(())
    }
}
