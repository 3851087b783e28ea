//! Which format a text is in.

use crate::collector::Collector;
use crate::error::{Fault, Result};
use crate::formats::{
    coco, code, esri, fields, geogebra, geojson, ipe, meshes, saved, svg, table, tikz, wkt,
};
use crate::unsupported;

type Test = fn(&str) -> bool;
type Reader = fn(&str, &mut Collector) -> Result<()>;

pub struct Format {
    name: &'static str,
    fits: Test,
    pub read: Reader,
    /// A triangle in this format, which its refusals show.
    example: &'static str,
}

/// The first that fits is taken.
#[rustfmt::skip]
const FORMATS: [Format; 20] = [
    row("a table", table::is_own, table::read, "x,y,name\n0,0,A\n4,0,B\n1,3,C"),
    row("Shapely's print", wkt::is_printed, wkt::read_printed, "<POLYGON ((0 0, 4 0, 1 3))>"),
    row("SVG", svg::fits, svg::read, "<svg><polygon points='0,0 4,0 1,3'/></svg>"),
    row("Ipe", ipe::fits, ipe::read, "<ipe><page><path>0 0 m 4 0 l 1 3 l h</path></page></ipe>"),
    row("GeoGebra", geogebra::fits, geogebra::read, "Polygon((0, 0), (4, 0), (1, 3))"),
    row("XML", unsupported::is_xml, unsupported::refuse_xml, "<svg><path d='M0 0H4L1 3z'/></svg>"),
    row("a saved drawing", saved::fits, saved::read, saved::EXAMPLE),
    row("COCO’s labels", coco::fits, coco::read, coco::EXAMPLE),
    row("Esri’s JSON", esri::fits, esri::read, esri::EXAMPLE),
    row("GeoJSON", geojson::fits, geojson::read, geojson::EXAMPLE),
    row("TSPLIB", meshes::is_tsplib, meshes::tsplib, "NODE_COORD_SECTION\n1 0 0\n2 4 0\n3 1 3"),
    row("OFF", meshes::is_off, meshes::off, "OFF\n3 0 0\n0 0 0\n4 0 0\n1 3 0"),
    row("OBJ", meshes::is_obj, meshes::obj, "v 0 0 0\nv 4 0 0\nv 1 3 0"),
    row("a .node file", meshes::is_node, meshes::node, "3 2 0 0\n1 0 0\n2 4 0\n3 1 3"),
    row("a table of geometries", has_geometries, table::read_geometries, "id;wkt\n1;POLYGON ((0 0, 4 0, 1 3))"),
    row("WKT", wkt::fits, wkt::read, "POLYGON ((0 0, 4 0, 1 3))"),
    row("TikZ", tikz::fits, tikz::read, r"\draw (0,0) -- (4,0) -- (1,3) -- cycle;"),
    row("named coordinates", fields::are_plain, fields::read, fields::EXAMPLE),
    row("a list of points", is_code, code::read, "[(0, 0), (4, 0), (1, 3)]"),
    row("named coordinates", fields::fits, fields::read, fields::EXAMPLE),
];

const OTHERWISE: Format = row("a table", |_| true, table::read, "0 0\n4 0\n1 3");

const fn row(name: &'static str, fits: Test, read: Reader, example: &'static str) -> Format {
    Format { name, fits, read, example }
}

fn has_geometries(text: &str) -> bool {
    !code::assigns_a_list(text) && table::has_geometries(text)
}

fn is_code(text: &str) -> bool {
    code::begins_with_x(text)
        || text.contains(['(', '[', '{']) && (code::assigns_numbers(text) || !table::has_rows(text))
}

pub fn recognise(text: &str) -> Result<&'static Format, Fault> {
    unsupported::refuse_text(text, table::has_rows)?;
    Ok(FORMATS.iter().find(|format| (format.fits)(text)).unwrap_or(&OTHERWISE))
}

impl Format {
    pub fn advice(&self) -> String {
        let lines: Vec<String> = self.example.lines().map(|line| format!("“{line}”")).collect();
        let form = if lines.len() > 1 { " these lines:" } else { "" };
        format!("Expected {}, such as{form} {}", self.name, lines.join(", "))
    }
}

#[test]
fn every_example_works() {
    for format in FORMATS.iter().chain([&OTHERWISE]) {
        let (progress, found) = (&mut |_| {}, recognise(format.example).unwrap());
        let mut out = Collector::new(None, false, progress);
        (found.read)(format.example, &mut out).unwrap();
        assert_eq!(out.points.iter().map(|[x, _]| *x).collect::<Vec<_>>(), [0.0, 4.0, 1.0]);
        assert!(found.name == format.name || ["GeoGebra", "XML"].contains(&format.name));
    }
}
