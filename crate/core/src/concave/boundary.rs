//! A part's edges in the frame of the search, with a quick test for a point being inside.

use super::frame::Frame;
use super::part::Part;
use super::plane::{Vec2, max, min};

/// There are as many horizontal bands as leave each edge in about this many, which bounds the memory.
const BANDS_PER_EDGE: f64 = 4.0;

pub struct Boundary {
    pub frame: Frame,
    /// In the order of [`Part::edges`].
    pub edges: Vec<[Vec2; 2]>,
    /// The edges that reach into each band, from the bottom up.
    bands: Vec<Vec<u32>>,
}

impl Boundary {
    pub fn new(part: &Part) -> Self {
        let frame = Frame::around(&part.hull);
        let points: Vec<Vec2> = part.points.iter().map(|&point| frame.map(point)).collect();
        let edges: Vec<[Vec2; 2]> = part
            .edges
            .iter()
            .map(|&[from, to]| [points[from as usize], points[to as usize]])
            .collect();
        // A horizontal line meets this many edges, on average.
        let met: f64 = edges.iter().map(|[p, q]| (q.y - p.y).abs() / 2.0).sum();
        let count = (edges.len() as f64 * min(BANDS_PER_EDGE / met, 0.5)) as usize;
        let mut boundary = Self { frame, edges, bands: vec![Vec::new(); count + 1] };
        for (&[p, q], index) in boundary.edges.iter().zip(0..) {
            for band in boundary.band_of(min(p.y, q.y))..=boundary.band_of(max(p.y, q.y)) {
                boundary.bands[band].push(index);
            }
        }
        boundary
    }

    fn band_of(&self, y: f64) -> usize {
        (((y + 1.0) / 2.0 * self.bands.len() as f64) as usize).min(self.bands.len() - 1)
    }

    /// About how many edges [`Self::contains`] looks at.
    pub fn band_length(&self) -> usize {
        self.bands.iter().map(Vec::len).sum::<usize>() / self.bands.len()
    }

    /// By the even-odd rule. For a point on the boundary, it may say either.
    pub fn contains(&self, point: Vec2) -> bool {
        let mut is_inside = false;
        for &index in &self.bands[self.band_of(point.y)][..] {
            let [p, q] = self.edges[index as usize];
            if (p.y > point.y) != (q.y > point.y) {
                is_inside ^= ((q - p).wedge(point - p) > 0.0) == (q.y > p.y);
            }
        }
        is_inside
    }

    /// The indices of some edges, among which are all that pass within `reach` of a point.
    pub fn near(&self, point: Vec2, reach: f64) -> impl Iterator<Item = usize> {
        let bands = &self.bands[self.band_of(point.y - reach)..=self.band_of(point.y + reach)];
        bands.iter().flatten().map(|&index| index as usize)
    }

    /// A point just left of the middle of an edge: far enough to be clear of rounding, and no farther.
    pub fn left_of(&self, edge: usize) -> Vec2 {
        let [p, q] = self.edges[edge];
        p.towards(q, 0.5) - (q - p).right().unit() * 1e-9
    }
}
