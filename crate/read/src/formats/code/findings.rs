//! Everything in the parsed code that could be points.

use super::calls;
use super::value::{Enclosure, Member, Rows, Value};
use crate::error::{Fault, Result, quoted};
use crate::formats::wkt;
use crate::syntax::axes::{axis_in, axis_named, is_setting, partners};
use crate::syntax::text::{has_any, has_bracketed_point, pattern, start_of};
use std::collections::{HashMap, VecDeque};
use std::ops::Range;

type List<'t> = Vec<Member<'t>>;

pub enum Data<'t> {
    Points(Rows),
    /// A list of x and a list of y, by their names.
    Axes([Vec<f64>; 2]),
    /// Two or three lists of one length, side by side.
    Matrix(Vec<Vec<f64>>),
    /// One list of numbers.
    Flat(Vec<f64>),
    /// Fewer points than make a shape.
    Lone(Rows),
    /// Any number of points that stand among statements or in prose, in no list and added to none.
    Stray(Rows),
    Wkt(&'t str),
}

pub struct Found<'t> {
    /// Its own key, or else the nearest one round it.
    pub name: &'t str,
    pub data: Data<'t>,
    pub spans: Vec<Range<usize>>,
}

impl Found<'_> {
    pub fn lone(&self) -> Option<&Rows> {
        match &self.data {
            Data::Lone(rows) => Some(rows),
            Data::Stray(rows) if rows.count() < 3 => Some(rows),
            _ => None,
        }
    }
}

#[derive(Default)]
pub struct Findings<'t> {
    pub found: Vec<Found<'t>>,
    /// Where the numbers are whose names say that they are something else.
    pub settings: Vec<Range<usize>>,
    /// The first statement that was meant as a point, and is not one.
    pub broken_point: Option<Fault>,
    /// The statements that add to a list, but no point that is worked out.
    pub broken_additions: Vec<Range<usize>>,
    /// What to say if there are no points: the fault in the longest thing that has one.
    pub excuse: Option<(usize, Fault)>,
    text: &'t str,
}

impl<'t> Findings<'t> {
    pub fn among(statements: Vec<Member<'t>>, text: &'t str) -> Result<Self> {
        let mut findings = Self { text, ..Self::default() };
        findings.group(statements, Enclosure::Block, "")?;
        findings.found.sort_by_key(|found| found.spans[0].start);
        Ok(findings)
    }

    fn add(&mut self, name: &'t str, data: Data<'t>, span: Range<usize>) {
        self.found.push(Found { name, data, spans: vec![span] });
    }

    fn group(&mut self, mut members: List<'t>, enclosure: Enclosure, name: &'t str) -> Result<()> {
        let is_block = enclosure == Enclosure::Block;
        if is_block {
            check_strays(&members, self.text)?;
            unpack_assignments(&mut members);
        } else {
            check_points(&mut members, enclosure)?;
        }
        let members = self.pair_axes(members, name)?;
        let members = self.pair_rows(members, enclosure, name);
        if let Some(rows) = labelled_points(&members).filter(|_| !is_block) {
            let span = members[0].span.start..members[members.len() - 1].span.end;
            self.add(name, Data::Points(rows), span);
            return Ok(());
        }
        // In a session, a print is named by the expression before it.
        let mut asked = ("", usize::MAX);
        for Member { key, value, span } in members {
            let is_below = self.text.get(asked.1..span.start).is_some_and(|gap| gap.contains('\n'));
            let is_print =
                matches!((&value, is_below), (Value::Points(_), _) | (Value::Run(_), true));
            let print = if is_print && is_block { asked.0 } else { "" };
            let own =
                start_of([key, print].into_iter().find(|own| !own.is_empty()).unwrap_or(name), 80);
            asked = (if let Value::Word(word) = value { word } else { "" }, span.end);
            let source = &self.text[span.clone()];
            let list = calls::added_to(source);
            if matches!(value, Value::Broken(_)) && list.is_some() {
                self.broken_additions.push(span.clone());
            }
            match value {
                Value::Number(_) | Value::Numbers(_) if is_setting(key) => self.settings.push(span),
                Value::Numbers(numbers) if numbers.len() == 2 => {
                    self.add(own, Data::Lone(Rows { width: 2, numbers }), span)
                }
                Value::Numbers(numbers) if numbers.len() > 2 => {
                    self.add(own, Data::Flat(numbers), span)
                }
                Value::Run(Rows { width: 1, .. }) => {}
                // Two rows of three may be x and y.
                Value::Run(rows)
                    if is_block && list.is_none() && (rows.width, rows.count()) != (3, 2) =>
                {
                    self.add(own, Data::Stray(rows), span)
                }
                Value::Run(rows) | Value::Points(rows) if rows.numbers.len() > 4 => {
                    self.add(list.unwrap_or(own), Data::Points(rows), span)
                }
                Value::Run(rows) | Value::Points(rows) => self.add(own, Data::Lone(rows), span),
                Value::Group(members, enclosure) => self.group(members, enclosure, own)?,
                Value::Text(words) if wkt::is_geometry(words) => {
                    self.add(own, Data::Wkt(words), span)
                }
                Value::Broken(fault)
                    if self.broken_point.is_none() && is_meant_as_point(source) =>
                {
                    self.keep_excuse(span, (*fault).clone());
                    self.broken_point = Some(*fault);
                }
                Value::Text(words) if words.contains(['(', '[', ',']) => {
                    let cause =
                        format!("numbers in quoted text, as in {}, are not read", quoted(words));
                    self.keep_excuse(span, fault!("{cause}; remove the quotes"));
                }
                Value::Unknown(fault) | Value::Broken(fault) => self.keep_excuse(span, *fault),
                _ => {}
            }
        }
        Ok(())
    }

    fn keep_excuse(&mut self, span: Range<usize>, fault: Fault) {
        let digits = self.text[span.clone()].bytes().filter(u8::is_ascii_digit).count();
        if self.excuse.as_ref().is_none_or(|(most, _)| digits > *most) {
            self.excuse = Some((digits, fault.at(span.start)));
        }
    }

    /// Takes out the members whose names match, as `xs` and `ys` do.
    fn pair_axes(&mut self, members: List<'t>, name: &'t str) -> Result<List<'t>> {
        let mut places: HashMap<String, VecDeque<usize>> = HashMap::new();
        for (place, member) in members.iter().enumerate().filter(|(_, one)| !one.key.is_empty()) {
            places.entry(member.key.to_lowercase()).or_default().push_back(place);
        }
        let mut members: Vec<Option<Member>> = members.into_iter().map(Some).collect();
        for place in 0..members.len() {
            let key = members[place].as_ref().map_or("", |member| member.key);
            let other = partners(key).find_map(|partner| places.get_mut(&partner)?.pop_front());
            let Some([Some(x), Some(y)]) = other.map(|other| [&members[place], &members[other]])
            else {
                continue;
            };
            let is_list = |member: &Member| matches!(&member.value, Value::Numbers(numbers) if numbers.len() > 1);
            let [is_x, is_y] = [x, y].map(|member| member.value.as_number().is_some());
            // Limits, ticks and the like have matching names too.
            let is_about_axes = has_any(key, "lim tick range min max label scale");
            let has_points = matches!(x.value, Value::Points(_));
            let is_of_lists = is_list(x) || is_list(y);
            if is_x != is_y && !is_of_lists && axis_named(key).is_some() {
                let Member { span, .. } = if is_x { y } else { x };
                self.broken_point
                    .get_or_insert(Fault::not_a_number(&self.text[span.clone()]).at(span.start));
            }
            if is_about_axes || has_points || !(is_of_lists || is_x && is_y) {
                continue;
            }
            if let Some([Some(x), Some(y)]) =
                other.map(|other| [place, other].map(|k| members[k].take()))
            {
                self.found.push(axes(x, y, name)?);
            }
        }
        let members: Vec<Member> = members.into_iter().flatten().collect();
        let is_alone = |member: &&Member| {
            axis_in(member.key).is_some()
                && matches!(&member.value, Value::Numbers(numbers) if numbers.len() > 3)
        };
        if let Some(Member { key, span, .. }) = members.iter().find(is_alone) {
            let cause =
                format!("{} has no list of the other coordinate to go with it", quoted(key));
            self.broken_point.get_or_insert(Fault::new(cause).at(span.start));
        }
        Ok(members)
    }

    /// Takes out two or three nameless lists of one length, if they are all the lists that there are.
    fn pair_rows(&mut self, members: List<'t>, enclosure: Enclosure, name: &'t str) -> List<'t> {
        let length = |member: &Member| match &member.value {
            Value::Numbers(numbers) if member.key.is_empty() => Some(numbers.len()),
            _ => None,
        };
        let lengths: Vec<usize> = members.iter().filter_map(length).collect();
        let is_matrix =
            (2..=3).contains(&lengths.len()) && lengths.iter().all(|&one| one == lengths[0]);
        if !is_matrix || enclosure == Enclosure::Block {
            return members;
        }
        let (rows, others): (Vec<_>, _) =
            members.into_iter().partition(|member| length(member).is_some());
        let spans = rows.iter().map(|row| row.span.clone()).collect();
        let numbers = |row: Member| {
            if let Value::Numbers(numbers) = row.value { numbers } else { Vec::new() }
        };
        let data = Data::Matrix(rows.into_iter().map(numbers).collect());
        self.found.push(Found { name, data, spans });
        others
    }
}

fn axes<'t>(x: Member<'t>, y: Member<'t>, outer: &'t str) -> Result<Found<'t>> {
    let (keys, spans) = ([x.key, y.key], vec![x.span.clone(), y.span.clone()]);
    let [xs, ys] = [x, y].map(|Member { key, value, span }| match (value.as_number(), value) {
        (Some(number), _) => Ok(vec![number]),
        (_, Value::Numbers(numbers)) => Ok(numbers),
        (_, value) => {
            let plain = || fault!("{} is not a plain list of numbers", quoted(key));
            Err(value.objection().unwrap_or_else(plain).at(span.start))
        }
    });
    let (xs, ys) = (xs?, ys?);
    if xs.len() != ys.len() {
        let [x, y] = keys.map(quoted);
        let cause = format!("{x} has {} numbers, but {y} has {}", xs.len(), ys.len());
        return Err(Fault::new(cause).at(spans[1].start));
    }
    Ok(match (&xs[..], &ys[..]) {
        (&[x], &[y]) => {
            let name = if outer.is_empty() { keys[0] } else { outer };
            Found { name, data: Data::Lone(Rows { width: 2, numbers: vec![x, y] }), spans }
        }
        _ => Found { name: keys[0], data: Data::Axes([xs, ys]), spans },
    })
}

/// A dictionary with a point under each of its keys.
fn labelled_points(members: &[Member]) -> Option<Rows> {
    let pairs = members.iter().map(|member| match &member.value {
        Value::Numbers(pair) if pair.len() == 2 && !is_setting(member.key) => Some(&pair[..]),
        _ => None,
    });
    let pairs: Vec<&[f64]> = pairs.collect::<Option<_>>()?;
    (pairs.len() > 2).then(|| Rows { width: 2, numbers: pairs.concat() })
}

/// `x, y = […], […]` was parsed as a word, a list named y, and a list with no name.
fn unpack_assignments(members: &mut [Member]) {
    for place in 2..members.len() {
        if let [word, first, second] = &mut members[place - 2..=place]
            && let (Value::Word(name), "") = (&word.value, second.key)
            && !matches!(&second.value, Value::Run(rows) if rows.count() > 1)
            && partners(name).any(|partner| partner.eq_ignore_ascii_case(first.key))
        {
            (first.key, second.key) = (name, first.key);
            if let Value::Run(rows) = &mut second.value
                && rows.count() == 1
            {
                second.value = Value::Numbers(std::mem::take(&mut rows.numbers));
            }
        }
    }
}

/// It has a number, and is no remark such as `(5 points)`.
fn is_meant_as_point(source: &str) -> bool {
    let source = start_of(source, 200);
    pattern!(r"\b\d").is_match(source) && !pattern!(r"^\([^,]*[A-Za-z]{4}[^,]*$").is_match(source)
}

fn wrong_width(usual: usize, found: usize) -> String {
    format!("the other points have {usual} numbers, and this has {found}")
}

/// Beside points that are outside any list, nothing may look like another and not be one.
fn check_strays(members: &[Member], text: &str) -> Result<()> {
    let source = |member: &Member| &text[member.span.clone()];
    let width = |member: &Member| if let Value::Run(rows) = &member.value { rows.width } else { 0 };
    for (one, next) in members.iter().zip(members.iter().skip(1)) {
        if width(one).min(width(next)) > 1 && next.key.is_empty() {
            return Err(Fault::new(wrong_width(width(one), width(next))).at(next.span.start));
        }
        let has_one_number = one.value.as_number().is_some() && partners(one.key).next().is_some();
        if has_one_number && width(next) == 1 && source(next).contains('\n') {
            return Err(fault!("the numbers of {} need brackets round them", quoted(one.key))
                .at(one.span.start));
        }
        for (run, odd) in [(one, next), (next, one)] {
            let are_pairs = width(run) > 1 && source(run).starts_with(['(', '[']);
            if are_pairs
                && matches!(odd.value, Value::Unknown(_))
                && has_bracketed_point(source(odd))
            {
                let cause =
                    "looks like a point, but is part of an expression; write it as (4, 0.5)";
                return Err(fault!("{} {cause}", quoted(source(odd))).at(odd.span.start));
            }
        }
    }
    Ok(())
}

/// A list that has points in it may hold nothing that was meant as another and is not one.
fn check_points(members: &mut Vec<Member>, enclosure: Enclosure) -> Result<()> {
    let runs = members.iter().filter_map(|member| match &member.value {
        Value::Run(rows) if rows.width > 1 => Some(rows),
        _ => None,
    });
    let Some(width) = runs.clone().max_by_key(|rows| rows.count()).map(|rows| rows.width) else {
        return Ok(());
    };
    let is_list = enclosure == Enclosure::List;
    if !is_list && runs.map(Rows::count).sum::<usize>() < 2 {
        return Ok(());
    }
    for place in (0..members.len()).filter(|&place| members[place].key.is_empty()) {
        let Member { value, span, .. } = &members[place];
        let cause = match value {
            Value::Run(rows) if rows.width != width && is_list => wrong_width(width, rows.width),
            Value::Numbers(numbers) => wrong_width(width, numbers.len()),
            Value::Group(inner, _)
                if is_list && !inner.is_empty() && !inner.iter().any(Member::holds_points) =>
            {
                "these brackets hold no coordinates".into()
            }
            Value::Word(_) if !is_list => continue,
            Value::Word(_) | Value::Unknown(_) | Value::Broken(_) => {
                let Member { value, span, .. } = members.swap_remove(place);
                return value.objection().map_or(Ok(()), |fault| Err(fault.at(span.start)));
            }
            _ => continue,
        };
        return Err(Fault::new(cause).at(span.start));
    }
    Ok(())
}
