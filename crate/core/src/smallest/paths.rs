//! The cheapest way round the polygon, from edge to edge.
//!
//! A path is a rising list of edges, and its first is its *root*. The costs of links are Monge: two
//! links that cross cost no less than the two that swap their ends. So cheapest paths need not
//! cross, and each one found confines the search on both sides of it.

use super::links::Links;
use crate::Error;
use crate::limit::Limit;
use std::ops::Range;

/// What joins a path's last edge to its root.
#[derive(Clone, Copy, PartialEq)]
pub enum Closing {
    Corner,
    FreeSide,
}

pub struct Paths<'a> {
    links: &'a Links<'a>,
    limit: Limit<'a>,
    /// For each side in turn, the cheapest path to each edge that the side may take.
    ends: Vec<End>,
    best: (f64, Closing, Vec<usize>),
}

#[derive(Clone, Copy)]
struct End {
    edge: usize,
    cost: f64,
    /// The place in `ends` of the path that this one extends.
    earlier: usize,
}

impl<'a> Paths<'a> {
    pub const BYTES_EACH: u64 = size_of::<End>() as u64;

    pub fn new(links: &'a Links, limit: Limit<'a>) -> Self {
        Self { links, limit, ends: Vec::new(), best: (0.0, Closing::Corner, Vec::new()) }
    }

    pub fn best_cost(&self) -> f64 {
        self.best.0
    }

    /// The cheapest of all the paths that have been tried.
    pub fn best(self) -> (Closing, Vec<usize>) {
        (self.best.1, self.best.2)
    }

    /// Tries each of the roots, with every edge between those of two paths.
    pub fn between(
        &mut self,
        closing: Closing,
        roots: &[usize],
        low: &[usize],
        high: &[usize],
    ) -> Result<(), Error> {
        let (before, [root, after @ ..]) = roots.split_at(roots.len() / 2) else { return Ok(()) };
        let middle = self.rooted(closing, *root, low, high)?;
        self.between(closing, before, low, &middle)?;
        self.between(closing, after, &middle, high)
    }

    /// The cheapest path from one root, with every edge between those of two paths.
    pub fn rooted(
        &mut self,
        closing: Closing,
        root: usize,
        low: &[usize],
        high: &[usize],
    ) -> Result<Vec<usize>, Error> {
        let (links, home) = (self.links, root + self.links.edge_count());
        let end = if closing == Closing::Corner { home } else { links.farthest(root) + 1 };
        self.ends.clear();
        self.ends.push(End { edge: root, cost: 0.0, earlier: 0 });
        let (mut first, mut last, mut earlier) = (root, root, 0..1);
        for side in 1..low.len() {
            self.limit.carry_on()?;
            first = low[side].max(first + 1);
            // The sides still to come need an edge each.
            last = high[side].min(links.farthest(last)).min(end - (low.len() - side));
            self.extend_to(first..last + 1, earlier.clone());
            earlier = earlier.end..self.ends.len();
        }

        let mut end = self.cheapest_to(home, earlier, closing);
        let (cost, mut path) = (end.cost, vec![root; low.len()]);
        for edge in path.iter_mut().rev() {
            end = self.ends[end.earlier];
            *edge = end.edge;
        }
        if self.best.2.is_empty() || cost < self.best.0 {
            self.best = (cost, closing, path.clone());
        }
        Ok(path)
    }

    /// Adds the cheapest path to each of the edges, in order. The path that it extends never moves
    /// back as the edge moves on, so the middle edge splits the choice for the rest.
    fn extend_to(&mut self, edges: Range<usize>, earlier: Range<usize>) {
        if !edges.is_empty() {
            let middle = edges.start.midpoint(edges.end);
            let end = self.cheapest_to(middle, earlier.clone(), Closing::Corner);
            self.extend_to(edges.start..middle, earlier.start..end.earlier + 1);
            self.ends.push(end);
            self.extend_to(middle + 1..edges.end, end.earlier..earlier.end);
        }
    }

    fn cheapest_to(&self, edge: usize, earlier: Range<usize>, closing: Closing) -> End {
        let mut best: Option<End> = None;
        for place in earlier {
            let from = self.ends[place];
            let cut = match closing {
                Closing::FreeSide => Some(self.links.free_side(from.edge, edge)),
                _ if from.edge >= edge => break,
                _ if self.links.farthest(from.edge) < edge => continue,
                Closing::Corner => None,
            };
            let cost = from.cost + self.links.cost(from.edge, cut, edge);
            if best.is_none_or(|best| cost < best.cost) {
                best = Some(End { edge, cost, earlier: place });
            }
        }
        best.expect("each side is confined to the edges that a path can reach")
    }
}
