//! One question, put to any number of files and shapes. A bad one is reported, and the rest go on.

use crate::arguments::Batch;
use crate::input;
use crate::progress::Progress;
use crate::prose::Prose;
use crate::question::Question;
use anchored_triangle::{ConvexPolygon, Point, Vertex};
use anchored_triangle_scene::work::{Budget, MAX_NATIVE_STEPS};
use anchored_triangle_scene::{Chart, Problem, text};
use anchored_triangle_shape::Shape;
use anchored_triangle_write::answers::{Answer, Format, Hull, Listing, Origin};
use anyhow::{Result, anyhow, ensure};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// With this many files or shapes, progress is shown from the first.
const MANY: usize = 10_000;

struct Run<'a> {
    batch: &'a Batch,
    question: Question,
    /// Absent where the answers are text for people.
    listing: Option<Listing>,
    /// Answers wait here, so that they never land in the middle of the line of progress.
    waiting: String,
    out: &'a mut dyn Write,
    progress: Progress,
    has_failed: bool,
}

pub fn run(batch: &Batch, question: Question, out: &mut dyn Write) -> Result<ExitCode> {
    let format = batch.format.or(batch.json.then_some(Format::Json));
    let listing = format.map(|format| Listing::new(format, batch.is_several()));
    let (waiting, progress) = (String::new(), Progress::new());
    let mut run = Run { batch, question, listing, waiting, out, progress, has_failed: false };
    if batch.files.is_empty() {
        run.answer_file(None)?;
    }
    for (file, done) in batch.files.iter().zip(1..) {
        run.answer_file(Some(file))?;
        run.report(done, batch.files.len(), "files")?;
    }
    if let Some(listing) = run.listing.take().filter(|_| batch.is_several() || !run.has_failed) {
        listing.end(&mut run.waiting);
    }
    run.flush()?;
    Ok(if run.has_failed { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

impl Batch {
    fn is_several(&self) -> bool {
        self.each || self.files.len() > 1
    }
}

impl Run<'_> {
    /// Only a failure to print is an error here.
    fn answer_file(&mut self, path: Option<&Path>) -> io::Result<()> {
        let file = path.filter(|_| self.batch.files.len() > 1).map(input::name_of);
        let origin = Origin { file: file.as_deref(), ..Origin::default() };
        self.progress.wipe();
        let document = match input::open(path, &self.batch.choices, self.batch.each) {
            Ok(document) => document,
            Err(error) => return self.fail(Origin::default(), &error),
        };
        document.notes.iter().for_each(|note| crate::note(&about(origin, note)));
        if let Err(error) = self.take_crs(&document.shape) {
            return self.fail(origin, &error);
        }
        for (name, before) in &document.empties {
            let place =
                if *before > 0 { format!("after shape {before}") } else { "at the start".into() };
            self.fail(origin, &anyhow!("{name}, {place}: it has no points"))?;
        }
        if self.batch.each && document.shapes.len() == 1 && self.batch.files.len() == 1 {
            crate::note("The file has only one shape.");
        }
        if !self.batch.each || document.shapes.is_empty() {
            return self.answer(origin, &document.shape);
        }
        for (shape, number) in
            document.shapes.iter().zip(1..).filter(|(shape, _)| !shape.span.is_empty())
        {
            let name = Some(&*shape.name).filter(|name| !name.is_empty());
            let origin = Origin { shape: Some(number), name, id: shape.id.as_ref(), ..origin };
            let shape = document.shape.slice(shape.span.clone());
            if let Some(doubt) = Chart::of(&shape).doubt() {
                self.progress.wipe();
                crate::note(&about(origin, doubt));
            }
            self.answer(origin, &shape)?;
            self.report(number, document.shapes.len(), "shapes")?;
        }
        Ok(())
    }

    fn take_crs(&mut self, shape: &Shape) -> Result<()> {
        if let Some(listing) = &mut self.listing {
            ensure!(
                listing.format != Format::GeoJson
                    || !listing.has_begun()
                    || listing.crs == shape.crs,
                "its coordinate system differs from that of the files before it, and GeoJSON can hold only one"
            );
            listing.crs.clone_from(&shape.crs);
        }
        Ok(())
    }

    fn answer(&mut self, origin: Origin, shape: &Shape) -> io::Result<()> {
        let mut attempt = || {
            let (problem, names) = (&Problem::new(shape)?, &shape.names[..]);
            if is_a_rounded_line(&problem.hull) {
                self.progress.wipe();
                crate::note(&about(
                    origin,
                    "The points are on one line, to within rounding, so the answer has next to no area.",
                ));
            }
            let ask = |budget: Budget| self.question.ask(problem, budget);
            let (found, work) = self.progress.watching(MAX_NATIVE_STEPS, ask)?;
            if let Some(note) = found.largest().and_then(|largest| largest.note.as_ref()) {
                crate::note(&about(origin, note));
            }
            if let Some(listing) = &mut self.listing {
                listing.add(
                    &Answer { origin, found, hull: Hull::new(problem), names },
                    &mut self.waiting,
                );
            } else {
                let text = self.question.as_text(&found, work, Prose { problem, names });
                self.waiting += &match title(origin) {
                    Some(title) => format!("== {title} ==\n{text}\n"),
                    None => text,
                };
            }
            Ok(())
        };
        attempt().or_else(|error| self.fail(origin, &error))
    }

    fn fail(&mut self, origin: Origin, error: &anyhow::Error) -> io::Result<()> {
        self.has_failed = true;
        self.flush()?;
        crate::complain(&about(origin, &format!("{error:#}")));
        Ok(())
    }

    fn report(&mut self, done: usize, all: usize, things: &str) -> io::Result<()> {
        if self.progress.is_due() || (done == 1 && all >= MANY) {
            self.flush()?;
            let [done, all] = [done, all].map(|count| text::grouped(count as u64));
            self.progress.show(&format!("Answered {done} of {all} {things}"));
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.progress.wipe();
        self.out.write_all(std::mem::take(&mut self.waiting).as_bytes())?;
        self.out.flush()
    }
}

/// Decimals that lie on a line seldom do so as doubles. Their hull is then about one rounding thick.
fn is_a_rounded_line(polygon: &ConvexPolygon) -> bool {
    let (start, mut blur) = (polygon.vertex(0).point, 0.0_f64);
    for Vertex { point: Point { x, y }, .. } in polygon.vertices() {
        blur = blur.max(((x - start.x) * y).abs() + ((y - start.y) * x).abs());
    }
    polygon.area() < 2.0 * f64::EPSILON * blur
}

fn title(Origin { file, shape, name, .. }: Origin) -> Option<String> {
    let name = name.map_or(String::new(), |name| format!(" ({name})"));
    let parts: Vec<String> = file
        .map(String::from)
        .into_iter()
        .chain(shape.map(|shape| format!("shape {shape}{name}")))
        .collect();
    (!parts.is_empty()).then(|| parts.join(", "))
}

fn about(origin: Origin, words: &str) -> String {
    title(origin).map_or(words.into(), |title| format!("{title}: {words}"))
}
