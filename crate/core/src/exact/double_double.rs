//! The filtered computation, with its rounding errors collected in a second double.
//!
//! This settles the near ties of regular polygons and, through `grain`, the true ties of lattice
//! polygons, without touching the heap.

use super::float::odd_times_power_of_two;
use super::{
    Arithmetic, Filtered, FilteredNumber, Float, Number, ROUNDOFF, Scale, UNDERFLOW, Uncertain,
    sign_within, value_within,
};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub struct DoubleDouble;

#[derive(Clone, Copy, Debug)]
pub struct DoubleDoubleNumber {
    pub(super) filtered: FilteredNumber,
    pub(super) correction: f64,
    /// The true value is a whole multiple of two to this power.
    pub(super) grain: i32,
}

impl DoubleDoubleNumber {
    #[inline]
    fn estimate(self) -> f64 {
        self.filtered.value + self.correction
    }

    #[inline]
    pub(super) fn error(self) -> f64 {
        let relative = 2.0 * f64::from(self.filtered.roundings) * ROUNDOFF;
        relative * relative * self.filtered.size + UNDERFLOW
    }

    /// Turns doubt into certainty if no multiple of the grain but zero is within the error.
    fn zero_if_below_grain(self) -> Result<(), Uncertain> {
        let farthest = self.estimate().abs() + self.error();
        (2.0 * farthest < libm::scalbn(1.0, self.grain)).then_some(()).ok_or(Uncertain)
    }
}

impl Arithmetic for DoubleDouble {
    type Number = DoubleDoubleNumber;

    #[inline]
    fn difference(self, from: f64, to: f64, scale: Scale) -> DoubleDoubleNumber {
        let lost = lost_in_sum(to, -from);
        let last_part = if lost == 0.0 { to - from } else { lost };
        let (odd, exponent) = odd_times_power_of_two(last_part);
        DoubleDoubleNumber {
            filtered: Filtered.difference(from, to, scale),
            correction: lost * scale.factor(),
            grain: if odd == 0 { 0 } else { exponent + scale.exponent() },
        }
    }
}

impl Number for DoubleDoubleNumber {
    type Uncertain = Uncertain;

    #[inline]
    fn sign(self) -> Result<Ordering, Uncertain> {
        sign_within(self.estimate(), self.error())
            .or_else(|_| self.zero_if_below_grain().map(|()| Ordering::Equal))
    }

    fn value(self) -> Result<Float, Uncertain> {
        value_within(self.estimate(), self.error())
            .or_else(|_| self.zero_if_below_grain().map(|()| Float::new(0.0, 0)))
    }
}

impl Add for DoubleDoubleNumber {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let lost = lost_in_sum(self.filtered.value, other.filtered.value);
        Self {
            filtered: self.filtered + other.filtered,
            correction: self.correction + other.correction + lost,
            grain: self.grain.min(other.grain),
        }
    }
}

impl Mul for DoubleDoubleNumber {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let (p, q) = (self.filtered.value, other.filtered.value);
        Self {
            filtered: self.filtered * other.filtered,
            correction: p * other.correction + self.correction * q + lost_in_product(p, q),
            grain: self.grain + other.grain,
        }
    }
}

impl Neg for DoubleDoubleNumber {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { filtered: -self.filtered, correction: -self.correction, grain: self.grain }
    }
}

impl Sub for DoubleDoubleNumber {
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
