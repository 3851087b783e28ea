//! How long a search for a polygon with many corners may go on.

use crate::Error;

#[derive(Clone, Copy)]
pub struct Limit<'a> {
    pub steps: u64,
    /// It is asked again and again while the search runs.
    pub is_interrupted: &'a dyn Fn() -> bool,
}

impl Limit<'_> {
    pub const USUAL_STEPS: u64 = 1_000_000_000;

    pub fn check(self, corners: usize, vertices: usize, steps_a_vertex: u64) -> Result<(), Error> {
        let (steps, limit) = (steps_a_vertex.saturating_mul(vertices as u64), self.steps);
        if steps > limit { Err(Error::TooSlow { corners, vertices, steps, limit }) } else { Ok(()) }
    }

    pub fn carry_on(self) -> Result<(), Error> {
        if (self.is_interrupted)() { Err(Error::Interrupted) } else { Ok(()) }
    }
}
