//! Where the picture, the plots and the words go on a page.

mod paper;
mod picture;
mod plots;
mod slides;
mod still;

pub use slides::MOST_PAGES;

use super::drawn::{Drawn, is_family};
use super::sheet::Sheet;
use super::size::POINTS_PER_PIXEL;
use super::{Figure, Layout, PLOTS, WriteError, look};
use anchored_triangle::{Algorithm, Family};
use anchored_triangle_scene::{
    Drawing, Kind, Layer, Layers, Moment, Problem, Role, Shape, Theme, Timeline,
};
use kurbo::{Rect, Size};

const BORDER: f64 = 2.0;

/// The side of a polygon, in the scene's pixels, for which the family's opacity was chosen.
const ROOMY: f64 = 420.0;

/// The width and height, in the scene's pixels, that what is drawn must keep within.
type Room = [Option<f64>; 2];

/// What there is to draw.
struct Subject<'a, 'p> {
    drawing: Drawing<'a, 'p>,
    timeline: &'a Timeline<'p>,
    /// Layers and plots, separated by spaces.
    show: &'a str,
    family_size: u32,
    has_words: bool,
    /// Whether labels may reach beyond the view. On slides, any one of them would shrink every page.
    is_cropped: bool,
}

impl Subject<'_, '_> {
    fn layers(&self, show: &str) -> Layers {
        let mut layers = Layers::among(show, self.family_size);
        layers.has_words = self.has_words;
        layers
    }

    fn shows(&self, name: &str) -> bool {
        self.show.split(' ').any(|shown| shown == name)
    }
}

impl Figure<'_> {
    pub(super) fn sheet(&self) -> Result<Sheet, WriteError> {
        match self.layout {
            Layout::Still => self.moments(&[look::moment(&self.look)]),
            Layout::Paper => {
                Ok(self.cropped(paper::draw(look::layers(&self.look).family_size, self.room())?))
            }
            Layout::Slides if self.look.corners.is_some() => Err(WriteError::HasNoSteps),
            Layout::Slides => self.with_subject(|subject| {
                Ok(self.framed(slides::draw(subject)?, slides::PAGE, f64::INFINITY))
            }),
        }
    }

    /// A page for each.
    pub(super) fn moments(&self, moments: &[Moment]) -> Result<Sheet, WriteError> {
        self.with_subject(|subject| {
            let mut sheet = self.cropped(still::draw(subject, moments, self.room())?);
            if self.look.corners.is_some() && PLOTS.iter().any(|plot| subject.shows(plot)) {
                sheet.notes.push("Plots are of a triangle’s steps, so they are left out.".into());
            } else if subject.shows(plots::STAIRCASE)
                && matches!(subject.timeline.kind(), Kind::Search(_))
            {
                sheet.notes.push(
                    "Only the sweep has a plot of the corners’ progress, so it is left out.".into(),
                );
            }
            Ok(sheet)
        })
    }

    fn with_subject(
        &self,
        draw: impl FnOnce(&Subject) -> Result<Sheet, WriteError>,
    ) -> Result<Sheet, WriteError> {
        let (problem, budget) = (Problem::new(self.shape)?, self.budget);
        let mut timeline = Timeline::of(&problem, Family::new(problem.convex(budget)?), budget)?;
        let named = |name| Algorithm::named(name).ok_or(WriteError::UnknownAlgorithm);
        match (self.look.corners, self.look.algorithm.as_deref().map(named).transpose()?) {
            (Some(corners), _) => {
                // A polygon around must not be refused for the sake of one inside that is not drawn.
                let largest = problem.largest(corners as usize, budget);
                let is_hidden = look::layers(&self.look).hides_largest();
                timeline.hold(if is_hidden { largest.ok() } else { Some(largest?) });
            }
            (None, Some(algorithm)) => timeline.follow(algorithm)?,
            (None, None) => {}
        }
        let (layers, Shape { points, names, .. }) = (look::layers(&self.look), self.shape);
        timeline.answers.enclose(&problem, layers, self.look.corners.unwrap_or(3), budget)?;
        let timeline = &timeline;
        let drawing = Drawing { shape: self.shape, timeline: Some(timeline) };
        let (show, family_size) = (look::show(&self.look), layers.family_size);
        let (has_words, is_cropped) = (!self.is_wordless, self.layout != Layout::Slides);
        let subject = Subject { drawing, timeline, show, family_size, has_words, is_cropped };
        let mut sheet = draw(&subject)?;

        sheet.notes.extend(timeline.answers.note().map(String::from));
        let given = names.iter().take(points.len()).filter(|name| !name.is_empty()).count();
        let drawn = sheet.drawn.pages[0].iter().filter(|item| item.role == Role::Name).count();
        if layers.has(Layer::Names) && given == 0 {
            sheet.notes.push("No point has a name to show.".into());
        } else if layers.has(Layer::Names) && drawn < given {
            sheet.notes.push(format!("There is room for only {drawn} of the {given} names."));
        }
        if layers.has(Layer::Names) && names.iter().any(|name| name.starts_with(['\\', '$'])) {
            sheet.notes.push("Names are not TeX: write α, not \\alpha, and p_1 with no $.".into());
        }
        Ok(sheet)
    }

    fn room(&self) -> Room {
        let scale = self.size.points_per_pixel();
        self.size.points().map(|side| side.map(|points| points / scale - 2.0 * BORDER))
    }

    fn cropped(&self, drawn: Drawn) -> Sheet {
        let bounds = drawn.bounds().inflate(BORDER, BORDER);
        let bounds = if self.size.unit().is_some() { bounds } else { bounds.expand() };
        self.framed(drawn, bounds, self.size.points_per_pixel())
    }

    /// `content` in the middle of the page that was asked for, as large as fits, up to a scale.
    fn framed(&self, drawn: Drawn, content: Rect, largest_scale: f64) -> Sheet {
        let (asked, needed) = (self.size.points(), [content.width(), content.height()]);
        let fitting =
            [0, 1].into_iter().filter_map(|k| Some(asked[k]? / needed[k])).reduce(f64::min);
        let scale = fitting.map_or(POINTS_PER_PIXEL, |fitting| fitting.min(largest_scale));
        let [width, height] = [0, 1].map(|k| asked[k].map_or(needed[k], |points| points / scale));
        let mut notes = Vec::new();
        if scale < 0.85 * POINTS_PER_PIXEL {
            let points = scale * Role::Number.style(1).size;
            notes.push(format!("To fit so small a page, the least type is {points:.1} pt."));
        }
        Sheet {
            crowding: crowding(&drawn, look::layers(&self.look).family_size, self.theme),
            drawn,
            bounds: Rect::from_center_size(content.center(), Size::new(width, height)),
            points_per_pixel: scale,
            size: self.size,
            theme: self.theme,
            notes,
        }
    }
}

/// The family's lines keep their width in a small picture, so they must fade, or it would be solid ink.
/// This is the size of a family that would be as dark in a roomy picture in colour.
fn crowding(drawn: &Drawn, family_size: u32, theme: Theme) -> u32 {
    let family = drawn.bounds_of(is_family);
    let shrinking = if family.area() > 0.0 { ROOMY * ROOMY / family.area() } else { 1.0 };
    let blackness = if theme == Theme::Print { 2.5 } else { 1.0 };
    (f64::from(family_size) * shrinking.clamp(1.0, 16.0) * blackness) as u32
}
