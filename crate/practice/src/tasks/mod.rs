//! Questions that can be decided by eye, and their marking.
//!
//! A hand-in holds only answers, and is marked against questions made again from their seeds. So a
//! seed must give the same question in every release: add a task, and never change one.

mod chord;
mod fool;
mod pick;
mod turn;

use crate::dice::Dice;
pub use chord::ChordQuestion;
pub use fool::FoolQuestion;
pub use pick::PickQuestion;
use serde::{Deserialize, Serialize};
pub use turn::TurnQuestion;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Task {
    Chord,
    Turn,
    Pick,
    Fool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "task", rename_all = "lowercase")]
pub enum Question {
    Chord(ChordQuestion),
    Turn(TurnQuestion),
    Pick(PickQuestion),
    Fool(FoolQuestion),
}

/// The chord's height; the names of the motions and events so far; three vertices, or a place.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Answer {
    Number(f64),
    Names(Vec<String>),
    Numbers(Vec<f64>),
}

impl Question {
    pub fn new(task: Task, seed: &str) -> Self {
        let dice = &mut Dice::new(seed);
        match task {
            Task::Chord => Self::Chord(until_fair(dice, ChordQuestion::attempt)),
            Task::Turn => Self::Turn(until_fair(dice, TurnQuestion::attempt)),
            Task::Pick => Self::Pick(until_fair(dice, PickQuestion::attempt)),
            Task::Fool => Self::Fool(until_fair(dice, FoolQuestion::attempt)),
        }
    }

    pub fn parts(&self) -> usize {
        if let Self::Turn(question) = self { 2 * question.starts.len() } else { 1 }
    }

    /// Whether each part of the answer is right; nothing if it is no answer to this question.
    pub fn mark(&self, answer: &Answer) -> Option<Vec<bool>> {
        let one = |is_right: bool| vec![is_right];
        match (self, answer) {
            (Self::Chord(question), &Answer::Number(height)) => question.mark(height).map(one),
            (Self::Turn(question), Answer::Names(names)) => question.mark(names),
            (Self::Pick(question), Answer::Numbers(indices)) => question.mark(indices).map(one),
            (Self::Fool(question), Answer::Numbers(place)) => question.mark(place).map(one),
            _ => None,
        }
    }
}

/// Each attempt has the same fair chance whatever the seed, so this soon ends.
fn until_fair<Q>(dice: &mut Dice, attempt: fn(&mut Dice) -> Option<Q>) -> Q {
    loop {
        if let Some(question) = attempt(dice) {
            return question;
        }
    }
}
