//! From the bytes of any file to points, in four stages: unpack, strip markup, recognise, read.
//!
//! Whatever looks like a point is read, or the file is refused and the point is quoted. Any other
//! number has a known role, or is named in a note. Where two readings are plausible, a note gives
//! both, and either can be chosen.
//!
//! | stage | job |
//! | --- | --- |
//! | `unpack/` | turns bytes into text, or a workbook into rows of typed cells |
//! | `markup/` | removes what surrounds pasted output: marks such as `#>`, box drawing, LaTeX, and labels. Every line keeps its number. |
//! | `recognise.rs` | tries the rows of one table in order. Each row has a format's name, its test, its reader and an example. |
//! | `formats/` | reads that format into a `Collector`, which holds points, shapes, names and notes |
//!
//! To add a format, write its reader in `formats/` and give it a row. The row's example is tested,
//! and is shown with any error that has no advice of its own. Code that several readers share is in
//! `syntax/`. A test checks that these files have no circular imports.
//!
//! When a file could mean two things, its reader calls `Collector::choose`. That method writes a
//! note, and offers the other meaning as a reading.

#[macro_use]
mod error;

mod collector;
mod curve;
mod document;
mod markup;
mod outlines;
mod pen;
mod recognise;
mod shapes;
mod unsupported;

/// Bytes to text, or to a workbook's cells.
mod unpack {
    pub mod archive;
    pub mod encoding;
    pub mod survey;
    pub mod workbook;
}

/// What several formats share.
mod syntax {
    pub mod arithmetic;
    pub mod axes;
    pub mod json;
    pub mod scanner;
    pub mod text;
    pub mod xml;
}

/// A reader for each.
mod formats {
    pub mod coco;
    pub mod code;
    pub mod esri;
    pub mod fields;
    pub mod geogebra;
    pub mod geojson;
    pub mod ipe;
    pub mod meshes;
    pub mod saved;
    pub mod svg;
    pub mod table;
    pub mod tikz;
    pub mod wkt;
}

pub use document::{Choice, Document};
pub use error::{MAX_BYTES, MAX_NESTING, MAX_POINTS, ReadError};
pub use shapes::Listed;
pub use syntax::axes::{Columns, columns};

use collector::Collector;
use error::Fault;
use unpack::archive::{self, Content};

type Outcome = Result<Document, ReadError>;

/// Now and then it calls `progress` with the number of points so far.
pub fn read(bytes: &[u8], choice: Choice, progress: &mut dyn FnMut(usize)) -> Outcome {
    check_size(bytes.len() as u64)?;
    if !bytes.starts_with(archive::MAGIC) {
        return read_text(bytes, choice, progress);
    }
    match archive::unpack(bytes)? {
        Content::File(bytes) => read_text(&bytes, choice, progress),
        Content::Workbook(sheets) => {
            let mut out = Collector::new(choice.reading, choice.is_each, progress);
            let outcome = formats::table::read_workbook(&sheets, &mut out);
            let advice = "In a workbook, put x and y in two columns, with a point in each row";
            Ok(Document::new(outcome, out, choice).map_err(|fault| fault.advising(advice))?)
        }
    }
}

fn read_text(bytes: &[u8], choice: Choice, progress: &mut dyn FnMut(usize)) -> Outcome {
    check_size(bytes.len() as u64)?;
    let mut out = Collector::new(choice.reading, choice.is_each, progress);
    let text = markup::strip_markup(unpack::encoding::decode(bytes)?, &mut out)?;
    let format = recognise::recognise(&text)?;
    let outcome = (format.read)(&text, &mut out);
    Document::new(outcome, out, choice)
        .map_err(|fault| fault.advising(&format.advice()).located(&text))
}

/// Lets a caller refuse a file before loading it.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    Ok(Fault::limit(bytes > MAX_BYTES as u64, "the file is larger than 256 MB")?)
}
