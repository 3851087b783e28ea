//! The polygon itself, which knows nothing of the algorithms that run on it.

mod area;
mod cloud;
pub(crate) mod hull;
mod record;

pub(crate) use area::Area;
pub(crate) use record::Record;

use crate::exact::{Arithmetic, Float, Scale, Vector};
use crate::{Error, Point};
use std::sync::OnceLock;

/// A vertex's place on the polygon, counter-clockwise from 0. It also names the edge that leaves it.
pub(crate) type Rank = u32;

/// Going round a triangle counter-clockwise, ranks rise twice and fall once.
#[inline]
pub(crate) fn counter_clockwise([a, b, c]: [Rank; 3]) -> [Rank; 3] {
    if u8::from(a < b) + u8::from(b < c) + u8::from(c < a) == 2 { [a, b, c] } else { [a, c, b] }
}

/// A strictly convex polygon, counter-clockwise from the lowest of its leftmost vertices.
#[derive(Clone, Debug)]
pub struct ConvexPolygon {
    /// The first comes again at the end, so that no edge has to wrap round.
    points: Box<[Point]>,
    indices: Vec<u32>,
    pub(crate) scale: Scale,
    area: OnceLock<Float>,
}

/// A corner of a [`ConvexPolygon`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Vertex {
    /// Its place among the points as they were given, from 0. Of equal points, the first.
    pub index: usize,
    /// Its place on the polygon, counter-clockwise from 0.
    pub rank: usize,
    /// Where it is.
    pub point: Point,
}

/// The same as [`ConvexPolygon::hull_of`]. It is not generic, so it is compiled with this crate's settings, which
/// matters to a caller that is optimised for size.
impl TryFrom<&[[f64; 2]]> for ConvexPolygon {
    type Error = Error;

    fn try_from(points: &[[f64; 2]]) -> Result<Self, Error> {
        Self::hull_of(points)
    }
}

impl ConvexPolygon {
    /// The convex hull of any points: O(n) if they are a convex ring, in either orientation and
    /// with or without repeats and collinear runs, and O(n log n) otherwise.
    ///
    /// ```
    /// # use anchored_triangle::{ConvexPolygon, Error};
    /// let polygon = ConvexPolygon::hull_of([(1.0, 1.0), (0.0, 4.0), (4.0, 0.0), (0.0, 0.0)])?;
    /// assert!(polygon.vertices().map(|vertex| vertex.index).eq([3, 2, 1]));
    ///
    /// let flat = ConvexPolygon::hull_of([(0.0, 0.0), (1.0, 1.0), (2.0, 2.0)]);
    /// assert_eq!(flat.unwrap_err(), Error::Collinear);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn hull_of<P: Copy + Into<Point>>(points: impl AsRef<[P]>) -> Result<Self, Error> {
        let given = points.as_ref();
        let (indices, scale) = hull::corners(given, Point::LIMIT)?;
        let mut points = vec![Point::default(); indices.len() + 1].into_boxed_slice();
        for (rank, &index) in indices.iter().enumerate() {
            let Point { x, y } = given[index as usize].into();
            // Adding zero turns −0 into 0, so that equal points are equal bit for bit.
            points[rank] = Point::new(x + 0.0, y + 0.0);
        }
        points[indices.len()] = points[0];
        Ok(Self { points, indices, scale, area: OnceLock::new() })
    }

    /// For the hull of a selection from a longer list: gives each vertex the index that its point has
    /// there, which is `selection[index]`.
    pub fn renumbered(mut self, selection: &[u32]) -> Self {
        for index in &mut self.indices {
            *index = selection.get(*index as usize).copied().unwrap_or(*index);
        }
        self
    }

    /// The vertices, counter-clockwise. There are at least three.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Vertex> + Clone {
        (0..self.indices.len()).map(|rank| self.vertex(rank))
    }

    /// Each vertex's place among the points as they were given, counter-clockwise.
    pub fn indices(&self) -> &[u32] {
        &self.indices
    }

    /// The vertex of this rank, which wraps round.
    pub fn vertex(&self, rank: usize) -> Vertex {
        let rank = rank % self.indices.len();
        Vertex { index: self.indices[rank] as usize, rank, point: self.points[rank] }
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> Rank {
        self.indices.len() as Rank
    }

    #[inline(always)]
    pub(crate) fn after(&self, rank: Rank) -> Rank {
        if rank + 1 == self.len() { 0 } else { rank + 1 }
    }

    #[inline(always)]
    pub(crate) fn before(&self, rank: Rank) -> Rank {
        if rank == 0 { self.len() - 1 } else { rank - 1 }
    }

    /// The points by rank, and then the first again.
    pub(crate) fn ring(&self) -> &[Point] {
        &self.points
    }

    #[inline(always)]
    pub(crate) fn point(&self, rank: Rank) -> Point {
        self.points[rank as usize]
    }

    #[inline(always)]
    pub(crate) fn vector<A: Arithmetic>(
        &self,
        arithmetic: A,
        from: Rank,
        to: Rank,
    ) -> Vector<A::Number> {
        arithmetic.vector(self.points[from as usize], self.points[to as usize], self.scale)
    }

    #[inline(always)]
    pub(crate) fn edge<A: Arithmetic>(&self, arithmetic: A, from: Rank) -> Vector<A::Number> {
        self.vector(arithmetic, from, from + 1)
    }
}
