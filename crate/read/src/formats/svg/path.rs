//! SVG path data. Arcs are kept as arcs: svgtypes' simplifier would round them to 0.1 of a unit.

use crate::error::Result;
use crate::pen::Pen;
use kurbo::{Affine, Arc, Point, SvgArc, Vec2};
use svgtypes::{PathParser, PathSegment};

pub fn trace(data: &str, pen: &mut Pen) -> Result<()> {
    if data.trim() == "none" {
        return Ok(());
    }
    // The last control point of the segment before, if it was a cubic or a quadratic.
    let (mut cubic, mut quadratic) = (None, None);
    for segment in PathParser::from(data) {
        let segment = segment.map_err(|error| fault!("the path data is broken: {error}"))?;
        let here = pen.position;
        let origin = if segment.is_abs() { Point::ZERO } else { here };
        let at = |x, y| origin + Vec2::new(x, y);
        let [after_cubic, after_quadratic] = [cubic.take(), quadratic.take()]
            .map(|last: Option<Point>| last.map_or(here, |control| here + (here - control)));
        match segment {
            PathSegment::MoveTo { x, y, .. } => pen.move_to(at(x, y)),
            PathSegment::LineTo { x, y, .. } => pen.line_to(at(x, y))?,
            PathSegment::HorizontalLineTo { x, .. } => {
                pen.line_to(Point::new(origin.x + x, here.y))?
            }
            PathSegment::VerticalLineTo { y, .. } => {
                pen.line_to(Point::new(here.x, origin.y + y))?
            }
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                pen.cubic_to([at(x1, y1), *cubic.insert(at(x2, y2)), at(x, y)])?
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                pen.cubic_to([after_cubic, *cubic.insert(at(x2, y2)), at(x, y)])?
            }
            PathSegment::Quadratic { x1, y1, x, y, .. } => {
                pen.quadratic_to(*quadratic.insert(at(x1, y1)), at(x, y))?
            }
            PathSegment::SmoothQuadratic { x, y, .. } => {
                pen.quadratic_to(*quadratic.insert(after_quadratic), at(x, y))?
            }
            PathSegment::EllipticalArc {
                rx, ry, x_axis_rotation, large_arc, sweep, x, y, ..
            } => {
                let (radii, x_rotation) = (Vec2::new(rx, ry), x_axis_rotation.to_radians());
                arc(SvgArc { from: here, to: at(x, y), radii, x_rotation, large_arc, sweep }, pen)?;
            }
            PathSegment::ClosePath { .. } => pen.close(),
        }
    }
    Ok(())
}

fn arc(given: SvgArc, pen: &mut Pen) -> Result<()> {
    // kurbo takes small radii for none, so it is given the arc with a chord of length 1.
    let chord = given.to - given.from;
    let unit = chord.x.hypot(chord.y);
    let scaled = SvgArc {
        from: Point::ZERO,
        to: (chord / unit).to_point(),
        radii: given.radii / unit,
        ..given
    };
    let is_curved = scaled.to.is_finite() && scaled.radii.x.abs().max(scaled.radii.y.abs()) < 1e12;
    let Some(arc) = is_curved.then(|| Arc::from_svg_arc(&scaled)).flatten() else {
        return pen.line_to(given.to);
    };
    let ellipse = Affine::translate(given.from.to_vec2() + arc.center.to_vec2() * unit)
        * Affine::rotate(arc.x_rotation)
        * Affine::scale_non_uniform(arc.radii.x * unit, arc.radii.y * unit);
    pen.arc_to(ellipse, arc.start_angle, arc.sweep_angle, given.to)
}
