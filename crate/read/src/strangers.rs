//! Formats that are known, and not read. Each is refused by its name, with a way forward.

use crate::{Fault, Result};

const AS_MAP: &str = "convert it to GeoJSON, as QGIS and ogr2ogr can";
const AS_MESH: &str = "save it as OFF or OBJ";
const AS_DRAWING: &str = "save the drawing as SVG";
const AS_TABLE: &str = "save the points as CSV";
const NO_POINTS: &str =
    "it has pixels and no coordinates; trace it in a drawing program, and save that as SVG";

/// How each begins.
const BINARY: [(&[u8], &str, &str); 23] = [
    (b"PK\x03\x04", "a zip archive", "unpack it first, or save a sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Office file", "save the sheet as .xlsx or CSV"),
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
    ("html", "a web page", "save the SVG or the table in it by itself"),
    ("mxfile", "a draw.io diagram", AS_DRAWING),
    ("VTKFile", "a VTK file", AS_MESH),
    ("Workbook", "an XML spreadsheet", "save the sheet as .xlsx or CSV"),
];

fn refusal(name: &str, advice: &str) -> Fault {
    Fault::new(format!("this is {name}, which is not read; {advice}"))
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

/// `first` is the first line that is neither empty nor a comment.
pub fn refuse_text(text: &str, first: &str) -> Result<()> {
    let top = |word: &str| text.lines().take(12).any(|line| line.trim_start().starts_with(word));
    let is_tag =
        |tag: &str| first.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag));
    let (name, advice) = match () {
        () if first.starts_with("solid") && top("facet") => ("an STL mesh", AS_MESH),
        () if ["0", "999"].contains(&first) && top("SECTION") => ("a DXF drawing", AS_DRAWING),
        () if top("# vtk DataFile") => ("a VTK file", AS_MESH),
        () if top("$MeshFormat") => ("a Gmsh mesh", AS_MESH),
        () if top("#FIG") => ("an Xfig drawing", AS_DRAWING),
        () if top("FIELDS ") && top("SIZE ") => ("a PCD point cloud", AS_TABLE),
        () if is_tag("<!doctype html") || is_tag("<html") => return Err(of_xml("html").at(0)),
        () if first.starts_with('{') && text.contains("\"nbformat\"") => {
            ("a Jupyter notebook", "paste the cell that has the points")
        }
        () if first.starts_with('{') && text.contains("\"excalidraw\"") => {
            ("an Excalidraw scene", AS_DRAWING)
        }
        () if top(r#""format": "anchored-triangle-drawings""#) => {
            ("a backup of the studio's drawings", "open it in the studio, and export one of them")
        }
        () if is_path_data(first) && text.trim() == first => {
            ("bare SVG path data", "paste it as <svg><path d='…'/></svg>")
        }
        () if first.contains("polygon(") && first.contains("%,") => {
            ("a CSS polygon", "take out the % signs")
        }
        () => {
            let binary = text
                .lines()
                .take(12)
                .flat_map(|line| line.split([',', ';', '|', '\t', ' ', '"']))
                .take(1000)
                .any(is_wkb);
            if !binary
                || text.contains('(') && !text.contains(" row")
                || crate::table::has_rows(text)
            {
                return Ok(());
            }
            ("well-known binary (WKB)", "select it as text, with ST_AsText")
        }
    };
    Err(refusal(name, advice))
}

fn is_path_data(line: &str) -> bool {
    let is_own = |letter: char| {
        letter.is_ascii_digit() || "MLHVCSQTAZ ,.-".contains(letter.to_ascii_uppercase())
    };
    line.starts_with(['M', 'm'])
        && line.contains(|letter: char| letter.is_ascii_digit())
        && line.chars().all(is_own)
}

fn is_wkb(word: &str) -> bool {
    word.len() >= 42 && word.starts_with("010") && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub fn of_xml(root: &str) -> Fault {
    match XML.iter().find(|(known, ..)| *known == root) {
        Some((_, name, advice)) => refusal(name, advice),
        None => {
            Fault::new(format!("this XML is {}, not SVG, Ipe or GeoGebra", crate::quoted(root)))
        }
    }
}
