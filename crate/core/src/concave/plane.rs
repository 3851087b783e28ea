//! Vectors, segments and half-planes in plain doubles, for coordinates of about 1.

use crate::Point;
use std::ops::{Add, Mul, Neg, Sub};

/// Lengths below this are rounding noise. It is about fifty roundings of a coordinate near 1.
pub const TAU: f64 = 1e-14;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec2 {
    pub x: f64,
    pub y: f64,
}

impl Vec2 {
    #[inline(always)]
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline(always)]
    pub fn wedge(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    #[inline(always)]
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    /// Turned a quarter clockwise: the outer normal of a counter-clockwise side.
    #[inline(always)]
    pub fn right(self) -> Self {
        Self::new(self.y, -self.x)
    }

    #[inline(always)]
    pub fn towards(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }
}

impl Add for Vec2 {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vec2 {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Vec2 {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl Mul<f64> for Vec2 {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl From<Point> for Vec2 {
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y }
    }
}

/// Twice the signed area of abv. It is positive if v is left of the line from a to b.
#[inline(always)]
pub fn turn(a: Vec2, b: Vec2, v: Vec2) -> f64 {
    (b - a).wedge(v - a)
}

/// Unlike `f64::max`, this is one comparison in WebAssembly, and not a call.
#[inline(always)]
pub fn max(p: f64, q: f64) -> f64 {
    if q > p { q } else { p }
}

#[inline(always)]
pub fn min(p: f64, q: f64) -> f64 {
    if q < p { q } else { p }
}

/// The least and the greatest of `direction · point`.
pub fn extent(points: &[Vec2], direction: Vec2) -> [f64; 2] {
    let [mut low, mut high] = [f64::INFINITY, f64::NEG_INFINITY];
    for point in points {
        let along = direction.dot(*point);
        (low, high) = (min(low, along), max(high, along));
    }
    [low, high]
}

pub fn mean(points: &[Vec2]) -> Vec2 {
    points.iter().fold(Vec2::default(), |sum, &point| sum + point) * (1.0 / points.len() as f64)
}

/// The sides of a closed polygon.
pub fn sides<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> {
    (1..ring.len() + 1).map(|k| [ring[k - 1], ring[if k == ring.len() { 0 } else { k }]])
}

/// Twice the area of a counter-clockwise polygon.
pub fn doubled_area(ring: &[Vec2]) -> f64 {
    sides(ring).map(|[p, q]| turn(ring[0], p, q)).sum()
}

/// Counter-clockwise. It is empty if the points have no interior.
pub fn convex_hull(points: &[Vec2]) -> Vec<Vec2> {
    let pairs: Vec<[f64; 2]> = points.iter().map(|point| [point.x, point.y]).collect();
    let corners = crate::polygon::hull::corners(&pairs, Point::LIMIT);
    corners.map_or(Vec::new(), |(indices, _)| indices.iter().map(|&k| points[k as usize]).collect())
}

/// Sorts indices by a number that goes with each. Equal numbers keep their order.
pub fn sort(keyed: &mut [(f64, usize)]) {
    keyed.sort_by(|p, q| p.0.total_cmp(&q.0));
}

/// The points x with `normal · x ≤ offset`.
#[derive(Clone, Copy)]
pub struct HalfPlane {
    pub normal: Vec2,
    pub offset: f64,
}

impl HalfPlane {
    /// What is left of the line from p to q. Its normal has length 1.
    pub fn left_of([p, q]: [Vec2; 2]) -> Self {
        let normal = (q - p).right().unit();
        Self { normal, offset: normal.dot(p) }
    }

    /// The points x with `direction · x ≥ least`.
    pub fn beyond(direction: Vec2, least: f64) -> Self {
        Self { normal: -direction, offset: -least }
    }

    pub fn opposite(self) -> Self {
        Self::beyond(self.normal, self.offset)
    }

    pub fn widened(self, by: f64) -> Self {
        Self { offset: self.offset + by, ..self }
    }

    /// It is negative for a point outside.
    #[inline(always)]
    pub fn depth(self, point: Vec2) -> f64 {
        self.offset - self.normal.dot(point)
    }

    /// The part of a convex polygon that is inside.
    pub fn clip(self, ring: &[Vec2]) -> Vec<Vec2> {
        cut(ring, &ring.iter().map(|&point| self.depth(point)).collect::<Vec<_>>())
    }
}

/// The part of a convex polygon where a function is not negative, given its values at the vertices.
/// It is interpolated along the sides. If the function is convex, that loses no point where it is positive.
pub fn cut(ring: &[Vec2], values: &[f64]) -> Vec<Vec2> {
    let mut kept = Vec::with_capacity(ring.len() + 1);
    for k in 0..ring.len() {
        let next = if k + 1 == ring.len() { 0 } else { k + 1 };
        let (here, there) = (values[k], values[next]);
        if here >= 0.0 {
            kept.push(ring[k]);
        }
        if (here >= 0.0) != (there >= 0.0) {
            kept.push(ring[k].towards(ring[next], here / (here - there)));
        }
    }
    kept
}

/// The part of a segment that is inside all the half-planes. An end that is inside stays as it is.
pub fn clip_segment([p, q]: [Vec2; 2], halves: &[HalfPlane]) -> Option<[Vec2; 2]> {
    let (mut enters, mut leaves) = (0.0, 1.0);
    for half in halves {
        let (first, last) = (half.depth(p), half.depth(q));
        match (first < 0.0, last < 0.0) {
            (true, true) => return None,
            (true, false) => enters = max(enters, first / (first - last)),
            (false, true) => leaves = min(leaves, first / (first - last)),
            (false, false) => {}
        }
    }
    let end = if leaves < 1.0 { p.towards(q, leaves) } else { q };
    (enters <= leaves).then_some([p.towards(q, enters), end])
}
