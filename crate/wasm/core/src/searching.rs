//! A figure's search inside an outline. It runs a slice at a time, and always has an answer to show.

use anchored_triangle::{Error, InnerPolygon, Point, Region, RegionSearch};

/// The first slice takes most of a frame at worst. It finishes most drawings, unless they have many spikes.
const FIRST_NODES: u64 = 200;

pub struct Searching {
    /// The best so far.
    pub answer: InnerPolygon,
    /// Absent once it has ended.
    search: Option<RegionSearch>,
}

impl Searching {
    /// `guess` is the answer from before an edit. It keeps an unfinished answer from jumping about.
    pub fn start(region: &Region, corners: usize, guess: &[Point]) -> Result<Self, Error> {
        let mut search = region.search(corners, u64::MAX, &|| false)?;
        let has_more = search.advance(FIRST_NODES);
        let answer = search.answer_near(if has_more { guess } else { &[] })?;
        Ok(Self { answer, search: has_more.then_some(search) })
    }

    /// How much of its limit it has used, while it is running.
    pub fn progress(&self) -> Option<f64> {
        self.search.as_ref().map(RegionSearch::progress)
    }

    /// Says whether that has ended it.
    pub fn advance(&mut self, nodes: u64) -> bool {
        let ended = self.search.take_if(|search| !search.advance(nodes));
        if let Some(Ok(answer)) = ended.as_ref().map(RegionSearch::answer) {
            self.answer = answer;
        }
        ended.is_some()
    }

    /// Keeps the best that it has found.
    pub fn stop(&mut self) {
        if let Some(Ok(answer)) =
            self.search.take().map(|search| search.answer_near(self.answer.points()))
        {
            self.answer = answer;
        }
    }
}
