use crate::*;
use std::io::{Cursor, Write};
use zip::{ZipWriter, write::SimpleFileOptions};

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn archive(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each sheet is its attributes and its rows. The first has the table, if there is one.
fn book(sheets: &[(&str, &str)], strings: &str, table: &str) -> Vec<u8> {
    let relation = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#)
    };
    let relations = |inside: String| format!("<Relationships>{inside}</Relationships>");
    let (mut list, mut links, mut files) = (String::new(), String::new(), Vec::new());
    for (k, (attributes, rows)) in sheets.iter().enumerate() {
        list += &format!(r#"<sheet {attributes} sheetId="{k}" r:id="r{k}"/>"#);
        links += &relation(k, "worksheet", &format!("worksheets/s{k}.xml"));
        let sheet = format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
        files.push((format!("xl/worksheets/s{k}.xml"), sheet));
    }
    let list = format!(
        r#"<workbook xmlns:r="{RELATIONS}"><sheets>{list}</sheets><calcPr fullCalcOnLoad="1"/></workbook>"#
    );
    let mut files: Vec<(&str, &str)> = files.iter().map(|(name, xml)| (&**name, &**xml)).collect();
    let root = relations(relation(0, "officeDocument", "xl/workbook.xml"));
    let (links, tables) = (relations(links), relations(relation(0, "table", "../tables/t.xml")));
    files.extend([
        ("_rels/.rels", &*root),
        ("xl/workbook.xml", &list),
        ("xl/_rels/workbook.xml.rels", &links),
        ("xl/sharedStrings.xml", strings),
        ("xl/worksheets/_rels/s0.xml.rels", &tables),
        ("xl/tables/t.xml", table),
    ]);
    archive(&files)
}

fn workbook(rows: &str, strings: &str) -> Vec<u8> {
    book(&[(r#"name="Plot""#, rows)], strings, "")
}

/// Rows are lines, and cells have bars between them. `=F:V` is a formula and its result, and a row
/// that starts with `~` is hidden.
fn rows(table: &str) -> String {
    let cell = |cell: &str| match cell.strip_prefix('=').and_then(|cell| cell.rsplit_once(':')) {
        Some((formula, result)) => format!("<c><f>{formula}</f><v>{result}</v></c>"),
        None if cell.is_empty() || cell.parse::<f64>().is_ok() => format!("<c><v>{cell}</v></c>"),
        None => format!(r#"<c t="inlineStr"><is><t>{cell}</t></is></c>"#),
    };
    let row = |line: &str| {
        let cells: String = line.trim_start_matches('~').split('|').map(cell).collect();
        format!(r#"<row hidden="{}">{cells}</row>"#, line.starts_with('~'))
    };
    table.lines().map(row).collect()
}

fn sheet(table: &str) -> Vec<u8> {
    workbook(&rows(table), "<sst/>")
}

const TABLE: &str = "x|y\n0|0.5\n4.25|-1\n5|3\n1|4000";

#[test]
fn a_sheet_keeps_its_rows_columns_and_digits() {
    let rows = r#"<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2"><v>1.234</v></c><c r="E2"><v>1e-300</v></c></row>
        <row r="4"><c r="D4"><f>0.1+0.2</f><v>0.30000000000000004</v></c><c r="E4"><v>1.005e20</v></c></row>"#;
    let strings = r#"<sst><si><t>a, "b"</t></si></sst>"#;
    let document = open(workbook(rows, strings));
    assert_eq!(document.shape.points, [[1.234, 1e-300], [0.1 + 0.2, 1.005e20]]);
    assert_eq!(document.shape.names, [r#"a, "b""#]);
    let error = refusal(workbook(&rows.replace("><v>1.005e20", r#" t="e"><v>#N/A"#), strings));
    assert!(error.line == Some(4) && error.cause.contains("#N/A"), "{error}");

    // Text that groups its digits casts no doubt on a number.
    assert_eq!(open(sheet("1.234|5\n1.111,5|2")).shape.points, [[1.234, 5.0], [1111.5, 2.0]]);
    assert_eq!(open(sheet("name|x|y\n7|0|0\n10.05|1|1")).shape.names, ["7", "10.05"]);
    assert_eq!(
        open(sheet("id|wkt\n1|LINESTRING (0 0.5, 4.25 -1, 5 3, 1 4000)")).shape.points,
        QUAD
    );
    assert_eq!(open(sheet(&format!("{TABLE}\n\n7|7\n8|7\n7|8"))).shapes.len(), 2);
}

#[test]
fn totals_are_no_point() {
    let table = r#"<table ref="A1:B6" totalsRowCount="1"/>"#;
    for file in [
        sheet(&format!("{TABLE}\n=SUM(A2:A5):10.25|=SUM($B$2:$B$5):4002.5")),
        sheet(&format!("{TABLE}\n\nMean|=AVERAGE(B2:B5):1000.625")),
        book(&[(r#"name="P""#, &rows(&format!("{TABLE}\n10.25|4002.5")))], "<sst/>", table),
    ] {
        let document = open(file);
        assert!(document.shape.points == QUAD && has_note(&document, "totals"), "{document:?}");
    }
    // A running sum of another column is a coordinate, and a total beside the table is none of its.
    let beside = "x|y|step\n0|0.5|4.25\n=SUM(C2:C2):4.25|-1|0.75\n5|3|=SUM(C2:C3):5\n1|4000";
    assert_eq!(open(sheet(beside)).shape.points, QUAD);
}

#[test]
fn a_formula_without_its_result_is_refused_where_it_matters() {
    for (table, cell) in [
        (&*format!("{TABLE}\n=A2*2:|=B2*2:"), "A6"),
        ("=1+1:|=2+2:\n0|0\n4|0\n0|4", "A1"),
        ("0|0\n4|0\n0|=2+2:", "B3"),
        ("x|y\n=1+1:|=2+2:", "A2"),
        // XlsxWriter saves 0 for every result.
        (&*format!("{TABLE}\n=A2+2:0|=B2*2:0"), "A6"),
    ] {
        let error = refusal(sheet(table));
        assert!(error.cause.contains(&format!("in cell {cell} was saved without")), "{error}");
    }
    assert_eq!(open(sheet(&TABLE.replace("0|0.5", "=1-1:0|=1/2:0.5"))).shape.points, QUAD);
    assert_eq!(open(sheet(&TABLE.replace("y\n0|0.5", "y|area\n0|0.5|=A2*B2:"))).shape.points, QUAD);
}

#[test]
fn what_is_hidden_is_named_and_can_be_chosen() {
    let file = sheet(&format!("~{}", TABLE.replace("5|3", "~99|99\n5|3")));
    assert!(
        open(&file).shape.points == QUAD
            && has_note(&open(&file), "hidden rows (the first is row 4)")
    );
    assert_eq!(reading(&file, 2).shape.points[2], [99.0, 99.0]);

    let sheets = [
        (r#"name="Notes""#, &*rows("none")),
        (r#"name="Old" state="hidden""#, &rows("1|2\n3|4\n5|7")),
        (r#"name="A &amp; B""#, &rows(&format!("{TABLE}\n~9|9"))),
    ];
    let file = book(&sheets, "<sst/>", "");
    assert!(open(&file).shape.points == QUAD && has_note(&open(&file), "hidden sheet “Old”"));
    assert_eq!(reading(&file, 2).shape.points[0], [1.0, 2.0]);
}

#[test]
fn the_limit_holds_after_unpacking() {
    let blanks = " ".repeat(256_000_001);
    let long = format!("<sst><si><t>{}</t></si></sst>", "a".repeat(1_000_000));
    for file in [
        archive(&[("geogebra.xml", &blanks)]),
        workbook(&blanks, "<sst/>"),
        workbook("", r#"<sst uniqueCount="99999999999999"></sst>"#),
        workbook(&r#"<row><c t="s"><v>0</v></c></row>"#.repeat(300), &long),
    ] {
        assert_eq!(refusal(file).code, "over-limit");
    }
    let far = |row| {
        format!(r#"<row r="{row}"><c r="A{row}"><v>1</v></c><c r="XFD{row}"><v>2</v></c></row>"#)
    };
    assert_eq!(open(workbook(&(far(1) + &far(1_048_576)), "<sst/>")).shape.points, [[1.0, 2.0]; 2]);
    let wide: String = (1..20_000).map(far).collect();
    assert_eq!(refusal(workbook(&wide, "<sst/>")).code, "over-limit");
}

#[test]
fn another_archive_is_refused_by_its_name() {
    for (file, name) in
        [("doc.kml", "KMZ"), ("content.xml", "OpenDocument"), ("a.csv", "unpack it")]
    {
        assert!(refusal(archive(&[(file, "")])).cause.contains(name));
    }
    assert!(refusal(b"PK\x03\x04").cause.contains("damaged"));
}

#[test]
fn a_workbook_of_too_many_sheets_is_refused_whole() {
    let (names, rows) = (Vec::from_iter((0..101).map(|k| format!(r#"name="s{k}""#))), rows(TABLE));
    let sheets: Vec<_> = names.iter().map(|name| (&**name, &*rows)).collect();
    assert_eq!(open(book(&sheets[..100], "<sst/>", "")).readings.len(), 100);
    assert!(refusal(book(&sheets, "<sst/>", "")).cause.contains("more than 100 sheets"));
}
