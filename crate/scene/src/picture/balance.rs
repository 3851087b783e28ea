//! Q, as the gap between the chord and M.

use crate::item::{clip, unit};
use crate::labels::{Anchor, Label, Reach};
use crate::{Foreground, Ink, Pixel, Primitive, Role};
use anchored_triangle::{Direction, Outlook, Vertex};
use kurbo::{Line, Vec2};

/// In pixels: far beyond any picture, and still safe to compute with.
pub const FAR: f64 = 1e7;

/// The length of the arrow that points to an M which is out of view.
const POINTER: f64 = 30.0;

/// A shorter bar has no room for its letter.
const LABELLED_BAR: f64 = 26.0;

impl Foreground<'_> {
    /// X. One that is too far away is brought in along b's edge.
    pub(super) fn meeting(&self, outlook: &Outlook) -> Option<Pixel> {
        let [_, [from, to], _] = outlook.edges();
        let (start, meeting) = (self.project(from.point), self.project(outlook.meeting()?));
        Some(if start.distance(meeting) < FAR {
            meeting
        } else {
            start + self.heading(from, to) * FAR
        })
    }

    /// From one vertex to another, even where they are too close for pixels to tell.
    fn heading(&self, from: Vertex, to: Vertex) -> Vec2 {
        self.backdrop.view.heading(to.point.x - from.point.x, to.point.y - from.point.y)
    }

    pub(super) fn draw_balance(&mut self, outlook: &Outlook, [a, b, c]: [Pixel; 3], u: Direction) {
        let (u, meeting) = (self.backdrop.view.normal(u), self.meeting(outlook));
        let [_, b_edge, [c_from, c_to]] = outlook.edges();
        for [back, front] in [b_edge, [c_to, c_from]] {
            let (start, end) = (self.project(back.point), self.project(front.point));
            self.line(Role::Governing, start, end);
            let line = self.visible_line(
                Role::EdgeLine,
                end,
                meeting.unwrap_or(end + self.heading(back, front) * FAR),
            );
            if let Some(line) = line.filter(|_| meeting.is_none() && back == b_edge[0]) {
                let (at, aside) =
                    (line.p0.lerp(line.p1, 0.6), self.backdrop.view.right_of(line.p1 - line.p0));
                self.note(Ink::Q, "these lines never meet", at, -aside);
            }
        }
        let Some(meeting) = meeting else { return };
        let (m, room) = (a.midpoint(meeting), self.backdrop.view.line_room());
        let spine = self.visible_line(Role::Spine, a, meeting);
        if room.contains(meeting) {
            self.dot(Role::Meeting, meeting);
            self.letter(Role::LetterQ, "X", meeting, meeting - a);
        }

        let foot = m - u * (m - b).dot(u);
        let beyond = (foot - b).dot(foot - c) > 0.0;
        if beyond {
            self.visible_line(
                Role::Guide,
                if foot.distance(b) < foot.distance(c) { b } else { c },
                foot,
            );
        }
        let mut bar = clip(Line::new(foot, m), room);
        if room.contains(m) {
            self.dot(Role::Midpoint, m);
            self.letter(Role::LetterQ, "M", m, if (m - b).dot(u) < -0.5 { -u } else { u });
        } else if let Some(way) = bar.or(spine).or(clip(Line::new(room.center(), m), room)) {
            // Where the bar leaves the picture, so that it does not seem to end there.
            let along = unit(m - way.p0);
            self.marks.push(Role::Pointer.on(Primitive::Arrow(way.p1 - along * POINTER, way.p1)));
            self.letter(Role::Note(Ink::Q), "to {M}", way.p1 - along * 14.0, along.turn_90());
            bar = bar.map(|bar| Line::new(bar.p0, bar.p1 - along * 12.0));
            bar = bar.filter(|bar| (bar.p1 - bar.p0).dot(along) > 0.0);
        }
        let Some(Line { p0, p1 }) = bar else { return };
        self.line(Role::Gap, p0, p1);
        if p0.distance(p1) > LABELLED_BAR {
            let aside = u.turn_90() * (foot - b.midpoint(c)).dot(u.turn_90()).signum();
            let beside = |along, way| Anchor::Side(p0.lerp(p1, along), way, Role::Gap);
            let anchors =
                [0.5, 0.3, 0.7].map(|along| [aside, -aside].map(|way| beside(along, way)));
            self.words.insert(0, Label::new(Role::LetterQ, "Q", anchors.concat(), Reach::Touching));
        }
    }
}
