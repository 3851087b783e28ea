//! What `solve`, `largest` and `smallest` ask of one set of points.

use crate::prose::Prose;
use anchored_triangle::{Algorithm, ConvexPolygon, EnclosingPolygon};
use anchored_triangle_scene::{Axes, report, work};
use anchored_triangle_write::answers::Found;
use anyhow::Result;

#[derive(Clone, Copy)]
pub enum Question {
    Triangles(Algorithm),
    Largest(usize),
    Smallest(usize),
    Parallelogram,
}

impl Question {
    pub fn as_data(self, polygon: &ConvexPolygon, axes: Axes) -> Result<Found> {
        let around = |around: EnclosingPolygon| {
            report::EnclosingPolygon::new(&around.points(), around.area(), axes)
        };
        Ok(match self {
            Self::Triangles(algorithm) => {
                let solution = work::solve(polygon, algorithm, work::MOST_NATIVE_STEPS, &|| false)?;
                Found::Triangles(report::Solution::new(polygon, solution, axes))
            }
            Self::Largest(corners) => {
                Found::Largest(report::InscribedPolygon::new(&polygon.largest(corners)?, axes))
            }
            Self::Smallest(corners) => Found::Smallest(around(polygon.smallest(corners)?)),
            Self::Parallelogram => Found::Parallelogram(around(polygon.smallest_parallelogram())),
        })
    }

    pub fn as_text(self, polygon: &ConvexPolygon, prose: Prose) -> Result<String> {
        let titled = |count: usize| format!("polygon with {count} corners");
        let answers = match self {
            Self::Triangles(algorithm) => {
                let (solution, mut effort) = (polygon.solve(), String::new());
                let mut inscribed = solution.inscribed;
                if algorithm != Algorithm::Kallus {
                    let counted;
                    (inscribed, counted) =
                        work::run(polygon, algorithm, work::MOST_NATIVE_STEPS, &|| false)?;
                    effort = crate::prose::work(algorithm, counted);
                }
                prose.inscribed("triangle", &inscribed.into())
                    + &prose.enclosing("triangle", &solution.enclosing.into())
                    + &effort
            }
            Self::Largest(corners) => {
                let largest = polygon.largest(corners)?;
                prose.inscribed(&titled(largest.vertices().len()), &largest)
            }
            Self::Smallest(corners) => prose.enclosing(
                &titled(corners.min(polygon.vertices().len())),
                &polygon.smallest(corners)?,
            ),
            Self::Parallelogram => {
                prose.enclosing("parallelogram", &polygon.smallest_parallelogram())
            }
        };
        Ok(prose.hull(polygon) + &answers)
    }
}
