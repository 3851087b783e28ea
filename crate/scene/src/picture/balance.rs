//! Q, as the gap between the chord and M.

use crate::construction::Sides;
use crate::item::{clip, unit};
use crate::labels::{Anchor, Label, Reach};
use crate::{
    Construction, Foreground, HAS_STAGING, Ink, Layer, Pen, Pixel, Primitive, Reason, Role, text,
};
use anchored_triangle::{Point, Vertex};
use kurbo::{Line, Vec2};

/// In pixels: far beyond any picture, and still safe to compute with.
pub const FAR: f64 = 1e7;

/// The length of the arrow that points to an M which is out of view.
const POINTER: f64 = 30.0;

/// A shorter bar has no room for its letter.
const LABELLED_BAR: f64 = 26.0;

impl Foreground<'_> {
    /// X. One that is too far away is brought in along b's edge.
    pub(super) fn meeting(&self, b_edge: [Vertex; 2], meeting: Option<Point>) -> Option<Pixel> {
        let (start, meeting) = (self.project(b_edge[0].point), self.project(meeting?));
        Some(if start.distance(meeting) < FAR {
            meeting
        } else {
            start + self.heading(b_edge) * FAR
        })
    }

    /// From one vertex to another, even where they are too close for pixels to tell.
    pub(super) fn heading(&self, [from, to]: [Vertex; 2]) -> Vec2 {
        self.backdrop.view.heading(to.point.x - from.point.x, to.point.y - from.point.y)
    }

    /// One M, or with the layer `rests` one for each edge at a resting end.
    pub(super) fn draw_reasons(&mut self, construction: &Construction, u: Vec2) {
        let (layers, Some([_, b_edge, c_edge])) = (self.backdrop.layers, construction.edges) else {
            return;
        };
        let corners = construction.corners.map(|corner| self.project(corner));
        let own = Sides { edges: [b_edge, c_edge], meeting: construction.meeting };
        let Some(rest) = construction.rest.filter(|_| layers.has(Layer::Rests)) else {
            return self.draw_balance(own, corners, u, None);
        };
        // Beside the layer `balance`, or off the peak, one M governs and the other steps back.
        let are_equals = rest.is_at_peak && !layers.has(Layer::Balance);
        for (sides, number) in rest.sides.into_iter().zip(1..) {
            if are_equals || sides.edges == own.edges {
                let number = Some(number).filter(|_| !layers.has(Layer::Balance));
                self.draw_balance(sides, corners, u, number);
            } else {
                self.draw_idle(sides, corners, u, number);
            }
        }
    }

    fn draw_idle(&mut self, sides: Sides, [a, b, _]: [Pixel; 3], u: Vec2, number: u8) {
        let Some(x) = self.meeting(sides.edges[0], sides.meeting) else { return };
        let (m, faint) = (a.midpoint(x), Role::Stroke(Ink::Q, Pen::Faint));
        for from in [self.project(sides.edges[0][0].point), self.project(sides.edges[1][1].point)] {
            self.visible_line(faint, from, x);
        }
        self.visible_line(faint, a, x);
        self.visible_line(Role::Stroke(Ink::Q, Pen::Halo), m - u * (m - b).dot(u), m);
        if self.backdrop.view.line_room().contains(m) {
            self.dot(Role::Spot(Ink::Q, Pen::Faint), m);
            self.letter(Role::Symbol(Ink::Muted), &format!("M_{number}"), m, u * (m - b).dot(u));
        }
        if self.backdrop.view.line_room().contains(x) {
            self.letter(Role::Symbol(Ink::Muted), &format!("X_{number}"), x, x - a);
        }
    }

    /// X or M, with its number if there are two.
    fn name_point(&mut self, letter: &str, number: Option<u8>, at: Pixel, outwards: Vec2) {
        match number.filter(|_| HAS_STAGING) {
            Some(number) => {
                self.letter(Role::Symbol(Ink::Q), &format!("{letter}_{number}"), at, outwards)
            }
            None => self.letter(Role::LetterQ, letter, at, outwards),
        }
    }

    fn draw_balance(&mut self, sides: Sides, [a, b, c]: [Pixel; 3], u: Vec2, number: Option<u8>) {
        let [b_edge, [c_from, c_to]] = sides.edges;
        let meeting = self.meeting(b_edge, sides.meeting);
        for [back, front] in [b_edge, [c_to, c_from]] {
            let (start, end) = (self.project(back.point), self.project(front.point));
            self.line(Role::Governing, start, end);
            let line = self.visible_line(
                Role::EdgeLine,
                end,
                meeting.unwrap_or(end + self.heading([back, front]) * FAR),
            );
            if let Some(line) = line.filter(|_| meeting.is_none() && back == b_edge[0]) {
                let (at, aside) =
                    (line.p0.lerp(line.p1, 0.6), self.backdrop.view.right_of(line.p1 - line.p0));
                self.note(Ink::Q, "these rays never meet", at, -aside);
            }
        }
        let Some(meeting) = meeting else { return };
        let (m, room) = (a.midpoint(meeting), self.backdrop.view.line_room());
        if room.contains(meeting) {
            self.dot(Role::Meeting, meeting);
            self.name_point("X", number, meeting, meeting - a);
        }
        let layers = self.backdrop.layers;
        if !layers.has_introduced(Reason::M) {
            return;
        }

        let spine = self.visible_line(Role::Spine, a, meeting);
        let (foot, has_bar) = (m - u * (m - b).dot(u), layers.has_introduced(Reason::Q));
        if has_bar && (foot - b).dot(foot - c) > 0.0 {
            self.visible_line(
                Role::Guide,
                if foot.distance(b) < foot.distance(c) { b } else { c },
                foot,
            );
        }
        let mut bar = clip(Line::new(foot, m), room).filter(|_| has_bar);
        if room.contains(m) {
            self.dot(Role::Midpoint, m);
            self.name_point("M", number, m, if (m - b).dot(u) < -0.5 { -u } else { u });
        } else if let Some(way) = bar.or(spine).or(clip(Line::new(room.center(), m), room)) {
            // Where the bar leaves the picture, so that it does not seem to end there.
            let along = unit(m - way.p0);
            self.marks.push(Role::Pointer.on(Primitive::Arrow(way.p1 - along * POINTER, way.p1)));
            let words = match number.filter(|_| HAS_STAGING) {
                Some(number) => text::of_label(&format!("to {{M_{number}}}")),
                None => "to {M}".into(),
            };
            self.letter(Role::Note(Ink::Q), &words, way.p1 - along * 14.0, along.turn_90());
            bar = bar.map(|bar| Line::new(bar.p0, bar.p1 - along * 12.0));
            bar = bar.filter(|bar| (bar.p1 - bar.p0).dot(along) > 0.0);
        }
        let Some(Line { p0, p1 }) = bar else { return };
        self.line(Role::Gap, p0, p1);
        if p0.distance(p1) > LABELLED_BAR && number.is_none() {
            let aside = u.turn_90() * (foot - b.midpoint(c)).dot(u.turn_90()).signum();
            let beside = |along, way| Anchor::Side(p0.lerp(p1, along), way, Role::Gap);
            let anchors =
                [0.5, 0.3, 0.7].map(|along| [aside, -aside].map(|way| beside(along, way)));
            self.words.insert(0, Label::new(Role::LetterQ, "Q", anchors.concat(), Reach::Touching));
        }
    }
}
