//! The filtered computation, with its rounding errors collected in a second double.
//!
//! This settles the near ties of regular polygons and, through `grain`, the true ties of lattice
//! polygons, without touching the heap.
//!
//! M, k and ε are as in filtered.rs.
//!
//! The rounding error of one sum can be computed exactly (Knuth), and so can that of one product
//! (Dekker). `DoubleDouble` collects these errors in a second double, the *correction*. By the bound
//! for `Filtered`, the correction is at most `kεM`.
//!
//! The correction has an error of its own, which is at most `2k²ε²M` to leading order. The proof is
//! by induction on the formula:
//!
//! - **A difference of two coordinates** is exact, once its correction is included.
//! - **A sum.** Let j = k − 1. The sum inherits an error of `2j²ε²M` from its operands. Adding up
//!   the correction takes two roundings, which contribute at most `jε²M` and `kε²M`. The total is
//!   below `2k²ε²M`.
//! - **A product.** Let j = k₁ + k₂. The product inherits an error of `2(k₁² + k₂²)ε²M` from its
//!   operands. It omits the product of their two corrections, which contributes `k₁k₂ε²M`. Its own
//!   roundings contribute at most `(3j + 1)ε²M`. The total is below `2(j + 1)²ε²M`, and j + 1 is the
//!   product's k.
//!
//! To cover the terms of higher order, the code doubles this bound, to `(2kε)²·M`.
//!
//! An error bound alone can show that a value is close to zero, but never that it is exactly zero.
//! So `DoubleDouble` also tracks a power of two of which the true value is a whole multiple. If zero
//! is the only such multiple within the error bound, the true value is zero.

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
