//! The arithmetic that always answers, because it computes in [`Big`] numbers.

use super::big::Big;
use super::{Arithmetic, Float, Number, Scale};
use std::cmp::Ordering;
use std::convert::Infallible;
use std::ops::{Add, Mul, Neg, Sub};
use typed_arena::Arena;

/// The numbers live in an arena, so that they are `Copy` and formulas read as they do on paper.
#[derive(Clone, Copy)]
pub struct Exact<'a>(&'a Arena<Big>);

#[derive(Clone, Copy)]
pub struct ExactNumber<'a> {
    arithmetic: Exact<'a>,
    pub(super) big: &'a Big,
}

impl<'a> Exact<'a> {
    #[cold]
    pub fn with<T>(question: impl FnOnce(Exact<'_>) -> Result<T, Infallible>) -> T {
        let arena = Arena::new();
        let Ok(answer) = question(Exact(&arena));
        answer
    }

    fn number(self, big: Big) -> ExactNumber<'a> {
        ExactNumber { arithmetic: self, big: self.0.alloc(big) }
    }
}

impl<'a> Arithmetic for Exact<'a> {
    type Number = ExactNumber<'a>;

    fn difference(self, from: f64, to: f64, scale: Scale) -> ExactNumber<'a> {
        self.number(Big::scaled(to, scale).plus(&Big::scaled(-from, scale)))
    }
}

impl Number for ExactNumber<'_> {
    type Uncertain = Infallible;

    fn sign(self) -> Result<Ordering, Infallible> {
        Ok(self.big.sign())
    }

    fn value(self) -> Result<Float, Infallible> {
        Ok(self.big.value())
    }
}

impl Add for ExactNumber<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.arithmetic.number(self.big.plus(other.big))
    }
}

impl Mul for ExactNumber<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.arithmetic.number(self.big.times(other.big))
    }
}

impl Neg for ExactNumber<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.arithmetic.number(self.big.negated())
    }
}

impl Sub for ExactNumber<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.arithmetic.number(self.big.plus(&other.big.negated()))
    }
}
