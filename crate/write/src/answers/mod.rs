//! Answers as data: JSON, CSV, GeoJSON or WKT, in the coordinates that the points came in.

mod listing;

pub use listing::{Format, Listing};

use crate::{Figure, WriteError, look};
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::report::{EnclosingPolygon, InscribedPolygon, Point, Solution};
use anchored_triangle_scene::{Axes, Layer, ground, work};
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
    pub fn new(polygon: &ConvexPolygon, axes: Axes) -> Self {
        Self { hull_area: polygon.area(), hull_ground_area: ground::hull_area(axes, polygon) }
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
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Outline<'a> {
    answer: &'static str,
    #[serde(skip)]
    vertices: &'a [Point],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    indices: &'a [u32],
    area: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    ground_area: Option<f64>,
}

impl Found {
    fn outlines(&self) -> impl Iterator<Item = Outline<'_>> {
        let (largest, smallest, parallelogram) = match self {
            Self::Triangles(both) => (Some(&both.inscribed), Some(&both.enclosing), None),
            Self::Largest(largest) => (Some(largest), None, None),
            Self::Smallest(smallest) => (None, Some(smallest), None),
            Self::Parallelogram(parallelogram) => (None, None, Some(parallelogram)),
            Self::Shown { largest, smallest, parallelogram, .. } => {
                (Some(largest), smallest.as_ref(), parallelogram.as_ref())
            }
        };
        let inside =
            largest.map(|&InscribedPolygon { ref indices, ref vertices, area, ground_area }| {
                Outline { answer: "largest", vertices, indices, area, ground_area }
            });
        let around = [("smallest", smallest), ("parallelogram", parallelogram)];
        inside.into_iter().chain(around.into_iter().filter_map(|(answer, polygon)| {
            let &EnclosingPolygon { ref vertices, area, ground_area } = polygon?;
            Some(Outline { answer, vertices, indices: &[], area, ground_area })
        }))
    }
}

impl Figure<'_> {
    /// The largest polygon inside, and those around that are shown. A figure of the steps has both triangles.
    pub fn answers(&self, format: Format) -> Result<String, WriteError> {
        let polygon = ConvexPolygon::hull_of(self.points)?;
        let (layers, axes) = (look::layers(&self.look), self.look.axes.unwrap_or_default());
        let (corners, limit) = (self.look.corners.unwrap_or(3) as usize, work::MOST_POLYGON_STEPS);
        let smallest = match layers.has(Layer::Around) || self.look.corners.is_none() {
            true => Some(polygon.smallest_within(corners, limit)?),
            false => {
                layers.has(Layer::Smallest).then(|| polygon.smallest_enclosing_triangle().into())
            }
        };
        let parallelogram =
            layers.has(Layer::Parallelogram).then(|| polygon.smallest_parallelogram());
        let [smallest, parallelogram] = [smallest, parallelogram].map(|around| {
            around.map(|around| EnclosingPolygon::new(&around.points(), around.area(), axes))
        });
        let hull = Hull::new(&polygon, axes);
        let largest = InscribedPolygon::new(&polygon.largest_within(corners, limit)?, axes);
        let found = Found::Shown { hull, largest, smallest, parallelogram };

        let (mut listing, mut text) = (Listing::new(format, false), String::new());
        listing
            .add(&Answer { origin: Origin::default(), found, hull, names: self.names }, &mut text);
        listing.end(&mut text);
        Ok(text)
    }
}
