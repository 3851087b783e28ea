//! Any number of answers, one after another, as one file.

use super::{Answer, Hull, Origin, Outline};
use crate::data::{cell, number, table, text};
use anchored_triangle_scene::Boundary;
use anchored_triangle_scene::report::Point;
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A line for each answer.
    Json,
    /// A row for each corner.
    Csv,
    /// A feature for each polygon.
    GeoJson,
    /// A line for each polygon.
    Wkt,
}

impl Format {
    pub fn named(name: &str) -> Result<Self, &'static str> {
        Ok(match name {
            "json" => Self::Json,
            "csv" => Self::Csv,
            "geojson" => Self::GeoJson,
            "wkt" => Self::Wkt,
            _ => return Err("expected json, csv, geojson or wkt"),
        })
    }
}

pub struct Listing {
    pub format: Format,
    /// As a shape has it. GeoJSON writes it with the first answer.
    pub crs: Option<String>,
    has_origins: bool,
    has_begun: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Properties<'a> {
    #[serde(flatten)]
    origin: Origin<'a>,
    #[serde(flatten)]
    outline: &'a Outline<'a>,
    #[serde(flatten)]
    hull: Hull,
}

impl Listing {
    /// With `has_origins`, CSV has columns that say what each answer is for.
    pub fn new(format: Format, has_origins: bool) -> Self {
        Self { format, crs: None, has_origins, has_begun: false }
    }

    pub fn has_begun(&self) -> bool {
        self.has_begun
    }

    pub fn add(&mut self, answer: &Answer, out: &mut String) {
        for (outline, place) in answer.found.outlines().zip(0..) {
            let is_first = self.begin(out);
            *out += &match self.format {
                Format::Json if place > 0 => break,
                Format::Json => text(answer) + "\n",
                Format::Csv => self.rows(answer, &outline),
                Format::GeoJson => {
                    format!("{}\n{}", if is_first { "" } else { "," }, feature(answer, &outline))
                }
                Format::Wkt => self.well_known(&outline),
            };
        }
    }

    pub fn end(mut self, out: &mut String) {
        self.begin(out);
        if self.format == Format::GeoJson {
            *out += "\n]}\n";
        }
    }

    /// Whether it had yet to.
    fn begin(&mut self, out: &mut String) -> bool {
        if std::mem::replace(&mut self.has_begun, true) {
            return false;
        }
        if self.format == Format::Csv {
            *out += if self.has_origins { "file,shape,name,id," } else { "" };
            *out += "answer,corner,x,y,index,label,area,groundArea,hullArea,hullGroundArea,";
            *out += "areaAtMost,shapeArea,shapeGroundArea,note\n";
        } else if self.format == Format::GeoJson {
            let member = |crs: &str| {
                let whole = serde_json::from_str(crs).ok().filter(Value::is_object);
                whole.unwrap_or_else(|| json!({ "type": "name", "properties": { "name": crs } }))
            };
            let system =
                self.crs.as_ref().map_or(String::new(), |crs| format!(r#""crs":{},"#, member(crs)));
            *out += &format!(r#"{{"type":"FeatureCollection",{system}"features":["#);
        }
        true
    }

    /// It has an SRID if the input had one.
    fn well_known(&self, outline: &Outline) -> String {
        let polygon = |[ring]: &[Vec<[f64; 2]>; 1]| {
            let pairs: Vec<_> =
                ring.iter().map(|&[x, y]| format!("{} {}", number(x), number(y))).collect();
            format!("(({}))", pairs.join(", "))
        };
        let code = self.crs.as_ref().and_then(|crs| crs.strip_prefix("EPSG:")?.parse::<u32>().ok());
        let system = code.map_or(String::new(), |code| format!("SRID={code};"));
        match boundary(outline) {
            Boundary::Polygon(rings) => format!("{system}POLYGON {}\n", polygon(&rings)),
            Boundary::MultiPolygon(all) => {
                format!(
                    "{system}MULTIPOLYGON ({})\n",
                    Vec::from_iter(all.iter().map(polygon)).join(", ")
                )
            }
        }
    }

    fn rows(&self, answer: &Answer, outline: &Outline) -> String {
        let Origin { file, shape, name, id } = answer.origin;
        let id = id.map(|id| id.as_str().map_or(id.to_string(), cell));
        let origin = [file.map(cell), shape.map(|shape| shape.to_string()), name.map(cell), id];
        let areas = [
            Some(outline.area),
            outline.ground_area,
            Some(answer.hull.hull_area),
            answer.hull.hull_ground_area,
            outline.area_at_most,
            outline.shape_area,
            outline.shape_ground_area,
        ];
        let row = |(place, &Point([x, y])): (usize, &Point)| {
            let index = outline.indices.get(place).copied().flatten();
            let label = index.and_then(|index| answer.names.get(index as usize));
            let mut cells = if self.has_origins { origin.to_vec() } else { Vec::new() };
            let corner = (place + 1).to_string();
            cells.extend([outline.answer.into(), corner, number(x), number(y)].map(Some));
            cells.extend([index.map(|index| index.to_string()), label.map(|label| cell(label))]);
            cells.extend(areas.map(|area| area.map(number)));
            cells.push(outline.note.map(cell));
            cells.into_iter().map(Option::unwrap_or_default).collect()
        };
        table(outline.vertices.iter().enumerate().map(row))
    }
}

fn boundary(outline: &Outline) -> Boundary {
    let plain = || Boundary::of(outline.vertices.iter().map(|vertex| vertex.0));
    outline.boundary.cloned().unwrap_or_else(plain)
}

fn feature(&Answer { origin, hull, .. }: &Answer, outline: &Outline) -> String {
    let (properties, geometry) =
        (text(&Properties { origin, outline, hull }), text(&boundary(outline)));
    format!(r#"{{"type":"Feature","properties":{properties},"geometry":{geometry}}}"#)
}
