//! The polygon and its triangles, in pixels.

mod ahead;
mod aim;
mod backdrop;
mod balance;
mod foreground;
mod outlines;
mod points;
mod results;
mod view;

pub use backdrop::{Backdrop, Drawing};
pub use foreground::Foreground;
pub use outlines::Form;
pub use view::View;
