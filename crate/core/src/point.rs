use crate::Error;
use crate::exact::Float;

/// A point of the plane, with y up.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// Rightwards.
    pub x: f64,
    /// Upwards.
    pub y: f64,
}

impl Point {
    /// The largest magnitude that a coordinate may have: with it, every area fits in a double.
    pub const LIMIT: f64 = 1e150;

    /// The point (x, y).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The point `fraction` of the way to `other`, rounded.
    pub fn towards(self, other: Self, fraction: f64) -> Self {
        Self::new(self.x + fraction * (other.x - self.x), self.y + fraction * (other.y - self.y))
    }

    /// Like [`Self::towards`]: a tiny edge may have to be extended more times than a double can count.
    pub(crate) fn extended(self, other: Self, times: Float) -> Self {
        let extend = |from: f64, to: f64| from + (Float::new(to - from, 0) * times).to_f64();
        Self::new(extend(self.x, other.x), extend(self.y, other.y))
    }

    #[inline]
    pub(crate) fn check(self, index: usize, limit: f64) -> Result<Self, Error> {
        if self.x.abs() <= limit && self.y.abs() <= limit {
            Ok(self)
        } else if self.x.is_finite() && self.y.is_finite() {
            Err(Error::TooLarge { index })
        } else {
            Err(Error::NotFinite { index })
        }
    }
}

impl From<[f64; 2]> for Point {
    #[inline]
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<(f64, f64)> for Point {
    #[inline]
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y }
    }
}

impl From<Point> for [f64; 2] {
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}
