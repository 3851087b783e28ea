//! Vectors and fractions over any arithmetic's numbers.

use super::{Float, Number};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub struct Vector<N> {
    pub x: N,
    pub y: N,
}

impl<N: Number> Vector<N> {
    /// `self ∧ other`: positive if `other` is less than half a turn counter-clockwise of `self`.
    #[inline(always)]
    pub fn wedge(self, other: Self) -> N {
        self.x * other.y - self.y * other.x
    }
}

impl<N: Number> Add for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<N: Number> Sub for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl<N: Number> Neg for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}

impl<N: Number> Mul<N> for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: N) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// `above / below`, undivided.
#[derive(Clone, Copy, Debug)]
pub struct Fraction<N> {
    pub above: N,
    pub below: N,
}

impl<N: Number> Fraction<N> {
    /// Both denominators must be positive.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Result<Ordering, N::Uncertain> {
        (self.above * other.below - other.above * self.below).sign()
    }

    pub fn value(self) -> Result<Float, N::Uncertain> {
        Ok(self.above.value()? / self.below.value()?)
    }
}
