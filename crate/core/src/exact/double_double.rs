//! The rough computation, with its rounding errors collected in a second double.
//!
//! This settles the near ties of regular polygons and, through `grain`, the true ties of lattice
//! polygons, without touching the heap.

use super::float::odd_times_power_of_two;
use super::{
    Doubt, Float, Number, ROUNDOFF, Rough, RoughNumber, Ruler, Scale, UNDERFLOW, sign_within,
    value_within,
};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub struct Fine;

#[derive(Clone, Copy, Debug)]
pub struct FineNumber {
    pub(super) rough: RoughNumber,
    pub(super) correction: f64,
    /// The true value is a whole multiple of two to this power.
    pub(super) grain: i32,
}

impl FineNumber {
    #[inline]
    fn estimate(self) -> f64 {
        self.rough.value + self.correction
    }

    #[inline]
    pub(super) fn error(self) -> f64 {
        let relative = 2.0 * f64::from(self.rough.roundings) * ROUNDOFF;
        relative * relative * self.rough.size + UNDERFLOW
    }

    /// Turns doubt into certainty if no multiple of the grain but zero is within the error.
    fn zero_if_below_grain(self) -> Result<(), Doubt> {
        let farthest = self.estimate().abs() + self.error();
        (2.0 * farthest < libm::scalbn(1.0, self.grain)).then_some(()).ok_or(Doubt)
    }
}

impl Ruler for Fine {
    type Number = FineNumber;

    #[inline]
    fn difference(self, from: f64, to: f64, scale: Scale) -> FineNumber {
        let lost = lost_in_sum(to, -from);
        let last_part = if lost == 0.0 { to - from } else { lost };
        let (odd, exponent) = odd_times_power_of_two(last_part);
        FineNumber {
            rough: Rough.difference(from, to, scale),
            correction: lost * scale.factor(),
            grain: if odd == 0 { 0 } else { exponent + scale.exponent() },
        }
    }
}

impl Number for FineNumber {
    type Doubt = Doubt;

    #[inline]
    fn sign(self) -> Result<Ordering, Doubt> {
        sign_within(self.estimate(), self.error())
            .or_else(|_| self.zero_if_below_grain().map(|()| Ordering::Equal))
    }

    fn value(self) -> Result<Float, Doubt> {
        value_within(self.estimate(), self.error())
            .or_else(|_| self.zero_if_below_grain().map(|()| Float::new(0.0, 0)))
    }
}

impl Add for FineNumber {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let lost = lost_in_sum(self.rough.value, other.rough.value);
        Self {
            rough: self.rough + other.rough,
            correction: self.correction + other.correction + lost,
            grain: self.grain.min(other.grain),
        }
    }
}

impl Mul for FineNumber {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let (p, q) = (self.rough.value, other.rough.value);
        Self {
            rough: self.rough * other.rough,
            correction: p * other.correction + self.correction * q + lost_in_product(p, q),
            grain: self.grain + other.grain,
        }
    }
}

impl Neg for FineNumber {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { rough: -self.rough, correction: -self.correction, grain: self.grain }
    }
}

impl Sub for FineNumber {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// Exactly what rounding takes from p + q (Knuth).
#[inline(always)]
fn lost_in_sum(p: f64, q: f64) -> f64 {
    let sum = p + q;
    let q_kept = sum - p;
    (p - (sum - q_kept)) + (q - q_kept)
}

/// Exactly what rounding takes from p · q (Dekker). WebAssembly has no fused multiply-add.
#[inline(always)]
fn lost_in_product(p: f64, q: f64) -> f64 {
    let halves = |x: f64| {
        let spread = x * f64::from((1 << 27) + 1);
        let high = spread - (spread - x);
        (high, x - high)
    };
    let ((p_high, p_low), (q_high, q_low)) = (halves(p), halves(q));
    p_high * q_high - p * q + p_high * q_low + p_low * q_high + p_low * q_low
}
