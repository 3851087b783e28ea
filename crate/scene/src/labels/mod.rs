//! The one placer of labels, for pictures and plots, on screen and on paper.
//!
//! A label never overlaps another, leaves the frame, or is crossed by a main line. If it has no such
//! place within its reach, it is left out.
//!
//! The drawing code says what each label refers to, and how far away the label may go. This module
//! then chooses its place. A label never overlaps another label, leaves the picture, or is crossed
//! by a main line. It may lie over faint lines, such as the trail.
//!
//! If there is no room close by, an important label is placed farther away with a thin line leading
//! to it. Any other label is left out. The label of something that does not move stays in one place,
//! unless a moving part is in the way.
//!
//! The sizes of labels are estimated from the letter widths of Times, plus 15%, so that the screen
//! and the exports agree. If `--at-serif` is a much wider typeface, labels can collide.

mod label;
mod obstacles;

pub use label::{Anchor, Label, Reach};

use crate::{Item, Pixel};
use kurbo::Rect;
use label::Spot;
use obstacles::Obstacles;

/// What a place costs, in steps down a label's list of places, if a faint line crosses it; and if it
/// turns a still label out of its home.
const CROSSED: usize = 12;
const EVICTING: usize = 16;

#[derive(Clone)]
pub struct Placer {
    frame: Rect,
    obstacles: Obstacles,
}

impl Placer {
    pub fn within(frame: Rect) -> Self {
        Self { frame, obstacles: Obstacles::default() }
    }

    /// Labels will keep clear of these, as far as their roles ask for it.
    pub fn avoid(&mut self, items: &[Item]) {
        items.iter().for_each(|item| self.obstacles.add(item, self.frame));
    }

    pub fn avoid_region(&mut self, region: Rect) {
        self.obstacles.add_region(region);
    }

    /// A point whose label must not be taken for another's.
    pub fn avoid_point(&mut self, at: Pixel) {
        self.obstacles.add_point(at);
    }

    /// Gives each label a home: the place that it keeps for as long as nothing that moves is in the
    /// way. Those that find none are dropped.
    pub fn settle(&mut self, labels: &mut Vec<Label>) {
        let mut trial = self.clone();
        labels.retain_mut(|label| {
            label.home = trial.take(label);
            label.home.is_some()
        });
        self.obstacles.homes = trial.obstacles.labels;
    }

    /// Earlier labels have the better choice.
    pub fn place<'l>(mut self, labels: impl IntoIterator<Item = &'l Label>) -> Vec<Item> {
        let mut items = Vec::new();
        for label in labels {
            if let Some(spot) = self.take(label) {
                label.write(spot, &mut items);
            }
        }
        items
    }

    fn take(&mut self, label: &Label) -> Option<Spot> {
        let home = label.home.filter(|home| self.obstacles.allow(home));
        let spot = home.or_else(|| self.search(label))?;
        self.obstacles.add_label(&spot);
        Some(spot)
    }

    fn search(&self, label: &Label) -> Option<Spot> {
        let nearby = self.obstacles.within(label.range());
        let (mut best, mut least) = (None, usize::MAX);
        label.for_each_spot(&mut |rank, spot| {
            if rank < least && self.frame.contains_rect(spot.bounds) && nearby.allow(&spot) {
                let cost = rank
                    + CROSSED * usize::from(nearby.is_faintly_crossed(spot.bounds))
                    + EVICTING * usize::from(nearby.is_a_home(spot.bounds));
                if cost < least {
                    (best, least) = (Some(spot), cost);
                }
            }
        });
        best
    }
}
