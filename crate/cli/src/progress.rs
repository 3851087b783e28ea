//! One line on a terminal, which is rewritten as work goes on and wiped at the end.

use anchored_triangle_scene::work::Budget;
use std::cell::{Cell, RefCell};
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Work that is over sooner than this shows no progress.
const INTERVAL: Duration = Duration::from_millis(250);

pub struct Progress {
    since: Instant,
    /// Of the line that is on the screen.
    length: usize,
}

impl Progress {
    pub fn new() -> Self {
        Self { since: Instant::now(), length: 0 }
    }

    pub fn is_due(&self) -> bool {
        self.since.elapsed() >= INTERVAL
    }

    pub fn show(&mut self, line: &str) {
        self.wipe();
        self.since = Instant::now();
        if io::stderr().is_terminal() && write!(io::stderr(), "{line}").is_ok() {
            self.length = line.chars().count();
        }
    }

    /// Runs some work, and shows how any search inside an outline gets on.
    pub fn watching<T>(&mut self, steps: u64, work: impl FnOnce(Budget) -> T) -> T {
        let (progress, has_shown) = (RefCell::new(self), Cell::new(false));
        let watch = |used: Option<f64>| {
            let mut progress = progress.borrow_mut();
            if let Some(used) = used.filter(|_| progress.is_due()) {
                let percent = 100.0 * used;
                has_shown.set(true);
                progress.show(&format!(
                    "Searching inside the outline… {percent:.0}% of the limit. Ctrl-C cancels."
                ));
            }
            false
        };
        let outcome = work(Budget { steps, watch: &watch });
        if has_shown.get() {
            progress.into_inner().wipe();
        }
        outcome
    }

    pub fn wipe(&mut self) {
        if self.length > 0 {
            let _ = write!(io::stderr(), "\r{:1$}\r", "", std::mem::take(&mut self.length));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.wipe();
    }
}
