//! An algorithm's steps, as a Python iterator.

use crate::shape::Source;
use crate::signals::interruptible;
use crate::{named, refusal};
use anchored_triangle_scene::report;
use pyo3::prelude::*;
use pythonize::pythonize;
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, sync_channel};
use std::thread;

/// How far the algorithm may run ahead of its reader.
const AHEAD: usize = 64;

/// Python may pass an iterator between threads, and a search cannot move. So it has a thread of its
/// own, which ends when this is dropped.
#[pyclass(frozen)]
pub struct Steps(Mutex<Receiver<report::Step>>);

#[pymethods]
impl Steps {
    #[new]
    fn new(py: Python, source: &Bound<PyAny>, algorithm: &str) -> PyResult<Self> {
        let (algorithm, source) = (named(algorithm)?, Source::new(source)?);
        let (polygon, problem) = interruptible(py, |budget| {
            let problem = source.problem()?;
            Ok((problem.convex(budget).map_err(refusal)?.clone(), problem))
        })?;
        let (sender, receiver) = sync_channel(AHEAD);
        thread::Builder::new().spawn(move || {
            report::steps(&problem, &polygon, algorithm).try_for_each(|step| sender.send(step).ok())
        })?;
        Ok(Self(Mutex::new(receiver)))
    }

    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let step = py.detach(|| self.0.lock().ok()?.recv().ok());
        Ok(step.map(|step| pythonize(py, &step)).transpose()?)
    }
}
