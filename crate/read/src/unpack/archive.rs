//! Zipped files: workbooks, and GeoGebra's.

use super::survey::{Survey, damaged, too_large};
use super::workbook::{self, Worksheet};
use crate::error::{MAX_BYTES, Result};
use crate::unsupported;
use std::io::{self, BufReader, Cursor, Read};

pub const MAGIC: &[u8] = b"PK\x03\x04";

pub enum Content {
    File(Vec<u8>),
    Workbook(Vec<Worksheet>),
}

pub fn unpack(bytes: &[u8]) -> Result<Content> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |end: &str| archive.file_names().flatten().any(|name| name.ends_with(end));
    // The sizes that an archive states need not be true.
    let mut room = MAX_BYTES as u64 + 1;
    if let Some(index) = archive.index_for_name("geogebra.xml") {
        let mut xml = Vec::new();
        let file = archive.by_index(index).map_err(damaged)?;
        file.take(room).read_to_end(&mut xml).map_err(damaged)?;
        return if xml.len() > MAX_BYTES { Err(too_large()) } else { Ok(Content::File(xml)) };
    } else if !has("workbook.xml") {
        return Err(unsupported::of_archive(has));
    }
    let mut survey = Survey::default();
    for index in 0..archive.len() {
        let name =
            archive.name_for_index(index).and_then(Result::ok).unwrap_or_default().to_lowercase();
        let mut part = BufReader::new(archive.by_index(index).map_err(damaged)?.take(room));
        let outcome = survey.take_in(&name, &mut part);
        io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        room = Some(part.get_ref().limit()).filter(|&room| room > 0).ok_or_else(too_large)?;
        outcome?;
    }
    workbook::sheets(bytes, &survey).map(Content::Workbook)
}
