//! One pass over a workbook's XML, before calamine has it. This checks the limits, and finds what
//! calamine does not tell: which rows are hidden, and where a table has its totals.

use crate::error::{Fault, Result, excerpt};
use quick_xml::{Reader, events::Event};
use std::collections::HashMap;
use std::io::BufRead;

/// Of the parts that calamine holds whole, at many times their size.
const MAX_TAGS: [(&str, u64); 4] = [
    ("sharedstrings.xml", 20_000_000),
    ("styles.xml", 500_000),
    ("workbook.xml", 500_000),
    (".rels", 500_000),
];

pub fn damaged(error: impl std::fmt::Display) -> Fault {
    let error = excerpt(&error.to_string(), 120);
    fault!("the file is damaged: {error}; save it again, or save a sheet as CSV")
}

pub fn too_large() -> Fault {
    Fault::over_limit("unpacked, the file is larger than 256 MB")
}

/// What one file of the archive says.
#[derive(Default)]
pub struct Part {
    /// Counted from 1.
    pub hidden_rows: Vec<u32>,
    /// The range of a table whose last row has its totals, such as `A1:B6`.
    totalled: Option<String>,
    /// The ids of sheets by their names, or else the names of files by their ids.
    links: HashMap<String, String>,
}

#[derive(Default)]
pub struct Survey {
    /// By each file's name, without its folder.
    parts: HashMap<String, Part>,
    /// Whether the program that saved the workbook asks for its formulas to be worked out again.
    pub doubts_results: bool,
}

fn file_name(path: &str) -> String {
    path.rsplit(['/', '\\']).next().unwrap_or(path).to_lowercase()
}

impl Survey {
    pub fn take_in(&mut self, path: &str, xml: impl BufRead) -> Result<()> {
        let most_tags = MAX_TAGS.iter().find(|(end, _)| path.ends_with(end)).map(|&(_, most)| most);
        let is_of_cells =
            path.ends_with(".xml") && (path.contains("sheet") || path.contains("table"));
        if most_tags.is_none() && !is_of_cells {
            return Ok(());
        }
        let (mut xml, mut buffer) = (Reader::from_reader(xml), Vec::new());
        xml.config_mut().check_end_names = false;
        let (part, mut tags, mut row) = (self.parts.entry(file_name(path)).or_default(), 0, 0_u32);
        loop {
            buffer.clear();
            tags += 1;
            let tag = match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                Event::Start(tag) | Event::Empty(tag) => tag,
                _ => continue,
            };
            let get = |name: &str| {
                let mut all = tag.attributes();
                let mut all = all.with_checks(false).flatten();
                let found = all.find(|one| one.key.local_name().as_ref() == name)?;
                Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
            };
            let is_on = |name| get(name).is_some_and(|value| value != "0" && value != "false");
            // calamine makes room for as many strings as a file claims to have.
            let mut claimed = 0;
            match tag.local_name().as_ref() {
                "row" => {
                    row = get("r").and_then(|row| row.parse().ok()).unwrap_or(row.wrapping_add(1));
                    part.hidden_rows.extend(is_on("hidden").then_some(row));
                }
                "table" if is_on("totalsRowCount") => part.totalled = get("ref"),
                "sheet" => part.links.extend(get("name").zip(get("id"))),
                "Relationship" => part.links.extend(get("Id").zip(get("Target"))),
                "calcPr" => self.doubts_results = is_on("fullCalcOnLoad"),
                "sst" => claimed = get("uniqueCount").and_then(|n| n.parse().ok()).unwrap_or(0),
                _ => {}
            }
            let cause = "the workbook has too many strings or styles; save the sheet as CSV";
            Fault::limit(most_tags.is_some_and(|most| tags.max(claimed) > most), cause)?;
        }
    }

    /// A sheet's own part, and the ranges of its tables that end in totals.
    pub fn of_sheet(&self, name: &str) -> Option<(&Part, Vec<&str>)> {
        let id = self.parts.get("workbook.xml")?.links.get(name)?;
        let file = file_name(self.parts.get("workbook.xml.rels")?.links.get(id)?);
        let relations = self.parts.get(&format!("{file}.rels"));
        let linked = relations.into_iter().flat_map(|part| part.links.values());
        let ranges =
            linked.filter_map(|path| self.parts.get(&file_name(path))?.totalled.as_deref());
        Some((self.parts.get(&file)?, ranges.take(1000).collect()))
    }
}
