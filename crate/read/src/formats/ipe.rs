//! Ipe 7's XML: the paths and marks on its pages.

use crate::collector::Collector;
use crate::error::{Fault, MAX_POINTS, Result, quoted};
use crate::pen::Pen;
use crate::syntax::{text, xml};
use kurbo::{Affine, Point};
use roxmltree::Node;
use std::collections::HashSet;
use std::f64::consts::TAU;

pub fn fits(text: &str) -> bool {
    ["ipe", "ipeselection", "ipepage"].contains(&xml::root_name(text))
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    xml::with_root(text, |root| {
        // What Ipe puts on the clipboard is one page's content.
        let is_page = |node: &Node| node.has_tag_name("page") || node.has_tag_name("ipeselection");
        root.children().chain([root]).filter(is_page).try_for_each(|node| page(node, out))
    })
}

fn page(page: Node, out: &mut Collector) -> Result<()> {
    let attributes =
        |tag, name| xml::children(page, tag).filter_map(move |node| node.attribute(name));
    let shown: HashSet<&str> =
        attributes("view", "layers").flat_map(str::split_whitespace).collect();
    if xml::children(page, "view").any(|view| xml::children(view, "transform").next().is_some()) {
        out.note("A view’s transform of a layer is not followed.");
    }
    let mut layer = attributes("layer", "name").next().unwrap_or("alpha");
    for node in page.children().filter(|node| node.is_element()) {
        layer = node.attribute("layer").unwrap_or(layer);
        if shown.is_empty() || shown.contains(layer) {
            object(node, Affine::IDENTITY, out)?;
        } else if ["path", "use", "group"].contains(&node.tag_name().name()) {
            out.note("Layers that no view shows were left out.");
        }
    }
    Ok(())
}

fn object(node: Node, outer: Affine, out: &mut Collector) -> Result<()> {
    let mut read = || {
        let transform = outer * xml::numbers(node, "matrix")?.map_or(Affine::IDENTITY, Affine::new);
        if node.has_attribute("clip") {
            out.note("A group’s clipping was ignored.");
        }
        // A mark's matrix moves its position whatever else it is allowed to do.
        let transform =
            if node.has_tag_name("use") { transform } else { restricted(transform, node) };
        match node.tag_name().name() {
            "group" => node.children().try_for_each(|child| object(child, transform, out))?,
            "path" => {
                let parts = node.children().filter(Node::is_text);
                let words = parts.filter_map(|part| Some((part.range().start, part.text()?)));
                path(words, &mut Pen::new(out, transform, node.has_attribute("fill")))?;
                out.end_shape("path");
            }
            "use" if node.attribute("name").is_some_and(|name| name.starts_with("mark/")) => {
                let [x, y] = xml::numbers(node, "pos")?.unwrap_or_default();
                Pen::new(out, transform, false).mark(Point::new(x, y))?;
                out.end_shape("mark");
            }
            "use" | "text" | "image" => out.note("Text, images and symbols were left out."),
            _ => {}
        }
        Ok(())
    };
    read().map_err(|fault: Fault| fault.at(node.range().start))
}

/// As much of a matrix as the object's `transformations` lets act on it.
fn restricted(matrix: Affine, node: Node) -> Affine {
    let [a, b, _, _, x, y] = matrix.as_coeffs();
    match (node.attribute("transformations"), a.hypot(b)) {
        (Some("translations"), _) | (Some("rigid"), 0.0) => Affine::translate((x, y)),
        (Some("rigid"), length) => {
            Affine::new([a / length, b / length, -b / length, a / length, x, y])
        }
        _ => matrix,
    }
}

/// Each operator follows its numbers.
fn path<'t>(parts: impl Iterator<Item = (usize, &'t str)>, pen: &mut Pen) -> Result<()> {
    let (mut numbers, mut star) = (Vec::new(), None);
    for (start, part) in parts {
        for word in part.split_whitespace() {
            let offset = start + text::offset_in(part, word);
            match text::number(word) {
                Some(_) if numbers.len() > 2 * MAX_POINTS => return Err(Fault::too_many_points()),
                Some(number) => numbers.push(number),
                None if word == "*" => star = Some(numbers.len() / 2),
                None => {
                    operate(word, &numbers, star.take(), pen).map_err(|fault| fault.at(offset))?;
                    numbers.clear();
                }
            }
        }
    }
    pen.lift();
    refuse_if!(!numbers.is_empty(), "a path ends with numbers that no operator uses");
    Ok(())
}

fn operate(operator: &str, numbers: &[f64], star: Option<usize>, pen: &mut Pen) -> Result<()> {
    let ((pairs, odd), count) = (numbers.as_chunks(), numbers.len());
    let given: Vec<Point> = pairs.iter().map(|&[x, y]| Point::new(x, y)).collect();
    let from_here = || [&[pen.position], &given[..]].concat();
    let ellipse = || Affine::new(std::array::from_fn(|k| numbers[k]));
    match (operator, &given[..], odd) {
        ("m", &[point], []) => pen.move_to(point),
        ("h", [], []) => pen.close(),
        ("l" | "c" | "q", &[point], []) => pen.line_to(point)?,
        ("c" | "q", &[control, end], []) => pen.quadratic_to(control, end)?,
        ("c" | "q", [_, _, _, ..], []) => clamped_spline(&from_here(), pen)?,
        ("s", &[.., end], []) => {
            uniform_spline(&[&[pen.position; 2], &from_here()[..], &[end; 2]].concat(), pen)?
        }
        ("u", [_, _, _, ..], []) => {
            pen.move_to(knot(&given[..3]));
            uniform_spline(&[&given[..], &given[..3]].concat(), pen)?;
            pen.close();
        }
        ("C", [_, ..], &[tension]) => cardinal_spline(&from_here(), tension, pen)?,
        // Before its star, a clothoid has Ipe's own Bézier curves for it, less the last end.
        ("L", &[.., end], []) if star.is_some_and(|star| star % 3 == 2) => {
            let controls = [&given[..star.unwrap_or(0)], &[end]].concat();
            controls.as_chunks().0.iter().try_for_each(|&cubic| pen.cubic_to(cubic))?;
        }
        ("e", [_, _, _], []) => pen.ellipse(ellipse())?,
        ("a", &[_, _, _, end], []) if ellipse().determinant() != 0.0 => {
            let [from, to] =
                [pen.position, end].map(|point| (ellipse().inverse() * point).to_vec2().atan2());
            pen.arc_to(ellipse(), from, (to - from).rem_euclid(TAU), end)?;
        }
        _ => return Err(fault!("a path cannot have {} after {count} numbers", quoted(operator))),
    }
    Ok(())
}

/// Where a uniform cubic B-spline passes the middle one of three control points.
fn knot(controls: &[Point]) -> Point {
    controls[1].lerp(controls[0].midpoint(controls[2]), 1.0 / 3.0)
}

fn uniform_spline(controls: &[Point], pen: &mut Pen) -> Result<()> {
    controls.windows(4).try_for_each(|p| {
        pen.cubic_to([p[1].lerp(p[2], 1.0 / 3.0), p[1].lerp(p[2], 2.0 / 3.0), knot(&p[1..])])
    })
}

/// A cubic B-spline whose end knots are fourfold, so that it reaches its first and last points.
fn clamped_spline(controls: &[Point], pen: &mut Pen) -> Result<()> {
    let spans = controls.len() - 3;
    let handle = |span: usize, at: usize| {
        let (from, to) = (span.saturating_sub(1), spans.min(span + 2));
        controls[span + 1].lerp(controls[span + 2], (at - from) as f64 / (to - from) as f64)
    };
    (0..spans).try_for_each(|span| {
        let (first, second) = (handle(span, span), handle(span, span + 1));
        let joint = (span + 1 < spans).then(|| second.midpoint(handle(span + 1, span + 1)));
        pen.cubic_to([first, second, joint.unwrap_or(controls[spans + 2])])
    })
}

fn cardinal_spline(points: &[Point], tension: f64, pen: &mut Pen) -> Result<()> {
    let last = points.len() - 1;
    let handle =
        |k: usize| (points[last.min(k + 1)] - points[k.saturating_sub(1)]) * (tension / 3.0);
    (0..last).try_for_each(|k| {
        pen.cubic_to([points[k] + handle(k), points[k + 1] - handle(k + 1), points[k + 1]])
    })
}
