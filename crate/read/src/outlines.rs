//! Which of a file's points go round something, and which of them make separate shapes.

use crate::collector::{Collector, LONE, ranges};
use crate::curve;
use crate::shapes::{trace, within};
use anchored_triangle::crosses_itself;
use anchored_triangle_shape::{Within, is_convex};
use std::ops::Range;

/// A plot's markers are smaller than this part of the whole drawing.
const MAX_DOT: f64 = 1.0 / 25.0;
/// Where a drawing has nothing else, round shapes up to this size are probably markers too.
const MAX_ROUND_DOT: f64 = 1.0 / 6.0;

/// A longer list is not tried as an outline, which would take longer than reading it.
const MAX_TRIED: usize = 100_000;

/// `chosen` is what the user has asked for, which leaves no doubt to raise.
pub fn settle(out: &mut Collector, chosen: Option<Within>) {
    let lists = out.shapes.iter().zip(ranges(&out.shapes)).filter(|(shape, _)| shape.name != LONE);
    out.parts = lists.map(|(_, range)| range).collect();
    if out.is_drawing {
        separate_overlays(out);
        drop_dots(out, chosen);
        // An open stroke has no inside.
        out.parts.retain(|part| !outlines_in(&out.outlines, part).is_empty());
    } else {
        join_lists(out, chosen);
    }
}

fn outlines_in<'a>(outlines: &'a [Range<usize>], part: &Range<usize>) -> &'a [Range<usize>] {
    within(outlines, part, |outline| outline.start)
}

/// Under the nonzero rule, rings that all go the same way round make no holes in each other.
fn separate_overlays(out: &mut Collector) {
    let is_clockwise = |ring: &Range<usize>| {
        let points: Vec<_> = trace(out, ring.clone()).collect();
        let wedges = points.windows(2).map(|pair| (pair[0] - points[0]).cross(pair[1] - points[0]));
        wedges.sum::<f64>() < 0.0
    };
    let split = |part: &Range<usize>| {
        let rings = outlines_in(&out.outlines, part);
        let is_nonzero = !within(&out.nonzero, part, |path| path.start).is_empty();
        let are_alike =
            || rings.windows(2).all(|pair| is_clockwise(&pair[0]) == is_clockwise(&pair[1]));
        if is_nonzero && are_alike() { rings.to_vec() } else { vec![part.clone()] }
    };
    out.parts = out.parts.iter().flat_map(split).collect();
}

/// Small outlines are markers, which stand for points. A small hole in a large outline is not one.
fn drop_dots(out: &mut Collector, chosen: Option<Within>) {
    let size = |range: &Range<usize>| curve::bounds_of(trace(out, range.clone())).size().max_side();
    let whole = size(&(0..out.len()));
    let is_small = |ring: &Range<usize>| size(ring) < whole * MAX_DOT;
    let could_be_dot = |ring: &Range<usize>| {
        let is_round = within(&out.curves, ring, |curve| curve.0).len() + 2 >= ring.len();
        size(ring) < whole * if is_round { MAX_ROUND_DOT } else { MAX_DOT }
    };
    if out.outlines.is_empty() || !out.outlines.iter().all(could_be_dot) {
        let rings = out.parts.iter().map(|part| outlines_in(&out.outlines, part));
        let large = rings.filter(|rings| !rings.iter().all(is_small));
        out.outlines = large.flatten().cloned().collect();
    } else if chosen != Some(Within::Outline)
        && out.choose("The small shapes", &["points", "outlines"]) == 0
    {
        out.outlines.clear();
    }
}

/// A list that does not cross itself could be an outline. That matters only if it is concave.
fn join_lists(out: &mut Collector, chosen: Option<Within>) {
    let is_presumed = out.are_lists_outlines;
    let could_be_outline = |list: &&Range<usize>| {
        (is_presumed || chosen.is_none() && list.len() <= MAX_TRIED)
            && list.len() >= 3
            && outlines_in(&out.outlines, list).is_empty()
            && !crosses_itself(&out.points[(*list).clone()])
    };
    let lists: Vec<_> = out.parts.iter().filter(could_be_outline).cloned().collect();
    let mut joins = is_presumed;
    if chosen.is_none() && !lists.iter().all(|list| is_convex(&out.points[list.clone()])) {
        let ways = ["a concave outline", "loose points in their convex hull"];
        let subject = if out.parts.len() > 1 { "Each list of points" } else { "The list" };
        joins = out.prefers(subject, ways, is_presumed);
    }
    if joins {
        out.outlines.extend(lists);
        out.outlines.sort_by_key(|outline| outline.start);
    }
}
