//! The pen that the readers of drawings trace paths with.

use crate::collector::Collector;
use crate::curve::{Curve, check_range};
use crate::error::Result;
use kurbo::{Affine, CubicBez, Point};
use std::f64::consts::FRAC_PI_2;

/// Traces one path, through a transform.
pub struct Pen<'c, 'a> {
    out: &'c mut Collector<'a>,
    transform: Affine,
    /// Before the transform.
    pub position: Point,
    origin: Point,
    /// The index of the subpath's first point, once it has drawn anything.
    start: Option<usize>,
    /// A path that is filled goes round something, even if it is not closed.
    fills: bool,
}

impl<'c, 'a> Pen<'c, 'a> {
    pub fn new(out: &'c mut Collector<'a>, transform: Affine, fills: bool) -> Self {
        out.is_drawing = true;
        Self { out, transform, position: Point::ZERO, origin: Point::ZERO, start: None, fills }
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
        let Some(start) = self.start.take() else { return };
        let drawn = &self.out.points[start..];
        let has_curve = self.out.curves.last().is_some_and(|curve| curve.0 > start);
        if (self.fills || drawn.first() == drawn.last()) && (drawn.len() > 2 || has_curve) {
            self.out.outline(start);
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
