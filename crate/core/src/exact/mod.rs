//! The one module that decides signs.
//!
//! A geometric question is written once, as a function generic over an [`Arithmetic`]. It is tried
//! in up to three until one is certain: [`Filtered`] doubles, [`DoubleDouble`], and [`Exact`] big
//! integers. The first two carry a proven bound on their error, which their files derive. The
//! proof needs every input to be at most 1 in magnitude, so lengths are multiplied by a power of
//! two, the [`Scale`].

mod arbitrary_precision;
mod big;
mod double_double;
mod filtered;
mod float;
mod path_sums;
mod split;
#[cfg(test)]
mod tests;
mod vector;

pub use arbitrary_precision::Exact;
pub use double_double::{DoubleDouble, DoubleDoubleNumber};
pub use filtered::{Filtered, FilteredNumber};
pub use float::{Float, Scale};
pub use path_sums::{PathSum, PathSums};
pub use vector::{Fraction, Vector};

use crate::{Direction, Point};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

/// Half the gap between 1 and the next double: the relative error of one rounding.
const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Far more than all that underflow can lose in one formula. Each operation loses at most 2⁻¹⁰⁷⁴, and
/// later ones multiply that only by bounded factors, because the inputs are below 1.
const UNDERFLOW: f64 = 1e-270;

/// The error bound is too wide to answer.
#[derive(Debug)]
pub struct Uncertain;

pub type Answer<T, A> = Result<T, <<A as Arithmetic>::Number as Number>::Uncertain>;

pub trait Number:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    type Uncertain;

    /// How the true value compares with zero.
    fn sign(self) -> Result<Ordering, Self::Uncertain>;

    /// The true value, to within two roundings. It is zero only if the true value is.
    fn value(self) -> Result<Float, Self::Uncertain>;
}

pub trait Arithmetic: Copy {
    type Number: Number;

    /// `(to − from) · scale`, which must be at most 1 in magnitude.
    fn difference(self, from: f64, to: f64, scale: Scale) -> Self::Number;

    #[inline(always)]
    fn one(self) -> Self::Number {
        self.difference(0.0, 1.0, Scale::ONE)
    }

    #[inline(always)]
    fn vector(self, from: Point, to: Point, scale: Scale) -> Vector<Self::Number> {
        Vector { x: self.difference(from.x, to.x, scale), y: self.difference(from.y, to.y, scale) }
    }

    #[inline(always)]
    fn across(self, Across(tip, scale): Across) -> Vector<Self::Number> {
        self.vector(Point::default(), tip, scale)
    }
}

/// Along a chord that faces `u`: `u` turned a quarter counter-clockwise, with a scale that fits it.
#[derive(Clone, Copy, Debug)]
pub struct Across(Point, Scale);

impl From<Direction> for Across {
    fn from(u: Direction) -> Self {
        Self(Point::new(-u.y, u.x), Scale::fitting(u.x.abs().max(u.y.abs())))
    }
}

/// Answers a question with the cheapest arithmetic that is certain.
macro_rules! decide {
    (|$arithmetic:ident| $question:expr) => {{
        let $arithmetic = $crate::exact::Filtered;
        match $question {
            Ok(answer) => answer,
            Err(_) => {
                $crate::exact::rarely(move || $crate::exact::measure!(|$arithmetic| $question))
            }
        }
    }};
}

/// Like [`decide`], for questions that need all of a double's digits, which [`Filtered`] lacks.
macro_rules! measure {
    (|$arithmetic:ident| $question:expr) => {{
        let $arithmetic = $crate::exact::DoubleDouble;
        match $question {
            Ok(answer) => answer,
            Err(_) => $crate::exact::Exact::with(|$arithmetic| $question),
        }
    }};
}

pub(crate) use {decide, measure};

/// Keeps the slower arithmetic out of the tight loops.
#[cold]
#[inline(never)]
pub fn rarely<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// `Greater` if the path p, q, r turns left, `Less` if right, `Equal` if the three are in line.
#[inline(always)]
pub fn orientation(p: Point, q: Point, r: Point, scale: Scale) -> Ordering {
    let filtered = turn(Filtered, [p, q, r], scale);
    if filtered.value.abs() > filtered.error() {
        return if filtered.value > 0.0 { Ordering::Greater } else { Ordering::Less };
    }
    // A point tried against an edge of its own would otherwise take big integers.
    let is_an_end = p == r || q == r;
    if is_an_end {
        Ordering::Equal
    } else {
        rarely(move || measure!(|arithmetic| turn(arithmetic, [p, q, r], scale).sign()))
    }
}

/// For a filter, which may miss a close case. It takes no branch.
#[inline(always)]
pub fn surely_turns_right(path: [Point; 3], scale: Scale) -> bool {
    let filtered = turn(Filtered, path, scale);
    -filtered.value > filtered.error()
}

#[inline(always)]
fn turn<A: Arithmetic>(arithmetic: A, [p, q, r]: [Point; 3], scale: Scale) -> A::Number {
    arithmetic.vector(p, q, scale).wedge(arithmetic.vector(q, r, scale))
}

/// Left to right, then bottom to top. Neither point may hold a NaN.
#[inline(always)]
pub fn lexicographic(p: Point, q: Point) -> Ordering {
    let (one, other) = if p.x == q.x { (p.y, q.y) } else { (p.x, q.x) };
    if one < other {
        Ordering::Less
    } else if one > other {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

/// The sign of a value known to within `error`.
#[inline(always)]
fn sign_within(value: f64, error: f64) -> Result<Ordering, Uncertain> {
    // The branch that cannot be predicted comes first, where it need not wait for the error.
    if value > 0.0 {
        if value > error { Ok(Ordering::Greater) } else { uncertain() }
    } else if -value > error {
        Ok(Ordering::Less)
    } else {
        uncertain()
    }
}

#[cold]
fn uncertain() -> Result<Ordering, Uncertain> {
    Err(Uncertain)
}

/// The value, if `error` is no more than one rounding of it.
fn value_within(value: f64, error: f64) -> Result<Float, Uncertain> {
    (error <= ROUNDOFF * value.abs()).then(|| Float::new(value, 0)).ok_or(Uncertain)
}
