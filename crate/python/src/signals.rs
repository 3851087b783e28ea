//! Letting Ctrl-C through while a long search runs without the GIL.

use anchored_triangle_scene::work::{Budget, MAX_NATIVE_STEPS};
use pyo3::prelude::*;
use std::cell::{Cell, OnceCell};
use std::time::{Duration, Instant};

/// Taking the GIL more often would slow the search, when other threads want it too.
const INTERVAL: Duration = Duration::from_millis(100);

/// Runs `search` without the GIL, and gives it a budget that tells it when to stop. If a signal's
/// handler raises, as that of Ctrl-C does, so does this.
pub fn interruptible<T: Send>(
    py: Python,
    search: impl FnOnce(Budget) -> PyResult<T> + Send,
) -> PyResult<T> {
    py.detach(|| {
        let (checked, raised) = (Cell::new(Instant::now()), OnceCell::new());
        let watch = |_| {
            if checked.get().elapsed() >= INTERVAL {
                if let Err(error) = Python::attach(|py| py.check_signals()) {
                    raised.get_or_init(|| error);
                }
                checked.set(Instant::now());
            }
            raised.get().is_some()
        };
        let outcome = search(Budget { steps: MAX_NATIVE_STEPS, watch: &watch });
        raised.into_inner().map_or(outcome, Err)
    })
}
