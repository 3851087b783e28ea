//! A 16:9 page that states the problem, and one for each step: the picture, its sentence,
//! the lit pseudocode and the plot.

use super::picture::{Outcome, fitted};
use super::words::paragraph;
use super::{Room, Subject};
use crate::drawn::Drawn;
use crate::size::POINTS_PER_PIXEL;
use crate::{Panels, WriteError};
use anchored_triangle_scene::plot::AREA;
use anchored_triangle_scene::{Item, Kind, Moment, Pixel, Pose, Primitive, Role, SceneInput};
use kurbo::{Rect, Size};

/// More pages than anybody would turn.
pub const MAX_PAGES: usize = 2000;

const CENTIMETRE: f64 = 72.0 / 2.54 / POINTS_PER_PIXEL;

/// As large as beamer's.
pub const PAGE: Rect = Rect::new(0.0, 0.0, 16.0 * CENTIMETRE, 9.0 * CENTIMETRE);

const PICTURE: Rect = Rect::new(20.0, 16.0, 470.0, 440.0);
const ASIDE: Rect = Rect::new(20.0, 450.0, 470.0, 500.0);
const HEADING: Rect = Rect::new(494.0, 18.0, 888.0, 36.0);
const SENTENCE: Rect = Rect::new(494.0, 40.0, 888.0, 115.0);
const CODE: Rect = Rect::new(494.0, 118.0, 888.0, 339.0);
const PLOT: Rect = Rect::new(494.0, 351.0, 888.0, 502.0);
/// Where there is no pseudocode above it.
const TALL_PLOT: Rect = Rect::new(494.0, 190.0, 888.0, 440.0);
const PROBLEM: Rect = Rect::new(494.0, 80.0, 888.0, 490.0);

const PICTURE_ROOM: Room = [Some(PICTURE.width()), Some(PICTURE.height())];

const INDENT: f64 = 16.0;
const PARAGRAPH_GAP: f64 = 18.0;

const BRUTE_FORCE: &str = "It is enough to look at triangles whose corners are vertices of the \
polygon. But {n} vertices make about {n}³/6 such triangles.";

const PIECE: &str = "The shape is not convex, so a search first finds a convex piece of it that \
holds the answer. That piece has {n} vertices.";

const SWEEP: &str = "Kallus’s sweep needs time proportional to {n}. It turns an arrow {u} once round. \
For each direction, it follows the largest triangle {abc} whose base, {bc}, is at right angles to {u}.";

/// Whatever else is shown, all that the words speak of is. The view makes room for X.
const SPOKEN_OF: &str = "triangle direction best balance caption up-to-Q";

pub fn draw(subject: &Subject, panels: Panels) -> Outcome {
    let (timeline, words) = (subject.timeline, subject.timeline.words());
    let count = timeline.step_count();
    let is_wanted = |&index: &usize| {
        subject.span().is_none_or(|[from, to]| (from..=to).contains(&timeline.time_of(index)))
    };
    let steps: Vec<usize> = (0..count).filter(is_wanted).collect();
    if steps.len() > MAX_PAGES {
        return Err(WriteError::TooManyPages(steps.len()));
    }
    let &first_step = steps.first().ok_or(WriteError::NoStepInSpan)?;
    let moments: Vec<Moment> = steps.into_iter().map(Moment::Step).collect();
    let mut shown: Vec<&str> = subject.show.split(' ').filter(|&name| name != "missed").collect();
    shown.push(SPOKEN_OF);
    let show = shown.join(" ");
    let layers = subject.layers(&show);
    let picture = fitted(PICTURE_ROOM, |size| picture(subject, &show, &moments, size))?;

    let (mut text, mut bands, mut top) = (Drawn::default(), Vec::new(), CODE.y0);
    text.still.extend(paragraph(Role::Tick, words.aside, ASIDE).0);
    for line in words.code.iter().filter(|_| panels.has_code) {
        let x0 = CODE.x0 + INDENT * f64::from(line.indent);
        let (items, bottom) = paragraph(Role::Code, line.text, Rect { x0, y0: top, ..CODE });
        text.still.extend(items);
        bands.push(Rect::new(CODE.x0 - 6.0, top, CODE.x1 + 4.0, bottom));
        top = bottom;
    }
    for &moment in &moments {
        let pose = timeline.pose(moment);
        // The sentence tells what has happened and what follows, so the lines of both are lit.
        let mut lit = words.lit(&pose);
        lit.extend(words.lit(&Pose { is_at_step: pose.is_end(), ..pose }));
        let lit = (0..bands.len()).filter(|line| lit.contains(line));
        let mut page: Vec<Item> =
            lit.map(|line| Role::Lit.on(Primitive::rectangle(bands[line]))).collect();
        let heading = format!("Step {} of {count} · {}", pose.index + 1, words.label);
        page.extend(paragraph(Role::Tick, &heading, HEADING).0);
        page.extend(paragraph(Role::Sentence, &subject.caption(layers, moment), SENTENCE).0);
        text.pages.push(page);
    }
    let mut steps = picture.centred_on(PICTURE.center()).and(text);
    if panels.has_plot {
        let bounds = if panels.has_code { PLOT } else { TALL_PLOT };
        steps = steps.and(subject.plot(plot_of(subject), layers, bounds, &moments));
    }
    Ok(Drawn { opening: Some(problem(subject)?), first_step, ..steps })
}

/// A slide has room for one. The plot of area is the default, so any other that is asked for comes first.
pub fn plot_of(subject: &Subject) -> &'static str {
    subject.plots().into_iter().find(|&name| name != AREA).unwrap_or(AREA)
}

fn problem(subject: &Subject) -> Result<Vec<Item>, WriteError> {
    let timeline = subject.timeline;
    let (show, example) = match timeline.missed_by(timeline.solution().inscribed) {
        None => ("largest", " For this polygon, the answer is the filled triangle."),
        Some(_) => ("", ""),
    };
    let (goal, start) = match timeline.answers.concave {
        None => ("a convex polygon", BRUTE_FORCE),
        Some(_) => ("this shape", PIECE),
    };
    let goal = format!("Find the largest triangle that fits inside {goal}.{example}");
    let method = match timeline.kind() {
        Kind::Sweep => SWEEP.into(),
        _ => format!("These slides show each step of one method: {}.", timeline.words().label),
    };
    let plain = Subject {
        input: SceneInput::plain(subject.input.shape, timeline),
        follows_x: false,
        ..*subject
    };
    let draw = |size| plain.picture(show, &[Moment::Step(0)], size);
    let middle = Pixel::new(PICTURE.center().x, PAGE.center().y);
    let picture = fitted(PICTURE_ROOM, draw)?.centred_on(middle);
    let (mut items, mut top) = (Vec::from_iter(picture.items().cloned()), PROBLEM.y0);
    let sentences = [&goal, start, &method].map(|words| (Role::Sentence, words));
    for (role, words) in [(Role::Title, "The problem")].into_iter().chain(sentences) {
        let (lines, bottom) = paragraph(role, words, Rect { y0: top, ..PROBLEM });
        items.extend(lines);
        top = bottom + PARAGRAPH_GAP;
    }
    Ok(items)
}

/// A triangle that the algorithm misses is kept for the last page.
fn picture(subject: &Subject, show: &str, moments: &[Moment], size: Size) -> Outcome {
    let mut drawn = subject.picture(show, moments, size)?;
    let last = moments[moments.len() - 1];
    if subject.timeline.pose(last).is_end() {
        let ending =
            subject.backdrop(&format!("{show} missed"), subject.view(show, moments, size), last);
        let is_new = |item: &&Item| item.role == Role::Missed || drawn.still.is_empty();
        let mut page: Vec<Item> = ending.items.iter().filter(is_new).cloned().collect();
        page.extend(subject.foreground(&ending, last));
        drawn.pages[moments.len() - 1] = page;
    }
    Ok(match drawn.frame {
        Some(frame) => drawn.clipped(frame),
        None => drawn,
    })
}
