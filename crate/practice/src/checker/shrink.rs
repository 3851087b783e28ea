//! Looks for a smaller polygon that fails in the same way, by dropping runs of vertices.

use super::cases::Case;
use super::judge::Failure;

const MAX_RUNS: usize = 80;
const MAX_SECONDS: f64 = 15.0;

pub struct Shrinking {
    pub smallest: Failure,
    /// The next try drops this many vertices, from this many such runs along.
    length: usize,
    place: usize,
    runs: usize,
    seconds: f64,
}

impl Shrinking {
    pub fn new(smallest: Failure, seconds: f64) -> Self {
        Self { length: longest_drop(&smallest), smallest, place: 0, runs: 0, seconds }
    }

    pub fn case(&self) -> Option<Case> {
        let goes_on = self.length > 0 && self.runs < MAX_RUNS && self.seconds < MAX_SECONDS;
        goes_on.then(|| {
            let mut points = self.smallest.points.clone();
            points.drain(self.place * self.length..(self.place + 1) * self.length);
            Case { family: self.smallest.family, points }
        })
    }

    pub fn record(&mut self, failure: Option<Failure>, seconds: f64) {
        (self.runs, self.seconds) = (self.runs + 1, self.seconds + seconds);
        if let Some(smaller) = failure.filter(|it| it.verdict == self.smallest.verdict) {
            (self.length, self.place) = (self.length.min(longest_drop(&smaller)), 0);
            self.smallest = smaller;
            return;
        }
        // Trying every long run would use up the tries before the short ones had any.
        let most = if self.length == 1 { usize::MAX } else { 3 };
        self.place += 1;
        if self.place >= most.min(self.smallest.points.len() / self.length) {
            (self.length, self.place) = (self.length / 2, 0);
        }
    }
}

/// At most half, and leaving a triangle.
fn longest_drop(failure: &Failure) -> usize {
    let n = failure.points.len();
    (n / 2).min(n - 3)
}
