//! Where the chord would lie at each event that could come next.

use crate::plot::Mark;
use crate::{Foreground, Ink, Pixel, Pose, Role};
use anchored_triangle::{Direction, Event, Events, Motion, Outlook};
use kurbo::Vec2;

/// A line that would leave the polygon sooner than this is still drawn so long.
const SHORTEST: f64 = 56.0;

impl Foreground<'_> {
    /// `coming` is what the next step says, which is exact where the angles are not.
    pub(super) fn draw_ahead(&mut self, outlook: &Outlook, pose: &Pose, coming: Events) {
        let [a, b, c] = pose.corners.map(|corner| self.project(corner));
        let m = self.meeting(outlook).map(|meeting| a.midpoint(meeting));
        let [a_edge, b_edge, c_edge] =
            outlook.edges().map(|edge| edge.map(|end| self.project(end.point)));
        let (motion, view) = (pose.step.motion(), &self.backdrop.view);

        if motion == Motion::Descends {
            let (up, arrives) =
                (view.heading(0.0, 1.0), coming.iter().any(|event| event != Event::Peak));
            self.rival(
                Event::BArrives,
                b_edge[0],
                b_edge[0] + up * self.reach(b_edge[0], up),
                true,
                coming,
            );
            self.rival(
                Event::CArrives,
                c_edge[1],
                c_edge[1] - up * self.reach(c_edge[1], -up),
                true,
                coming,
            );
            if let Some(m) = m {
                let coming = if arrives { Events::default() } else { Event::Balance.into() };
                let [top, bottom] = [up, -up].map(|way| m + way * self.reach(m, way));
                self.rival(Event::Balance, bottom, top, false, coming);
            }
            return;
        }

        let pivot = match motion {
            Motion::BSlides => c,
            Motion::CSlides => b,
            _ => m.unwrap_or(b),
        };
        let end = coming.contains(Event::End).then_some((Event::End, Direction::EAST));
        for (event, u) in outlook.rivals().chain(end) {
            let towards_b = view.right_of(view.normal(u));
            let is_on_c_side = motion == Motion::CSlides || event == Event::CArrives;
            let way = if is_on_c_side { -towards_b } else { towards_b };
            let length = match (event, m) {
                (Event::BArrives, _) => pivot.distance(b_edge[1]),
                (Event::CArrives, _) => pivot.distance(c_edge[1]),
                (Event::Balance, Some(m)) => self.reach(pivot, way).max(pivot.distance(m) + 20.0),
                _ => self.reach(pivot, way),
            };
            self.rival(event, pivot, pivot + way * length, false, coming);
        }
        self.line(Role::JumpEdge, a_edge[0], a_edge[1]);
    }

    fn reach(&self, from: Pixel, way: Vec2) -> f64 {
        self.backdrop.room(from, way).max(SHORTEST)
    }

    /// Its mark and its name go at its end, or at its start.
    fn rival(&mut self, event: Event, from: Pixel, to: Pixel, marks_start: bool, coming: Events) {
        let (mark, is_next) = (Mark::of(event), coming.contains(event));
        let ink = mark.map_or(Ink::Muted, |mark| mark.ink);
        let role = if is_next { Role::Next(ink) } else { Role::Later(ink) };
        let Some(line) = self.visible_line(role, from, to) else { return };
        let (tip, way) = if marks_start { (line.p0, from - to) } else { (line.p1, to - from) };
        self.marks.extend(mark.map(|mark| mark.at(tip, 1.35)));
        let name = mark.map_or("the turn ends", |mark| mark.label);
        if is_next {
            self.note(ink, &format!("next: {name}"), tip, way);
        }
    }
}
