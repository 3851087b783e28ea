//! What is on the page without being part of the drawing: the paper, and what lies off it.

use crate::collector::{Collector, ranges};
use crate::curve::bounds;
use kurbo::Rect;

/// Programs draw their backgrounds a pixel too large or too small.
const SLACK: f64 = 0.01;

/// `blanks` are the places, in order, of the shapes that are plain white.
pub fn review(page: Rect, blanks: &[usize], out: &mut Collector) {
    let points: Vec<&[[f64; 2]]> = ranges(&out.shapes).map(|range| &out.points[range]).collect();
    let inner = page.inflate(-SLACK * page.width(), -SLACK * page.height());
    let outer = page.inflate(SLACK * page.width(), SLACK * page.height());

    // A plot has its page, and on that a white panel. Only what is painted first can be either.
    let is_ground = |&place: &usize| {
        let is_paper =
            bounds(points[place]).contains_rect(inner) || blanks.binary_search(&place).is_ok();
        out.shapes[place].is_aside || is_rectangle(points[place]) && is_paper
    };
    let grounds = (0..points.len()).take_while(is_ground).count();
    let drawn = || (grounds..points.len()).filter(|&place| !out.shapes[place].is_aside);
    let is_off = |place: usize| !bounds(points[place]).overlaps(outer);
    let (has_drawing, stray) = (drawn().next().is_some(), drawn().find(|&place| is_off(place)));

    let is_rule = |&place: &usize| matches!(points[place], [p, q] if p[0] == q[0] || p[1] == q[1]);
    let rules: Vec<usize> = drawn().filter(is_rule).collect();
    // On a page of its own, and beside other shapes, that is what a plot's axes and grid look like.
    let is_plot = grounds > 0 && !rules.is_empty() && rules.len() < drawn().count();
    let ways = ["axes and a grid", "part of the drawing"];
    if is_plot && out.prefers("Level and upright lines", ways, true) {
        rules.into_iter().for_each(|place| out.shapes[place].is_aside = true);
    }
    for place in (0..grounds).filter(|_| has_drawing) {
        if !std::mem::replace(&mut out.shapes[place].is_aside, true) {
            let words = "is taken as the page’s background, and left out unless chosen";
            out.note(&format!("Shape {} {words}.", place + 1));
        }
    }
    if let Some(place) = stray {
        let words = "lies off the page, outside the viewBox, and counts all the same";
        out.note(&format!("Shape {} {words}.", place + 1));
    }
}

fn is_rectangle(points: &[[f64; 2]]) -> bool {
    let Rect { x0, y0, x1, y1 } = bounds(points);
    let corners = [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];
    points.iter().all(|point| corners.contains(point))
        && corners.iter().all(|corner| points.contains(corner))
}
