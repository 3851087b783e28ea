//! COCO's labels of images: a whole data set, a list of results, or one annotation.

use crate::collector::{Collector, Identity};
use crate::error::Result;
use crate::syntax::json::{self, Raw};
use crate::syntax::text;
use anchored_triangle_shape::Axes;
use serde::Deserialize;

pub const EXAMPLE: &str = r#"{"segmentation": [[0, 0, 4, 0, 1, 3]]}"#;

#[derive(Deserialize)]
#[serde(expecting = "an annotation")]
struct Labels<'t> {
    #[serde(borrow)]
    annotations: Raw<'t>,
    id: Raw<'t>,
    /// A list of polygons, or else an object with the runs of a mask's pixels.
    segmentation: Raw<'t>,
    /// The least x and y, the width and the height.
    bbox: Option<Vec<f64>>,
}

pub fn fits(text: &str) -> bool {
    json::has_all(text, &["segmentation"]) || json::has_all(text, &["bbox", "image_id"])
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    out.axes = Some(Axes::YDown);
    json::check_nesting(text)?;
    json::each(text, text, |labels| collect(labels, text, out))
}

fn collect(labels: Labels, text: &str, out: &mut Collector) -> Result<()> {
    if let Some(all) = labels.annotations {
        return json::each(text, all.get(), |one| collect(one, text, out));
    }
    let polygons = labels.segmentation.map(|json| json.get()).filter(|json| text::has_digit(json));
    match (polygons, labels.bbox.as_deref()) {
        (Some(mask), _) if mask.starts_with('{') => {
            out.note("Masks of pixels (RLE) were left out.")
        }
        (Some(all), _) if all[1..].contains('[') => json::each(text, all, |one| polygon(one, out))?,
        (Some(only), _) => polygon(json::parse(text, only)?, out)?,
        (None, Some(&[x, y, width, height])) => {
            out.note("An annotation that has no segmentation is read as its box.");
            polygon(vec![x, y, x + width, y, x + width, y + height, x, y + height], out)?;
        }
        _ => return Err(fault!("this object has no annotations, segmentation or bbox")),
    }
    out.end_group("annotation", &Identity { name: None, id: json::id_in(labels.id) });
    Ok(())
}

fn polygon(numbers: Vec<f64>, out: &mut Collector) -> Result<()> {
    refuse_if!(numbers.len() % 2 == 1, "{} numbers do not make whole points", numbers.len());
    out.polygon(numbers.as_chunks().0, "polygon")
}
