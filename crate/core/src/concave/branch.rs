//! The queue of nodes for one part. The node with the greatest bound is always split next.

use super::boundary::Boundary;
use super::cell::{Cell, Pruned};
use super::node::Node;
use super::plane::max;
use super::prune::{Best, prune};
use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// The answer is good enough once the greatest bound is this close to it, relatively. With the tilt,
/// and the margin between parts, that keeps it within 1e-6 of the greatest area.
pub const GAP: f64 = 4e-7;

/// After that, the search goes on for this many nodes and a quarter of those so far, to let the tilt
/// settle ties. Most shapes need far fewer. A few, with a continuum of answers, would never finish.
const NODES_FOR_TIES: u64 = 200;

/// A node counts once more for each so many edges that it looks at, which take about as long as the
/// rest of its work. So a limit on nodes also limits time and memory, on a shape of any size.
pub const EDGES_PER_NODE: usize = 256;

/// A search for a quadrilateral first spends up to this many nodes on the triangle, which is much
/// quicker to find. Then even an answer that is cut short is as large as that triangle.
const MAX_WARM_UP: u64 = 50_000;

pub struct Branching {
    pub boundary: Boundary,
    pub best: Best,
    /// How many have been processed.
    pub nodes: u64,
    /// The same, with large ones counted several times.
    pub work: u64,
    queue: BinaryHeap<Queued>,
    /// The count of nodes at which to give up on ties.
    deadline: Option<u64>,
    /// Whether it is looking for a triangle, before a quadrilateral.
    is_warming_up: bool,
    band_length: usize,
}

/// A node, and its number, so that the newest is first among equals.
struct Queued(Node, u64);

impl Ord for Queued {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.bound.total_cmp(&other.0.bound).then(self.1.cmp(&other.1))
    }
}

impl PartialOrd for Queued {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Queued {
    fn eq(&self, other: &Self) -> bool {
        self.1 == other.1
    }
}

impl Eq for Queued {}

impl Branching {
    /// It looks for a polygon whose doubled area is more than `floor`.
    pub fn new(boundary: Boundary, corners: usize, floor: f64) -> Self {
        let mut branching = Self {
            band_length: boundary.band_length(),
            boundary,
            best: Best { corners: Vec::new(), area: floor },
            nodes: 0,
            work: 0,
            queue: BinaryHeap::new(),
            deadline: None,
            is_warming_up: corners > 3,
        };
        branching.start(3);
        branching
    }

    fn start(&mut self, corners: usize) {
        (self.queue, self.deadline) = Default::default();
        self.process(Ok(Node {
            cells: vec![Cell::square(); corners],
            live: (0..self.boundary.edges.len() as u32).collect(),
            bound: f64::INFINITY,
            blocker: None,
            was_split_at_blocker: false,
        }));
    }

    /// No polygon in the part has a greater doubled area.
    pub fn bound(&self) -> f64 {
        if self.is_warming_up { f64::INFINITY } else { self.queue_bound() }
    }

    fn queue_bound(&self) -> f64 {
        max(self.best.bar(), self.queue.peek().map_or(0.0, |top| top.0.bound))
    }

    pub fn is_done(&self) -> bool {
        self.bound() <= self.best.bar() || self.deadline.is_some_and(|last| self.nodes >= last)
    }

    pub fn step(&mut self) {
        if let Some(Queued(node, _)) = self.queue.pop() {
            node.split().into_iter().for_each(|child| self.process(child));
        }
        let is_close = self.queue_bound() <= self.best.area * (1.0 + GAP);
        if self.is_warming_up && (is_close || self.work >= MAX_WARM_UP) {
            self.is_warming_up = false;
            self.start(4);
        } else if is_close {
            self.deadline.get_or_insert(self.nodes + self.nodes / 4 + NODES_FOR_TIES);
        }
    }

    fn process(&mut self, node: Result<Node, Pruned>) {
        self.nodes += 1;
        self.work += 1;
        let Ok(mut node) = node else { return };
        self.work += ((node.live.len() + self.band_length) / EDGES_PER_NODE) as u64;
        if prune(&mut node, &self.boundary, &mut self.best).is_ok() {
            self.queue.push(Queued(node, self.nodes));
        }
    }
}
