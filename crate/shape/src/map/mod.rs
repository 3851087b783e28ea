//! Longitude and latitude.
//!
//! The geometry works in a plane. A [`Chart`] lays a map's points out in one, brings the answers back, and
//! says what their areas are on the ground. An edge of a map is straight in degrees, as it is in GeoJSON.

mod boundary;
mod chart;
mod earth;
mod flat;
mod projection;
mod systems;

pub use boundary::Boundary;
pub use chart::Chart;
pub use flat::Flat;
pub use systems::{code_in, is_geographic};

/// The two ends of each side, including the one that closes the ring.
fn sides<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> + Clone {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}
