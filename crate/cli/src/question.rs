//! What `solve`, `largest` and `smallest` ask of one shape.

use crate::prose::Prose;
use anchored_triangle::Algorithm;
use anchored_triangle_scene::Problem;
use anchored_triangle_scene::work::{Budget, Work};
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
    /// With the work that it took, for an algorithm other than the sweep.
    pub fn ask(self, problem: &Problem, budget: Budget) -> Result<(Found, Option<Work>)> {
        Ok(match self {
            Self::Triangles(algorithm) => {
                let (solution, work) = problem.solve(algorithm, budget)?;
                (Found::Triangles(solution), work)
            }
            Self::Largest(corners) => (Found::Largest(problem.largest(corners, budget)?), None),
            Self::Smallest(corners) => (Found::Smallest(problem.smallest(corners, budget)?), None),
            Self::Parallelogram => (Found::Parallelogram(problem.parallelogram()), None),
        })
    }

    pub fn as_text(self, found: &Found, work: Option<Work>, prose: Prose) -> String {
        let titled = |count: usize| format!("polygon with {count} corners");
        let hull_size = prose.problem.hull.vertices().len();
        let answers = match (self, found) {
            (Self::Triangles(algorithm), Found::Triangles(both)) => {
                prose.inscribed("triangle", &both.inscribed)
                    + &prose.enclosing("triangle", &both.enclosing)
                    + &work.map_or(String::new(), |work| crate::prose::work(algorithm, work))
            }
            (_, Found::Largest(largest)) => {
                prose.inscribed(&titled(largest.vertices.len()), largest)
            }
            (Self::Smallest(corners), Found::Smallest(smallest)) => {
                prose.enclosing(&titled(corners.min(hull_size)), smallest)
            }
            (_, Found::Parallelogram(around)) => prose.enclosing("parallelogram", around),
            _ => String::new(),
        };
        prose.whole() + &answers
    }
}
