//! What the readers and the writers must agree on, for the files that this project makes.

use serde::{Deserialize, Serialize};

pub const FORMAT: &str = "anchored-triangle";
pub const VERSION: u64 = 3;

/// A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe
/// comes first. So must one come before an apostrophe.
pub const GUARDED: [char; 5] = ['=', '+', '-', '@', '\''];

/// Of a CSV file with names.
pub const HEADER: &str = "x,y,name";

/// The class of the letters' outlines in SVG, which the reader leaves out as it does text.
pub const SVG_LETTERING: &str = "at-lettering";

/// The end of the first comment in a TikZ file of ours, by which the reader knows it.
pub const TIKZ_SIGNATURE: &str = "or run pdflatex on it as it is.";

/// All that a figure shows besides its points, under the names of the element's attributes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Look {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub angle: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub show: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub family: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(type = "Algorithm", optional))]
    pub algorithm: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub corners: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub axes: Option<Axes>,
}

/// What the coordinates mean: `y-up` as in mathematics, `y-down` for the pixels of an image, or `map`
/// for longitude and latitude in degrees. This never changes which points make an answer.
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
