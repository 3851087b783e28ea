//! Where the picture, the plots and the words go on a page.

mod clipping;
mod film;
mod paper;
mod picture;
mod plots;
mod slides;
mod still;
mod words;

pub use slides::MAX_PAGES;

use super::drawn::{Drawn, is_family};
use super::sheet::Sheet;
use super::size::POINTS_PER_PIXEL;
use super::{Figure, Film, Layout, Look, WriteError, look};
use anchored_triangle::Family;
use anchored_triangle_scene::{
    Layer, Layers, Moment, Problem, Role, SceneInput, Shape, Theme, Timeline, plot,
};
use kurbo::{Rect, Size};

const UNSEEN_MARK: &str = "A mark is left out: one of its points does not exist at this moment, or the \
mark is out of view. To bring a mark into view, give it a name and list that in `fit`.";

/// The shorter side of a film, in the scene's pixels. At 1080 dots, each pixel is two dots.
const FILM_SIDE: f64 = 540.0;

const BORDER: f64 = 2.0;

/// The side of a polygon, in the scene's pixels, for which the family's opacity was chosen.
const ROOMY: f64 = 420.0;

/// The width and height, in the scene's pixels, that what is drawn must keep within.
type Room = [Option<f64>; 2];

/// What there is to draw.
pub(crate) struct Subject<'a, 'p> {
    input: SceneInput<'a, 'p>,
    pub timeline: &'a Timeline<'p>,
    /// Layers and plots, separated by spaces.
    show: &'a str,
    family_size: u32,
    has_words: bool,
    /// Whether labels may reach beyond the view. On slides, any one of them would shrink every page.
    is_cropped: bool,
    /// Whether a page zooms out if its X would be out of view.
    follows_x: bool,
}

impl Subject<'_, '_> {
    fn layers(&self, show: &str) -> Layers {
        let mut layers = self.input.layers(show, self.family_size);
        layers.has_words = self.has_words;
        layers
    }

    /// The angles `from` and `to`, if either is given.
    pub fn span(&self) -> Option<[f64; 2]> {
        let [from, to] = self.input.staging.limits;
        from.or(to).map(|_| [from.unwrap_or(0.0), to.unwrap_or(Timeline::END)])
    }

    fn shows(&self, name: &str) -> bool {
        self.show.split(' ').any(|shown| shown == name)
    }
}

impl Figure<'_> {
    pub(super) fn sheet(&self) -> Result<Sheet, WriteError> {
        match self.layout {
            Layout::Still => self.drawn_by(|subject| {
                let moment = look::moment(&self.look);
                let mut sheet = self.cropped(still::draw(subject, moment, self.room())?);
                if self.look.marks.is_some() && subject.has_unseen_marks(moment) {
                    sheet.notes.push(UNSEEN_MARK.into());
                }
                Ok(sheet)
            }),
            Layout::Film(film) => self.film(film, &[look::moment(&self.look)]),
            Layout::Paper => {
                Ok(self.cropped(paper::draw(look::layers(&self.look).family_size, self.room())?))
            }
            Layout::Slides(_) if self.look.corners.is_some() => Err(WriteError::HasNoSteps),
            Layout::Slides(panels) => self.drawn_by(|subject| {
                let mut sheet =
                    self.framed(slides::draw(subject, panels)?, slides::PAGE, f64::INFINITY);
                let note = format!(
                    "A slide has room for one plot, and shows “{}”.",
                    slides::plot_of(subject)
                );
                sheet.notes.extend((panels.has_plot && subject.plots().len() > 1).then_some(note));
                Ok(sheet)
            }),
        }
    }

    /// A page for each moment.
    pub(super) fn film(&self, film: Film, moments: &[Moment]) -> Result<Sheet, WriteError> {
        if self.look.corners.is_some() {
            return Err(WriteError::HasNoSteps);
        }
        let size = self.size.of_film(film.largest);
        let [width, height] = size.points().map(Option::unwrap_or_default);
        let page = Size::new(width, height) * (FILM_SIDE / width.min(height));
        // The view and the plots are the same for any moments, so the span must be given.
        let look = Look { to: self.look.to.or(Some(Timeline::END)), ..self.look.clone() };
        let figure = Figure { size, look, layout: Layout::Film(film), ..*self };
        figure.drawn_by(|subject| {
            let drawn = film::draw(subject, moments, page, film.has_captions)?;
            Ok(figure.framed(drawn, page.to_rect(), f64::INFINITY))
        })
    }

    pub(super) fn with_subject<T>(
        &self,
        then: impl FnOnce(&Subject) -> Result<T, WriteError>,
    ) -> Result<T, WriteError> {
        let staging = &look::staging(&self.look, self.shape)?;
        let (problem, budget) = (Problem::new(self.shape)?, self.budget);
        let mut timeline = Timeline::of(&problem, Family::new(problem.convex(budget)?), budget)?;
        match (self.look.corners, look::algorithm(&self.look)?) {
            (Some(corners), _) => {
                // A polygon around must not be refused for the sake of one inside that is not drawn.
                let largest = problem.largest(corners as usize, budget);
                let is_hidden = look::layers(&self.look).hides_largest();
                timeline.hold(if is_hidden { largest.ok() } else { Some(largest?) });
            }
            (None, Some(algorithm)) => timeline.follow(algorithm)?,
            (None, None) => {}
        }
        let layers = look::layers(&self.look);
        timeline.answers.enclose(&problem, layers, self.look.corners.unwrap_or(3), budget)?;
        let timeline = &timeline;
        let input = SceneInput { shape: self.shape, timeline: Some(timeline), staging };
        let (show, family_size) = (look::show(&self.look), layers.family_size);
        let (has_words, is_cropped) =
            (!self.is_wordless, matches!(self.layout, Layout::Still | Layout::Paper));
        let is_framed = self.look.viewbox.is_some() || self.look.fit.is_some();
        let follows_x = matches!(self.layout, Layout::Slides(_)) && !is_framed;
        then(&Subject { input, timeline, show, family_size, has_words, is_cropped, follows_x })
    }

    /// With a note on whatever was asked for and is not there.
    fn drawn_by(
        &self,
        draw: impl FnOnce(&Subject) -> Result<Sheet, WriteError>,
    ) -> Result<Sheet, WriteError> {
        let (layers, Shape { points, names, .. }) = (look::layers(&self.look), self.shape);
        let mut sheet = self.with_subject(|subject| {
            let mut sheet = draw(subject)?;
            let is_missing = |name: &&str| subject.shows(name) && !subject.plots().contains(name);
            sheet.notes.extend(plot::NAMES.into_iter().find(is_missing).map(|name| match name {
                _ if self.look.corners.is_some() => {
                    "Plots are of a triangle’s steps, so they are left out.".into()
                }
                plot::STAIRCASE => {
                    "Only the sweep has a plot of the corners’ progress, so it is left out.".into()
                }
                plot::TALLY => "Only the sweep has a tally of events, so it is left out.".into(),
                _ => "Only the sweep has a plot of the chord’s height, so it is left out.".into(),
            }));
            sheet.notes.extend(subject.timeline.answers.note().map(String::from));
            Ok(sheet)
        })?;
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
        if scale < 0.85 * POINTS_PER_PIXEL && !matches!(self.layout, Layout::Film(_)) {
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
