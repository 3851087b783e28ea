//! The user's own outlines, where they are not the polygon that the algorithms see.

use super::backdrop::{FEW, distinct};
use crate::item::crosses;
use crate::labels::{Anchor, Label, Reach};
use crate::{Backdrop, Drawing, Ink, Pixel, Role, View};
use kurbo::{Line, Rect, Vec2};

/// In pixels. A shorter edge of the hull is too small to carry its name.
const SHORTEST_LABELLED: f64 = 30.0;

impl<'a> Drawing<'a, '_> {
    /// The points of each outline.
    fn runs(&self) -> impl Iterator<Item = &'a [[f64; 2]]> {
        // Outlines that repeat each other could otherwise make any amount of work.
        let (points, mut allowance) = (self.points, 2 * self.points.len());
        self.outlines.iter().map_while(move |&[start, length]| {
            allowance = allowance.checked_sub(length as usize)?;
            let run = points.get(start as usize..).unwrap_or_default();
            Some(run.get(..length as usize).unwrap_or(run))
        })
    }

    /// Whether there are outlines, and none of them fills the hull. This only chooses the look and the
    /// words, which would still be true if rounding gave the wrong answer.
    pub fn is_concave(&self) -> bool {
        let Some(timeline) = self.timeline else { return false };
        let least = (1.0 - 1e-6) * timeline.polygon.area();
        self.runs().any(|run| run.len() > 1) && self.runs().all(|run| area(run) < least)
    }

    pub(super) fn outline_rings(&self, view: &View) -> Vec<Vec<Pixel>> {
        let project = view.projection();
        let rings = self.runs().map(|run| {
            let pixels = distinct(&mut run.iter().map(|&point| (0, project(point.into()))), view);
            pixels.into_iter().map(|(_, pixel)| pixel).collect::<Vec<_>>()
        });
        // A scribble that fills the picture many times over says nothing more than its points.
        rings.filter(|ring| (2..50 * FEW).contains(&ring.len())).take(FEW).collect()
    }
}

fn area(run: &[[f64; 2]]) -> f64 {
    let from_first = |[x, y]: [f64; 2]| Vec2::new(x - run[0][0], y - run[0][1]);
    let wedges = run.windows(2).map(|pair| from_first(pair[0]).cross(from_first(pair[1])));
    wedges.sum::<f64>().abs() / 2.0
}

impl Backdrop {
    /// Beside the longest edge of the hull that does not run along an outline.
    pub(super) fn hull_label(&self, outlines: &[Vec<Pixel>]) -> Option<Label> {
        let is_drawn = |edge: Line| {
            let around = Rect::from_center_size(edge.midpoint(), (4.0, 4.0));
            outlines.iter().any(|ring| {
                let mut sides = ring.iter().zip(ring.iter().cycle().skip(1));
                sides.any(|(&from, &to)| crosses(Line::new(from, to), around))
            })
        };
        let (mut bridge, mut longest) = (None, SHORTEST_LABELLED);
        for edge in self.edges().filter(|_| self.is_concave) {
            if edge.length() > longest && self.view.contains(edge.midpoint()) && !is_drawn(edge) {
                (bridge, longest) = (Some(edge), edge.length());
            }
        }
        let Line { p0, p1 } = bridge?;
        let beside = |along| Anchor::Side(p0.lerp(p1, along), (p1 - p0).turn_90(), Role::Hull);
        let anchors = [0.5, 0.3, 0.7].map(beside).into();
        Some(Label::new(Role::Note(Ink::Muted), "convex hull", anchors, Reach::Near))
    }
}
