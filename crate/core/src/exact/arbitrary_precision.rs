//! The ruler that always answers, because it computes in [`Big`] numbers.

use super::big::Big;
use super::{Float, Number, Ruler, Scale};
use std::cmp::Ordering;
use std::convert::Infallible;
use std::ops::{Add, Mul, Neg, Sub};
use typed_arena::Arena;

/// The numbers live in an arena, so that they are `Copy` and formulas read as they do on paper.
#[derive(Clone, Copy)]
pub struct Sure<'a>(&'a Arena<Big>);

#[derive(Clone, Copy)]
pub struct SureNumber<'a> {
    ruler: Sure<'a>,
    pub(super) big: &'a Big,
}

impl<'a> Sure<'a> {
    #[cold]
    pub fn with<T>(question: impl FnOnce(Sure<'_>) -> Result<T, Infallible>) -> T {
        let arena = Arena::new();
        let Ok(answer) = question(Sure(&arena));
        answer
    }

    fn number(self, big: Big) -> SureNumber<'a> {
        SureNumber { ruler: self, big: self.0.alloc(big) }
    }
}

impl<'a> Ruler for Sure<'a> {
    type Number = SureNumber<'a>;

    fn difference(self, from: f64, to: f64, scale: Scale) -> SureNumber<'a> {
        self.number(Big::scaled(to, scale).plus(&Big::scaled(-from, scale)))
    }
}

impl Number for SureNumber<'_> {
    type Doubt = Infallible;

    fn sign(self) -> Result<Ordering, Infallible> {
        Ok(self.big.sign())
    }

    fn value(self) -> Result<Float, Infallible> {
        Ok(self.big.value())
    }
}

impl Add for SureNumber<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.ruler.number(self.big.plus(other.big))
    }
}

impl Mul for SureNumber<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.ruler.number(self.big.times(other.big))
    }
}

impl Neg for SureNumber<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.ruler.number(self.big.negated())
    }
}

impl Sub for SureNumber<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.ruler.number(self.big.plus(&other.big.negated()))
    }
}
