//! What is on the page without being part of the drawing: the paper, and what lies off it.

use crate::collector::Collector;
use crate::curve::bounds;
use kurbo::Rect;

/// Programs draw their backgrounds a pixel too large or too small.
const SLACK: f64 = 0.01;

/// `blanks` are the places, in order, of the shapes that are plain white.
pub fn review(page: Rect, blanks: &[usize], out: &mut Collector) {
    let starts = std::iter::once(0).chain(out.shapes.iter().map(|shape| shape.end));
    let points: Vec<&[[f64; 2]]> =
        starts.zip(&out.shapes).map(|(start, shape)| &out.points[start..shape.end]).collect();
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
    if is_plot
        && out.choose("Level and upright lines", &["axes and a grid", "part of the drawing"]) == 0
    {
        rules.into_iter().for_each(|place| out.shapes[place].is_aside = true);
    }
    for place in (0..grounds).filter(|_| has_drawing) {
        if !std::mem::replace(&mut out.shapes[place].is_aside, true) {
            out.note(&format!(
                "Shape {} is taken as the page’s background, and left out unless chosen.",
                place + 1
            ));
        }
    }
    if let Some(place) = stray {
        out.note(&format!(
            "Shape {} lies off the page, outside the viewBox, and counts all the same.",
            place + 1
        ));
    }
}

fn is_rectangle(points: &[[f64; 2]]) -> bool {
    let Rect { x0, y0, x1, y1 } = bounds(points);
    let corners = [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];
    points.iter().all(|point| corners.contains(point))
        && corners.iter().all(|corner| points.contains(corner))
}
