#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod algorithm;
mod anchored;
mod concave;
mod direction;
mod error;
mod event;
mod exact;
mod largest;
mod limit;
mod outlook;
mod point;
mod polygon;
mod questions;
mod search;
mod smallest;
mod solution;
mod stable;
mod state;
mod step;
mod sweep;

pub use algorithm::{Algorithm, Steps};
pub use anchored::{AnchoredTriangle, Position};
pub use concave::{InnerPolygon, Region, RegionSearch, crosses_itself};
pub use direction::Direction;
pub use error::Error;
pub use event::{Event, Events};
pub use outlook::Outlook;
pub use point::Point;
pub use polygon::{ConvexPolygon, Vertex};
pub use solution::{
    EnclosingPolygon, EnclosingTriangle, InscribedPolygon, InscribedTriangle, Solution,
};
pub use step::{Motion, Phase, Step};
pub use sweep::{Family, Recording, Sweep};
