//! The ruler that always answers: [`Fine`] numbers that remember how they were made, so that they
//! can be made again from [`Big`] ones.
//!
//! It is rarely asked, so nothing of it is inlined, which keeps each formula's copy for it small.

use super::big::Big;
use super::{Fine, FineNumber, Float, Number, Ruler, Scale, Vector};
use crate::Point;
use std::cell::OnceCell;
use std::cmp::Ordering;
use std::convert::Infallible;
use std::ops::{Add, Mul, Neg, Sub};
use typed_arena::Arena;

/// The numbers live in an arena, so that they are `Copy` and formulas read as they do on paper.
#[derive(Clone, Copy)]
pub struct Sure<'a>(&'a Arena<Node<'a>>);

#[derive(Clone, Copy)]
pub struct SureNumber<'a>(&'a Node<'a>);

struct Node<'a> {
    ruler: Sure<'a>,
    fine: FineNumber,
    recipe: Recipe<'a>,
    big: OnceCell<Box<Big>>,
}

enum Recipe<'a> {
    Difference(f64, f64, Scale),
    Sum(SureNumber<'a>, SureNumber<'a>),
    Excess(SureNumber<'a>, SureNumber<'a>),
    Product(SureNumber<'a>, SureNumber<'a>),
    Negative(SureNumber<'a>),
}

impl<'a> Sure<'a> {
    #[cold]
    pub fn with<T>(question: impl FnOnce(Sure<'_>) -> Result<T, Infallible>) -> T {
        let arena = Arena::with_capacity(64);
        let Ok(answer) = question(Sure(&arena));
        answer
    }

    #[inline(always)]
    fn number(self, fine: FineNumber, recipe: Recipe<'a>) -> SureNumber<'a> {
        SureNumber(self.0.alloc(Node { ruler: self, fine, recipe, big: OnceCell::new() }))
    }
}

impl<'a> SureNumber<'a> {
    pub(super) fn big(self) -> &'a Big {
        self.0.big.get_or_init(|| {
            Box::new(match self.0.recipe {
                Recipe::Difference(from, to, scale) => {
                    Big::scaled(to, scale).plus(&Big::scaled(-from, scale))
                }
                Recipe::Sum(p, q) => p.big().plus(q.big()),
                Recipe::Product(p, q) => p.big().times(q.big()),
                Recipe::Negative(p) => p.big().negated(),
                Recipe::Excess(p, q) => p.big().plus(&q.big().negated()),
            })
        })
    }
}

impl<'a> Ruler for Sure<'a> {
    type Number = SureNumber<'a>;

    #[inline(never)]
    fn difference(self, from: f64, to: f64, scale: Scale) -> SureNumber<'a> {
        self.number(Fine.difference(from, to, scale), Recipe::Difference(from, to, scale))
    }

    #[inline(never)]
    fn between(self, points: &[Point], from: u32, to: u32, scale: &Scale) -> Vector<Self::Number> {
        self.vector(points[from as usize], points[to as usize], *scale)
    }
}

impl Number for SureNumber<'_> {
    type Doubt = Infallible;

    #[inline(never)]
    fn sign(self) -> Result<Ordering, Infallible> {
        Ok(self.0.fine.sign().unwrap_or_else(|_| self.big().sign()))
    }

    #[inline(never)]
    fn value(self) -> Result<Float, Infallible> {
        Ok(self.0.fine.value().unwrap_or_else(|_| self.big().value()))
    }

    #[inline(never)]
    fn wedge(one: Vector<Self>, other: Vector<Self>) -> Self {
        one.x * other.y - one.y * other.x
    }
}

impl Add for SureNumber<'_> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        self.0.ruler.number(self.0.fine + other.0.fine, Recipe::Sum(self, other))
    }
}

impl Mul for SureNumber<'_> {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        self.0.ruler.number(self.0.fine * other.0.fine, Recipe::Product(self, other))
    }
}

impl Neg for SureNumber<'_> {
    type Output = Self;

    #[inline(never)]
    fn neg(self) -> Self {
        self.0.ruler.number(-self.0.fine, Recipe::Negative(self))
    }
}

impl Sub for SureNumber<'_> {
    type Output = Self;

    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        self.0.ruler.number(self.0.fine - other.0.fine, Recipe::Excess(self, other))
    }
}
