//! What there is to see and to say at a moment.
//!
//! A [`SceneInput`], seen through a [`View`] with some [`Layers`] at a [`Moment`], becomes a flat list
//! of [`Item`]s in pixels. The part that holds still as `u` turns is the [`Backdrop`]. A
//! [`plot::Plot`] is items too, and [`words`] has the sentences and the pseudocode. What an author
//! adds to a figure, such as marks and highlights, is its [`Staging`].

mod answers;
mod construction;
mod item;
mod labels;
mod layers;
mod milestones;
mod picture;
pub mod plot;
pub mod preset;
mod problem;
mod reasons;
pub mod report;
mod staging;
mod style;
pub mod summary;
pub mod text;
mod timeline;
mod trial;
pub mod words;
pub mod work;

pub use anchored_triangle_shape::map::{Boundary, Chart};
pub use anchored_triangle_shape::{Axes, Shape, Within};
pub use answers::Answers;
pub use construction::Construction;
pub use item::{Align, Item, Primitive, Writing, clip};
pub use layers::{Layer, Layers};
pub use milestones::Lapse;
pub use picture::{Backdrop, Foreground, Form, Freedom, SceneInput, View};
pub use problem::Problem;
pub use reasons::Reason;
pub use staging::{BadStaging, HAS_STAGING, Staging};
pub use style::{Face, Ink, Pen, Role, Style, Theme};
pub use timeline::{Kind, Moment, Pose, Search, Timeline};
pub use trial::Chords;

/// A place in a picture: pixels from the top left, y down.
pub type Pixel = kurbo::Point;
