//! Plain doubles, with a bound on their error.
//!
//! Besides its value, each number carries two quantities:
//!
//! - M, its `size`, is the value of the same formula with every term made positive.
//! - k, its `roundings`, is the most roundings that any one term has been through. For a
//!   difference of two coordinates it is 1. For a sum it is `max(k₁, k₂) + 1`, and for a product it
//!   is `k₁ + k₂ + 1`.
//!
//! Let ε = 2⁻⁵³, the largest relative error of one rounding.
//!
//! Expand the computed value into a sum of terms. Each computed term is the true term multiplied by
//! at most k factors, each between 1 − ε and 1 + ε. The error is therefore at most
//! `((1 + ε)ᵏ − 1)·M`.
//!
//! M is itself computed in doubles, and can be too low by at most the same factor. The code uses the
//! bound `(k + 1)·ε·M`. While k is below 2²⁵, this covers the error in the value, the error in M,
//! and the rounding of the bound itself.

use super::{
    Arithmetic, Float, Fraction, Number, ROUNDOFF, Scale, UNDERFLOW, Uncertain, sign_within,
    value_within,
};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub struct Filtered;

#[derive(Clone, Copy, Debug)]
pub struct FilteredNumber {
    pub(super) value: f64,
    /// The same formula with every term made positive: what `value` would be with no cancellation.
    pub(super) size: f64,
    /// The most roundings that any one term has been through. It folds to a constant.
    pub(super) roundings: u32,
}

impl FilteredNumber {
    /// The value, if it is right to this relative error.
    pub fn within(self, tolerance: f64) -> Option<Float> {
        (self.error() <= tolerance * self.value.abs()).then(|| Float::new(self.value, 0))
    }

    #[inline(always)]
    pub(super) fn error(self) -> f64 {
        // The one extra rounding covers all second-order terms, and this line's own arithmetic.
        f64::from(self.roundings + 1) * ROUNDOFF * self.size + UNDERFLOW
    }
}

impl Fraction<FilteredNumber> {
    /// This plus a number, if the error is within `tolerance` of the sum's size, or of `unit`.
    #[inline(always)]
    pub fn plus_within(self, rest: FilteredNumber, tolerance: f64, unit: f64) -> Option<f64> {
        let Self { above, below } = self;
        let (quotient, least) = (above.value / below.value, below.value.abs() - below.error());
        let allowed = tolerance * (quotient.abs() + unit) - rest.error();
        let error = above.error() + quotient.abs() * below.error();
        (least > 0.0 && error <= allowed * least).then_some(quotient + rest.value)
    }
}

impl Arithmetic for Filtered {
    type Number = FilteredNumber;

    #[inline(always)]
    fn difference(self, from: f64, to: f64, scale: Scale) -> FilteredNumber {
        let value = (to - from) * scale.factor();
        FilteredNumber { value, size: value.abs(), roundings: 1 }
    }
}

impl Number for FilteredNumber {
    type Uncertain = Uncertain;

    #[inline(always)]
    fn sign(self) -> Result<Ordering, Uncertain> {
        sign_within(self.value, self.error())
    }

    fn value(self) -> Result<Float, Uncertain> {
        value_within(self.value, self.error())
    }
}

impl Add for FilteredNumber {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            size: self.size + other.size,
            roundings: self.roundings.max(other.roundings) + 1,
        }
    }
}

impl Mul for FilteredNumber {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            size: self.size * other.size,
            roundings: self.roundings + other.roundings + 1,
        }
    }
}

impl Neg for FilteredNumber {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}

impl Sub for FilteredNumber {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
