//! Keeping the largest or the smallest of many areas, exactly.

use super::{Area, ConvexPolygon};
use crate::exact::{DoubleDouble, DoubleDoubleNumber, Exact, Filtered, FilteredNumber, Fraction};
use std::cmp::Ordering;

/// The best triangle so far. Its area is kept as measured, because on a regular polygon every
/// challenger comes within rounding of it.
#[derive(Clone, Debug)]
pub struct Record<T> {
    /// How a better area compares with a worse.
    better: Ordering,
    holder: Option<Holder<T>>,
}

#[derive(Clone, Debug)]
struct Holder<T> {
    triangle: T,
    filtered: Fraction<FilteredNumber>,
    double_double: Option<Fraction<DoubleDoubleNumber>>,
}

impl<T: Area> Record<T> {
    pub const LARGEST: Self = Self { better: Ordering::Greater, holder: None };
    pub const SMALLEST: Self = Self { better: Ordering::Less, holder: None };

    #[inline(always)]
    pub fn holder(&self) -> Option<T> {
        self.holder.as_ref().map(|holder| holder.triangle)
    }

    /// The challenger takes the record only if it is strictly better.
    #[inline(always)]
    pub fn offer(&mut self, polygon: &ConvexPolygon, triangle: T) {
        self.offer_with_tiebreak(polygon, triangle, |_held| false);
    }

    #[inline(always)]
    pub fn offer_with_tiebreak(
        &mut self,
        polygon: &ConvexPolygon,
        triangle: T,
        wins_tie: impl FnOnce(T) -> bool,
    ) {
        let filtered = triangle.doubled(polygon, Filtered);
        if let Some(holder) = &mut self.holder {
            let order = match filtered.compare(holder.filtered) {
                Ok(order) => order,
                Err(_) => holder.judge(polygon, triangle),
            };
            if order != self.better && !(order.is_eq() && wins_tie(holder.triangle)) {
                return;
            }
        }
        self.holder = Some(Holder { triangle, filtered, double_double: None });
    }
}

impl<T: Area> Holder<T> {
    /// How a challenger that is too close for doubles compares with the holder.
    #[cold]
    #[inline(never)]
    fn judge(&mut self, polygon: &ConvexPolygon, challenger: T) -> Ordering {
        let held = self.triangle;
        if challenger.is_same(held) {
            return Ordering::Equal;
        }
        let double_double =
            *self.double_double.get_or_insert_with(|| held.doubled(polygon, DoubleDouble));
        challenger.doubled(polygon, DoubleDouble).compare(double_double).unwrap_or_else(|_| {
            Exact::with(|exact| {
                challenger.doubled(polygon, exact).compare(held.doubled(polygon, exact))
            })
        })
    }
}
