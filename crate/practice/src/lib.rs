//! Tasks for students, their marking, and the checker for their programs.

pub mod checker;
mod dice;
mod ring;
pub mod tasks;
mod traps;
