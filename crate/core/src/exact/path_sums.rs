//! The shoelace formula along paths that share their beginnings, compared exactly.
//!
//! A formula would be worked out afresh by each arithmetic, at a cost of its whole length. Here a kept
//! path has a [`Split`] sum. A better one is worked out at most once, if a comparison needs it.

use super::big::Big;
use super::split::{Split, SplitRing};
use super::{Arithmetic, DoubleDouble, DoubleDoubleNumber, Exact, Number, Scale};
use crate::Point;
use std::cmp::Ordering;

/// A kept path, and on to one more place.
#[derive(Clone, Copy)]
struct Leg {
    /// A path of one place has its own index here.
    earlier: usize,
    end: u32,
}

/// A path with its sum.
#[derive(Clone, Copy)]
pub struct PathSum {
    leg: Leg,
    sum: Split,
}

/// Paths are known by the order in which they were kept, from 0.
pub struct PathSums<'p> {
    points: &'p [Point],
    scale: Scale,
    ring: SplitRing,
    kept: Vec<PathSum>,
    double_double: Vec<Option<DoubleDoubleNumber>>,
    big: Vec<Option<Big>>,
}

impl<'p> PathSums<'p> {
    /// A place is an index among these points, which are a convex ring.
    pub fn new(points: &'p [Point], scale: Scale, most_legs: usize) -> Self {
        let ring = SplitRing::new(points, most_legs);
        let kept = Vec::with_capacity(4 * most_legs + 64);
        Self { points, scale, ring, kept, double_double: Vec::new(), big: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.kept.clear();
        self.double_double.clear();
        self.big.clear();
    }

    pub fn len(&self) -> usize {
        self.kept.len()
    }

    #[inline(always)]
    pub fn end_of(&self, path: usize) -> u32 {
        self.kept[path].leg.end
    }

    #[inline(always)]
    pub fn earlier_of(&self, path: usize) -> usize {
        self.kept[path].leg.earlier
    }

    /// Makes room for paths that are then [`set`](Self::set) in any order, and gives the first's index.
    pub fn reserve(&mut self, count: usize) -> usize {
        let first = self.len();
        self.kept.resize(first + count, self.kept[0]);
        first
    }

    #[inline(always)]
    pub fn set(&mut self, path: usize, path_sum: PathSum) {
        self.kept[path] = path_sum;
    }

    fn keep(&mut self, path_sum: PathSum) {
        self.kept.push(path_sum);
    }

    /// Keeps a path of one place.
    pub fn start(&mut self, end: u32) {
        self.keep(PathSum { leg: Leg { earlier: self.len(), end }, sum: Split::default() });
    }

    #[inline(always)]
    pub fn extended(&self, earlier: usize, end: u32) -> PathSum {
        let path = self.kept[earlier];
        PathSum { leg: Leg { earlier, end }, sum: self.ring.add_wedge(path.sum, path.leg.end, end) }
    }

    /// Through all the places, and back to the first.
    pub fn round(&mut self, places: &[u32]) -> PathSum {
        self.start(places[places.len() - 1]);
        for &place in places {
            self.keep(self.extended(self.len() - 1, place));
        }
        self.kept[self.len() - 1]
    }

    /// All but the last.
    pub fn places_before(&self, path_sum: PathSum) -> Vec<u32> {
        let paths = beginnings(&self.kept, path_sum.leg, &|_| false);
        paths.iter().map(|&path| self.end_of(path)).collect()
    }

    #[inline(always)]
    pub fn compare(&mut self, one: PathSum, other: PathSum) -> Ordering {
        match self.ring.compare(one.sum, other.sum) {
            Ok(order) => order,
            Err(_) => self.judge(one.leg, other.leg),
        }
    }

    #[cold]
    #[inline(never)]
    fn judge(&mut self, one: Leg, other: Leg) -> Ordering {
        let Self { points, scale, ref kept, ref mut double_double, ref mut big, .. } = *self;
        let term = |ends| wedge(DoubleDouble, points, scale, ends);
        let mut finely = |leg| total(kept, double_double, leg, term, |&p, &q| p + q);
        (finely(one) - finely(other)).sign().unwrap_or_else(|_| {
            let term =
                |ends| Exact::with(|exact| Ok(wedge(exact, points, scale, ends).big.clone()));
            let mut surely = |leg| total(kept, big, leg, term, Big::plus);
            surely(one).plus(&surely(other).negated()).sign()
        })
    }
}

/// What a path gains from one place to the next. Round a polygon, these add up to twice its area.
fn wedge<A: Arithmetic>(
    arithmetic: A,
    points: &[Point],
    scale: Scale,
    ends: [u32; 2],
) -> A::Number {
    let to = |place: u32| arithmetic.vector(points[0], points[place as usize], scale);
    to(ends[0]).wedge(to(ends[1]))
}

/// The paths that a leg extends, from the shortest that is longer than any known one.
fn beginnings(kept: &[PathSum], leg: Leg, is_known: &dyn Fn(usize) -> bool) -> Vec<usize> {
    let (mut paths, mut path) = (Vec::with_capacity(16), leg.earlier);
    while !is_known(path) && paths.last() != Some(&path) {
        paths.push(path);
        path = kept[path].leg.earlier;
    }
    paths.reverse();
    paths
}

/// A path's sum in better numbers, going back only as far as a sum that is already known.
fn total<N>(
    kept: &[PathSum],
    known: &mut Vec<Option<N>>,
    leg: Leg,
    term: impl Fn([u32; 2]) -> N,
    plus: impl Fn(&N, &N) -> N,
) -> N {
    let sum = |known: &[Option<N>], leg: Leg| {
        let last = term([kept[leg.earlier].leg.end, leg.end]);
        match &known[leg.earlier] {
            Some(earlier) => plus(earlier, &last),
            None => last,
        }
    };
    known.resize_with(kept.len(), || None);
    for path in beginnings(kept, leg, &|path| known[path].is_some()) {
        known[path] = Some(sum(known, kept[path].leg));
    }
    sum(known, leg)
}
