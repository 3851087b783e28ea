//! Letting Ctrl-C through while a long search runs without the GIL.

use pyo3::prelude::*;
use std::cell::{Cell, OnceCell};
use std::time::{Duration, Instant};

/// Taking the GIL more often would slow the search, when other threads want it too.
const INTERVAL: Duration = Duration::from_millis(100);

/// Runs `search` without the GIL, and gives it a function that tells whether to stop. If a signal's
/// handler raises, as that of Ctrl-C does, so does this.
pub fn interruptible<T: Send>(
    py: Python,
    search: impl FnOnce(&dyn Fn() -> bool) -> PyResult<T> + Send,
) -> PyResult<T> {
    py.detach(|| {
        let (checked, raised) = (Cell::new(Instant::now()), OnceCell::new());
        let outcome = search(&|| {
            if checked.get().elapsed() >= INTERVAL {
                if let Err(error) = Python::attach(|py| py.check_signals()) {
                    raised.get_or_init(|| error);
                }
                checked.set(Instant::now());
            }
            raised.get().is_some()
        });
        raised.into_inner().map_or(outcome, Err)
    })
}
