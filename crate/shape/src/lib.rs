//! The user's input. It is defined once, here, and passes whole between readers, figures and writers.

pub mod geometry;
#[cfg(feature = "js")]
pub mod js;
pub mod map;
mod settings;
mod shape;
pub mod stroke;

pub use settings::{Axes, Within};
pub use shape::{Run, Shape, is_convex, range, run};
