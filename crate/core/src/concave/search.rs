//! The search of a whole region, a part at a time, in slices of any length.

use super::answer::{Fit, InnerPolygon, seed};
use super::boundary::Boundary;
use super::branch::{Branching, EDGES_PER_NODE, GAP};
use super::node::MAX_CORNERS;
use super::plane::{max, sort};
use super::region::Region;
use crate::limit::Limit;
use crate::{Error, Point};

/// A later part wins only if it is larger by this much, relatively. That is more than the tilt can add,
/// so that equal parts do not take turns at winning.
const MARGIN: f64 = 2e-7;

impl Region {
    /// The largest convex polygon inside with at most so many corners.
    ///
    /// Three or four corners take a [search](RegionSearch). With more, the answer is that for the convex
    /// hull if it fits, and otherwise [`Error::NotConvex`].
    pub fn largest(&self, corners: usize) -> Result<InnerPolygon, Error> {
        let mut search = self.search(corners, Limit::DEFAULT_STEPS, &|| false)?;
        search.advance(RegionSearch::MAX_NODES);
        search.answer()
    }

    /// Starts what [`largest`](Self::largest) does. The other arguments apply to the parts' convex hulls,
    /// as in [`ConvexPolygon::largest_unless`](crate::ConvexPolygon::largest_unless).
    pub fn search(
        &self,
        corners: usize,
        steps: u64,
        is_interrupted: &dyn Fn() -> bool,
    ) -> Result<RegionSearch, Error> {
        let (mut in_hulls, mut waiting) = (Vec::new(), Vec::new());
        for (number, part) in self.parts().iter().enumerate() {
            in_hulls.push(Fit::in_hull(
                number,
                part.hull.largest_unless(corners, steps, is_interrupted)?,
            ));
            waiting.push((-self.scaled(in_hulls[number].area), number));
        }
        sort(&mut waiting);
        waiting.reverse();
        let (current, best, closed_bound, nodes, work) = Default::default();
        let region = self.clone();
        let mut search = RegionSearch {
            region,
            corners,
            in_hulls,
            waiting,
            current,
            best,
            closed_bound,
            nodes,
            work,
        };
        search.open_next_part()?;
        Ok(search)
    }
}

/// A search for the largest polygon in a [`Region`], which can be run in slices and stopped at any time.
///
/// Its work is counted in nodes, so the same input always gives the same answer.
pub struct RegionSearch {
    region: Region,
    corners: usize,
    /// The answer for each part's convex hull, which no polygon in that part can beat.
    in_hulls: Vec<Fit>,
    /// The parts that are still to be searched, with minus their bounds. The most promising is last.
    waiting: Vec<(f64, usize)>,
    current: Option<(usize, Branching)>,
    /// These four are for the parts that are finished. Areas here are scaled by the region's size.
    best: Option<Fit>,
    closed_bound: f64,
    nodes: u64,
    work: u64,
}

impl RegionSearch {
    /// The limit on the work. It is twice what the hardest of our test shapes needs, a comb of 75 teeth,
    /// and takes several seconds. A node with hundreds of edges in reach counts as several.
    pub const MAX_NODES: u64 = 300_000;

    /// Goes on for about so many nodes, and says whether there is more to do within the limit.
    pub fn advance(&mut self, nodes: u64) -> bool {
        let stop = self.work().saturating_add(nodes).min(Self::MAX_NODES);
        while self.work() < stop
            && let Some((_, branching)) = &mut self.current
        {
            if branching.is_done() {
                (self.best, self.closed_bound) = (self.best_fit(&[]), self.bound_of_opened());
                (self.nodes, self.work) = (self.nodes(), self.work());
                self.current = None;
                // Only the first part can be refused.
                let _ = self.open_next_part();
            } else {
                branching.step();
            }
        }
        self.current.is_some() && self.work() < Self::MAX_NODES
    }

    /// How many nodes it has processed, counting each once.
    pub fn nodes(&self) -> u64 {
        self.nodes + self.current.as_ref().map_or(0, |(_, branching)| branching.nodes)
    }

    /// How much of the limit it has used, from 0 to 1. Most searches end long before 1.
    pub fn progress(&self) -> f64 {
        (self.work() as f64 / Self::MAX_NODES as f64).min(1.0)
    }

    /// The best that it has found so far.
    pub fn answer(&self) -> Result<InnerPolygon, Error> {
        self.answer_near(&[])
    }

    /// Likewise, but while it is unfinished it also tries a guess, such as the answer for a similar shape.
    pub fn answer_near(&self, guess: &[Point]) -> Result<InnerPolygon, Error> {
        let unopened = self.waiting.last().map_or(0.0, |next| -next.0);
        let fit = self.best_fit(guess).ok_or(Error::EmptyRegion)?;
        Ok(InnerPolygon::new(self.region.clone(), fit, max(self.bound_of_opened(), unopened)))
    }

    fn work(&self) -> u64 {
        self.work + self.current.as_ref().map_or(0, |(_, branching)| branching.work)
    }

    fn best_area(&self) -> f64 {
        self.best.as_ref().map_or(0.0, |fit| self.region.scaled(fit.area))
    }

    /// The scaled area that a doubled area of 1 in a part's frame stands for.
    fn unit_area(&self, boundary: &Boundary) -> f64 {
        let radius = boundary.frame.radius / self.region.size();
        boundary.frame.unit_area() * radius * radius
    }

    /// Of the parts that are finished, and the current one.
    fn bound_of_opened(&self) -> f64 {
        let Some((number, branching)) = &self.current else { return self.closed_bound };
        let boundary = &branching.boundary;
        let by_search = boundary.frame.safe_bound(branching.bound()) * self.unit_area(boundary);
        max(self.closed_bound, by_search.min(self.region.scaled(self.in_hulls[*number].area)))
    }

    fn best_fit(&self, guess: &[Point]) -> Option<Fit> {
        let found = self.current.as_ref().and_then(|&(number, ref branching)| {
            let (part, boundary) = (&self.region.parts()[number], &branching.boundary);
            let needs_any = self.best.is_none();
            let seed = seed(boundary, &branching.best.corners, guess, needs_any)?;
            Fit::grown(number, part, boundary, seed, self.corners)
        });
        found.filter(|fit| self.region.scaled(fit.area) > self.best_area()).or(self.best.clone())
    }

    /// Takes the most promising part, unless it cannot beat the best. It may need no search.
    fn open_next_part(&mut self) -> Result<(), Error> {
        let best = self.best_area();
        let Some((_, number)) =
            self.waiting.pop_if(|next| -next.0 > best * (1.0 + GAP) || best == 0.0)
        else {
            return Ok(());
        };
        let (part, in_hull) = (&self.region.parts()[number], &self.in_hulls[number]);
        if part.is_convex || part.contains(&in_hull.corners) {
            // The parts that are still waiting have no greater bound.
            self.best = Some(in_hull.clone());
        } else if self.corners > MAX_CORNERS {
            return Err(Error::NotConvex { corners: self.corners });
        } else if self.nodes == 0 && self.region.scaled_area() <= f64::EPSILON {
            // An outline that is traced twice encloses nothing, which a search is slow to find out.
            return Err(Error::EmptyRegion);
        } else {
            let boundary = Boundary::new(part);
            let floor = best * (1.0 + MARGIN) / self.unit_area(&boundary);
            self.work += (part.edges.len() / EDGES_PER_NODE) as u64;
            self.current = Some((number, Branching::new(boundary, self.corners, floor)));
        }
        Ok(())
    }
}
