use crate::Error;

/// A direction `u`, held as any vector that points that way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Direction {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Direction {
    /// Along +x, where the sweep starts and ends.
    pub const EAST: Self = Self { x: 1.0, y: 0.0 };

    /// Exactly the direction of the vector (x, y), which must be finite and not zero.
    pub fn new(x: f64, y: f64) -> Result<Self, Error> {
        let usable = x.is_finite() && y.is_finite() && (x != 0.0 || y != 0.0);
        usable.then_some(Self { x, y }).ok_or(Error::BadDirection)
    }

    /// The direction at a finite angle, counter-clockwise from +x.
    ///
    /// Multiples of 45° are exact. Other angles are rounded, the same way on every platform.
    pub fn from_degrees(degrees: f64) -> Result<Self, Error> {
        if !degrees.is_finite() {
            return Err(Error::BadDirection);
        }
        let turned = degrees.abs() % 360.0;
        let within_quadrant = turned % 90.0;
        let (x, y) = (sine(90.0 - within_quadrant), sine(within_quadrant));
        let (x, y) = match ((turned - within_quadrant) / 90.0) as u8 {
            0 => (x, y),
            1 => (-y, x),
            2 => (-x, -y),
            _ => (y, -x),
        };
        // Adding zero turns −0 into 0.
        Self::new(x + 0.0, y * degrees.signum() + 0.0)
    }

    /// The angle counter-clockwise from +x, rounded, from 0 to 360.
    pub fn degrees(self) -> f64 {
        let degrees = libm::atan2(self.y, self.x).to_degrees();
        if self.y < 0.0 { degrees + 360.0 } else { degrees.abs() }
    }

    /// The vector of length one, rounded.
    pub fn unit(self) -> [f64; 2] {
        let largest = self.x.abs().max(self.y.abs());
        let (x, y) = (self.x / largest, self.y / largest);
        let length = (x * x + y * y).sqrt();
        [x / length, y / length]
    }
}

/// From 0° to 90°, by Taylor's series, to within a few roundings. The presets' points, which saved
/// links refer to, depend on its every bit, so no library's sine can take its place.
fn sine(degrees: f64) -> f64 {
    let x = degrees.to_radians();
    x * (1..12).rev().fold(1.0, |tail, k| 1.0 - tail * x * x / f64::from(2 * k * (2 * k + 1)))
}
