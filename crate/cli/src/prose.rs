//! Results for people.

use anchored_triangle::{
    Algorithm, AnchoredTriangle, ConvexPolygon, EnclosingPolygon, InscribedPolygon, Point,
    Position, Vertex,
};
use anchored_triangle_read::Shape;
use anchored_triangle_scene::work::Work;
use anchored_triangle_scene::{Axes, ground, text};
use std::io::{Result, Write};

/// What it needs to know of the points.
#[derive(Clone, Copy)]
pub struct Prose<'a> {
    pub names: &'a [String],
    pub axes: Axes,
}

impl Prose<'_> {
    pub fn hull(self, polygon: &ConvexPolygon) -> String {
        let area = area(polygon.area(), ground::hull_area(self.axes, polygon));
        format!("Hull: {} vertices, {area}\n", polygon.vertices().len())
    }

    pub fn inscribed(self, kind: &str, polygon: &InscribedPolygon) -> String {
        let share = self.share(polygon.area(), polygon.area_ratio(), &polygon.points());
        let corners = polygon.vertices().map(|vertex| self.place(Position::Vertex(vertex)));
        format!("\nLargest inscribed {kind}: {share}\n{}", lines(corners))
    }

    pub fn enclosing(self, kind: &str, polygon: &EnclosingPolygon) -> String {
        let corners = polygon.points();
        let share = self.share(polygon.area(), polygon.area_ratio(), &corners);
        format!("\nSmallest enclosing {kind}: {share}\n{}", lines(corners.into_iter().map(point)))
    }

    pub fn anchored(self, angle: f64, triangle: AnchoredTriangle) -> String {
        let share = self.share(triangle.area(), triangle.area_ratio(), &triangle.points());
        let corners =
            [("a", Position::Vertex(triangle.a())), ("b", triangle.b()), ("c", triangle.c())];
        let corners = corners.into_iter().map(|(name, at)| format!("{name} = {}", self.place(at)));
        format!("Anchored to {}°: {share}\n{}", number(angle), lines(corners))
    }

    fn share(self, plane: f64, ratio: f64, corners: &[Point]) -> String {
        format!(
            "{} ({:.2}% of the hull's)",
            area(plane, ground::area(self.axes, corners)),
            100.0 * ratio
        )
    }

    fn place(self, position: Position) -> String {
        let at = point(position.point());
        let title = |Vertex { index, .. }| match text::name_of(self.names, index) {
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
}

pub fn work(algorithm: Algorithm, Work { steps, comparisons }: Work) -> String {
    format!("\n{} took {steps} steps, {comparisons} of them area comparisons.\n", algorithm.name())
}

fn lines(lines: impl Iterator<Item = String>) -> String {
    lines.map(|line| format!("  {line}\n")).collect()
}

fn area(plane: f64, on_ground: Option<f64>) -> String {
    let on_ground = on_ground
        .map(|area| format!("{} on the ground, or ", text::area(area, text::DIGITS, true)));
    let unit = if on_ground.is_some() { " square degrees" } else { "" };
    format!("area {}{}{unit}", on_ground.unwrap_or_default(), number(plane))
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
