//! From a figure to a file: `layout` makes a [`Sheet`], and each picture format walks over that.

pub mod answers;
mod curves;
mod data;
mod drawn;
mod font;
mod ipe;
mod latex;
mod layout;
mod look;
mod pdf;
#[cfg(feature = "png")]
mod png;
mod sheet;
mod size;
mod svg;
mod tikz;

pub use anchored_triangle_saved::{Look, Mark};
pub use look::asked_over_saved;
pub use size::{BadLength, Length, PageSize};

use anchored_triangle_scene::work::{self, Budget, TooSlow};
use anchored_triangle_scene::{BadStaging, Layer, Moment, Shape, Theme, plot};
use layout::MAX_PAGES;
use sheet::Sheet;
use std::collections::BTreeSet;
use unicode_normalization::UnicodeNormalization;

pub fn showable() -> Vec<&'static str> {
    Layer::ALL.iter().map(|layer| layer.about().name).chain(plot::NAMES).collect()
}

/// Checks a list with commas or spaces, and gives it as [`Look::show`] takes it.
pub fn shown(list: &str) -> Result<String, String> {
    let names: Vec<&str> = list.split([' ', ',']).filter(|name| !name.is_empty()).collect();
    let known = showable();
    match names.iter().find(|name| !known.contains(name)) {
        Some(name) => Err(format!("“{name}” is not one of {}", known.join(", "))),
        None => Ok(names.join(" ")),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Pdf,
    Tikz,
    Ipe,
    #[cfg(feature = "png")]
    Png,
    Json,
    Csv,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// The figure at its moment.
    #[default]
    Still,
    /// A page for each step.
    Slides(Panels),
    /// One frame of a film, at the figure's moment.
    Film(Film),
    /// The two panels of the figure in Kallus's paper, whatever the points are.
    Paper,
}

/// What a slide has, besides its picture and its sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panels {
    pub has_code: bool,
    pub has_plot: bool,
}

impl Panels {
    pub const ALL: Self = Self { has_code: true, has_plot: true };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Film {
    /// The width and height in pixels, unless a smaller size is asked for.
    pub largest: [u32; 2],
    pub has_captions: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum WriteError {
    #[error(transparent)]
    Geometry(#[from] anchored_triangle::Error),
    #[error(transparent)]
    TooSlow(#[from] TooSlow),
    #[error(transparent)]
    Staging(#[from] BadStaging),
    #[error("pick: expected the numbers of three of the points, counted from 0")]
    BadPick,
    #[error("a CSV file holds the numbers of one plot; choose one")]
    TooManyPlots,
    #[error("this figure has no plot “{0}”, so it has no numbers to write")]
    HasNoPlot(&'static str),
    #[error("no step lies between the angles from and to")]
    NoStepInSpan,
    #[error("the file names an algorithm that is not known")]
    UnknownAlgorithm,
    #[error("there are {0} steps, and slides can have at most {MAX_PAGES}")]
    TooManyPages(usize),
    #[error("that is too much to draw so many times over; use fewer points, or a smaller family")]
    TooManyShapes,
    #[error("slides need a PDF, TikZ or Ipe file")]
    HasNoPages,
    #[error(
        "the largest polygon with a number of corners is one picture, and has no steps to show"
    )]
    HasNoSteps,
    #[error("the paper’s figure is a picture, and has no one list of points")]
    HasNoPoints,
    #[error("a bitmap of {0} × {1} pixels is too large; the limit is 100 million")]
    TooManyDots(u32, u32),
}

#[derive(Clone)]
pub struct Figure<'a> {
    pub shape: &'a Shape,
    pub look: Look,
    pub theme: Theme,
    pub size: PageSize,
    pub layout: Layout,
    /// Whether to leave out labels such as "largest", for a caption to say instead.
    pub is_wordless: bool,
    pub budget: Budget<'a>,
}

pub struct Written {
    pub bytes: Vec<u8>,
    /// Whole sentences, on whatever is not as it was asked for.
    pub notes: Vec<String>,
    /// Absent for a file of data.
    sheet: Option<Sheet>,
    /// The one of the figure's own moment.
    page: usize,
}

/// One page of a file, for somebody who has yet to save it.
#[derive(serde::Serialize)]
pub struct Preview {
    pub svg: String,
    pub pages: usize,
    /// Its width and height.
    pub points: [f64; 2],
    pub dots: [u32; 2],
    #[serde(rename = "dotsPerInch")]
    pub dots_per_inch: f64,
}

impl Format {
    /// By its file extension.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "svg" => Self::Svg,
            "pdf" => Self::Pdf,
            "tex" | "tikz" => Self::Tikz,
            "ipe" => Self::Ipe,
            #[cfg(feature = "png")]
            "png" => Self::Png,
            "json" => Self::Json,
            "csv" => Self::Csv,
            _ => return None,
        })
    }

    pub fn suits(self, layout: Layout) -> Result<(), WriteError> {
        match (layout, self) {
            (Layout::Slides(_), Self::Pdf | Self::Tikz | Self::Ipe) => Ok(()),
            (Layout::Slides(_), _) => Err(WriteError::HasNoPages),
            (Layout::Paper, Self::Json | Self::Csv) => Err(WriteError::HasNoPoints),
            _ => Ok(()),
        }
    }
}

impl<'a> Figure<'a> {
    /// With every default.
    pub fn of(shape: &'a Shape) -> Self {
        let (look, theme, size, layout, is_wordless) = Default::default();
        Self {
            shape,
            look,
            theme,
            size,
            layout,
            is_wordless,
            budget: Budget::of(work::MAX_POLYGON_STEPS),
        }
    }

    pub fn write(&self, format: Format) -> Result<Written, WriteError> {
        format.suits(self.layout)?;
        let of_data =
            |text: String| Written { bytes: text.into(), notes: Vec::new(), sheet: None, page: 0 };
        let write: fn(&mut Sheet) -> Result<Vec<u8>, WriteError> = match format {
            Format::Json => return Ok(of_data(data::json(self)?)),
            Format::Csv => {
                return self.csv().map(|(text, notes)| Written { notes, ..of_data(text) });
            }
            Format::Svg => |sheet| Ok(svg::write(sheet, 0).into()),
            Format::Pdf => |sheet| Ok(pdf::write(sheet)),
            Format::Tikz => |sheet| Ok(tikz::write(sheet).into()),
            Format::Ipe => |sheet| Ok(ipe::write(sheet).into()),
            #[cfg(feature = "png")]
            Format::Png => |sheet| png::write(sheet),
        };
        let mut sheet = self.sheet()?;
        let bytes = write(&mut sheet)?;
        let mut notes = std::mem::take(&mut sheet.notes);
        notes.extend(match format {
            Format::Tikz | Format::Ipe => lacking(&sheet, latex::has).map(|letters| {
                format!("Plain LaTeX has no {letters}, so the names have “?” instead.")
            }),
            Format::Svg => lacking(&sheet, font::has).map(|letters| {
                format!("The font has no {letters}, so those names are left to the viewer’s fonts.")
            }),
            _ => lacking(&sheet, font::has).map(|letters| {
                format!("The font has no {letters}, so the names have “□” instead.")
            }),
        });
        let step = self.look.step.map_or(0, |step| step as usize);
        let page = step.saturating_sub(sheet.drawn.first_step).min(sheet.page_count() - 1);
        Ok(Written { bytes, notes, sheet: Some(sheet), page })
    }

    /// An SVG picture for each moment.
    pub fn frames(&self, film: Film, moments: &[Moment]) -> Result<Vec<String>, WriteError> {
        if moments.is_empty() {
            return Ok(Vec::new());
        }
        let sheet = self.film(film, moments)?;
        Ok((0..sheet.page_count()).map(|page| svg::write(&sheet, page)).collect())
    }
}

impl Written {
    pub fn preview(&self) -> Option<Preview> {
        let sheet = self.sheet.as_ref()?;
        let (svg, paper) = (svg::write(sheet, self.page), sheet.paper());
        Some(Preview {
            svg,
            pages: sheet.page_count() + usize::from(sheet.drawn.opening.is_some()),
            points: [paper.width, paper.height],
            dots: sheet.dots(),
            dots_per_inch: sheet.size.dots_per_inch(),
        })
    }
}

/// The first few letters of the names that cannot be set, in quotes.
fn lacking(sheet: &Sheet, can_set: fn(char) -> bool) -> Option<String> {
    let writings =
        sheet.drawn.pages[0].iter().filter_map(|item| item.shape.writing(&item.role.style(1)));
    let names = writings.flat_map(|writing| writing.spans).filter(|span| span.is_name);
    let letters: BTreeSet<char> =
        names.flat_map(|span| span.text.nfc()).filter(|&letter| !can_set(letter)).collect();
    let quoted: Vec<String> = letters.iter().take(6).map(|letter| format!("“{letter}”")).collect();
    let more = if letters.len() > quoted.len() { " and others" } else { "" };
    (!letters.is_empty()).then(|| quoted.join(", ") + more)
}
