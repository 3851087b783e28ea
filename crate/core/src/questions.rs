//! What a polygon can be asked. This is the one file that joins it to the algorithms.

use crate::limit::Limit;
use crate::polygon::{Rank, counter_clockwise};
use crate::sweep::{Descent, Extremes};
use crate::{
    Algorithm, AnchoredTriangle, ConvexPolygon, Direction, EnclosingPolygon, EnclosingTriangle,
    Error, InscribedPolygon, InscribedTriangle, Solution, Steps, Sweep, largest, smallest, stable,
};

impl ConvexPolygon {
    /// The largest triangle whose side bc has `u` as its outer normal, in O(n).
    pub fn anchored_triangle(&self, u: Direction) -> AnchoredTriangle<'_> {
        AnchoredTriangle::facing(self, Descent::new(self, u).peak(), u)
    }

    /// The algorithm, step by step: the descent to the triangle anchored to +x, then one full turn.
    pub fn sweep(&self) -> Sweep<'_> {
        Sweep::new(self)
    }

    /// The largest triangle inside and the smallest around, from one sweep.
    pub fn solve(&self) -> Solution<'_> {
        let mut extremes = Extremes::NONE;
        self.sweep().fold(
            (),
            #[inline(always)]
            |(), step| extremes.watch(&step),
        );
        extremes.solution(self)
    }

    /// The largest triangle inside, in O(n). Among equals, the first that the sweep meets: it is the
    /// very triangle that [`solve`](Self::solve) gives, by a quicker route.
    pub fn largest_inscribed_triangle(&self) -> InscribedTriangle<'_> {
        InscribedTriangle { polygon: self, corners: largest::triangle(self) }
    }

    /// The largest polygon inside with k corners, in O((k + log n)·n log n) time and O(n) memory.
    ///
    /// With three it is [`largest_inscribed_triangle`](Self::largest_inscribed_triangle), and with n
    /// or more the whole polygon. Three and four take O(n). Fewer than three are refused, and so is a search of over a billion
    /// steps, counted as (k + log₂ n)·n.
    ///
    /// ```
    /// # use anchored_triangle::{ConvexPolygon, Error};
    /// let house = ConvexPolygon::hull_of([(0.0, 0.0), (4.0, 0.0), (4.0, 3.0), (2.0, 4.0), (0.0, 3.0)])?;
    /// assert_eq!(house.largest(4)?.indices(), [0, 1, 2, 4]);
    /// assert_eq!(house.largest(9)?.area(), house.area());
    /// # Ok::<(), Error>(())
    /// ```
    pub fn largest(&self, corners: usize) -> Result<InscribedPolygon<'_>, Error> {
        self.largest_within(corners, Limit::DEFAULT_STEPS)
    }

    /// [`largest`](Self::largest), with another limit on the steps. Three corners, four, and the whole
    /// polygon are never declined.
    pub fn largest_within(
        &self,
        corners: usize,
        steps: u64,
    ) -> Result<InscribedPolygon<'_>, Error> {
        self.largest_unless(corners, steps, &|| false)
    }

    /// [`largest_within`](Self::largest_within), which asks `is_interrupted` again and again, and
    /// gives up with [`Error::Interrupted`] once that is true.
    pub fn largest_unless(
        &self,
        corners: usize,
        steps: u64,
        is_interrupted: &dyn Fn() -> bool,
    ) -> Result<InscribedPolygon<'_>, Error> {
        let corners = largest::polygon(self, corners, Limit { steps, is_interrupted })?;
        Ok(InscribedPolygon { polygon: self, corners })
    }

    /// The smallest polygon around with k corners, in O(k·n log² n) time and O(k·n) memory.
    ///
    /// With three it is [`smallest_enclosing_triangle`](Self::smallest_enclosing_triangle), and with n
    /// or more the polygon itself. Fewer than three are refused, and so is a search of over a billion
    /// steps, counted as k·n·log₂ n. Its area is within 1e-12 of the least, relatively.
    ///
    /// ```
    /// # use anchored_triangle::{ConvexPolygon, Error};
    /// let house = ConvexPolygon::hull_of([(0.0, 0.0), (4.0, 0.0), (4.0, 3.0), (2.0, 4.0), (0.0, 3.0)])?;
    /// assert_eq!((house.area(), house.smallest(4)?.area()), (14.0, 16.0));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn smallest(&self, corners: usize) -> Result<EnclosingPolygon<'_>, Error> {
        self.smallest_within(corners, Limit::DEFAULT_STEPS)
    }

    /// [`smallest`](Self::smallest), with another limit on the steps. Three corners and the polygon
    /// itself are never declined.
    pub fn smallest_within(
        &self,
        corners: usize,
        steps: u64,
    ) -> Result<EnclosingPolygon<'_>, Error> {
        self.smallest_unless(corners, steps, &|| false)
    }

    /// [`smallest_within`](Self::smallest_within), which asks `is_interrupted` again and again, and
    /// gives up with [`Error::Interrupted`] once that is true.
    pub fn smallest_unless(
        &self,
        corners: usize,
        steps: u64,
        is_interrupted: &dyn Fn() -> bool,
    ) -> Result<EnclosingPolygon<'_>, Error> {
        smallest::polygon(self, corners, Limit { steps, is_interrupted })
    }

    /// The smallest parallelogram around, in O(n). Its area is within 1e-12 of the least, relatively.
    pub fn smallest_parallelogram(&self) -> EnclosingPolygon<'_> {
        smallest::parallelogram(self)
    }

    /// The triangle on the vertices of three different ranks, which wrap round.
    pub fn triangle(&self, ranks: [usize; 3]) -> InscribedTriangle<'_> {
        let corners = counter_clockwise(ranks.map(|rank| self.vertex(rank).rank as Rank));
        InscribedTriangle { polygon: self, corners }
    }

    /// Every 3-stable triangle, once each, in O(n): those in which no corner gains by moving alone.
    pub fn stable_triangles(&self) -> impl Iterator<Item = InscribedTriangle<'_>> {
        let candidates = stable::stops(self).flat_map(|stop| stop.candidates(self));
        let stable = candidates.filter(|&corners| stable::is_stable(self, corners));
        stable.map(|corners| InscribedTriangle { polygon: self, corners })
    }

    /// The smallest triangle around, in O(n). Among equals, the first that the sweep meets.
    pub fn smallest_enclosing_triangle(&self) -> EnclosingTriangle<'_> {
        self.solve().enclosing
    }

    /// An algorithm, step by step. The last step's [`best`](Step::best) is its answer.
    ///
    /// ```
    /// # use anchored_triangle::{Algorithm, ConvexPolygon, Error};
    /// let polygon = ConvexPolygon::hull_of([(0.0, 0.0), (4.0, 0.0), (5.0, 3.0), (1.0, 4.0)])?;
    /// let answer = polygon.steps(Algorithm::Boyce).last().and_then(|step| step.best());
    /// assert_eq!(answer.map(|triangle| triangle.area()), Some(8.5));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn steps(&self, algorithm: Algorithm) -> Steps<'_> {
        algorithm.start(self)
    }
}
