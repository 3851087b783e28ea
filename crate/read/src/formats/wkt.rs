//! Well-known text, with PostGIS's SRID prefix and unannounced third coordinates.
//!
//! The `wkt` crate cannot say where an error is, and passes over whatever follows a geometry.

use crate::collector::{Collector, Identity, THIRD_COORDINATE};
use crate::error::{Fault, Result, quoted};
use crate::syntax::scanner::{COMMA, Scanner, Token};
use crate::syntax::text::{self, is_among};
use anchored_triangle_shape::geometry::is_outline;

const KINDS: &str = "LINEARRING POINT LINESTRING POLYGON TRIANGLE MULTIPOINT MULTILINESTRING \
    MULTIPOLYGON POLYHEDRALSURFACE TIN GEOMETRYCOLLECTION";

/// Named so that they are refused, and not read as if they were straight.
const CURVED: &str = "CIRCULARSTRING COMPOUNDCURVE CURVEPOLYGON MULTICURVE MULTISURFACE";

fn kind(word: &str) -> Option<&'static str> {
    let name = word.trim_end_matches(['Z', 'M', 'z', 'm']);
    KINDS.split(' ').chain(CURVED.split(' ')).find(|kind| kind.eq_ignore_ascii_case(name))
}

/// Whether a line has something like `POLYGON (` near its start.
pub fn is_named_in(line: &str) -> bool {
    let heads = line.split('(').take(8);
    let mut words =
        heads.flat_map(|head| head.rsplit(|letter: char| !letter.is_alphabetic()).take(3));
    line.contains('(') && words.any(|word| kind(word).is_some())
}

pub fn is_curved(word: &str) -> bool {
    kind(word).is_some_and(|kind| is_among(CURVED, kind))
}

pub fn has_arcs(kind: &str) -> String {
    format!("a {kind} has arcs; turn them into lines first (ST_CurveToLine)")
}

/// Whether a cell or a string is one whole geometry.
pub fn is_geometry(cell: &str) -> bool {
    let is_closed = cell.ends_with(')') && cell.matches('(').count() == cell.matches(')').count();
    begins(cell) && (is_closed || cell.to_uppercase().ends_with(" EMPTY"))
}

/// Whether a line is a geometry, or the start of one, with no other cells beside it.
pub fn is_alone_on(line: &str) -> bool {
    let is_open = line.matches('(').count() > line.matches(')').count();
    begins(line) && (is_open || line.ends_with(')')) && !line.contains(['|', '"'])
}

/// Tells `POINT (1 2)` from Python's `Point(1, 2)` and from a title that starts with "Polygon".
pub fn begins(line: &str) -> bool {
    let (head, body) = line.trim_start_matches('"').split_once('(').unwrap_or((line, ""));
    let mut words = head.split_whitespace();
    let first = words.next().unwrap_or_default();
    let is_tag = |word: &str| is_among("Z M ZM EMPTY", word);
    let position = body.split([',', ')']).next().unwrap_or_default().trim_start_matches(['(', ' ']);
    let is_spaced = match line.contains('(') {
        true => {
            let mut words = position.split(['(', ' ', '\t']).filter(|word| !word.is_empty());
            let opens =
                |word: &str| is_tag(word) || kind(word).is_some() && first.len() > "POLYGON".len();
            words.next().is_none_or(|word| {
                opens(word)
                    || text::number(word).is_some()
                        && words.next().is_some_and(|next| next.len() > 1 || !"+-*/".contains(next))
            })
        }
        false => first == first.to_uppercase(),
    };
    first.to_uppercase().starts_with("SRID=")
        || kind(first).is_some() && words.all(is_tag) && is_spaced
}

pub fn fits(text: &str) -> bool {
    begins(text::first_line(text))
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    // A spreadsheet cell arrives in quotes.
    identified(&text.replace('"', " "), &Identity::default(), out)
}

/// Shapely prints a geometry between angle brackets.
pub fn is_printed(text: &str) -> bool {
    text::first_line(text).trim_start_matches('[').strip_prefix('<').is_some_and(begins)
}

pub fn read_printed(text: &str, out: &mut Collector) -> Result<()> {
    read(&text.replace(['<', '>', '[', ']'], " "), out)
}

/// The geometries in a table's cell, whose row may name them.
pub fn identified(text: &str, identity: &Identity, out: &mut Collector) -> Result<()> {
    let scanner = &mut Scanner::new(text)?;
    while scanner.token != Token::End {
        if matches!(scanner.token, Token::Name(word) if word.eq_ignore_ascii_case("SRID")) {
            scanner.advance()?;
            scanner.takes(Token::Binds)?;
            // Nothing else in WKT says what its coordinates are.
            if let Token::Number(code @ 1.0..) = scanner.advance()? {
                out.set_system(format!("EPSG:{code}")).map_err(|fault| fault.at(scanner.passed))?;
            }
        } else if !(scanner.takes(COMMA)? || scanner.takes(Token::Symbol(";"))?) {
            let kind = geometry(scanner, out, 0)?;
            out.end_group(&kind.to_lowercase(), identity);
        }
    }
    Ok(())
}

fn geometry(scanner: &mut Scanner, out: &mut Collector, depth: usize) -> Result<&'static str> {
    let Token::Name(word) = scanner.token else {
        return Err(scanner.fault("expected a geometry, such as POLYGON"));
    };
    let kind = kind(word)
        .ok_or_else(|| scanner.fault(format!("{} is not a kind of geometry", quoted(word))))?;
    refuse_if!(is_curved(kind), scanner.fault(has_arcs(kind)));
    scanner.advance()?;
    if matches!(scanner.token, Token::Name("Z" | "M" | "ZM" | "z" | "m" | "zm")) {
        scanner.advance()?;
    }
    list(scanner, out, depth + 1, kind)?;
    out.end_shape(&kind.to_lowercase());
    Ok(kind)
}

fn list(scanner: &mut Scanner, out: &mut Collector, depth: usize, kind: &str) -> Result<()> {
    let part = kind.strip_prefix("MULTI").filter(|&part| part != "POINT");
    let is_empty = |token| matches!(token, Token::Name(word) if word.eq_ignore_ascii_case("EMPTY"));
    if is_empty(scanner.token) {
        return scanner.advance().map(drop);
    }
    Fault::check_nesting(depth).map_err(|fault| fault.at(scanner.offset))?;
    refuse_if!(!scanner.takes(Token::Open(')'))?, scanner.fault("expected “(”"));
    let (start, is_of_positions) = (out.len(), !matches!(scanner.token, Token::Open(_)));
    loop {
        if kind == "GEOMETRYCOLLECTION" {
            geometry(scanner, out, depth)?;
        } else if matches!(scanner.token, Token::Open(_)) || is_empty(scanner.token) {
            list(scanner, out, depth + 1, part.unwrap_or(kind))?;
        } else {
            position(scanner, out)?;
        }
        part.into_iter().for_each(|part| out.end_shape(&part.to_lowercase()));
        if !scanner.takes(COMMA)? {
            break;
        }
    }
    let is_line = is_of_positions && kind != "GEOMETRYCOLLECTION" && part.is_none();
    if is_line && is_outline(kind, &out.points[start..]) {
        out.outline(start);
    }
    refuse_if!(!scanner.takes(Token::Close(')'))?, scanner.fault("expected “,” or “)”"));
    Ok(())
}

fn position(scanner: &mut Scanner, out: &mut Collector) -> Result<()> {
    let (offset, mut numbers) = (scanner.offset, Vec::new());
    while !matches!(scanner.token, Token::Close(_) | Token::End | COMMA) && numbers.len() < 5 {
        let (start, word) = (scanner.offset, scanner.word());
        numbers.push(text::number(word).ok_or_else(|| Fault::not_a_number(word).at(start))?);
        while scanner.passed < start + word.len() && scanner.token != Token::End {
            scanner.advance()?;
        }
    }
    match numbers[..] {
        [x, y] => out.push([x, y]),
        [x, y, _] | [x, y, _, _] => out.push([x, y]).map(|()| out.note(THIRD_COORDINATE)),
        _ => Err(Fault::new("a position needs two to four numbers, with a comma before the next")),
    }
    .map_err(|fault| fault.at(offset))
}
