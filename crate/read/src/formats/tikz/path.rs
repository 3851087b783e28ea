//! One path, up to its semicolon.

use super::picture::Picture;
use super::point::bearing;
use crate::error::{Fault, MAX_POINTS, Result, quoted};
use crate::pen::Pen;
use crate::syntax::arithmetic::Arithmetic;
use crate::syntax::scanner::Token;
use kurbo::{Affine, Point};

/// In centimetres. A circle no larger than this marks a point.
const DOT: f64 = 0.2;

/// How the next point is reached.
#[derive(Clone, Copy, Default)]
enum Joint {
    #[default]
    Move,
    Line,
    AcrossThenDown,
    DownThenAcross,
    Rectangle,
    Curve([Point; 2]),
}

#[derive(Clone, Copy)]
enum Stroke {
    Move(Point),
    Line(Point),
    Cubic([Point; 3]),
    Ellipse(Affine),
    Arc { ellipse: Affine, from: f64, sweep: f64, end: Point },
    Dot(Point),
    Close,
}

#[derive(Default)]
struct Path {
    strokes: Vec<Stroke>,
    transform: Affine,
    joint: Joint,
    /// Where the pen is, where relative points start from, and where the pen was put down.
    here: Point,
    base: Point,
    origin: Point,
    is_guide: bool,
    fills: bool,
}

impl Path {
    fn check_length(&self) -> Result<()> {
        if self.strokes.len() > MAX_POINTS + 1 { Err(Fault::too_many_points()) } else { Ok(()) }
    }

    fn reach(&mut self, point: Point) {
        let here = self.here;
        let (across, down) = (Point::new(point.x, here.y), Point::new(here.x, point.y));
        match std::mem::replace(&mut self.joint, Joint::Move) {
            Joint::Move => {
                self.origin = point;
                self.strokes.push(Stroke::Move(point));
            }
            Joint::Line => self.strokes.push(Stroke::Line(point)),
            Joint::AcrossThenDown => self.strokes.extend([across, point].map(Stroke::Line)),
            Joint::DownThenAcross => self.strokes.extend([down, point].map(Stroke::Line)),
            Joint::Rectangle => {
                self.strokes.push(Stroke::Move(here));
                self.strokes.extend([across, point, down].map(Stroke::Line));
                self.strokes.extend([Stroke::Close, Stroke::Move(point)]);
            }
            Joint::Curve([first, second]) => {
                self.strokes.push(Stroke::Cubic([first, second, point]))
            }
        }
        self.here = point;
    }
}

impl<'t> Picture<'t, '_, '_> {
    pub(super) fn path(&mut self, name: &str) -> Result<()> {
        let fills = name.starts_with("fill") || name.starts_with("shade");
        let mut path = Path { transform: self.transform(), fills, ..Path::default() };
        if name == "addplot" {
            self.scanner.takes(Token::Symbol("+"))?;
        }
        while !self.scanner.takes(Token::Symbol(";"))? && self.scanner.token != Token::End {
            let offset = self.scanner.offset;
            self.operation(&mut path).map_err(|fault| fault.at(offset))?;
            path.check_length()?;
            self.check_room()?;
        }
        let pen = &mut Pen::new(self.out, path.transform, path.fills);
        for &stroke in &path.strokes {
            match stroke {
                Stroke::Move(point) => pen.move_to(point),
                Stroke::Line(point) => pen.line_to(point)?,
                Stroke::Cubic(points) => pen.cubic_to(points)?,
                Stroke::Ellipse(ellipse) => pen.ellipse(ellipse)?,
                Stroke::Arc { ellipse, from, sweep, end } => {
                    pen.arc_to(ellipse, from, sweep, end)?
                }
                Stroke::Dot(point) => {
                    pen.lift();
                    pen.mark(point)?
                }
                Stroke::Close => pen.close(),
            }
        }
        pen.lift();
        if let [Stroke::Move(point), ..] = path.strokes[..]
            && path.strokes.iter().all(|stroke| matches!(stroke, Stroke::Move(_)))
        {
            self.labels.push(path.transform * point);
        }
        match path.is_guide {
            true => self.out.set_aside(name, "Arrows and grids are left out, unless chosen."),
            false => self.out.end_shape(name),
        }
        Ok(())
    }

    fn operation(&mut self, path: &mut Path) -> Result<()> {
        match self.scanner.token {
            Token::Open(']') => {
                let options = self.options()?;
                path.is_guide |= options.is_guide;
                path.fills |= options.fills;
                let is_late = options.transform != Affine::IDENTITY && !path.strokes.is_empty();
                refuse_if!(is_late, "a transformation in the middle of a path is not followed");
                path.transform *= options.transform;
                return Ok(());
            }
            Token::Open(')') | Token::Symbol("+" | "++") => {
                let point = self.next_point(path)?;
                path.reach(point);
                return Ok(());
            }
            _ => {}
        }
        let before = self.scanner;
        match self.scanner.advance()? {
            Token::Symbol("--" | "–" | "—") | Token::Name("to" | "edge") => {
                path.joint = Joint::Line
            }
            Token::Symbol("-") if self.scanner.takes(Token::Symbol("|"))? => {
                path.joint = Joint::AcrossThenDown
            }
            Token::Symbol("|") if self.scanner.takes(Token::Symbol("-"))? => {
                path.joint = Joint::DownThenAcross
            }
            Token::Name("rectangle") => path.joint = Joint::Rectangle,
            Token::Name("grid") => (path.joint, path.is_guide) = (Joint::Rectangle, true),
            Token::Symbol("..") => path.joint = self.controls(path)?,
            Token::Name("cycle") => {
                if !matches!(path.joint, Joint::Line) {
                    path.reach(path.origin);
                }
                path.strokes.push(Stroke::Close);
                (path.joint, path.here, path.base) = (Joint::Move, path.origin, path.origin);
            }
            Token::Name(kind @ ("node" | "coordinate")) => {
                // Before its end is known, a node is somewhere along a line.
                let is_placed = matches!(path.joint, Joint::Move);
                let name = self.node(path.here, path.transform, kind == "coordinate")?;
                if !is_placed {
                    self.names.remove(name);
                } else if path.strokes.len() > 1 || self.scanner.token == Token::Symbol("--") {
                    let own = self.named.last_mut().filter(|last| last.name == name);
                    own.into_iter().for_each(|named| named.is_drawn = true);
                }
            }
            Token::Name("circle" | "ellipse") => self.circle(path)?,
            Token::Name("arc") => self.arc(path)?,
            Token::Name("plot") => {}
            Token::Name("coordinates") => {
                self.expect(Token::Open('}'))?;
                let start = path.strokes.len();
                while !self.scanner.takes(Token::Close('}'))? {
                    let point = self.next_point(path)?;
                    if path.strokes.len() > start {
                        path.joint = Joint::Line;
                    }
                    path.reach(point);
                    path.check_length()?;
                }
            }
            _ => return Err(fault!("{} is not followed in a path", quoted(before.word()))),
        }
        Ok(())
    }

    fn next_point(&mut self, path: &mut Path) -> Result<Point> {
        let moves_base = self.scanner.takes(Token::Symbol("++"))?;
        let keeps_base = self.scanner.takes(Token::Symbol("+"))?;
        if self.scanner.token != Token::Open(')') {
            return Err(self.scanner.fault("expected a point in round brackets"));
        }
        let mut point = self.point(path.transform)?;
        if moves_base || keeps_base {
            point += path.base.to_vec2();
        }
        if !keeps_base {
            path.base = point;
        }
        Ok(point)
    }

    fn controls(&mut self, path: &mut Path) -> Result<Joint> {
        self.expect(Token::Name("controls"))?;
        let control = |picture: &mut Self| match picture.scanner.token {
            Token::Open(')') => picture.point(path.transform),
            _ => Err(picture.scanner.fault("relative control points are not followed")),
        };
        let first = control(self)?;
        let second = if self.scanner.takes(Token::Name("and"))? { control(self)? } else { first };
        self.expect(Token::Symbol(".."))?;
        Ok(Joint::Curve([first, second]))
    }

    /// `r`, or `rx and ry`, and the bracket after.
    fn radii(&mut self) -> Result<Affine> {
        let x = self.expression(0)?;
        let y = if self.scanner.takes(Token::Name("and"))? { self.expression(0)? } else { x };
        self.expect(Token::Close(')'))?;
        Ok(Affine::scale_non_uniform(x, y))
    }

    fn circle(&mut self, path: &mut Path) -> Result<()> {
        let radii = match self.scanner.takes(Token::Open(')'))? {
            true => self.radii()?,
            false => Affine::scale(self.options()?.radius.unwrap_or(0.0)),
        };
        if radii.as_coeffs().iter().all(|radius| radius.abs() <= DOT) {
            self.out.note("Circles of up to 2 mm are taken as points.");
            path.strokes.push(Stroke::Dot(path.here));
        } else {
            path.strokes.push(Stroke::Ellipse(radii.then_translate(path.here.to_vec2())));
        }
        path.strokes.push(Stroke::Move(path.here));
        Ok(())
    }

    fn arc(&mut self, path: &mut Path) -> Result<()> {
        if !self.scanner.takes(Token::Open(')'))? {
            return Err(Fault::new("an arc is followed only as “arc (start:end:radius)”"));
        }
        let mut angle =
            || self.expression(0).and_then(|angle| self.expect(Token::Symbol(":")).map(|()| angle));
        let degrees = [angle()?, angle()?];
        let radii = self.radii()?;
        let [start, end] = degrees.map(|angle| radii * bearing(angle).to_point());
        let ellipse = radii.then_translate(path.here - start);
        path.here += end - start;
        path.base = path.here;
        let sweep = (degrees[1] - degrees[0]).clamp(-360.0, 360.0).to_radians();
        path.strokes.push(Stroke::Arc {
            ellipse,
            from: degrees[0].to_radians(),
            sweep,
            end: path.here,
        });
        Ok(())
    }

    /// Its options, name, place and text, in any order. It gives the name.
    pub(super) fn node(
        &mut self,
        mut point: Point,
        transform: Affine,
        is_coordinate: bool,
    ) -> Result<&'t str> {
        let (mut name, mut is_placed, mut is_mark) = (None, false, false);
        loop {
            match self.scanner.token {
                Token::Open(']') => _ = self.options()?,
                Token::Open(')') if name.is_none() => name = Some(self.skip_brackets()?),
                Token::Name("at") => {
                    self.scanner.advance()?;
                    (point, is_placed) = (self.point(transform)?, true);
                }
                Token::Open('}') if !is_coordinate => {
                    is_mark = self.skip_brackets()?.is_empty();
                    break;
                }
                _ => break,
            }
        }
        match name {
            Some(name) => {
                self.name(name, transform * point);
                self.named.last_mut().into_iter().for_each(|named| named.is_mark = is_mark);
            }
            None if is_placed => self.labels.push(transform * point),
            None => {}
        }
        Ok(name.unwrap_or_default())
    }
}
