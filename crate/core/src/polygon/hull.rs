//! The convex hull, by Andrew's monotone chain.
//!
//! Walking round the input from its leftmost point deals the rest into those below and those above
//! the line to the rightmost. For a convex ring both groups come out in order, so nothing is sorted
//! and the time is linear.
//!
//! Other input is filtered before it is sorted: a cloud by cloud.rs and then by rounds of Quickhull,
//! and a path by dropping its dents.

use super::cloud;
use crate::exact::{Scale, lexicographic, orientation, surely_turns_right};
use crate::{Error, Point};
use std::cmp::Ordering::{self, Greater, Less};

/// Points in no order go through this many rounds of Quickhull, and are then sorted. Each round leaves about
/// a quarter of a disc's points, so eight leave one in 65,000. More would only slow a ring in random order.
const ROUNDS: u32 = 8;

/// Sorting fewer points than this costs less than another pass over them.
const FEW: usize = 6;

/// The hull's corners as indices, counter-clockwise from the lowest of the leftmost, and a scale
/// that fits them. Of equal points the first is named. No coordinate may be beyond ±`limit`.
pub fn corners<P: Copy + Into<Point>>(
    points: &[P],
    limit: f64,
) -> Result<(Vec<u32>, Scale), Error> {
    u32::try_from(points.len()).map_err(|_| Error::TooManyPoints)?;
    let Some(kept) = cloud::hull_candidates(points, limit)? else {
        return among_all(points, limit);
    };
    let hull_candidates: Vec<[f64; 2]> =
        kept.iter().map(|&index| points[index as usize].into().into()).collect();
    let (mut corners, scale) = among_all(&hull_candidates, limit)?;
    corners.iter_mut().for_each(|corner| *corner = kept[*corner as usize]);
    Ok((corners, scale))
}

fn among_all<P: Copy + Into<Point>>(points: &[P], limit: f64) -> Result<(Vec<u32>, Scale), Error> {
    let count = points.len() as u32;
    let Bounds { first, last, scale } = Bounds::of(points, limit)?;
    let at = |index: u32| points[index as usize].into();
    let (left, right) = (at(first), at(last));

    // Each index is written at both ends of the gap, and counted at one. That takes no branch, which
    // a cloud would make unpredictable.
    let (mut halves, mut gap) = (vec![0; points.len()], 0..points.len());
    for stretch in [first..count, 0..first] {
        for index in stretch {
            let side = orientation(left, right, points[index as usize].into(), scale);
            (halves[gap.start], halves[gap.end - 1]) = (index, index);
            gap = gap.start + usize::from(side == Less)..gap.end - usize::from(side == Greater);
        }
    }
    let (below, rest) = halves.split_at_mut(gap.start);
    let above = &mut rest[gap.len()..];
    if below.is_empty() && above.is_empty() {
        let has_third = (0..count).any(|index| at(index) != left && at(index) != right);
        return Err(if has_third { Error::Collinear } else { Error::TooFewPoints });
    }

    let mut corners = Vec::with_capacity(64);
    corners.push(first);
    Side { points, scale, from: first, to: last, forwards: Less }.chain(below, &mut corners);
    Side { points, scale, from: last, to: first, forwards: Greater }.chain(above, &mut corners);
    corners.pop();
    corners.shrink_to_fit();
    Ok((corners, scale))
}

struct Bounds {
    first: u32,
    last: u32,
    scale: Scale,
}

impl Bounds {
    fn of<P: Copy + Into<Point>>(points: &[P], limit: f64) -> Result<Self, Error> {
        let start: Point = (*points.first().ok_or(Error::TooFewPoints)?).into();
        let (mut first, mut last) = ((0, start), (0, start));
        let (mut bottom, mut top) = (start.y, start.y);
        for (index, &point) in points.iter().enumerate() {
            let point = point.into().check(index, limit)?;
            if point.x <= first.1.x && lexicographic(point, first.1) == Less {
                first = (index, point);
            }
            if point.x >= last.1.x && lexicographic(point, last.1) == Greater {
                last = (index, point);
            }
            bottom = if point.y < bottom { point.y } else { bottom };
            top = if point.y > top { point.y } else { top };
        }
        let scale = Scale::fitting((last.1.x - first.1.x).max(top - bottom));
        Ok(Self { first: first.0 as u32, last: last.0 as u32, scale })
    }
}

/// The lower or the upper half of the hull.
struct Side<'a, P> {
    points: &'a [P],
    scale: Scale,
    from: u32,
    to: u32,
    /// How a point compares with a later one on this side.
    forwards: Ordering,
}

impl<P: Copy + Into<Point>> Side<'_, P> {
    #[inline(always)]
    fn at(&self, index: u32) -> Point {
        self.points[index as usize].into()
    }

    /// Adds the corners after `from`, up to `to`.
    fn chain(&self, candidates: &mut [u32], corners: &mut Vec<u32>) {
        if let [first, .., last] = *candidates
            && self.order(first, last).is_gt()
        {
            candidates.reverse();
        }
        let falls = candidates.windows(2).filter(|pair| self.order(pair[0], pair[1]).is_gt());
        let falls = falls.take(FEW.max(candidates.len() / 3)).count();
        let mut kept = Vec::new();
        let in_order = if falls < FEW {
            // Only a few are out of order when one vertex of a ring is being dragged.
            candidates
        } else if falls < candidates.len() / 3 {
            // Half of a cloud's steps would go backwards, so this is a path, such as a traced contour.
            self.without_dents(candidates)
        } else {
            kept.reserve(64);
            self.sift([self.at(self.from), self.at(self.to)], candidates, ROUNDS, &mut kept);
            &mut kept
        };
        if falls > 0 {
            // The stable sort merges the runs that it finds, so it is linear if they are few.
            in_order.sort_by(|&p, &q| self.order(p, q));
        }
        corners.reserve_exact(in_order.len() + 1);
        for &index in in_order.iter().chain([&self.to]) {
            self.extend(corners, index);
        }
    }

    #[inline(always)]
    fn extend(&self, chain: &mut Vec<u32>, mut index: u32) {
        let point = self.at(index);
        while let [.., p, q] = chain[..]
            && orientation(self.at(p), self.at(q), point, self.scale) != Greater
        {
            if self.at(q) == point {
                index = index.min(q);
            }
            chain.pop();
        }
        chain.push(index);
    }

    /// Drops each point that is between its neighbours in x, and on the inner side of the line through them.
    /// That halves a staircase of pixels, so it is repeated until it stops paying.
    fn without_dents<'a>(&self, mut path: &'a mut [u32]) -> &'a mut [u32] {
        loop {
            let (length, mut count) = (path.len(), 1);
            let [mut p, mut q] = [self.at(path[0]), self.at(path[1])];
            for place in 2..length {
                let r = self.at(path[place]);
                let [left, right] = if self.forwards == Less { [p, r] } else { [r, p] };
                let is_dent =
                    (left.x <= q.x) & (q.x <= right.x) & surely_turns_right([p, q, r], self.scale);
                path[count] = path[place - 1];
                count += usize::from(!is_dent);
                [p, q] = [q, r];
            }
            path[count] = path[length - 1];
            path = &mut path[..=count];
            if path.len() > length * 7 / 8 {
                return path;
            }
        }
    }

    /// Of the points outside a chord, drops those in its triangle with the farthest, as Quickhull does.
    /// In a cloud a few rounds leave very few. Any of them would do as the apex, so it may be rounded.
    fn sift(&self, [p, q]: [Point; 2], outside: &mut [u32], rounds: u32, kept: &mut Vec<u32>) {
        if rounds == 0 || outside.len() < FEW {
            return kept.extend_from_slice(outside);
        }
        let (mut apex, mut farthest) = (u32::MAX, f64::NEG_INFINITY);
        for &index in &*outside {
            let point = self.at(index);
            let distance = (point.x - p.x) * (q.y - p.y) - (point.y - p.y) * (q.x - p.x);
            if distance >= farthest && (distance > farthest || index < apex) {
                (apex, farthest) = (index, distance);
            }
        }
        let top = self.at(apex);
        let (before, rest) = self.beyond([p, top], outside);
        let (after, _) = self.beyond([top, q], rest);
        self.sift([p, top], before, rounds - 1, kept);
        kept.push(apex);
        self.sift([top, q], after, rounds - 1, kept);
    }

    /// Those outside a chord, and the others. It takes no branch on which, since that cannot be predicted.
    fn beyond<'a>(
        &self,
        [p, q]: [Point; 2],
        indices: &'a mut [u32],
    ) -> (&'a mut [u32], &'a mut [u32]) {
        let mut count = 0;
        for place in 0..indices.len() {
            let index = indices[place];
            (indices[place], indices[count]) = (indices[count], index);
            count += usize::from(orientation(p, q, self.at(index), self.scale) == Less);
        }
        indices.split_at_mut(count)
    }

    #[inline(always)]
    fn order(&self, p: u32, q: u32) -> Ordering {
        let order = lexicographic(self.at(p), self.at(q));
        if self.forwards == Less { order } else { order.reverse() }
    }
}
