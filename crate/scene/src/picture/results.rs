//! The rings that are answers, each with words that say which it is.

use super::backdrop::distinct;
use super::outlines::Form;
use crate::labels::{Anchor, Label, Reach};
use crate::{Backdrop, Ink, Kind, Layer, Pixel, Primitive, Role, Timeline, text};
use kurbo::Vec2;

/// A regular polygon has a stable triangle for every vertex, and more would only fill the picture.
const MAX_STABLE: usize = 150;

/// Up to this many of them have their areas at a corner.
const MAX_NAMED: usize = 4;

/// Of a ring with more corners, an even sample is tried for its label.
const MAX_TRIED: usize = 24;

const WORDS: Role = Role::Note(Ink::Text);

impl Backdrop {
    pub(super) fn draw_findings(&mut self, timeline: &Timeline) -> Vec<Label> {
        let (layers, solution, answers) = (self.layers, timeline.solution(), &timeline.answers);
        let (project, mut labels) = (self.view.projection(), Vec::new());
        let is_still = matches!(timeline.kind(), Kind::Still);
        let has_answer = layers.has(Layer::Largest) || (is_still && !layers.hides_largest());
        for (around, role, name) in [
            (&answers.around, Role::Around, "smallest around"),
            (&answers.parallelogram, Role::Parallelogram, "smallest parallelogram (dashed)"),
        ] {
            let Some(around) = around else { continue };
            let corners = self.view.ring(&around.corners);
            let mut anchors = self.sticking_out(&corners);
            if role == Role::Parallelogram {
                anchors.extend(along_sides(role, &corners));
            }
            let label = Label::new(WORDS, name, anchors, Reach::Led);
            let area = format!("area {}", timeline.area_text(around.area, &around.corners));
            labels.push(if has_answer { label } else { label.over(WORDS, &area) });
            // A filled one goes under the polygon, which must stay in sight.
            let depth = if role == Role::Around { 0 } else { self.items.len() };
            self.items.insert(depth, role.on(Primitive::Ring(corners)));
        }
        if layers.has(Layer::Smallest) {
            let name =
                if answers.around.is_some() { "smallest triangle" } else { "smallest around" };
            let corners = self.view.ring(&solution.enclosing.points());
            labels.push(Label::new(WORDS, name, along_sides(Role::Smallest, &corners), Reach::Led));
            self.items.push(Role::Smallest.on(Primitive::Ring(corners)));
        }
        if let Some(missed) = timeline.missed_by(solution.inscribed)
            && layers.has(Layer::Missed)
            && let Kind::Search(_) = timeline.kind()
        {
            let corners = missed.points().map(project);
            self.items.push(Role::Missed.on(Primitive::Ring(corners.into())));
            // Inside, it would be on the triangle that was found as well.
            let outside =
                along_sides(Role::Missed, &self.view.ring(&missed.points())).into_iter().step_by(2);
            let mut anchors: Vec<Anchor> = outside.collect();
            let found = solution.inscribed.points().map(project);
            anchors.extend(at_corners(corners).into_iter().filter(|at| !found.contains(&at.at())));
            labels.push(Label::new(WORDS, "largest (dotted)", anchors, Reach::Anywhere));
        }
        if has_answer && let Some((role, corners, label)) = self.answer(timeline) {
            self.items.push(role.on(Primitive::Ring(corners)));
            labels.insert(0, label);
        }
        if layers.has(Layer::Stable) {
            let all: Vec<_> = timeline.polygon.stable_triangles().collect();
            let named = &all[..if all.len() <= MAX_NAMED { all.len() } else { 0 }];
            let areas: Vec<f64> =
                named.iter().map(|&one| timeline.answers.triangle_area(one)).collect();
            let digits = text::digits_for(&areas);
            for stable in all.iter().step_by(all.len().div_ceil(MAX_STABLE)) {
                self.items
                    .push(Role::Stable.on(Primitive::Ring(stable.points().map(project).into())));
            }
            // Their sides cross each other, so only a corner shows whose the words are.
            labels.extend(named.iter().zip(areas).map(|(stable, area)| {
                let (area, corners) = (timeline.answers.area_text(area, digits), stable.points());
                Label::new(WORDS, &area, at_corners(corners.map(project)).into(), Reach::Led)
            }));
        }
        labels
    }

    /// A polygon around runs along the polygon's edges, and perhaps along another that is around. So only
    /// a corner of its own shows whose the words are.
    fn sticking_out(&self, corners: &[Pixel]) -> Vec<Anchor> {
        let middle = self.view.size.to_rect().center();
        let tried = corners.iter().step_by(corners.len().div_ceil(MAX_TRIED));
        let own = tried.filter(|&&at| self.pick(at, 4.0).is_none());
        own.map(|&at| Anchor::Point(at, at - middle)).collect()
    }

    /// The largest polygon, or the triangle that the algorithm ends on: its role, corners and label.
    pub(super) fn answer(&self, timeline: &Timeline) -> Option<(Role, Vec<Pixel>, Label)> {
        let (project, found) = (self.view.projection(), timeline.solution().inscribed);
        let (role, corners, area) = match timeline.kind() {
            Kind::Still => {
                let largest = timeline.answers.largest.as_ref()?;
                let corners = &mut largest.corners.iter().map(|&at| (0, project(at)));
                let corners = distinct(corners, &self.view).into_iter().map(|(_, pixel)| pixel);
                (
                    Role::Largest,
                    corners.collect(),
                    timeline.area_text(largest.area, &largest.corners),
                )
            }
            Kind::Sweep | Kind::Search(_) => {
                let role = timeline.missed_by(found).map_or(Role::Largest, |_| Role::Found);
                (role, Vec::from(found.points().map(project)), timeline.area_found())
            }
        };
        let name = match role {
            Role::Found => "found",
            _ if timeline.answers.note().is_some() => "best found",
            _ if self.form == Form::Hull => "largest in the hull",
            _ => "largest",
        };
        if role == Role::Largest && self.layers.has_threads() {
            // Words could not be read among the lines, so they go outside the polygon.
            let middle = self.view.size.to_rect().center();
            let tried = corners.iter().step_by(corners.len().div_ceil(MAX_TRIED));
            let anchors = tried.map(|&at| Anchor::Mark(at, at - middle)).collect();
            let label = Label::new(Role::Note(Ink::Gold), name, anchors, Reach::Anywhere);
            return Some((
                Role::LargestOutline,
                corners,
                label.over(Role::Note(Ink::Gold), &format!("area {area}")),
            ));
        }
        let label = Label::new(Role::Answer, name, inside(&corners), Reach::Anywhere);
        Some((role, corners, label.over(Role::AnswerArea, &format!("area {area}"))))
    }
}

/// As near to the middle of a ring as can be; or, if it is too thin, beside that.
pub(super) fn inside(corners: &[Pixel]) -> Vec<Anchor> {
    let sum: Vec2 = corners.iter().map(|corner| corner.to_vec2()).sum();
    let middle = (sum / corners.len() as f64).to_point();
    let mut anchors = vec![Anchor::Inside(middle)];
    for pull in [-0.1, 0.12, -0.22, 0.25, 0.4] {
        for &corner in corners.iter().step_by(corners.len().div_ceil(4)) {
            anchors.push(Anchor::Inside(middle.lerp(corner, pull)));
        }
    }
    for pull in [0.1, 0.4] {
        for &corner in corners.iter().take(3) {
            anchors.push(Anchor::Mark(middle.lerp(corner, pull), Vec2::new(0.0, -1.0)));
        }
    }
    anchors
}

/// Outside and then inside the sides of a counter-clockwise ring, from their middles towards their ends.
pub(super) fn along_sides(role: Role, corners: &[Pixel]) -> Vec<Anchor> {
    let mut anchors = Vec::new();
    for along in [0.5, 0.33, 0.67, 0.16, 0.84] {
        for k in 0..corners.len() {
            let (from, to) = (corners[k], corners[(k + 1) % corners.len()]);
            let (at, normal) = (from.lerp(to, along), (to - from).turn_90());
            anchors.extend([normal, -normal].map(|way| Anchor::Side(at, way, role)));
        }
    }
    anchors
}

fn at_corners([a, b, c]: [Pixel; 3]) -> [Anchor; 3] {
    [(a, b, c), (b, c, a), (c, a, b)].map(|(at, p, q)| Anchor::Point(at, at - p.midpoint(q)))
}
