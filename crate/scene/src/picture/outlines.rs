//! The user's own shape, and the convex polygon that the algorithms see in its place.

use super::backdrop::{FEW, distinct};
use super::results::inside;
use crate::item::crosses;
use crate::labels::{Anchor, Label, Reach};
use crate::{Backdrop, Ink, Kind, Layer, Pixel, Primitive, Role, SceneInput, Timeline, View};
use kurbo::{Line, Rect, Vec2};

/// In pixels. A shorter edge of the hull is too small to carry its name.
const SHORTEST_LABELLED: f64 = 30.0;

/// A piece is labelled if the answer leaves at least this part of it free.
const ROOM_FOR_LABEL: f64 = 0.15;

/// How the swept polygon stands to the user's shape.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// It is the shape, or the hull of loose points.
    Convex,
    /// It is the hull, and is larger than any outline.
    Hull,
    /// It is a convex piece of the shape.
    Outline,
}

impl SceneInput<'_, '_> {
    /// This only chooses the look and the words, which would still be true if rounding chose wrongly.
    pub fn form(&self) -> Form {
        let Some(timeline) = self.timeline else { return Form::Convex };
        let least = (1.0 - 1e-6) * timeline.polygon.area();
        if timeline.answers.concave.is_some() {
            return Form::Outline;
        }
        let rings = self.rings().concat();
        let places =
            |ring: &[u32]| Vec::from_iter(ring.iter().map(|&k| self.laid_out()[k as usize]));
        if rings.iter().any(|ring| ring.len() > 1)
            && rings.iter().all(|ring| area(&places(ring)) < least)
        {
            Form::Hull
        } else {
            Form::Convex
        }
    }

    pub(super) fn parts_in(&self, view: &View) -> Vec<Vec<Vec<Pixel>>> {
        let project = view.projection();
        let mut allowance = 0..FEW;
        let mut rings_of = |part: Vec<Vec<u32>>| {
            let rings = part.into_iter().map(|ring| {
                let path =
                    &mut ring.iter().map(|&k| (0, project(self.laid_out()[k as usize].into())));
                distinct(path, view).into_iter().map(|(_, pixel)| pixel).collect::<Vec<_>>()
            });
            // A scribble that fills the picture many times over says nothing more than its points.
            let rings = rings.filter(|ring| (2..50 * FEW).contains(&ring.len()));
            rings.zip(&mut allowance).map(|(ring, _)| ring).collect::<Vec<_>>()
        };
        self.rings().into_iter().map(&mut rings_of).filter(|rings| !rings.is_empty()).collect()
    }
}

fn area(run: &[[f64; 2]]) -> f64 {
    let from_first = |[x, y]: [f64; 2]| Vec2::new(x - run[0][0], y - run[0][1]);
    let wedges = run.windows(2).map(|pair| from_first(pair[0]).cross(from_first(pair[1])));
    wedges.sum::<f64>().abs() / 2.0
}

fn edges_of(rings: &[Vec<Pixel>]) -> impl Iterator<Item = Line> {
    let sides = rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    sides.map(|(&from, &to)| Line::new(from, to))
}

impl Backdrop {
    pub(super) fn outline_edges(&self) -> impl Iterator<Item = Line> {
        self.parts.iter().flat_map(|rings| edges_of(rings))
    }

    pub(super) fn is_in_a_part(&self, at: Pixel) -> bool {
        let is_right = |&Line { p0, p1 }: &Line| {
            (p0.y > at.y) != (p1.y > at.y) && ((p1 - p0).cross(at - p0) > 0.0) == (p1.y > p0.y)
        };
        self.parts.iter().any(|rings| edges_of(rings).filter(is_right).count() % 2 == 1)
    }

    /// A piece is there for the sweep, so it shows only with a layer that comes from the sweep.
    pub(super) fn shows_piece(&self, timeline: &Timeline) -> bool {
        let moving = [Layer::Triangle, Layer::Best, Layer::Trail, Layer::Enclosing];
        let is_moving = !matches!(timeline.kind(), Kind::Still)
            && moving.iter().any(|&layer| self.layers.has(layer));
        self.form == Form::Outline
            && (is_moving || self.layers.has(Layer::Family) || self.layers.has(Layer::Stable))
    }

    /// Holes, and what the hull adds to the outlines, are left blank.
    pub(super) fn fill_shape(&mut self, polygon: &[Pixel], timeline: &Timeline) {
        if self.form == Form::Convex {
            return self.items.push(Role::Interior.on(Primitive::Ring(polygon.into())));
        }
        self.items.extend(
            self.parts.iter().map(|rings| Role::Interior.on(Primitive::Rings(rings.clone()))),
        );
        if self.shows_piece(timeline) {
            self.items.push(Role::Piece.on(Primitive::Ring(polygon.into())));
        }
    }

    pub(super) fn draw_polygon(&mut self, polygon: &[Pixel]) {
        let role = match self.form {
            Form::Convex => Role::Polygon,
            Form::Hull => Role::Hull,
            Form::Outline => return,
        };
        self.items.push(role.on(Primitive::Ring(polygon.into())));
    }

    pub(super) fn draw_outlines(&mut self) {
        let role = if self.form == Form::Convex { Role::Outline } else { Role::Boundary };
        // One outline that fills the hull has just been drawn, as the polygon.
        if self.form != Form::Convex || self.parts.iter().flatten().count() > 1 {
            self.items
                .extend(self.parts.iter().map(|rings| role.on(Primitive::Rings(rings.clone()))));
        }
    }

    pub(super) fn polygon_label(&self, timeline: &Timeline) -> Option<Label> {
        if self.form == Form::Hull {
            return self.hull_label();
        }
        let is_roomy = timeline.solution().inscribed.area_ratio() < 1.0 - ROOM_FOR_LABEL;
        (self.shows_piece(timeline) && is_roomy).then(|| self.piece_label(timeline))
    }

    /// In the largest of the three caps that the answer leaves of the piece.
    fn piece_label(&self, timeline: &Timeline) -> Label {
        let (project, polygon) = (self.view.projection(), timeline.polygon);
        let [a, b, c] = timeline.solution().inscribed.vertices().map(|vertex| vertex.rank);
        let cap = |[from, to]: [usize; 2]| -> Vec<[f64; 2]> {
            let ranks = from..=if to < from { to + polygon.vertices().len() } else { to };
            ranks.map(|rank| project(polygon.vertex(rank).point)).map(|at| [at.x, at.y]).collect()
        };
        let [one, two, three] = [[a, b], [b, c], [c, a]].map(cap);
        let larger = |p: Vec<[f64; 2]>, q: Vec<[f64; 2]>| if area(&q) > area(&p) { q } else { p };
        let corners: Vec<Pixel> =
            larger(larger(one, two), three).iter().map(|&[x, y]| Pixel::new(x, y)).collect();
        Label::new(Role::Note(Ink::Muted), "convex piece", inside(&corners), Reach::Led)
    }

    /// Beside the longest edge of the hull that does not run along an outline.
    fn hull_label(&self) -> Option<Label> {
        let is_drawn = |edge: Line| {
            let around = Rect::from_center_size(edge.midpoint(), (4.0, 4.0));
            self.outline_edges().any(|side| crosses(side, around))
        };
        let (mut bridge, mut longest) = (None, SHORTEST_LABELLED);
        for edge in self.edges() {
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
