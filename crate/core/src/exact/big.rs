//! Big integers times powers of two: sums and products of doubles, with no error at all.

use super::float::odd_times_power_of_two;
use super::{Float, Scale};
use num_bigint::{BigInt, Sign};
use std::cmp::Ordering;

#[derive(Clone)]
pub struct Big {
    integer: BigInt,
    exponent: i32,
}

impl Big {
    pub fn scaled(x: f64, scale: Scale) -> Self {
        let (odd, exponent) = odd_times_power_of_two(x);
        Self { integer: odd.into(), exponent: exponent + scale.exponent() }
    }

    pub fn plus(&self, other: &Self) -> Self {
        // Zero's exponent means nothing, and aligning with it would only lengthen the other.
        let self_is_low =
            other.sign().is_eq() || self.exponent < other.exponent && self.sign().is_ne();
        let (low, high) = if self_is_low { (self, other) } else { (other, self) };
        let aligned = &high.integer << high.exponent.abs_diff(low.exponent);
        Self { integer: aligned + &low.integer, exponent: low.exponent }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self { integer: &self.integer * &other.integer, exponent: self.exponent + other.exponent }
    }

    pub fn negated(&self) -> Self {
        Self { integer: -&self.integer, exponent: self.exponent }
    }

    pub fn sign(&self) -> Ordering {
        self.integer.sign().cmp(&Sign::NoSign)
    }

    pub fn value(&self) -> Float {
        // The top two 64-bit digits hold more than a double can.
        let digits = self.integer.iter_u64_digits();
        let dropped = digits.len().saturating_sub(2);
        let top = digits.rev().take(2).fold(0, |top, digit| top << 64 | u128::from(digit)) as f64;
        Float::new(
            if self.sign().is_lt() { -top } else { top },
            self.exponent + 64 * dropped as i32,
        )
    }
}
