//! How long a search for a polygon with many corners may go on.

use crate::Error;

#[derive(Clone, Copy)]
pub struct Limit<'a> {
    pub steps: u64,
    /// It is asked again and again while the search runs.
    pub is_interrupted: &'a dyn Fn() -> bool,
}

impl Limit<'_> {
    pub const DEFAULT_STEPS: u64 = 1_000_000_000;

    /// Any machine can spare this much memory. Each further byte counts as two steps, so the default
    /// limit allows about half a gigabyte.
    const FREE_BYTES: u64 = 128_000_000;

    pub fn check(
        self,
        corners: usize,
        vertices: usize,
        steps: u64,
        bytes: u64,
    ) -> Result<(), Error> {
        let memory = bytes.saturating_sub(Self::FREE_BYTES).saturating_mul(2);
        let (steps, limit) = (steps.saturating_add(memory), self.steps);
        if steps > limit { Err(Error::TooSlow { corners, vertices, steps, limit }) } else { Ok(()) }
    }

    pub fn carry_on(self) -> Result<(), Error> {
        if (self.is_interrupted)() { Err(Error::Interrupted) } else { Ok(()) }
    }
}
