//! SVG's basic shapes.

use super::path;
use super::viewport::Viewport;
use crate::collector::Collector;
use crate::curve;
use crate::error::{Fault, MAX_POINTS, Result};
use crate::pen::Pen;
use crate::syntax::{text::is_among, xml::attribute};
use kurbo::{Affine, Point, Rect, Vec2};
use roxmltree::Node;
use std::cell::Cell;
use std::f64::consts::FRAC_PI_2;
use svgtypes::NumberListParser;

pub const SHAPES: [&str; 7] = ["path", "polygon", "polyline", "line", "rect", "circle", "ellipse"];

pub fn trace(node: Node, viewport: Viewport, pen: &mut Pen) -> Result<()> {
    let length = |name| viewport.length(node, name);
    let point = |x, y| viewport.point(node, x, y);
    let radii = || -> Result<Vec2> {
        let (x, y) = (length("rx")?, length("ry")?);
        Ok(Vec2::new(x.or(y).unwrap_or(0.0), y.or(x).unwrap_or(0.0)))
    };
    match node.tag_name().name() {
        "path" => path::trace(attribute(node, "d").unwrap_or_default(), pen)?,
        "line" => {
            pen.move_to(point("x1", "y1")?);
            pen.line_to(point("x2", "y2")?)?;
        }
        "rect" => rectangle(point("x", "y")?, point("width", "height")?.to_vec2(), radii()?, pen)?,
        name @ ("circle" | "ellipse") => {
            let radii =
                if name == "circle" { Vec2::splat(length("r")?.unwrap_or(0.0)) } else { radii()? };
            if radii.x > 0.0 && radii.y > 0.0 {
                pen.ellipse(ellipse(point("cx", "cy")?, radii))?;
            }
        }
        name => {
            polyline(attribute(node, "points").unwrap_or_default(), pen)?;
            if name == "polygon" {
                pen.close();
            }
        }
    }
    pen.lift();
    Ok(())
}

/// A shape's own box, before its transform. A group's is not worked out.
pub fn bounds(node: Node, viewport: Viewport, measured: &Cell<usize>) -> Result<Rect> {
    let is_group = !SHAPES.contains(&node.tag_name().name());
    refuse_if!(is_group, "“transform-box: fill-box” is followed on shapes, and not on groups");
    let mut scratch = Collector::default();
    trace(node, viewport, &mut Pen::new(&mut scratch, Affine::IDENTITY, false))?;
    let (points, _) = curve::flatten(&scratch.points, &scratch.curves)?;
    measured.set(measured.get() + points.len());
    refuse_if!(measured.get() > 4 * MAX_POINTS, Fault::too_many_points());
    Ok(curve::bounds(&points))
}

pub fn has_font_units(node: Node) -> bool {
    let is_length = |name| is_among("x y width height cx cy r rx ry x1 y1 x2 y2", name);
    let has_unit = |value: &str| value.ends_with("em") || value.ends_with("ex");
    node.attributes().any(|one| has_unit(one.value()) && is_length(one.name()))
}

fn ellipse(centre: Point, radii: Vec2) -> Affine {
    Affine::new([radii.x, 0.0, 0.0, radii.y, centre.x, centre.y])
}

fn polyline(list: &str, pen: &mut Pen) -> Result<()> {
    let broken = |index| fault!("point {index} of the list is not two numbers");
    let mut numbers = NumberListParser::from(list.trim());
    for index in 0.. {
        let point = match (numbers.next(), numbers.next()) {
            (None, _) => break,
            (Some(Ok(x)), Some(Ok(y))) => Point::new(x, y),
            _ => return Err(broken(index)),
        };
        if index == 0 { pen.move_to(point) } else { pen.line_to(point)? }
    }
    Ok(())
}

fn rectangle(corner: Point, size: Vec2, radii: Vec2, pen: &mut Pen) -> Result<()> {
    if !(size.x > 0.0 && size.y > 0.0) {
        return Ok(());
    }
    let is_round = radii.x > 0.0 && radii.y > 0.0;
    let fitted = Vec2::new(radii.x.min(size.x / 2.0), radii.y.min(size.y / 2.0));
    let radii = if is_round { fitted } else { Vec2::ZERO };
    let (near, far) = (corner + radii, corner + size - radii);
    let centres = [near, Point::new(far.x, near.y), far, Point::new(near.x, far.y)];
    let compass = [(-1.0, 0.0), (0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)].map(Point::from);
    for (k, centre) in centres.into_iter().enumerate() {
        let rounding = ellipse(centre, radii);
        let start = rounding * compass[k];
        if k == 0 {
            pen.move_to(start)
        } else {
            pen.line_to(start)?
        }
        if is_round {
            pen.arc_to(rounding, (k + 2) as f64 * FRAC_PI_2, FRAC_PI_2, rounding * compass[k + 1])?;
        }
    }
    pen.close();
    Ok(())
}
