//! Results for people.

use anchored_triangle::{
    Algorithm, AnchoredTriangle, ConvexPolygon, InscribedPolygon, Point, Position, Solution, Vertex,
};
use anchored_triangle_read::Shape;
use anchored_triangle_scene::text;
use anchored_triangle_scene::work::Work;
use std::io::{Result, Write};

pub fn solution(
    out: &mut impl Write,
    polygon: &ConvexPolygon,
    names: &[String],
    solution: Solution,
) -> Result<()> {
    let Solution { inscribed, enclosing, .. } = solution;
    hull(out, polygon)?;
    writeln!(
        out,
        "\nLargest inscribed triangle: {}",
        area(inscribed.area(), inscribed.area_ratio())
    )?;
    for vertex in inscribed.vertices() {
        writeln!(out, "  {}", place(names, Position::Vertex(vertex)))?;
    }
    writeln!(
        out,
        "\nSmallest enclosing triangle: {}",
        area(enclosing.area(), enclosing.area_ratio())
    )?;
    enclosing.points().into_iter().try_for_each(|corner| writeln!(out, "  {}", point(corner)))
}

pub fn largest(
    out: &mut impl Write,
    polygon: &ConvexPolygon,
    names: &[String],
    largest: &InscribedPolygon,
) -> Result<()> {
    hull(out, polygon)?;
    let (corners, area) = (largest.vertices().len(), area(largest.area(), largest.area_ratio()));
    writeln!(out, "\nLargest inscribed polygon with {corners} corners: {area}")?;
    largest
        .vertices()
        .try_for_each(|vertex| writeln!(out, "  {}", place(names, Position::Vertex(vertex))))
}

fn hull(out: &mut impl Write, polygon: &ConvexPolygon) -> Result<()> {
    writeln!(out, "Hull: {} vertices, area {}", polygon.vertices().len(), number(polygon.area()))
}

pub fn work(out: &mut impl Write, algorithm: Algorithm, work: Work) -> Result<()> {
    writeln!(
        out,
        "\n{} took {} steps, {} of them area comparisons.",
        algorithm.name(),
        work.steps,
        work.comparisons
    )
}

pub fn anchored(
    out: &mut impl Write,
    names: &[String],
    angle: f64,
    triangle: AnchoredTriangle,
) -> Result<()> {
    writeln!(
        out,
        "Anchored to {}°: {}",
        number(angle),
        area(triangle.area(), triangle.area_ratio())
    )?;
    let corners = [("a", Position::Vertex(triangle.a())), ("b", triangle.b()), ("c", triangle.c())];
    corners.into_iter().try_for_each(|(name, at)| writeln!(out, "  {name} = {}", place(names, at)))
}

fn area(area: f64, ratio: f64) -> String {
    format!("area {} ({:.2}% of the hull's)", number(area), 100.0 * ratio)
}

fn place(names: &[String], position: Position) -> String {
    let at = point(position.point());
    let title = |Vertex { index, .. }| match text::name_of(names, index) {
        Some(name) => format!("{name} ({index})"),
        None => index.to_string(),
    };
    match position {
        Position::Vertex(vertex) => format!("{at}, point {}", title(vertex)),
        Position::OnEdge { from, to, .. } => {
            format!("{at}, between points {} and {}", title(from), title(to))
        }
    }
}

fn point(Point { x, y }: Point) -> String {
    format!("({}, {})", number(x), number(y))
}

/// Every digit, with an exponent only where zeros would run on.
fn number(x: f64) -> String {
    if x == 0.0 || (1e-5..1e16).contains(&x.abs()) { format!("{x}") } else { format!("{x:e}") }
}

pub fn shapes(out: &mut impl Write, shapes: &[Shape]) -> Result<()> {
    writeln!(out, "{:>5}  {:>9}  {:>10}  {:>10}  name", "shape", "points", "width", "height")?;
    for (shape, number) in shapes.iter().zip(1..) {
        let [width, height] = shape.size.map(|length| text::number(length, 4));
        let aside = if shape.is_aside { " (left out unless chosen)" } else { "" };
        let (count, name) = (text::grouped(shape.point_count as u64), &shape.name);
        writeln!(out, "{number:>5}  {count:>9}  {width:>10}  {height:>10}  {name}{aside}")?;
    }
    Ok(())
}
