//! What the readers and the writers must agree on, for the files that this project makes.

use serde::{Deserialize, Serialize};

pub const FORMAT: &str = "anchored-triangle";
pub const VERSION: u64 = 4;

/// No file that is read may be larger.
pub const MAX_FILE_BYTES: usize = 256_000_000;

/// About 80,000 characters at worst, which every browser takes in an address.
pub const MAX_LINKED_POINTS: usize = 2000;

/// Before this version, every answer was for the convex hull.
pub const FIRST_VERSION_WITH_WITHIN: u64 = 4;

/// A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe
/// comes first. So must one come before an apostrophe.
pub const GUARDED: [char; 5] = ['=', '+', '-', '@', '\''];

/// The columns of a CSV file that number each point's part and outline.
pub const PART_COLUMN: &str = "part";
pub const OUTLINE_COLUMN: &str = "outline";

/// The columns whose first cell describes the whole shape.
pub const SETTING_COLUMNS: [&str; 3] = ["axes", "within", "crs"];

/// Whether a line is the header of a CSV file of ours that has more than coordinates.
pub fn is_header(line: &str) -> bool {
    let is_ours = |heading| {
        ["name", PART_COLUMN, OUTLINE_COLUMN].contains(&heading)
            || SETTING_COLUMNS.contains(&heading)
    };
    let rest = line.strip_prefix("x,y,").or(line.strip_prefix("lon,lat,"));
    rest.is_some_and(|rest| rest.split(',').all(is_ours))
}

/// The class of the letters' outlines in SVG, which the reader leaves out as it does text.
pub const SVG_LETTERING: &str = "at-lettering";

/// The end of the first comment in a TikZ file of ours, by which the reader knows it.
pub const TIKZ_SIGNATURE: &str = "or run pdflatex on it as it is.";

/// All that a figure shows besides its shape, under the names of the element's attributes.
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
    pub chord: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pick: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upright: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub highlight: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub viewbox: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fit: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub marks: Option<Vec<Mark>>,
}

/// An author's own point, segment or polygon: the attributes of an `<at-mark>`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Mark {
    pub on: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub look: Option<String>,
}
