//! Powers of two, which move numbers into and out of a double's range without rounding.

use std::ops::{Add, Div, Mul};

/// The power of two by which an arithmetic multiplies lengths.
#[derive(Clone, Copy, Debug)]
pub struct Scale(f64);

impl Scale {
    pub const ONE: Self = Self(1.0);

    /// A scale that takes `extent`, which is finite, to below 1.
    #[inline]
    pub fn fitting(extent: f64) -> Self {
        let exponent = libm::frexp(extent).1;
        Self(libm::scalbn(1.0, (-exponent).min(1000)))
    }

    /// A scale that also fits a polygon's very coordinates, and the corners of what encloses it. No
    /// coordinate is more than 2⁵⁴ times the polygon's extent, since different doubles cannot be closer.
    pub fn roomy(self) -> Self {
        Self(self.0 / (1_u64 << 60) as f64)
    }

    #[inline(always)]
    pub(super) fn factor(self) -> f64 {
        self.0
    }

    #[inline(always)]
    pub(super) fn exponent(self) -> i32 {
        odd_times_power_of_two(self.0).1
    }
}

/// A double with an exponent that cannot overflow or underflow.
#[derive(Clone, Copy, Debug)]
pub struct Float {
    mantissa: f64,
    exponent: i32,
}

impl Float {
    /// `value · 2^exponent`.
    pub fn new(value: f64, exponent: i32) -> Self {
        let (mantissa, shift) = libm::frexp(value);
        Self { mantissa, exponent: exponent + shift }
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    pub fn times(self, factor: f64) -> Self {
        Self::new(self.mantissa * factor, self.exponent)
    }

    /// Back in the input's units: a length has dimension 1, an area 2.
    pub fn unscaled(self, scale: Scale, dimension: i32) -> Self {
        Self { exponent: self.exponent - dimension * scale.exponent(), ..self }
    }

    pub fn to_f64(self) -> f64 {
        libm::scalbn(self.mantissa, self.exponent)
    }

    /// Two doubles in the same ratio as these two, with the larger near 1.
    pub fn in_proportion(pair: [Self; 2]) -> [f64; 2] {
        let largest = Self::largest_exponent(pair);
        // A part too small to hold still keeps its sign, which tells 0° from 360°.
        pair.map(|part| libm::scalbn(part.mantissa, (part.exponent - largest).max(-1070)))
    }

    fn mantissa_for(self, exponent: i32) -> f64 {
        libm::scalbn(self.mantissa, self.exponent - exponent)
    }

    fn largest_exponent(pair: [Self; 2]) -> i32 {
        pair.iter().filter(|part| !part.is_zero()).map(|part| part.exponent).max().unwrap_or(0)
    }
}

impl Add for Float {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let parts = [self, other];
        let exponent = Self::largest_exponent(parts);
        let [one, other] = parts.map(|part| part.mantissa_for(exponent));
        Self::new(one + other, exponent)
    }
}

impl Mul for Float {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for Float {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}

/// A finite `x` as `odd · 2^exponent`; `odd` is 0 if `x` is.
#[inline(always)]
pub(super) fn odd_times_power_of_two(x: f64) -> (i64, i32) {
    let bits = x.to_bits();
    let biased = (bits >> 52 & 0x7ff) as i32;
    let integer = (bits & ((1 << 52) - 1)) as i64 | i64::from(biased != 0) << 52;
    let zeros = integer.trailing_zeros() % 64;
    let odd = integer >> zeros;
    (if x < 0.0 { -odd } else { odd }, biased.max(1) - 1075 + zeros as i32)
}
