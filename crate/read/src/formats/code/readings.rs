//! From what could be points to what is taken as points, with a word on all the rest.

use super::calls;
use super::findings::{Data, Findings, Found};
use super::value::Rows;
use crate::collector::{AS_ROWS, Collector};
use crate::error::{Fault, Result, quoted};
use crate::formats::wkt;
use crate::syntax::axes::axis_in;
use crate::syntax::scanner::{Scanner, Token};
use crate::syntax::text::{self, comma_pair, has_any, pattern};
use anchored_triangle_shape::Axes;
use serde::de::IgnoredAny;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// Parts of the names of lists whose pairs and triples number the points.
const INDEX_NAMES: &str =
    "edge segment face triangle triangulation simpl cell indices link constraint neighbo";

const POINT_NAMES: &str = "point vert node coord pos";
const SHAPE_NAMES: &str = "pts poly ring outline contour hull corner path shape exterior";

const MORE: &str = "more points";
const OTHER: &str = "something else";

pub fn collect(findings: Findings, text: &str, out: &mut Collector) -> Result<()> {
    let Findings { found, settings, broken_point, broken_additions, excuse, .. } = findings;
    let is_list = |found: &Found| {
        matches!(found.data, Data::Points(_) | Data::Axes(_) | Data::Matrix(_) | Data::Wkt(_))
    };
    let lists: HashSet<&str> =
        found.iter().filter(|found| is_list(found)).map(|found| found.name).collect();
    if let Some(fault) = broken_point.filter(|_| lists.is_empty()) {
        return Err(fault);
    }
    broken_additions.into_iter().try_for_each(|span| {
        check_addition(&text[span.clone()], &lists).map_err(|fault| fault.at(span.start))
    })?;
    let found = if lists.is_empty() {
        without_lists(found, text, out)?
    } else {
        beside_lists(found, &lists, text, out)
    };
    let excuse = excuse.filter(|(digits, _)| *digits > 0).map(|(_, fault)| fault);
    let plain = || {
        fault!("found neither a table, nor points in brackets, nor JSON of a known structure").at(0)
    };
    refuse_if!(found.is_empty(), excuse.unwrap_or_else(plain));
    check_structure(&found, text)?;
    let has_own_names =
        found.iter().map(|one| one.name).collect::<HashSet<_>>().len() == found.len();
    let mut known = settings;
    let mut found = found.into_iter().peekable();
    while let Some(one) = found.next() {
        let (start, is_lone) = (out.len(), one.lone().is_some());
        let Found { name, data, spans } = one;
        push(data, name, out).map_err(|fault| fault.at(spans[0].start))?;
        known.extend(spans);
        if has_own_names && out.len() == start + 1 && !["x", "lon"].contains(&name) {
            out.name(start, name);
        }
        if !is_lone && out.outlines.last().is_none_or(|outline| outline.end <= start) {
            out.outline_if_closed(start..out.len());
        }
        // Outside lists, a lone point goes with its neighbours, as after the "and" of a sentence.
        let goes_on = |next: &Found| match lists.is_empty() {
            true => is_lone || next.lone().is_some(),
            false => is_lone && next.lone().is_some(),
        };
        if !found.peek().is_some_and(goes_on) {
            out.end_shape(if is_lone { "single points" } else { name });
        }
    }
    name_the_rest(known, text, lists.is_empty(), out)
}

fn is_named(found: &Found, parts: &str) -> bool {
    matches!(found.data, Data::Axes(_)) || has_any(&found.name.to_lowercase(), parts)
}

/// Below the top of a JSON file, points must all have one name, which says what they are.
fn check_structure(found: &[Found], text: &str) -> Result<()> {
    if !text.contains('"') || serde_json::from_str::<IgnoredAny>(text).is_err() {
        return Ok(());
    }
    let top: HashMap<String, IgnoredAny> = serde_json::from_str(text).unwrap_or_default();
    let deep: Vec<_> =
        found.iter().filter(|one| !one.name.is_empty() && !top.contains_key(one.name)).collect();
    let is_clear = |one: &Found| is_named(one, POINT_NAMES) || is_named(one, SHAPE_NAMES);
    let odd = deep.iter().find(|one| !is_clear(one) || one.name != deep[0].name);
    let Some(Found { name, spans, .. }) = odd else { return Ok(()) };
    let cause = format!(
        "this JSON has a structure that is not known, so {} may not be points",
        quoted(name)
    );
    Err(fault!("{cause}; paste only the list of points, or convert it to GeoJSON")
        .at(spans[0].start))
}

/// A list that is read may only be given its own points again, as when it is closed.
fn check_addition(statement: &str, lists: &HashSet<&str>) -> Result<()> {
    match calls::added_to(statement).filter(|list| lists.contains(list)) {
        Some(list)
            if !statement.contains(&format!("({list}["))
                && !statement.contains(&format!("({list}.")) =>
        {
            let advice = "write its two numbers, as (4, 0.5), or paste the list that results";
            Err(fault!("{} adds a point that is not worked out; {advice}", quoted(statement)))
        }
        _ => Ok(()),
    }
}

/// Lists of points are what was meant. What else has a name of its own is most likely about them.
fn beside_lists<'t>(
    mut found: Vec<Found<'t>>,
    lists: &HashSet<&str>,
    text: &str,
    out: &mut Collector,
) -> Vec<Found<'t>> {
    found.retain(|found| !matches!(found.data, Data::Flat(_)));
    let size = |found: &Found| match &found.data {
        Data::Points(rows) | Data::Stray(rows) => rows.count(),
        Data::Axes([xs, _]) => xs.len(),
        _ => 0,
    };
    let is_named_as_indices = |found: &Found| has_any(&found.name.to_lowercase(), INDEX_NAMES);
    let is_named_as_points = |found: &Found| is_named(found, POINT_NAMES);
    let most =
        |test: &dyn Fn(&Found) -> bool| found.iter().filter(|found| test(found)).map(size).max();
    let (any, named) = (most(&|found| !is_named_as_indices(found)), most(&is_named_as_points));
    let any = any.max(Some(lone_count(&found)).filter(|&count| count > 2));
    let has_indices = |found: &Found| {
        let (Data::Points(rows) | Data::Lone(rows)) = &found.data else { return false };
        let others = named.filter(|_| !is_named_as_points(found));
        let Some(count) = (if is_named_as_indices(found) { any } else { others }) else {
            return false;
        };
        let is_index =
            |number: &f64| number.fract() == 0.0 && (0.0..=count as f64).contains(number);
        rows.numbers.iter().all(is_index) && (is_named_as_indices(found) || rows.count() > 2)
    };
    leave_out_unless_chosen(&mut found, &has_indices, ["indices of points", MORE], out);
    let sizes: HashSet<usize> = found.iter().map(size).collect();
    let is_aside = |found: &Found| match (found.name, &found.data) {
        _ if found.lone().is_none() || is_added(text, found.spans[0].start) => false,
        // NumPy's print of an array's shape, or something that is made and not kept.
        ("", Data::Stray(rows)) => {
            matches!(rows.numbers[..], [count, 2.0] if count > 2.0 && sizes.contains(&(count as usize)))
                || text[found.spans[0].clone()].starts_with(char::is_alphabetic)
        }
        (name, _) => !name.is_empty() && !lists.contains(name),
    };
    leave_out_unless_chosen(&mut found, &is_aside, [OTHER, MORE], out);
    found
}

/// Whether what comes before this offset, on its line, adds to a list.
fn is_added(text: &str, offset: usize) -> bool {
    let from =
        (offset.saturating_sub(60)..offset).find(|&at| text.is_char_boundary(at)).unwrap_or(offset);
    pattern!(r"(\+=|<<|(append|push\w*|add)!?\()[^\n;)]*$").is_match(&text[from..offset])
}

fn lone_count(found: &[Found]) -> usize {
    found.iter().filter_map(Found::lone).map(Rows::count).sum()
}

fn leave_out_unless_chosen(
    found: &mut Vec<Found>,
    is_doubtful: &dyn Fn(&Found) -> bool,
    ways: [&str; 2],
    out: &mut Collector,
) {
    let Some(first) = found.iter().find(|found| is_doubtful(found)) else { return };
    let subject = match (first.name, first.lone()) {
        ("", Some(rows)) => format!("The pair ({}, {})", rows.numbers[0], rows.numbers[1]),
        (name, _) => format!("The numbers of {}", quoted(name)),
    };
    if !found.iter().all(is_doubtful) && ways[out.choose(&subject, &ways)] != MORE {
        found.retain(|found| !is_doubtful(found));
    }
}

/// Then there are single points, or lists of bare numbers.
fn without_lists<'t>(
    found: Vec<Found<'t>>,
    text: &str,
    out: &mut Collector,
) -> Result<Vec<Found<'t>>> {
    let (mut flat, mut lone): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|found| matches!(found.data, Data::Flat(_)));
    let length =
        |found: &Found| if let Data::Flat(numbers) = &found.data { numbers.len() } else { 0 };
    let has_run = lone.iter().any(|found| found.lone().is_none());
    if flat.is_empty() || has_run || lone_count(&lone) > 2 {
        let has_name = |found: &Found| has_run && found.lone().is_some() && !found.name.is_empty();
        leave_out_unless_chosen(&mut lone, &has_name, [MORE, OTHER], out);
        // `P3` beside `P2`, or `C` beside `B`, was meant as a point too.
        let stem = |name: &'t str| {
            if name.len() == 1 { "A" } else { name.trim_end_matches(char::is_numeric) }
        };
        let stems: HashSet<&str> = lone.iter().map(|found| stem(found.name)).collect();
        let Some(odd) = flat.iter().find(|found| stems.contains(stem(found.name))) else {
            return Ok(lone);
        };
        let (words, start) = (quoted(&text[odd.spans[0].clone()]), odd.spans[0].start);
        return Err(fault!("the other points are pairs, and {words} is not").at(start));
    }
    if flat.len() > 2 && flat.iter().all(|found| length(found) == 3) {
        for found in &mut flat {
            if let Data::Flat(numbers) = &mut found.data {
                found.data = Data::Lone(Rows { width: 3, numbers: std::mem::take(numbers) });
            }
        }
    } else if let [one, other] = &mut flat[..]
        && let (Data::Flat(xs), Data::Flat(ys)) = (&mut one.data, &mut other.data)
        && xs.len() == ys.len()
    {
        if !one.name.is_empty() {
            let [x, y] = [one.name, other.name].map(quoted);
            out.note(&format!("{x} is taken as x, and {y} as y."));
        }
        let data = Data::Matrix([xs, ys].map(std::mem::take).into());
        let spans = [&one.spans[..], &other.spans].concat();
        return Ok(vec![Found { name: one.name, data, spans }]);
    }
    Ok(flat)
}

fn push(data: Data, name: &str, out: &mut Collector) -> Result<()> {
    match data {
        Data::Stray(rows) if rows.count() == 3 => push(Data::Points(rows), name, out),
        Data::Points(Rows { width: 3, numbers }) if numbers.len() <= 9 => {
            let is_constant =
                |third: [usize; 3]| third.iter().all(|&k| numbers.get(k) == numbers.get(third[0]));
            let ways = ["a row of x, a row of y and a row of z", "three points in space"];
            let is_in_rows = numbers.len() == 6
                || !is_constant([2, 5, 8])
                    && out.prefers("Three rows of three numbers", ways, is_constant([6, 7, 8]));
            match is_in_rows {
                true => push(Data::Matrix(numbers.chunks(3).map(Vec::from).collect()), name, out),
                false => push(Data::Lone(Rows { width: 3, numbers }), name, out),
            }
        }
        Data::Points(rows) | Data::Lone(rows) | Data::Stray(rows) => {
            let Rows { width, numbers } = rows;
            numbers.chunks(width).try_for_each(|point| out.push([point[0], point[1]]))?;
            let heights = numbers.chunks(width).filter_map(|point| point.get(2).copied());
            out.flatten(&heights.collect::<Vec<_>>());
            Ok(())
        }
        Data::Axes([xs, ys]) => {
            if axis_in(name).is_some_and(|axis| axis.is_geographic) {
                out.axes = Some(Axes::Map);
            }
            push_axes(&xs, &ys, out)
        }
        Data::Matrix(rows) => push_matrix(&rows, out),
        Data::Flat(numbers) if numbers.len() < 6 || numbers.len() % 2 == 1 => Err(fault!(
            "a list of {} numbers is neither a point nor the x and y of a polygon",
            numbers.len()
        )),
        Data::Flat(numbers) => {
            let ways = ["x and y in turn", "all the x and then all the y"];
            let (xs, ys) = numbers.split_at(numbers.len() / 2);
            match out.choose("A plain list of numbers", &ways) {
                0 => push(Data::Lone(Rows { width: 2, numbers }), name, out),
                _ => push_axes(xs, ys, out),
            }
        }
        Data::Wkt(words) => wkt::read(words, out).map_err(Fault::without_place),
    }
}

fn push_axes(xs: &[f64], ys: &[f64], out: &mut Collector) -> Result<()> {
    xs.iter().zip(ys).try_for_each(|(&x, &y)| out.push([x, y]))
}

fn push_matrix(rows: &[Vec<f64>], out: &mut Collector) -> Result<()> {
    let width = rows[0].len();
    let could_be_polygons = width >= 6 && width.is_multiple_of(2);
    if could_be_polygons && out.choose("Rows of one length", &[AS_ROWS, "a polygon each"]) == 1 {
        out.are_lists_outlines = true;
        return rows.iter().try_for_each(|row| {
            row.as_chunks().0.iter().try_for_each(|&point| out.push(point))?;
            out.end_shape("polygon");
            Ok(())
        });
    }
    if rows.len() > 2 {
        let rows = format!("Three rows of {width} numbers");
        out.note(&format!("{rows} are taken as x, y and z, and z is dropped."));
    }
    push_axes(&rows[0], &rows[1], out)
}

/// Goes through the text again, so that no number can have slipped by.
fn name_the_rest(
    mut known: Vec<Range<usize>>,
    text: &str,
    is_prose: bool,
    out: &mut Collector,
) -> Result<()> {
    known.sort_by_key(|span| span.start);
    let (mut known, mut scanner) = (known.into_iter().peekable(), Scanner::new(text)?);
    while scanner.token != Token::End {
        while known.next_if(|span| span.end <= scanner.offset).is_some() {}
        if let Some(span) = known.next_if(|span| span.contains(&scanner.offset)) {
            scanner.skip_to(span.end)?;
            continue;
        }
        let has_numbers = match scanner.token {
            Token::Number(_) => true,
            Token::Quoted(words) => {
                let runs = words.split(|letter: char| !letter.is_ascii_digit());
                runs.filter(|digits| !digits.is_empty()).count() > 3
            }
            _ => false,
        };
        if has_numbers {
            let line =
                text::start_of(&text[scanner.offset..], 80).lines().next().unwrap_or_default();
            let is_bare = |[before, _, after]: [&str; 3]| {
                before.is_empty() && !after.contains([')', ']', '}'])
            };
            if is_prose && comma_pair(line).is_some_and(is_bare) {
                let cause = "looks like a point; put it in brackets, as the others are";
                return Err(scanner.fault(format!("{} {cause}", quoted(line))));
            }
            out.note_unused(text, scanner.offset);
        }
        scanner.advance()?;
    }
    Ok(())
}
