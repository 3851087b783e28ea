//! The part of the picture that holds still while `u` turns, at the resolution of the screen.

use super::outlines::Form;
use super::points::MAX_DOTS;
use crate::item::{crosses, unit};
use crate::labels::{Label, Placer};
use crate::{Chart, Item, Kind, Layer, Layers, Pixel, Primitive, Role, Shape, Timeline, View};
use crate::{Moment, Pose, Staging};
use anchored_triangle::Point;
use kurbo::{Line, Rect, Vec2};
use std::cell::RefCell;
use std::ops::Range;

/// Up to this many points are all drawn and can all be picked, however close together.
pub(super) const FEW: usize = 2000;

/// What the user gave, and what the algorithm made of it.
#[derive(Clone, Copy)]
pub struct SceneInput<'a, 'p> {
    pub shape: &'a Shape,
    /// Absent if the points have no interior.
    pub timeline: Option<&'a Timeline<'p>>,
    pub staging: &'a Staging,
}

impl<'a, 'p> SceneInput<'a, 'p> {
    /// With nothing of an author's own.
    pub fn plain(shape: &'a Shape, timeline: &'a Timeline<'p>) -> Self {
        Self { shape, timeline: Some(timeline), staging: Staging::NONE }
    }

    /// Those among some names, which are separated by spaces.
    pub fn layers(&self, names: &str, family_size: u32) -> Layers {
        let mut layers = Layers::among(names, family_size);
        layers.is_upright = self.staging.is_upright;
        layers
    }

    /// What there is to see: three picked points, or the chord at a height, or else the algorithm.
    pub fn pose(&self, moment: Moment) -> Option<Pose<'p>> {
        let (timeline, points) = (self.timeline?, self.points());
        let (pose, point) = (timeline.pose(moment), |k: u32| points.get(k as usize).copied());
        Some(match (&self.staging.pick[..], self.staging.chord) {
            (&[a, b, c], _) => pose.picking([point(a)?, point(b)?, point(c)?].map(Point::from)),
            (_, Some(height)) => pose.with_chord(timeline, height),
            _ => pose,
        })
    }

    /// Like [`Self::pose`], but a newcomer's sweep ends with abc on the answer.
    pub fn shown(&self, moment: Moment, layers: Layers) -> Option<Pose<'p>> {
        let (timeline, pose) = (self.timeline?, self.pose(moment)?);
        let Some(last) = pose.is_end().then(|| timeline.finale(layers)).flatten() else {
            return Some(pose);
        };
        let Pose { time, index, step, .. } = pose;
        Some(Pose { time, index, step, ..timeline.pose(Moment::Step(last)) })
    }

    pub fn chart(&self) -> Chart {
        self.timeline.map_or_else(Chart::default, |timeline| timeline.answers.chart)
    }

    /// The shape's points in the plane that is drawn.
    pub fn points(&self) -> &'a [[f64; 2]] {
        &self.laid_out()[..self.shape.points.len()]
    }

    /// Those, and any more that a map's long edges need.
    pub(super) fn laid_out(&self) -> &'a [[f64; 2]] {
        self.timeline
            .and_then(|timeline| timeline.flat)
            .map_or(&self.shape.points, |flat| &flat.points)
    }

    pub(super) fn rings(&self) -> Vec<Vec<Vec<u32>>> {
        let flat = self.timeline.and_then(|timeline| timeline.flat);
        flat.map_or_else(|| self.shape.rings(), |flat| flat.rings.clone())
    }
}

pub struct Backdrop {
    pub view: View,
    pub layers: Layers,
    pub items: Vec<Item>,
    /// The swept polygon's vertices that can be told apart, with their indices. They look counter-clockwise.
    pub boundary: Vec<(usize, Pixel)>,
    /// Likewise the other points.
    pub(super) inner: Vec<(usize, Pixel)>,
    /// As many of the family's triangles as have been needed so far.
    family: RefCell<Vec<[Pixel; 3]>>,
    /// These hold still, but are painted over the trail.
    pub(super) over_trail: Vec<Item>,
    pub(super) form: Form,
    /// The rings of each part of the shape.
    pub(super) parts: Vec<Vec<Vec<Pixel>>>,
    /// A vertex with a greater index is a piece's own, and not one of the user's points.
    pub(super) point_count: usize,
    pub(super) placer: Placer,
    /// These hold still too, but give way to what moves.
    pub(super) labels: Vec<Label>,
}

impl Backdrop {
    pub fn new(input: &SceneInput, view: View, layers: Layers) -> Self {
        let project = view.projection();
        let mut boundary = input.timeline.map_or_else(Vec::new, |timeline| {
            let vertices = timeline.polygon.vertices();
            distinct(&mut vertices.map(|vertex| (vertex.index, project(vertex.point))), &view)
        });
        if view.is_mirrored() {
            boundary.reverse();
        }
        let mut backdrop = Self {
            view,
            layers,
            items: Vec::new(),
            boundary,
            inner: inner_points(input, &view),
            family: RefCell::default(),
            over_trail: Vec::new(),
            form: input.form(),
            parts: input.parts_in(&view),
            point_count: input.shape.points.len(),
            placer: view.placer(),
            labels: Vec::new(),
        };
        backdrop.compose(input);
        backdrop
    }

    /// The index of the nearest point within `reach` pixels, and its distance.
    pub fn pick(&self, at: Pixel, reach: f64) -> Option<(usize, f64)> {
        let distances = self.points().map(|&(index, pixel)| (index, pixel.distance(at)));
        distances.filter(|&(_, distance)| distance <= reach).min_by(|p, q| p.1.total_cmp(&q.1))
    }

    /// The user's points that can be told apart.
    fn points(&self) -> impl Iterator<Item = &(usize, Pixel)> {
        self.boundary.iter().filter(|vertex| vertex.0 < self.point_count).chain(&self.inner)
    }

    /// Whether a pixel is inside the shape, or inside its hull if the answer is for that.
    pub fn encloses(&self, at: Pixel) -> bool {
        if self.form == Form::Outline {
            return self.is_in_a_part(at);
        }
        let is_behind = |edge: Line| (at - edge.p0).dot((edge.p1 - edge.p0).turn_90()) < 0.0;
        !self.boundary.is_empty() && self.edges().all(is_behind)
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = Line> + Clone {
        let pixels = self.boundary.iter().map(|&(_, pixel)| pixel);
        pixels.clone().zip(pixels.cycle().skip(1)).map(|(from, to)| Line::new(from, to))
    }

    /// The mean outer normal of the edges that touch a point of the boundary.
    pub(super) fn outwards_at(&self, point: Pixel) -> Vec2 {
        let around = Rect::from_center_size(point, (3.0, 3.0));
        let touches = |edge: &Line| crosses(*edge, around);
        self.edges().filter(touches).map(|edge| unit(edge.p1 - edge.p0).turn_90()).sum()
    }

    /// How far a point of the polygon can go one way before it leaves.
    pub(super) fn room(&self, from: Pixel, way: Vec2) -> f64 {
        let leaving = self.edges().filter_map(|edge| {
            let outwards = (edge.p1 - edge.p0).turn_90();
            (way.dot(outwards) > 0.0).then(|| (edge.p0 - from).dot(outwards) / way.dot(outwards))
        });
        leaving.reduce(f64::min).unwrap_or(0.0)
    }

    /// Some of the family's triangles. Their sides are separate lines, so that they darken
    /// where they gather.
    pub(crate) fn threads(&self, timeline: &Timeline, wanted: Range<u32>) -> Vec<Item> {
        let (family, size) = (&mut *self.family.borrow_mut(), self.layers.family_size);
        for k in family.len() as u32..wanted.end.min(size) {
            let triangle = timeline.anchored(360.0 * f64::from(k) / f64::from(size));
            family.push(triangle.points().map(self.view.projection()));
        }
        let sides = [(Role::FamilyBc, 1, 2), (Role::FamilyAb, 0, 1), (Role::FamilyCa, 2, 0)];
        let mut lines = Vec::new();
        for (role, from, to) in sides {
            for corners in family.iter().take(wanted.end as usize).skip(wanted.start as usize) {
                lines.push(role.on(Primitive::Line(corners[from], corners[to])));
            }
        }
        lines
    }

    fn compose(&mut self, input: &SceneInput) {
        let Some(timeline) = input.timeline else {
            self.draw_grid();
            self.items.extend(self.inner.iter().map(|p| Role::Vertex.on(Primitive::Dot(p.1))));
            let names = self.point_labels(&input.shape.names, false);
            return self.items.extend(self.placer.clone().place(&names));
        };
        let ring: Vec<Pixel> = self.boundary.iter().map(|&(_, pixel)| pixel).collect();
        self.fill_shape(&ring, timeline);
        self.draw_grid();
        if self.layers.has(Layer::Family) {
            self.items.extend(self.threads(timeline, 0..self.layers.family_size));
        }
        self.draw_polygon(&ring);
        let mut labels = self.draw_findings(timeline);
        labels.extend(self.polygon_label(timeline));
        if !self.layers.has_words {
            labels.clear();
        }
        let answer = self.items.pop_if(|item| item.role == Role::LargestOutline);
        self.draw_outlines();
        // It has no fill, so the shape's own outline must not hide it.
        self.items.extend(answer);
        self.draw_points();
        self.placer.avoid(&self.items);
        if self.layers.has(Layer::Trail)
            && self.layers.has(Layer::Largest)
            && !matches!(timeline.kind(), Kind::Still)
        {
            let over = self.items.extract_if(.., |item| {
                !matches!(item.role, Role::Interior | Role::Piece | Role::Grid)
            });
            self.over_trail = over.collect();
        }
        // The answer chooses first, and then the points, whose labels have the least freedom.
        let answers = labels.iter().take_while(|label| label.role() == Role::Answer).count();
        let shows_piece = self.shows_piece(timeline);
        labels.splice(answers..answers, self.point_labels(&input.shape.names, shows_piece));
        self.placer.settle(&mut labels);
        self.labels = labels;
    }

    /// The corners of the user's polygon are bold, and any other points are faint.
    fn draw_points(&mut self) {
        let own = self.boundary.iter().filter(|vertex| vertex.0 < self.point_count);
        let mut corners: Vec<Pixel> = own.map(|vertex| vertex.1).collect();
        let mut others: Vec<Pixel> = self.inner.iter().map(|point| point.1).collect();
        let is_long = |edge: Line| edge.length() > 40.0 || edge.length() == 0.0;
        let mut are_apart = self.edges().all(|edge| edge.length() > 40.0);
        if self.form == Form::Outline {
            corners.append(&mut others);
            are_apart = self.outline_edges().all(is_long);
            if corners.len() <= MAX_DOTS {
                let is_on_a_ring =
                    |at: &Pixel| self.parts.iter().flatten().any(|ring| ring.contains(at));
                (corners, others) = corners.into_iter().partition(is_on_a_ring);
            }
        }
        if self.parts.is_empty() || others.len() <= MAX_DOTS {
            self.items.extend(others.into_iter().map(|at| Role::InnerPoint.on(Primitive::Dot(at))));
        }
        corners.retain(|&at| self.view.contains(at));
        if corners.len() <= MAX_DOTS {
            let role = if are_apart && self.layers.is_plain() { Role::Knob } else { Role::Vertex };
            for at in corners {
                self.items.push(role.on(Primitive::Dot(at)));
                self.placer.avoid_point(at);
            }
        }
    }

    fn draw_grid(&mut self) {
        if !self.layers.has(Layer::Grid) || self.view.is_turned() {
            return;
        }
        let (pitch, size, project) =
            (self.view.grid_pitch(), self.view.size, self.view.projection());
        let corner = self
            .view
            .unproject(Pixel::new(0.0, if self.view.is_mirrored() { 0.0 } else { size.height }));
        let (column, row) = ((corner.x / pitch).ceil(), (corner.y / pitch).ceil());
        for k in 0..(size.max_side() / 24.0) as u32 + 1 {
            let at =
                project(Point::new((column + f64::from(k)) * pitch, (row + f64::from(k)) * pitch));
            let vertical = Primitive::Line((at.x, 0.0).into(), (at.x, size.height).into());
            let horizontal = Primitive::Line((0.0, at.y).into(), (size.width, at.y).into());
            self.items.extend((at.x <= size.width).then(|| Role::Grid.on(vertical)));
            self.items
                .extend((at.y >= 0.0 && at.y <= size.height).then(|| Role::Grid.on(horizontal)));
        }
    }
}

/// A path without the points that lie too close to its other points to change how it looks.
pub(super) fn distinct(
    path: &mut dyn ExactSizeIterator<Item = (usize, Pixel)>,
    view: &View,
) -> Vec<(usize, Pixel)> {
    if path.len() <= FEW {
        return path.collect();
    }
    let (middle, radius) = (view.size.to_rect().center(), view.size.max_side());
    let manhattan = |offset: Vec2| offset.x.abs() + offset.y.abs();
    let mut kept: Vec<(usize, Pixel)> = Vec::new();
    for (index, pixel) in path {
        // Far outside the view, long strides cannot show.
        let stride = ((manhattan(pixel - middle) - radius) / 4.0).max(3.0);
        if kept.last().is_none_or(|&(_, last)| manhattan(pixel - last) >= stride) {
            kept.push((index, pixel));
        }
    }
    kept
}

/// The points in view that are not vertices; of a crowd, one in each small square.
fn inner_points(input: &SceneInput, view: &View) -> Vec<(usize, Pixel)> {
    let points = input.points();
    let vertices = input.timeline.into_iter().flat_map(|timeline| timeline.polygon.indices());
    let own = vertices.map(|&index| index as usize).filter(|&index| index < points.len());
    if own.clone().count() == points.len() {
        return Vec::new();
    }
    let mut is_vertex = vec![false; points.len()];
    own.for_each(|index| is_vertex[index] = true);
    let project = view.projection();
    let inner = points.iter().enumerate().filter(|&(index, _)| !is_vertex[index]);
    let seen = inner.map(|(index, &p)| (index, project(p.into()))).filter(|p| view.contains(p.1));
    if points.len() <= FEW {
        return seen.collect();
    }
    const SQUARES: usize = 128;
    let square =
        |along: f64| ((along / view.size.max_side() * SQUARES as f64) as usize).min(SQUARES - 1);
    let mut taken = vec![false; SQUARES * SQUARES];
    seen.filter(|(_, p)| !std::mem::replace(&mut taken[square(p.x) * SQUARES + square(p.y)], true))
        .collect()
}
