//! What a shape's coordinates mean, and what its answers must stay within.

use serde::{Deserialize, Serialize};

/// What the coordinates mean: `y-up` as in mathematics, `y-down` for the pixels of an image, or `map`
/// for longitude and latitude in degrees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Axes {
    #[default]
    YUp,
    YDown,
    Map,
}

impl Axes {
    pub const ALL: [Self; 3] = [Self::YUp, Self::YDown, Self::Map];

    pub fn name(self) -> &'static str {
        ["y-up", "y-down", "map"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self, &'static str> {
        Self::ALL.into_iter().find(|axes| axes.name() == name).ok_or("expected y-up, y-down or map")
    }
}

/// What the largest polygon must fit inside: the shape's own `outline`, or the convex `hull` of its points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Within {
    Outline,
    Hull,
}

impl Within {
    pub const ALL: [Self; 2] = [Self::Outline, Self::Hull];

    pub fn name(self) -> &'static str {
        ["outline", "hull"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self, &'static str> {
        Self::ALL.into_iter().find(|within| within.name() == name).ok_or("expected outline or hull")
    }
}
