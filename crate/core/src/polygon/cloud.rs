//! Drops most of a cloud's inner points in one pass, by comparisons alone.
//!
//! Cut the plane into upright strips. A point is inside the hull if there are higher points in strips
//! on both sides of its own, and lower points too. Rounding can move a point to the next strip, but
//! cannot swap two points, so this needs no bound on errors.

use crate::{Error, Point};

/// With fewer points, the strips cost more than they save.
const MIN_POINTS: usize = 200;

/// Between 32 samples, a convex ring reverses 4 times. Random points do at two samples in three on each
/// axis, which makes about 42. This is a third of that, and allows an outline five bays.
const MAX_REVERSALS: u32 = 14;

/// The indices of all points that could be on the hull, in order. It gives none if they would be too
/// many to be worth having. No coordinate may be beyond ±`limit`.
pub fn hull_candidates<P: Copy + Into<Point>>(
    points: &[P],
    limit: f64,
) -> Result<Option<Vec<u32>>, Error> {
    let every = |stride: usize| points.iter().step_by(stride).map(|&point| point.into());
    if points.len() < MIN_POINTS || is_a_path(every(points.len() / 32)) {
        return Ok(None);
    }
    let root = |count: usize| (count as f64).sqrt() as usize;
    // Only sound points are witnesses, so any point between them is sound too.
    let stride = root(root(points.len())) - 1;
    let sample = every(stride).filter(|point| point.check(0, limit).is_ok());
    let strips = Strips::new(sample, 3 * root(points.len() / stride));

    let mut kept = Vec::with_capacity(MIN_POINTS);
    for (index, &point) in points.iter().enumerate() {
        let point = point.into();
        let Span { low, high } = strips.inside[strips.place_of(point)];
        if !(low < point.y && point.y < high) {
            point.check(index, limit)?;
            kept.push(index as u32);
        }
    }
    Ok((2 * kept.len() < points.len()).then_some(kept))
}

/// An outline seldom turns back along either axis, and a cloud does so at most of its points.
fn is_a_path(sample: impl Iterator<Item = Point>) -> bool {
    let (mut last, mut heading, mut reversals) = (Point::default(), [false; 2], 0);
    for point in sample {
        let next = [point.x > last.x, point.y > last.y];
        reversals += u32::from(next[0] != heading[0]) + u32::from(next[1] != heading[1]);
        (last, heading) = (point, next);
    }
    reversals < MAX_REVERSALS
}

/// Some heights. It is empty if `low` is above `high`.
#[derive(Clone, Copy)]
struct Span {
    low: f64,
    high: f64,
}

impl Span {
    const EMPTY: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY };

    #[inline(always)]
    fn with(self, Self { low, high }: Self) -> Self {
        // `min` and `max` would take twice as long, to allow for NaN.
        Self {
            low: if low < self.low { low } else { self.low },
            high: if high > self.high { high } else { self.high },
        }
    }
}

struct Strips {
    left: f64,
    per_unit: f64,
    /// For each strip, the heights that are surely inside the hull.
    inside: Box<[Span]>,
}

impl Strips {
    fn new(sample: impl Iterator<Item = Point> + Clone, count: usize) -> Self {
        let across =
            sample.clone().fold(Span::EMPTY, |span, at| span.with(Span { low: at.x, high: at.x }));
        let per_unit = count as f64 / (across.high - across.low);
        let mut strips =
            Self { left: across.low, per_unit, inside: vec![Span::EMPTY; count].into() };
        let mut own = strips.inside.clone();
        for point in sample {
            let span = &mut own[strips.place_of(point)];
            *span = span.with(Span { low: point.y, high: point.y });
        }
        let (mut before, mut after) = (Span::EMPTY, Span::EMPTY);
        for place in 0..count {
            strips.inside[place] = before;
            before = before.with(own[place]);
        }
        for place in (0..count).rev() {
            let Span { low, high } = &mut strips.inside[place];
            (*low, *high) = (low.max(after.low), high.min(after.high));
            after = after.with(own[place]);
        }
        strips
    }

    /// The first and last strips go on for ever, and have nothing inside. NaN is in the first.
    #[inline(always)]
    fn place_of(&self, point: Point) -> usize {
        (((point.x - self.left) * self.per_unit) as u32 as usize).min(self.inside.len() - 1)
    }
}
