//! Formats that are known, and not read. Each is refused by its name, with a way forward.

use crate::collector::Collector;
use crate::error::{Fault, Result, quoted};
use crate::syntax::text::{self, pattern};
use crate::syntax::xml;

const AS_MAP: &str = "convert it to GeoJSON, as QGIS and ogr2ogr can";
const AS_MESH: &str = "save it as OFF or OBJ";
const AS_DRAWING: &str = "save the drawing as SVG";
const AS_TABLE: &str = "save the points as CSV";
const AS_SHEET: &str = "save the sheet as .xlsx or CSV";
const OUT_OF_PAGE: &str = "save the SVG or the table in it by itself";
const NO_POINTS: &str =
    "it has pixels and no coordinates; trace it in a drawing program, and save that as SVG";

/// How each begins.
const BINARY: [(&[u8], &str, &str); 23] = [
    (b"PK\x03\x04", "a zip archive", "unpack it first"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Office file", AS_SHEET),
    (b"%PDF-", "a PDF", "save the drawing as SVG or as Ipe's XML"),
    (b"%!PS", "PostScript", AS_DRAWING),
    (b"\x1f\x8b", "compressed with gzip", "unpack it first"),
    (b"\xfd7zXZ", "compressed with xz", "unpack it first"),
    (b"7z\xbc\xaf", "a 7-Zip archive", "unpack it first"),
    (b"\x89PNG", "a PNG bitmap", NO_POINTS),
    (b"\xff\xd8\xff", "a JPEG bitmap", NO_POINTS),
    (b"GIF8", "a GIF bitmap", NO_POINTS),
    (b"II*\0", "a TIFF bitmap", NO_POINTS),
    (b"MM\0*", "a TIFF bitmap", NO_POINTS),
    (b"\0\0\x27\x0a", "a shapefile", AS_MAP),
    (b"SQLite format 3", "a GeoPackage or another SQLite database", AS_MAP),
    (b"\x93NUMPY", "a NumPy .npy file", "write it with `numpy.savetxt`"),
    (b"MATLAB 5", "a MATLAB .mat file", "write it with `writematrix`"),
    (b"\x89HDF", "an HDF5 file", AS_TABLE),
    (b"PAR1", "a Parquet file", AS_TABLE),
    (b"LASF", "a LAS point cloud", AS_TABLE),
    (b"AC10", "an AutoCAD DWG drawing", AS_DRAWING),
    (b"{\\rtf", "rich text (RTF)", "save it as plain text"),
    (b"ply\n", "a PLY mesh", AS_MESH),
    (b"ply\r", "a PLY mesh", AS_MESH),
];

/// By their root elements.
const XML: [(&str, &str, &str); 8] = [
    ("kml", "KML", AS_MAP),
    ("gpx", "GPX", AS_MAP),
    ("osm", "OpenStreetMap's XML", AS_MAP),
    ("FeatureCollection", "GML", AS_MAP),
    ("html", "a web page", OUT_OF_PAGE),
    ("mxfile", "a draw.io diagram", AS_DRAWING),
    ("VTKFile", "a VTK file", AS_MESH),
    ("Workbook", "an XML spreadsheet", AS_SHEET),
];

/// By the end of the name of a file in the archive.
const ARCHIVES: [(&str, &str, &str); 7] = [
    ("content.xml", "an OpenDocument file", AS_SHEET),
    ("workbook.bin", "a binary workbook (.xlsb)", AS_SHEET),
    ("word/document.xml", "a Word document", "paste the table from it"),
    (".iwa", "a Numbers document", AS_SHEET),
    (".kml", "KMZ", AS_MAP),
    (".shp", "a zipped shapefile", AS_MAP),
    (".npy", "a NumPy .npz file", "write the points with `numpy.savetxt`"),
];

fn refusal(name: &str, advice: &str) -> Fault {
    fault!("this is {name}, which is not read; {advice}")
}

pub fn refuse_bytes(bytes: &[u8]) -> Result<()> {
    let triangles =
        bytes.get(80..84).and_then(|count| Some(u32::from_le_bytes(count.try_into().ok()?)));
    if triangles.is_some_and(|count| 84 + 50 * u64::from(count) == bytes.len() as u64) {
        return Err(refusal("an STL mesh", AS_MESH));
    }
    let known = BINARY.iter().find(|(magic, ..)| bytes.starts_with(magic));
    known.map_or(Ok(()), |(_, name, advice)| Err(refusal(name, advice)))
}

pub fn of_archive(has: impl Fn(&str) -> bool) -> Fault {
    let known = ARCHIVES.into_iter().find(|(end, ..)| has(end));
    let (_, name, advice) = known.unwrap_or(("", "a zip archive", "unpack it first"));
    refusal(name, advice)
}

pub fn refuse_text(text: &str, has_rows: fn(&str) -> bool) -> Result<()> {
    #[rustfmt::skip]
    let by_their_top = [
        (pattern!(r"^solid.*\n\s*facet"), "an STL mesh", AS_MESH),
        (pattern!(r"^(999\n.*\s*)*0\s*\n\s*SECTION"), "a DXF drawing", AS_DRAWING),
        (pattern!(r"^# vtk DataFile"), "a VTK file", AS_MESH),
        (pattern!(r"(?m)^\$MeshFormat"), "a Gmsh mesh", AS_MESH),
        (pattern!(r"^#FIG"), "an Xfig drawing", AS_DRAWING),
        (pattern!(r"(?m)^FIELDS .*\nSIZE "), "a PCD point cloud", AS_TABLE),
        (pattern!(r"(?i)^<(!doctype )?html"), "a web page", OUT_OF_PAGE),
        (pattern!(r#"(?s)^\{.*"(nbformat|cell_type|kernelspec)""#), "a Jupyter notebook", "paste the cell that has the points"),
        (pattern!(r#"^\{[^\[]*"excalidraw"#), "an Excalidraw scene", AS_DRAWING),
        (pattern!(r#"(?m)^\s*"format": "anchored-triangle-drawings""#), "a backup of the studio's drawings", "open it in the studio, and export one of them"),
        (pattern!(r"(?i)^M[ ,.-]*\d[MLHVCSQTAZ\d ,.-]*$"), "bare SVG path data", "paste it as <svg><path d='…'/></svg>"),
        (pattern!(r"^.*polygon\(.*%,"), "a CSS polygon", "take out the % signs"),
        (pattern!(r"(?m)^ *(1\.0+e[+-]\d+ +\*$|Common scale factor)"), "a print that MATLAB has scaled and rounded", "print the numbers with `mat2str`"),
    ];
    let top = text::start_of(text.trim(), 2000);
    if let Some((_, name, advice)) = by_their_top.iter().find(|(start, ..)| start.is_match(top)) {
        return Err(refusal(name, advice));
    }
    let has_binary = pattern!(r"\b010[[:xdigit:]]{39}").is_match(top);
    if has_binary && !text.contains('(') && !has_rows(text) {
        return Err(refusal("well-known binary (WKB)", "select it as text, with ST_AsText"));
    }
    Ok(())
}

pub fn is_xml(text: &str) -> bool {
    text::first_line(text).starts_with('<')
}

pub fn refuse_xml(text: &str, _: &mut Collector) -> Result<()> {
    xml::with_root(text, |root| {
        let tag = root.tag_name().name();
        Err(match XML.iter().find(|(known, ..)| *known == tag) {
            Some((_, name, advice)) => refusal(name, advice),
            None => fault!("this XML is {}, not SVG, Ipe or GeoGebra", quoted(tag)),
        }
        .at(root.range().start))
    })
}
