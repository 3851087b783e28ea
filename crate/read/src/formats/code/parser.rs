//! Any text with balanced brackets, as values. Blanks bind tighter than commas, and commas tighter
//! than semicolons and line ends, which is what makes rows of `[0 0; 4 1]` and of `(0 0, 4 1)`.

use super::value::{Enclosure, Member, Members, Rows, Value};
use crate::collector::Collector;
use crate::error::{Fault, MAX_POINTS, Result, quoted};
use crate::syntax::arithmetic::Arithmetic;
use crate::syntax::axes::is_setting;
use crate::syntax::scanner::{COMMA, Scanner, Token};
use anchored_triangle_shape::Axes;
use std::collections::HashMap;

/// Whatever is not packed into a run costs about a hundred bytes.
const MAX_LOOSE_VALUES: usize = 2_000_000;

/// A printed list that wraps has at least this many numbers on its first line.
const WRAPPED_WIDTH: usize = 5;

pub struct Parser<'t, 'c, 'a> {
    pub scanner: Scanner<'t>,
    /// The bracket that is awaited.
    pub close: Token<'t>,
    /// Names that statements have given to numbers. One that was given two has none.
    pub constants: HashMap<&'t str, Option<f64>>,
    /// Whether the value of a name is being read.
    pub is_binding: bool,
    /// Why a whole list of points came to nothing.
    pub lost_list: Option<Fault>,
    loose_values: usize,
    packed_numbers: usize,
    pub out: &'c mut Collector<'a>,
}

pub fn parse<'t>(text: &'t str, out: &mut Collector) -> Result<Vec<Member<'t>>> {
    let mut parser = Parser {
        scanner: Scanner::new(text)?,
        close: Token::End,
        constants: HashMap::new(),
        is_binding: false,
        lost_list: None,
        loose_values: 0,
        packed_numbers: 0,
        out,
    };
    let (statements, _) = parser.members(0)?;
    if let Some(offset) = parser.scanner.doubtful_comment {
        parser.out.note_on(text, offset, "% or // after a number is taken to start a comment");
    }
    parser.lost_list.map_or(Ok(statements.0), Err)
}

/// What stands between two separators of a looser kind.
#[derive(Default)]
struct Stretch<'t> {
    members: Members<'t>,
    count: usize,
}

impl<'t> Stretch<'t> {
    fn push(&mut self, member: Member<'t>) -> Result<()> {
        self.count += 1;
        self.members.push(member)
    }

    /// Several numbers become a row, unless this is all that the brackets hold.
    fn end(&mut self, outer: &mut Self, is_last: bool) -> Result<()> {
        if outer.count == 0 && (is_last || self.count == 0) {
            std::mem::swap(self, outer);
            return Ok(());
        }
        let Self { members, .. } = std::mem::take(self);
        let is_row = members.are_several_numbers();
        for mut member in members.0 {
            if let (true, Value::Run(Rows { numbers, .. })) = (is_row, &mut member.value) {
                member.value = Value::Numbers(std::mem::take(numbers));
            }
            outer.push(member)?;
        }
        Ok(())
    }
}

impl<'t> Parser<'t, '_, '_> {
    /// Up to the awaited bracket, and whether they are statements.
    fn members(&mut self, depth: usize) -> Result<(Members<'t>, bool)> {
        let [mut cell, mut row, mut rows] = [(); 3].map(|()| Stretch::default());
        let (mut is_block, mut follows_comma) = (self.close == Token::End, true);
        let (mut has_semicolon, mut has_brackets) = (false, false);
        let mut held = 0;
        while !self.scanner.takes(self.close)? {
            let token = self.scanner.token;
            let is_semicolon = token == Token::Symbol(";");
            let is_comma = token == COMMA;
            if is_semicolon || self.scanner.starts_line && !follows_comma && !is_comma {
                cell.end(&mut row, true)?;
                row.end(&mut rows, false)?;
            }
            follows_comma = is_comma;
            has_semicolon |= is_semicolon;
            has_brackets |= matches!(token, Token::Open(_) | Token::Name(_));
            match token {
                Token::End => return Err(Fault::new("a bracket is never closed")),
                Token::Close(close) => {
                    return Err(self.scanner.fault(format!("“{close}” is out of place")));
                }
                _ if is_comma || is_semicolon => {
                    is_block |= is_semicolon && self.close == Token::Close('}');
                    self.scanner.advance()?;
                    cell.end(&mut row, false)?;
                }
                _ => {
                    let (last, member) = (self.scanner.last, self.member(depth)?);
                    // Many languages end a statement with its line, and no list is written so.
                    let is_alone =
                        last != COMMA && self.scanner.starts_line && self.scanner.token != COMMA;
                    let is_call =
                        matches!((token, &member), (Token::Name(_), Some(Member { key: "", .. })));
                    is_block |= self.close == Token::Close('}') && is_alone && is_call;
                    let ends = matches!(self.scanner.token, COMMA | Token::Close(_));
                    // Most cells have one member, and need no gathering.
                    let stretch = if ends && cell.count == 0 { &mut row } else { &mut cell };
                    member.into_iter().try_for_each(|member| stretch.push(member))?;
                }
            }
            self.loose_values -= held;
            held = cell.members.0.len() + row.members.0.len() + rows.members.0.len();
            self.loose_values += held;
            self.check_room(0)?;
        }
        self.loose_values -= held;
        cell.end(&mut row, true)?;
        row.end(&mut rows, true)?;
        let is_pair = has_semicolon && self.close == Token::Close(')') && rows.count == 2;
        let is_split = is_pair && !has_brackets && has_points(&rows.members);
        refuse_if!(is_split, "these look like decimal commas; write them as points");
        let may_wrap = !(has_semicolon || has_brackets || is_block);
        Ok((if may_wrap { unwrapped(rows.members)? } else { rows.members }, is_block))
    }

    pub fn check_room(&self, more: usize) -> Result<()> {
        let cause = "there are more than 2,000,000 values besides plain lists of points";
        let is_full = self.loose_values + more > MAX_LOOSE_VALUES;
        Fault::limit(is_full, cause).map_err(|fault| fault.at(self.scanner.offset))
    }

    /// None for what only leads up to a value.
    fn member(&mut self, depth: usize) -> Result<Option<Member<'t>>> {
        let is_statement = self.close == Token::End;
        if self.scanner.takes(Token::Name("new"))? || is_statement && self.skips_bullet()? {
            return Ok(None);
        }
        let (may_lead, mut is_heading) = (self.scanner.last != COMMA, false);
        let (mut start, mut key) = (self.scanner.offset, "");
        let mut first = self.scanner.token;
        let mut value = self.expression(depth)?;
        if let (Token::Name(name), Token::Symbol("+=" | "-=" | "*=" | "/=")) =
            (first, self.scanner.token)
        {
            self.constants.insert(name, None);
        }
        while self.scanner.token == Token::Binds {
            let name = match (first, &value) {
                (_, Value::Points(_) | Value::Numbers(_) | Value::Group(..)) => break,
                (Token::Name(name) | Token::Quoted(name), _) => name,
                _ => self.scanner.since(start),
            };
            let is_range = matches!(first, Token::Number(_));
            self.scanner.advance()?;
            is_heading = self.scanner.starts_line && self.scanner.since(start).ends_with(':');
            let opens_block = matches!(self.scanner.token, Token::Name(_)) || self.is_at_dash();
            if is_statement && is_heading && opens_block {
                value = Value::Word(name);
                break;
            }
            let before = start;
            (start, first) = (self.scanner.offset, self.scanner.token);
            let was_binding = std::mem::replace(&mut self.is_binding, true);
            value = self.expression(depth)?;
            self.is_binding = was_binding;
            if is_range && value.as_number().is_some() {
                let cause =
                    format!("the range {} is not worked out", quoted(self.scanner.since(before)));
                (value, start) = (Value::unknown(Fault::new(cause).at(before)), before);
            } else if key.is_empty() {
                key = name;
            }
        }
        if !key.is_empty() && depth <= 1 && self.close != Token::Close(')') {
            let number = if let Value::Number(number) = value { Some(number) } else { None };
            let known = self.constants.entry(key).or_insert(number);
            *known = number.filter(|_| *known == number);
            self.check_room(self.constants.len())?;
        }
        // In `Vertices: (2, 1), (9, 3)` the name is of all the points, and not of the first alone.
        if let Value::Numbers(numbers) = &mut value
            && (2..=3).contains(&numbers.len())
            && is_statement
            && may_lead
            && !key.is_empty()
            && !is_setting(key)
            && (is_heading && (numbers.len() == 2 || first == Token::Open(')'))
                || self.is_followed_by(first))
        {
            value = Value::Run(Rows { width: numbers.len(), numbers: std::mem::take(numbers) });
        }
        self.packed_numbers += usize::from(key.is_empty() && value.as_number().is_some());
        refuse_if!(self.packed_numbers > 4 * MAX_POINTS, Fault::too_many_points().at(start));
        Ok(Some(Member { key, value, span: start..self.scanner.passed.max(start) }))
    }

    pub fn is_at_dash(&self) -> bool {
        matches!(self.scanner.token, Token::Symbol("-" | "–")) && self.scanner.is_spaced()
    }

    /// A dash, or a number such as `1)` at the start of a line.
    fn skips_bullet(&mut self) -> Result<bool> {
        let mut ahead = self.scanner;
        let is_numbered = ahead.starts_line
            && matches!(ahead.advance()?, Token::Number(_))
            && ahead.takes(Token::Close(')'))?;
        if is_numbered {
            self.scanner = ahead;
        }
        Ok(is_numbered || self.is_at_dash() && self.scanner.advance().map(|_| true)?)
    }

    /// Whether another value that starts with this token comes next, on the line or after a comma.
    fn is_followed_by(&self, first: Token) -> bool {
        let mut ahead = self.scanner;
        (ahead.takes(COMMA).unwrap_or(false) || !ahead.starts_line) && ahead.token == first
    }

    pub fn brackets(&mut self, depth: usize) -> Result<(Members<'t>, bool)> {
        let offset = self.scanner.offset;
        let Token::Open(close) = self.scanner.advance()? else {
            return Err(Fault::new("expected a bracket").at(offset));
        };
        let outer = std::mem::replace(&mut self.close, Token::Close(close));
        let members = Fault::check_nesting(depth + 1).and_then(|()| self.members(depth + 1));
        self.close = outer;
        members.map_err(|fault| fault.at(offset))
    }

    pub fn closed(&mut self, members: Members<'t>, enclosure: Enclosure) -> Value<'t> {
        let is_geographic = members.are_geographic();
        let value = members.close(enclosure);
        match &value {
            Value::Group(members, _) => self.loose_values += members.len(),
            Value::Numbers(_) if is_geographic => self.out.axes = Some(Axes::Map),
            _ => {}
        }
        value
    }

    pub fn list(&mut self, depth: usize) -> Result<Value<'t>> {
        let (members, is_block) = self.brackets(depth)?;
        Ok(self.closed(members, if is_block { Enclosure::Block } else { Enclosure::List }))
    }
}

fn has_points(members: &Members) -> bool {
    matches!(members.0[..], [Member { value: Value::Run(Rows { width: 2, .. }), .. }])
}

/// Long lines of bare numbers and then a shorter one are one list, which its print has wrapped.
fn unwrapped(members: Members) -> Result<Members> {
    let width = |member: &Member| match &member.value {
        Value::Numbers(numbers) if member.key.is_empty() => Some(numbers.len()),
        Value::Run(rows) if rows.count() == 1 => Some(rows.width),
        _ => None,
    };
    let Some((last, full)) = members.0.split_last() else { return Ok(members) };
    let first = full.first().and_then(width).filter(|&first| first >= WRAPPED_WIDTH);
    let ends_short = width(last).is_some() && width(last) < first;
    if !ends_short || full.iter().any(|line| width(line) != first) {
        return Ok(members);
    }
    let mut whole = Members::default();
    for Member { key, value, span } in members.0 {
        if let Value::Numbers(numbers) | Value::Run(Rows { numbers, .. }) = value {
            whole.push(Member { key, value: Value::Run(Rows { width: 1, numbers }), span })?;
        }
    }
    Ok(whole)
}
