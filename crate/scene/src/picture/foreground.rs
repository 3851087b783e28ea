//! The part of the picture that moves.

use super::highlight::glow;
use super::points::title;
use super::results::{along_sides, inside};
use crate::item::clip;
use crate::labels::{Anchor, Label, Reach};
use crate::{Backdrop, Ink, Item, Kind, Layer, Pixel, Pose, Primitive, Role, Timeline};
use crate::{Construction, HAS_STAGING, Moment, SceneInput};
use anchored_triangle::{Algorithm, AnchoredTriangle, Point, Vertex};
use kurbo::{Line, Vec2};

/// How far the arrow reaches beyond the polygon.
const ARROW_OVERHANG: f64 = 20.0;

/// Between the arrow's tip and the picture's edge.
const LETTER_ROOM: f64 = 14.0;

/// The side of the square that marks a right angle.
const RIGHT_ANGLE: f64 = 10.0;

pub struct Foreground<'b> {
    /// Lines first, and then the marks and labels that go over them.
    pub items: Vec<Item>,
    /// Where the tip of the arrow, b and c are, if dragging them would turn u.
    pub handles: [Option<Pixel>; 3],
    /// How many of the author's marks are out of view, or on a point that does not exist now.
    pub unseen_marks: usize,
    pub(super) backdrop: &'b Backdrop,
    pub(super) marks: Vec<Item>,
    /// Labels wait until every line that they must avoid is known. Letters choose before words do.
    pub(super) letters: Vec<Label>,
    pub(super) words: Vec<Label>,
}

impl<'b> Foreground<'b> {
    /// `selected` are the indices of points to ring. Picked points are ringed too, until there are three.
    pub fn new(
        backdrop: &'b Backdrop,
        input: &SceneInput,
        moment: Moment,
        selected: &[u32],
    ) -> Self {
        let picked = &input.staging.pick;
        let ringed = if (1..3).contains(&picked.len()) { picked } else { selected };
        let ringed = ringed.iter().filter_map(|&index| input.points().get(index as usize));
        let ring = |&at: &[f64; 2]| Primitive::Dot(backdrop.view.projection()(at.into()));
        let marks = ringed.map(|at| Role::Selection.on(ring(at))).collect();
        let (items, letters, words) = Default::default();
        let mut scene =
            Self { items, handles: [None; 3], unseen_marks: 0, backdrop, marks, letters, words };
        let Some((timeline, pose)) = input.timeline.zip(input.shown(moment, backdrop.layers))
        else {
            scene.items.append(&mut scene.marks);
            return scene;
        };
        let (pose, names) = (&pose, &input.shape.names);
        let construction = Construction::new(timeline, pose);
        let mut glow_depth = 0;
        if let Kind::Sweep | Kind::Search(_) = timeline.kind() {
            scene.draw_trail(timeline, pose, input.staging.limits[0].unwrap_or(0.0));
            glow_depth = scene.items.len();
            scene.draw_motion(timeline, pose, &construction);
        }
        if HAS_STAGING {
            scene.draw_staging(input, &construction, glow_depth);
        }
        let mut still: Vec<&Label> = backdrop.labels.iter().collect();
        if backdrop.layers.has_caption && !pose.is_trial {
            for vertex in timeline.caption(pose, backdrop.layers, names).vertices {
                scene.label_mentioned(vertex, names, &mut still);
            }
        }
        scene.items.append(&mut scene.marks);
        let mut placer = backdrop.placer.clone();
        placer.avoid(&scene.items);
        let is_shown = |label: &&Label| backdrop.layers.has_words || label.role() == Role::LetterQ;
        let words = scene.words.iter().filter(is_shown);
        scene.items.extend(placer.place(scene.letters.iter().chain(words).chain(still)));
        scene
    }

    /// A vertex that the caption speaks of is labelled, however crowded it is there.
    fn label_mentioned(&mut self, vertex: Vertex, names: &[String], still: &mut Vec<&Label>) {
        let (at, (role, text)) = (self.project(vertex.point), title(names, vertex.index));
        if !self.backdrop.view.contains(at) {
            return;
        }
        let mut label = match still.iter().position(|label| label.says(role, &text, at)) {
            Some(place) => still.remove(place).clone(),
            None => self.backdrop.point_label((role, text), at, Reach::Near),
        };
        label.reach = Reach::Anywhere;
        self.letters.push(label);
        self.marks.insert(0, Role::Vertex.on(Primitive::Dot(at)));
    }

    /// The author's marks, and the glows of highlighted parts, which go in among the items at a depth.
    fn draw_staging(&mut self, input: &SceneInput, construction: &Construction, glow_depth: usize) {
        if self.backdrop.view.is_turned() && !self.backdrop.layers.has(Layer::Direction) {
            self.draw_fixed_arrow();
        }
        let placed = input.staging.placed(input, construction);
        self.draw_marks(&placed);
        let parts = input.staging.highlight.iter();
        let shapes = parts.flat_map(|part| self.shapes_of(part, &placed));
        let glows: Vec<Item> = shapes.map(glow).collect();
        self.items.splice(glow_depth..glow_depth, glows);
    }

    /// Beside the picture, to say that the polygon turns and u does not.
    fn draw_fixed_arrow(&mut self) {
        let corner = self.backdrop.view.corner();
        let tip = Pixel::new((corner.x - 40.0).max(14.0), corner.y.max(28.0));
        self.items.push(Role::Arrow.on(Primitive::Arrow(tip + Vec2::new(0.0, 46.0), tip)));
        self.letter(Role::Letter, "u", tip, Vec2::new(0.0, -1.0));
    }

    fn draw_trail(&mut self, timeline: &Timeline, pose: &Pose, from: f64) {
        let layers = self.backdrop.layers;
        if layers.has(Layer::Trail) && !layers.has(Layer::Family) && pose.anchored.is_some() {
            let [first, last] =
                [from, pose.time].map(|time| time / 360.0 * f64::from(layers.family_size));
            self.items
                .extend(self.backdrop.threads(timeline, first.ceil() as u32..last as u32 + 1));
        }
        self.items.extend(self.backdrop.over_trail.iter().cloned());
    }

    fn draw_motion(&mut self, timeline: &Timeline, pose: &Pose, construction: &Construction) {
        let layers = self.backdrop.layers;
        // For a newcomer, abc stays in the picture, on the answer.
        let is_over = pose.is_end() && (pose.u.is_none() || !layers.is_plain());
        if !(is_over && (layers.has(Layer::Triangle) || layers.has(Layer::Best))) {
            self.draw_moment(timeline, pose, construction);
        } else if !layers.has(Layer::Largest)
            && let Some((role, corners, label)) = self.backdrop.answer(timeline)
        {
            // At the end, the answer takes the place of all that has been moving.
            self.ring(role, &corners);
            self.words.push(label);
        }
    }

    fn draw_moment(&mut self, timeline: &Timeline, pose: &Pose, construction: &Construction) {
        let Backdrop { layers, view, .. } = self.backdrop;
        let corners = pose.corners.map(|corner| self.project(corner));
        let (u, has_triangle) = (pose.up(), layers.has(Layer::Triangle) || pose.is_trial);
        if layers.has(Layer::Best) {
            self.draw_best(timeline, pose);
        }
        if let Some(triangle) = pose.anchored.filter(|_| layers.has(Layer::Enclosing)) {
            let corners = view.ring(&triangle.enclosing());
            self.ring(Role::Enclosing, &corners);
            // a, b and c are near the middles of its sides, so the words start from the ends.
            let anchors = along_sides(Role::Enclosing, &corners).into_iter().rev().collect();
            self.words.push(Label::new(Role::Note(Ink::Muted), "enclosing", anchors, Reach::Near));
        }
        if has_triangle {
            let is_finale = pose.is_end() && timeline.finale(*layers).is_some();
            let is_answer = is_finale || layers.has(Layer::Largest) && timeline.is_pass(pose);
            self.draw_face(corners, is_answer);
            self.draw_letters(pose, corners, view.normal(u));
        }
        if let Some(outlook) = pose.step.outlook().filter(|_| !pose.is_trial && pose.u.is_some()) {
            if layers.has(Layer::Events) {
                self.draw_ahead(&outlook, pose, timeline.events_after(pose.index));
            } else if layers.has(Layer::Ahead) {
                self.draw_ahead(&outlook, pose, timeline.step(pose.index + 1).events());
            }
        }
        if layers.has(Layer::Balance) || layers.has(Layer::Rests) {
            self.draw_reasons(construction, view.normal(u));
        }
        let shows_pivot = layers.has(Layer::Pivot) && !layers.has(Layer::Balance);
        if let Some(triangle) = pose.anchored.filter(|_| shows_pivot) {
            self.draw_pivot(&triangle, corners, view.normal(u));
        }
        if layers.has(Layer::Sliding) && pose.anchored.is_some() {
            self.draw_sliding(construction, pose.step.motion());
        }
        if has_triangle {
            self.draw_corners(timeline, pose, corners);
        }
        if layers.has(Layer::Direction) && pose.u.is_some() {
            self.draw_direction(corners, view.normal(u));
        }
    }

    fn draw_best(&mut self, timeline: &Timeline, pose: &Pose) {
        let Some(best) = pose.step.best() else { return };
        let corners = self.backdrop.view.ring(&best.points());
        let role = if timeline.has_new_best(pose) { Role::NewBest } else { Role::Best };
        self.ring(role, &corners);
        // The sweep passes larger triangles too, but they have a corner on an edge.
        let name = match timeline.kind() {
            Kind::Search(_) => "best so far",
            _ => "best so far on vertices",
        };
        let is_abc = pose.corners.iter().all(|corner| best.points().contains(corner));
        let anchors = if is_abc { inside(&corners) } else { along_sides(role, &corners) };
        // Gold letters could not be read on a gold triangle.
        self.words.push(Label::new(Role::AnswerArea, name, anchors, Reach::Led));
    }

    pub(super) fn project(&self, point: Point) -> Pixel {
        self.backdrop.view.projection()(point)
    }

    pub(super) fn line(&mut self, role: Role, from: Pixel, to: Pixel) {
        self.items.push(role.on(Primitive::Line(from, to)));
    }

    /// As much of a line as is in the picture.
    pub(super) fn visible_line(&mut self, role: Role, from: Pixel, to: Pixel) -> Option<Line> {
        let line = clip(Line::new(from, to), self.backdrop.view.line_room())?;
        self.line(role, line.p0, line.p1);
        Some(line)
    }

    pub(super) fn dot(&mut self, role: Role, at: Pixel) {
        self.marks.push(role.on(Primitive::Dot(at)));
    }

    /// A letter, which is shown whenever its mark is in view.
    pub(super) fn letter(&mut self, role: Role, text: &str, at: Pixel, outwards: Vec2) {
        if self.backdrop.view.label_room().contains(at) {
            let anchors = vec![Anchor::Mark(at, outwards)];
            self.letters.push(Label::new(role, text, anchors, Reach::Anywhere));
        }
    }

    /// Words, which are shown if they have room.
    pub(super) fn note(&mut self, ink: Ink, text: &str, at: Pixel, outwards: Vec2) {
        let anchors = vec![Anchor::Mark(at, outwards)];
        self.words.push(Label::new(Role::Note(ink), text, anchors, Reach::Led));
    }

    fn ring(&mut self, role: Role, corners: &[Pixel]) {
        self.items.push(role.on(Primitive::Ring(corners.into())));
    }

    /// abc leads over its trail, but never hides the whole family. Two tints would mix into mud.
    fn draw_face(&mut self, corners @ [a, b, c]: [Pixel; 3], is_answer: bool) {
        let layers = self.backdrop.layers;
        let is_over_trail = layers.has(Layer::Trail) && !layers.has(Layer::Family);
        if is_over_trail {
            self.ring(Role::Pane, &corners);
        }
        if is_answer && is_over_trail {
            self.ring(Role::Pass, &corners);
        } else if is_answer && layers.has(Layer::Family) {
            self.ring(Role::LargestOutline, &corners);
        } else if is_answer {
            self.ring(Role::NewBest, &corners);
            self.ring(Role::Hollow, &corners);
        } else if is_over_trail {
            self.ring(Role::Glass, &corners);
            // Each side has the colour of the lines that it leaves behind.
            self.line(Role::Side(Ink::B), a, b);
            self.line(Role::Side(Ink::C), c, a);
        } else {
            self.ring(
                if layers.has(Layer::Largest) { Role::Hollow } else { Role::Triangle },
                &corners,
            );
        }
    }

    fn draw_letters(&mut self, pose: &Pose, [a, b, c]: [Pixel; 3], u: Vec2) {
        // The enclosing triangle's sides touch the polygon at b and c, and turn smoothly.
        let [b_outwards, c_outwards] = match pose.anchored {
            Some(triangle) => {
                let apex = self.project(triangle.enclosing()[0]);
                [apex - b, c - apex].map(|side| self.backdrop.view.right_of(side))
            }
            None => [b, c].map(|end| self.backdrop.outwards_at(end)),
        };
        let a_outwards = if pose.u.is_some() { -u } else { self.backdrop.outwards_at(a) };
        self.letter(Role::LetterA, "a", a, a_outwards);
        self.letter(Role::LetterB, "b", b, b_outwards);
        self.letter(Role::LetterC, "c", c, c_outwards);
        if let Some(other) = pose.anchored.and_then(|triangle| triangle.other_a()) {
            let other = self.project(other.point);
            self.ring(Role::Twin, &[other, b, c]);
            self.dot(Role::CornerA, other);
            self.letter(Role::Symbol(Ink::A), "a_0", other, -u);
        }
    }

    fn draw_corners(&mut self, timeline: &Timeline, pose: &Pose, [a, b, c]: [Pixel; 3]) {
        if pose.u.is_some() || timeline.algorithm() == Algorithm::Jin && !pose.is_trial {
            self.line(Role::Chord, b, c);
        }
        if pose.u.is_some() {
            self.handles = [None, Some(b), Some(c)];
        }
        self.dot(Role::CornerA, a);
        self.dot(Role::CornerB, b);
        self.dot(Role::CornerC, c);
    }

    fn draw_direction(&mut self, [a, b, c]: [Pixel; 3], u: Vec2) {
        let (base, along) = (b.midpoint(c), u.turn_90());
        if self.backdrop.layers.is_plain() {
            let square = [along, along + u, u].map(|corner| base + corner * RIGHT_ANGLE);
            self.items.push(Role::RightAngle.on(Primitive::Path(square.into())));
        } else {
            // The support line spans the polygon's shadow on it, as far as the picture allows.
            let shadow = self.backdrop.boundary.iter().map(|&(_, pixel)| (pixel - a).dot(along));
            let (low, high) =
                shadow.fold((0.0, 0.0), |(low, high), at| (at.min(low), at.max(high)));
            let [from, to] = [0.5 * low - 24.0, 0.5 * high + 24.0].map(|reach| a + along * reach);
            self.visible_line(Role::Support, from, to);
        }
        let tip = base + u * (self.backdrop.room(base, u) + ARROW_OVERHANG).max(30.0);
        // In a small picture it is shorter, to leave its letter room.
        let room = self.backdrop.view.label_room().inset(-LETTER_ROOM);
        let shortened = clip(Line::new(base, tip), room).filter(|line| line.p0 == base);
        let tip = shortened.filter(|line| line.length() > 20.0).map_or(tip, |line| line.p1);
        self.items.push(Role::Arrow.on(Primitive::Arrow(base, tip)));
        self.letter(Role::Letter, "u", tip, u);
        self.handles[0] = Some(tip);
    }

    fn draw_pivot(&mut self, triangle: &AnchoredTriangle, corners: [Pixel; 3], u: Vec2) {
        let Some(pivot) = triangle.pivot() else { return };
        let (pivot, meeting) = (self.project(pivot), self.project(triangle.enclosing()[0]));
        let covered = if self.backdrop.layers.has(Layer::Enclosing) { 1 } else { 3 };
        for &corner in &corners[..covered] {
            self.line(Role::Guide, corner, meeting);
        }
        self.dot(Role::Mark, meeting);
        self.dot(Role::Pivot, pivot);
        self.letter(Role::Letter, "X", meeting, u);
        self.note(Ink::Muted, "pivot", pivot, -u);
    }
}
