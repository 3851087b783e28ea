//! Results for people.

use anchored_triangle::{Algorithm, AnchoredTriangle, Point, Position, Vertex};
use anchored_triangle_read::Listed;
use anchored_triangle_scene::report::{self, EnclosingPolygon, InscribedPolygon};
use anchored_triangle_scene::work::Work;
use anchored_triangle_scene::{Problem, text};
use std::io::{Result, Write};

/// What it needs to know of the points.
#[derive(Clone, Copy)]
pub struct Prose<'a> {
    pub problem: &'a Problem,
    pub names: &'a [String],
}

impl Prose<'_> {
    /// What the percentages are of.
    pub fn whole(self) -> String {
        let whole = self.problem.whole();
        let area = area(whole.area, whole.ground_area);
        match self.problem.concave_region() {
            Some(_) => format!("Shape: {} points, {area}\n", self.problem.point_count),
            None => format!("Hull: {} vertices, {area}\n", self.problem.hull.vertices().len()),
        }
    }

    pub fn inscribed(self, kind: &str, polygon: &InscribedPolygon) -> String {
        let share = self.share(polygon.area, polygon.ground_area, polygon.ratio);
        let corners =
            polygon.vertices.iter().zip(&polygon.indices).map(|(at, index)| match index {
                Some(index) => {
                    format!("{}, point {}", point(at.0.into()), self.title(*index as usize))
                }
                None => point(at.0.into()),
            });
        let heading = match (&polygon.note, polygon.area_at_most) {
            (Some(_), Some(bound)) => {
                let on_ground = polygon.ground_area.map(|area| area * (bound / polygon.area));
                let bound = on_ground
                    .map_or(number(bound), |area| text::area_rounded_up(area, text::DIGITS, true));
                format!("Inscribed {kind}, the best found (none is larger than {bound})")
            }
            _ => format!("Largest inscribed {kind}"),
        };
        format!("\n{heading}: {share}\n{}", lines(corners))
    }

    pub fn enclosing(self, kind: &str, polygon: &EnclosingPolygon) -> String {
        let share = self.share(polygon.area, polygon.ground_area, polygon.ratio);
        let corners = polygon.vertices.iter().map(|at| point(at.0.into()));
        format!("\nSmallest enclosing {kind}: {share}\n{}", lines(corners))
    }

    /// `ratio` is its area over the whole shape's.
    pub fn anchored(self, angle: f64, triangle: AnchoredTriangle, ratio: f64) -> String {
        let found = report::AnchoredTriangle::new(triangle, self.problem);
        let share = self.share(found.area, found.ground_area, ratio);
        let corners =
            [("a", Position::Vertex(triangle.a())), ("b", triangle.b()), ("c", triangle.c())];
        let corners = corners.into_iter().map(|(name, at)| format!("{name} = {}", self.place(at)));
        format!("Anchored to {}°: {share}\n{}", number(angle), lines(corners))
    }

    fn share(self, plane: f64, on_ground: Option<f64>, ratio: f64) -> String {
        let whole = if self.problem.concave_region().is_some() { "shape" } else { "hull" };
        format!(
            "{} ({:.2}% of the {whole}'s)",
            area(plane, on_ground),
            100.0 * self.problem.whole().share(on_ground, ratio)
        )
    }

    fn title(self, index: usize) -> String {
        text::name_of(self.names, index)
            .map_or(index.to_string(), |name| format!("{name} ({index})"))
    }

    fn place(self, position: Position) -> String {
        let at = point(self.problem.place_of(position).0.into());
        let is_given = |vertex: Vertex| vertex.index < self.problem.point_count;
        match position {
            Position::Vertex(vertex) if is_given(vertex) => {
                format!("{at}, point {}", self.title(vertex.index))
            }
            Position::OnEdge { from, to, .. } if is_given(from) && is_given(to) => {
                format!(
                    "{at}, between points {} and {}",
                    self.title(from.index),
                    self.title(to.index)
                )
            }
            _ => at,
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
    match on_ground {
        Some(area) => format!("area {} on the ground", text::area(area, text::DIGITS, true)),
        None => format!("area {}", number(plane)),
    }
}

fn point(Point { x, y }: Point) -> String {
    format!("({}, {})", number(x), number(y))
}

/// Every digit, with an exponent only where zeros would run on.
fn number(x: f64) -> String {
    if x == 0.0 || (1e-5..1e16).contains(&x.abs()) { format!("{x}") } else { format!("{x:e}") }
}

pub fn shapes(out: &mut impl Write, shapes: &[Listed]) -> Result<()> {
    writeln!(out, "{:>5}  {:>9}  {:>10}  {:>10}  name", "shape", "points", "width", "height")?;
    for (shape, number) in shapes.iter().zip(1..) {
        let [width, height] = shape.size.map(|length| text::number(length, 4));
        let aside = if shape.is_aside { " (left out unless chosen)" } else { "" };
        let (count, name) = (text::grouped(shape.point_count as u64), &shape.name);
        writeln!(out, "{number:>5}  {count:>9}  {width:>10}  {height:>10}  {name}{aside}")?;
    }
    Ok(())
}
