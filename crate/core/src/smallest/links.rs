//! What it costs to go from a side along one edge to a side along a later one.
//!
//! That *link* is twice the area swept out, as seen from vertex 0, between the starts of the two
//! edges. So a polygon's links add up to twice its area. Here, edges are counted on past n.

use super::Side;
use crate::ConvexPolygon;
use crate::exact::{Arithmetic, Filtered, Float, Fraction, Number, decide, measure};
use crate::polygon::Rank;

/// The most relative error that a cost may have, far below the 1e-12 that is promised of their sum.
const TOLERANCE: f64 = 5e-14;

pub struct Links<'p> {
    polygon: &'p ConvexPolygon,
    /// For each edge, the last that is less than half a turn after it.
    farthest: Vec<usize>,
    /// Twice the polygon's area, at the polygon's scale. Costs are multiples of it.
    unit: Float,
    plain_unit: f64,
}

/// Where a free side touches the polygon.
#[derive(Clone, Copy)]
pub enum Cut {
    Edge(usize),
    Vertex(usize),
}

impl<'p> Links<'p> {
    pub fn new(polygon: &'p ConvexPolygon) -> Self {
        let (n, unit) = (polygon.len(), polygon.full_range_area().times(2.0));
        let unit = unit.unscaled(polygon.scale, -2);
        let mut links = Self { polygon, farthest: Vec::new(), unit, plain_unit: unit.to_f64() };
        let mut last = 0;
        for edge in 0..n {
            while polygon.is_within_half_turn(edge, links.rank(last + 1)) {
                last += 1;
            }
            links.farthest.push(last);
        }
        links
    }

    pub fn edge_count(&self) -> usize {
        self.polygon.len() as usize
    }

    pub fn farthest(&self, edge: usize) -> usize {
        let rank = self.rank(edge) as usize;
        self.farthest[rank] + (edge - rank)
    }

    /// The best side to put between two edges that are more than half a turn apart. It touches where
    /// the product of the distances from the two is greatest.
    pub fn free_side(&self, from: usize, to: usize) -> Cut {
        let (polygon, [before, after]) = (self.polygon, [self.rank(from), self.rank(to)]);
        let slope = |vertex: usize, edge: usize| {
            let (side, edge) =
                (Side::Halved { at: self.rank(vertex), before, after }, self.rank(edge));
            decide!(|arithmetic| polygon
                .edge(arithmetic, edge)
                .wedge(side.direction(polygon, arithmetic))
                .sign())
        };
        let (mut rising, mut falling) = (from + 1, to);
        while falling - rising > 1 {
            let middle = rising.midpoint(falling);
            if slope(middle, middle).is_gt() { rising = middle } else { falling = middle }
        }
        if slope(falling, rising).is_gt() { Cut::Vertex(falling) } else { Cut::Edge(rising) }
    }

    /// For each root, what a polygon with a free side costs at least: as if it could follow every edge
    /// for half a turn first.
    pub fn least_with_free_side(&self) -> Vec<f64> {
        let (n, mut along) = (self.edge_count(), vec![0.0]);
        for edge in 0..2 * n - 1 {
            along.push(along[edge] + self.cost(edge, None, edge + 1));
        }
        let least = |root: usize| {
            let (last, home) = (self.farthest(root), root + n);
            along[last] - along[root] + self.cost(last, Some(self.free_side(last, home)), home)
        };
        (0..n).map(least).collect()
    }

    /// Over twice the polygon's area. A link that is too large for a double is infinite.
    #[inline(always)]
    pub fn cost(&self, from: usize, cut: Option<Cut>, to: usize) -> f64 {
        match cut {
            None => self.corner(from, to),
            Some(Cut::Vertex(at)) => self.halved(from, at, to),
            Some(Cut::Edge(edge)) => self.corner(from, edge) + self.corner(edge, to),
        }
    }

    /// The sides and the area of the polygon along some edges, with perhaps a free side after the last.
    pub fn polygon_on(&self, edges: &[usize], has_free_side: bool) -> (Vec<Side>, Float) {
        let (mut edges, mut halved) = (edges.to_vec(), None);
        let (last, home) = (edges[edges.len() - 1], edges[0] + self.edge_count());
        match has_free_side.then(|| self.free_side(last, home)) {
            Some(Cut::Edge(edge)) => edges.push(edge),
            Some(Cut::Vertex(at)) => halved = Some(at),
            None => {}
        }
        let mut sides = Vec::new();
        let mut doubled = self.measured(edges[edges.len() - 1], halved, home);
        for (place, &edge) in edges.iter().enumerate() {
            sides.push(Side::Along(self.rank(edge)));
            if let Some(&next) = edges.get(place + 1) {
                doubled = doubled + self.measured(edge, None, next);
            }
        }
        if let Some(at) = halved {
            sides.push(Side::Halved {
                at: self.rank(at),
                before: self.rank(last),
                after: self.rank(home),
            });
        }
        (sides, doubled.times(0.5).unscaled(self.polygon.scale, 2))
    }

    #[inline(always)]
    fn rank(&self, edge: usize) -> Rank {
        (if edge < self.edge_count() { edge } else { edge - self.edge_count() }) as Rank
    }

    fn corner(&self, from: usize, to: usize) -> f64 {
        self.estimate(from, None, to)
    }

    fn halved(&self, from: usize, at: usize, to: usize) -> f64 {
        self.estimate(from, Some(at), to)
    }

    #[inline(always)]
    fn estimate(&self, from: usize, halved: Option<usize>, to: usize) -> f64 {
        let (beyond, fan) = self.link(Filtered, from, halved, to);
        match beyond.plus_within(fan, TOLERANCE, self.plain_unit) {
            Some(link) => link / self.plain_unit,
            None => (self.measured(from, halved, to) / self.unit).to_f64(),
        }
    }

    #[cold]
    fn measured(&self, from: usize, halved: Option<usize>, to: usize) -> Float {
        measure!(|arithmetic| {
            let (Fraction { above, below }, fan) = self.link(arithmetic, from, halved, to);
            Fraction { above: above + fan * below, below }.value()
        })
    }

    /// In two parts: beyond the chord that joins the starts of the edges, and from there to vertex 0.
    /// A free side that is halved by a vertex cuts a triangle off the first part.
    #[inline(always)]
    fn link<A: Arithmetic>(
        &self,
        arithmetic: A,
        from: usize,
        halved: Option<usize>,
        to: usize,
    ) -> (Fraction<A::Number>, A::Number) {
        let (polygon, from, to) = (self.polygon, self.rank(from), self.rank(to));
        let (d, f) = (polygon.edge(arithmetic, from), polygon.edge(arithmetic, to));
        let chord = polygon.vector(arithmetic, from, to);
        let mut above = d.wedge(chord) * chord.wedge(f);
        if let Some(at) = halved {
            let [one, other] =
                [from, to].map(|edge| polygon.height(arithmetic, edge, self.rank(at)));
            above = above - (one + one) * (other + other);
        }
        (Fraction { above, below: d.wedge(f) }, polygon.vector(arithmetic, 0, from).wedge(chord))
    }
}
