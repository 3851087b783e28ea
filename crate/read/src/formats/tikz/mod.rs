//! TikZ: the paths of a picture, in its own centimetres.

mod options;
mod path;
mod picture;
mod point;

use crate::collector::Collector;
use crate::error::{Fault, Result, quoted};
use crate::syntax::scanner::{Scanner, Token};
use crate::syntax::text::{has_digit, is_among};
use anchored_triangle_saved::TIKZ_SIGNATURE;
use kurbo::{Affine, Point};
use picture::{Named, Picture};

const PATHS: &str = r"\draw \path \fill \filldraw \shade \shadedraw \pattern \addplot";

/// They make points that are not written down.
const NOT_FOLLOWED: &str = r"\foreach \tkzDefPoints \pgfplotsinvokeforeach \matrix \graph";

/// Their arguments have nothing to do with the points.
const PREAMBLE: &str = r"\documentclass \usepackage \tikzset \definecolor \pgfplotsset";

/// Whether the text has one of TikZ's commands, or is a bare path.
pub fn fits(text: &str) -> bool {
    let has = |command: &str| {
        text.match_indices(command)
            .any(|(at, _)| !text[at + command.len()..].starts_with(char::is_alphabetic))
    };
    let is_bare_path = text.trim_start().starts_with('(')
        && [")--", ") --"].iter().any(|joint| text.contains(joint));
    let others = [r"\coordinate", r"\node", r"\tkzDefPoint", r"\tkzDefPoints"];
    is_bare_path || text.contains('\\') && PATHS.split(' ').chain(others).any(has)
}

pub fn read(text: &str, out: &mut Collector) -> Result<()> {
    let (scanner, is_own) = (Scanner::of_tex(text)?, text.contains(TIKZ_SIGNATURE));
    let (transforms, macros, names, named, labels) = Default::default();
    let mut picture =
        Picture { text, scanner, transforms, macros, names, named, labels, is_own, out };
    if picture.scanner.token == Token::Open(')') {
        picture.path("path")?;
    }
    while picture.scanner.token != Token::End {
        let offset = picture.scanner.offset;
        picture.check_room().and_then(|()| picture.command()).map_err(|fault| fault.at(offset))?;
    }
    picture.finish()
}

impl<'t> Picture<'t, '_, '_> {
    fn command(&mut self) -> Result<()> {
        let offset = self.scanner.offset;
        match self.scanner.advance()? {
            Token::Name(name) if is_among(NOT_FOLLOWED, name) => {
                Err(fault!("{} is not followed; write its points out", quoted(name)))
            }
            Token::Name(name) if self.is_own => match name == r"\path" && self.is_of_polygon() {
                true => self.path("polygon"),
                false if name == r"\coordinate" => {
                    self.node(Point::ZERO, self.transform(), true).map(drop)
                }
                false => Ok(()),
            },
            Token::Name(r"\tkzDefPoint") => {
                let point = self.transform() * self.point(self.transform())?;
                let name = self.skip_brackets()?;
                self.name(name, point);
                Ok(())
            }
            Token::Name(name) if is_among(PATHS, name) => self.path(&name[1..]),
            Token::Name(name @ (r"\coordinate" | r"\node")) => {
                self.node(Point::ZERO, self.transform(), name == r"\coordinate").map(drop)
            }
            Token::Name(r"\begin") => self.begin(),
            Token::Name(r"\end") => {
                if self.skip_brackets()? == "scope" {
                    self.transforms.pop();
                }
                Ok(())
            }
            Token::Name(r"\def" | r"\newcommand" | r"\pgfmathsetmacro") => self.define(),
            Token::Name(name) if is_among(PREAMBLE, name) => {
                while matches!(self.scanner.token, Token::Open(_)) {
                    self.skip_brackets()?;
                }
                Ok(())
            }
            Token::Number(_) if !self.is_own => {
                self.out.note_unused(self.text, offset);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn is_of_polygon(&self) -> bool {
        let mut ahead = self.scanner;
        ahead.advance().is_ok() && matches!(ahead.token, Token::Name("polygon" | "boundary"))
    }

    fn transform(&self) -> Affine {
        self.transforms.last().copied().unwrap_or_default()
    }

    fn begin(&mut self) -> Result<()> {
        let environment = self.skip_brackets()?;
        let transform = self.options()?.transform;
        if environment == "scope" {
            Fault::check_nesting(self.transforms.len())?;
            self.transforms.push(self.transform() * transform);
        } else if transform != Affine::IDENTITY {
            self.out.note(
                "The whole picture’s scale or turn is not applied: the coordinates are as written.",
            );
        }
        Ok(())
    }

    /// A macro whose body is a constant. Any other is refused where a coordinate uses it.
    fn define(&mut self) -> Result<()> {
        let name = match self.scanner.token {
            Token::Open(_) => self.skip_brackets()?,
            Token::Name(name) => self.scanner.advance().map(|_| name)?,
            _ => return Ok(()),
        };
        self.macros.remove(name);
        let before = self.scanner;
        if self.scanner.token == Token::Open('}') {
            self.skip_brackets()?;
            let after = std::mem::replace(&mut self.scanner, before);
            match self.braced() {
                Ok(number) => drop(self.macros.insert(name, number)),
                Err(_) if has_digit(after.since(before.offset)) => {
                    self.out.note_unused(self.text, before.offset)
                }
                Err(_) => {}
            }
            self.scanner = after;
        }
        Ok(())
    }

    /// Gives what is between them. Only brackets of the same kind count, as text may have any others.
    fn skip_brackets(&mut self) -> Result<&'t str> {
        let Token::Open(close) = self.scanner.token else { return Ok("") };
        let (opening, mut depth) = (self.scanner.offset, 0);
        self.scanner.advance()?;
        let start = self.scanner.offset;
        while depth > 0 || self.scanner.token != Token::Close(close) {
            match self.scanner.advance()? {
                Token::End => return Err(Fault::new("a bracket is never closed").at(opening)),
                Token::Open(other) if other == close => depth += 1,
                Token::Close(other) if other == close => depth -= 1,
                _ => {}
            }
        }
        let inside = self.scanner.since(start);
        self.scanner.advance()?;
        Ok(inside)
    }

    fn name(&mut self, name: &'t str, point: Point) {
        self.names.insert(name, self.named.len());
        self.named.push(Named { name, point, is_drawn: false, is_mark: false });
    }

    fn finish(self) -> Result<()> {
        let Self { named, labels, is_own, out, .. } = self;
        if is_own {
            out.note("This is a figure from anchored-triangle: its polygon is read, in the figure’s centimetres.");
            return Ok(());
        }
        let undrawn = || named.iter().filter(|named| !named.is_drawn);
        let takes_named = undrawn().next().is_some_and(|first| {
            let subject =
                format!("{} and any other named points that no path visits", quoted(first.name));
            let are_marks = undrawn().all(|named| named.is_mark);
            out.kept_count() < 3 || out.prefers(&subject, ["more points", "helpers"], are_marks)
        });
        if takes_named {
            undrawn().try_for_each(|named| out.push([named.point.x, named.point.y]))?;
            out.end_shape("named points");
        }
        if out.kept_count() == 0 {
            labels.into_iter().try_for_each(|point| out.push([point.x, point.y]))?;
        } else if !labels.is_empty() {
            out.note("Labels were left out.");
        }
        Ok(())
    }
}
