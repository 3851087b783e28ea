//! The polygon and its triangles, in pixels.

mod ahead;
mod aim;
mod backdrop;
mod balance;
mod fit;
mod foreground;
mod highlight;
mod marks;
mod outlines;
mod points;
mod results;
mod view;

pub use backdrop::{Backdrop, SceneInput};
pub use fit::Freedom;
pub use foreground::Foreground;
pub(crate) use highlight::is_part;
pub use outlines::Form;
pub use view::View;
