//! Answers as data: JSON, CSV, GeoJSON or WKT, in the coordinates that the points came in.

mod listing;

pub use listing::{Format, Listing};

use crate::{Figure, WriteError, look};
use anchored_triangle_scene::report::{EnclosingPolygon, InscribedPolygon, Point, Solution, Whole};
use anchored_triangle_scene::{Boundary, Layer, Problem};
use serde::Serialize;
use serde_json::Value;

/// Which of several files or shapes an answer is for.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Origin<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<&'a str>,
    /// Counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shape: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<&'a Value>,
}

/// As JSON, it is what JavaScript's function gives, after the keys of its origin.
#[derive(Serialize)]
pub struct Answer<'a> {
    #[serde(flatten)]
    pub origin: Origin<'a>,
    #[serde(flatten)]
    pub found: Found,
    #[serde(skip)]
    pub hull: Hull,
    /// Of the points in order, as far as any has one.
    #[serde(skip)]
    pub names: &'a [String],
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Hull {
    hull_area: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    hull_ground_area: Option<f64>,
}

impl Hull {
    pub fn new(problem: &Problem) -> Self {
        let Whole { area, ground_area } = Whole::of_polygon(&problem.hull, &problem.chart);
        Self { hull_area: area, hull_ground_area: ground_area }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Found {
    Triangles(Solution),
    Largest(InscribedPolygon),
    Smallest(EnclosingPolygon),
    Parallelogram(EnclosingPolygon),
    /// All that a figure has.
    Shown {
        #[serde(flatten)]
        hull: Hull,
        largest: InscribedPolygon,
        #[serde(skip_serializing_if = "Option::is_none")]
        smallest: Option<EnclosingPolygon>,
        #[serde(skip_serializing_if = "Option::is_none")]
        parallelogram: Option<EnclosingPolygon>,
    },
}

/// One polygon of an answer.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Outline<'a> {
    answer: &'static str,
    #[serde(skip)]
    vertices: &'a [Point],
    #[serde(skip)]
    boundary: Option<&'a Boundary>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    indices: &'a [Option<u32>],
    area: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    ground_area: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    area_at_most: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shape_area: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shape_ground_area: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<&'a str>,
}

impl Found {
    pub fn largest(&self) -> Option<&InscribedPolygon> {
        match self {
            Self::Triangles(both) => Some(&both.inscribed),
            Self::Largest(largest) | Self::Shown { largest, .. } => Some(largest),
            Self::Smallest(_) | Self::Parallelogram(_) => None,
        }
    }

    fn outlines(&self) -> impl Iterator<Item = Outline<'_>> {
        let (smallest, parallelogram) = match self {
            Self::Triangles(both) => (Some(&both.enclosing), None),
            Self::Largest(_) => (None, None),
            Self::Smallest(smallest) => (Some(smallest), None),
            Self::Parallelogram(parallelogram) => (None, Some(parallelogram)),
            Self::Shown { smallest, parallelogram, .. } => {
                (smallest.as_ref(), parallelogram.as_ref())
            }
        };
        let inside = self.largest().map(|largest| Outline {
            answer: "largest",
            vertices: &largest.vertices,
            boundary: largest.boundary.as_ref(),
            indices: &largest.indices,
            area: largest.area,
            ground_area: largest.ground_area,
            area_at_most: largest.area_at_most,
            shape_area: largest.shape_area,
            shape_ground_area: largest.shape_ground_area,
            note: largest.note.as_deref(),
        });
        let around = [("smallest", smallest), ("parallelogram", parallelogram)];
        inside.into_iter().chain(around.into_iter().filter_map(|(answer, polygon)| {
            let &EnclosingPolygon { ref vertices, ref boundary, area, ground_area, .. } = polygon?;
            Some(Outline {
                answer,
                vertices,
                boundary: boundary.as_ref(),
                area,
                ground_area,
                ..Outline::default()
            })
        }))
    }
}

impl Figure<'_> {
    /// The largest polygon inside, and those around that are shown, in each of some formats.
    /// A figure of the steps has both triangles.
    pub fn answers<const N: usize>(&self, formats: [Format; N]) -> Result<[String; N], WriteError> {
        let (problem, layers) = (Problem::new(self.shape)?, look::layers(&self.look));
        let corners = self.look.corners.unwrap_or(3) as usize;
        let around = match layers.has(Layer::Around) || self.look.corners.is_none() {
            true => Some(corners),
            false => layers.has(Layer::Smallest).then_some(3),
        };
        let smallest = around.map(|corners| problem.smallest(corners, self.budget)).transpose()?;
        let parallelogram = layers.has(Layer::Parallelogram).then(|| problem.parallelogram());
        let (hull, largest) = (Hull::new(&problem), problem.largest(corners, self.budget)?);
        let found = Found::Shown { hull, largest, smallest, parallelogram };
        let answer = Answer { origin: Origin::default(), found, hull, names: &self.shape.names };
        Ok(formats.map(|format| {
            let (mut listing, mut text) = (Listing::new(format, false), String::new());
            listing.crs.clone_from(&self.shape.crs);
            listing.add(&answer, &mut text);
            listing.end(&mut text);
            text
        }))
    }
}
