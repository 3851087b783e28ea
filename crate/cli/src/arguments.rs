//! The command line. Its doc comments are the help.

use anchored_triangle::Algorithm;
use anchored_triangle_scene::{Layers, Theme, preset};
use anchored_triangle_shape::{Axes, Within};
use anchored_triangle_write::{Format, Length, Mark, answers, showable, shown};
use clap::{Args, Parser};
use std::ffi::OsString;
use std::path::PathBuf;

const EXAMPLES: &str = "Examples:
  anchored-triangle solve --preset nine-gon
  printf '0 0\\n4 0\\n5 3\\n1 4\\n' | anchored-triangle anchor - --angle 30 --json
  anchored-triangle largest outline.svg --corners 4
  anchored-triangle smallest page.csv --corners 4 --format wkt
  anchored-triangle smallest fields.geojson --parallelogram --each --format geojson
  anchored-triangle steps points.csv | head
  anchored-triangle figure map.geojson --shape 2 --show largest,smallest -o map.pdf
  anchored-triangle figure --preset nine-gon --family 240 -o family.svg
  anchored-triangle figure towns.csv --show largest,names --width 8cm -o towns.pdf
  anchored-triangle figure --preset nine-gon --steps -o talk.pdf
  anchored-triangle check -- python3 triangle.py

Exit status: 0 on success, 1 if any input is bad, 2 for a wrong call.";

/// The largest triangle inside a shape, and the smallest around it. For a convex polygon or a set of
/// points, they are found exactly and in linear time, by the sweep of Kallus (2017).
#[derive(Parser)]
#[command(name = "anchored-triangle", version, after_help = EXAMPLES)]
pub enum Command {
    /// Find the largest inscribed and the smallest enclosing triangle
    Solve {
        #[command(flatten)]
        batch: Batch,
        #[command(flatten)]
        method: Method,
    },
    /// Find the largest inscribed polygon with a number of corners
    Largest {
        #[command(flatten)]
        batch: Batch,
        #[command(flatten)]
        count: Count,
    },
    /// Find the smallest enclosing polygon with a number of corners, or the smallest parallelogram
    Smallest {
        #[command(flatten)]
        batch: Batch,
        #[command(flatten)]
        count: Count,
        /// Find the smallest parallelogram instead
        #[arg(long, conflicts_with = "corners")]
        parallelogram: bool,
    },
    /// Find the largest triangle abc whose base, bc, is at right angles to a direction
    Anchor {
        #[command(flatten)]
        source: Source,
        /// The direction, in degrees counter-clockwise from +x
        #[arg(long, value_name = "DEG", allow_hyphen_values = true, value_parser = finite)]
        angle: f64,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Print the algorithm's steps, one JSON object a line
    Steps {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        method: Method,
    },
    /// List a file's shapes, with their numbers, names and sizes
    Shapes {
        /// A file; or - for standard input
        file: PathBuf,
        /// Read the file in another of the ways that its notes give, counted from 1
        #[arg(long, value_name = "N")]
        reading: Option<usize>,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
    },
    /// Draw a figure as SVG, PDF, PNG, TikZ or Ipe, or save the points as JSON or CSV
    Figure(Box<FigureOptions>),
    /// Test your own program for the largest triangle, in any language
    #[command(after_help = CHECKING)]
    Check(CheckOptions),
}

const CHECKING: &str = "The program is run once for each polygon. From standard input it reads n, \
then n lines of `x y`. These are whole numbers within ±10,000,000, and the polygon is strictly convex \
and counter-clockwise. It prints one number: the area of the largest triangle.

Example:
  anchored-triangle check -- python3 triangle.py

Exit status: 0 if every answer is right, 1 if the program fails, 2 if it could not be tested.";

#[derive(Args)]
pub struct CheckOptions {
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// Stop a run after this long. That is a failure, unless the earlier runs were slow too
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = positive)]
    pub time_limit: f64,
    /// The command that runs your program, with its arguments
    #[arg(required = true, trailing_var_arg = true)]
    pub program: Vec<OsString>,
}

#[derive(Args)]
#[command(mut_arg("file", |file| file.required_unless_present("paper")))]
pub struct FigureOptions {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub method: Method,
    /// Instead of a file: both panels of the figure in Kallus's paper
    #[arg(long, conflicts_with_all = ["file", "preset", "shape", "reading", "axes", "within", "algorithm", "angle", "step", "steps", "show", "corners"])]
    pub paper: bool,
    /// The file to write: .svg, .pdf, .png, .tex, .ipe, .json or .csv; or - for standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
    /// svg, pdf, png, tex, ipe, json or csv, where OUT's ending does not say
    #[arg(long, value_name = "NAME", value_parser = format)]
    pub format: Option<Format>,
    /// The direction u, in degrees counter-clockwise from +x [default: 0]
    #[arg(long, value_name = "DEG", allow_hyphen_values = true, value_parser = finite)]
    pub angle: Option<f64>,
    /// Instead of an angle, exactly this step, counted from 0
    #[arg(long, value_name = "INDEX", conflicts_with = "angle")]
    pub step: Option<u32>,
    /// Make slides: one for the problem, and one for each step. They are PDF pages, beamer overlays or
    /// Ipe views
    #[arg(long, conflicts_with_all = ["angle", "step"])]
    pub steps: bool,
    /// Leave the pseudocode off the slides
    #[arg(long, requires = "steps")]
    pub no_code: bool,
    /// Leave the plot off the slides
    #[arg(long, requires = "steps")]
    pub no_plot: bool,
    /// Instead of a moment of the sweep, the largest polygon with so many corners. With
    /// `--show around`, the smallest; with `--show largest,around`, both
    #[arg(long, value_name = "K", allow_hyphen_values = true, value_parser = corners)]
    #[arg(conflicts_with_all = ["algorithm", "angle", "step", "steps"])]
    pub corners: Option<u32>,
    #[arg(long, value_name = "LAYERS", value_parser = shown, help = layers_help())]
    pub show: Option<String>,
    #[arg(help = format!("How many triangles the family and the trail have [default: {}]", Layers::DEFAULT_FAMILY))]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(Layers::MAX_FAMILY)))]
    pub family: Option<u32>,
    /// Put the chord at this height, from 0 at a to 1 at the far side, instead of at its peak
    #[arg(long, value_name = "HEIGHT", value_parser = finite, conflicts_with_all = ["corners", "paper", "pick"])]
    pub chord: Option<f64>,
    /// Draw the triangle on these three points, counted from 0, as in 1,3,5
    #[arg(long, value_name = "I,J,K", value_parser = pick, conflicts_with_all = ["corners", "paper"])]
    pub pick: Option<[u32; 3]>,
    /// Turn the polygon, so that u points up
    #[arg(long, conflicts_with_all = ["corners", "paper"])]
    pub upright: bool,
    /// Light up these parts, points or marks, as in M,bc
    #[arg(long, value_name = "NAMES", conflicts_with = "paper")]
    pub highlight: Option<String>,
    /// Add a point, segment or polygon, as in "a X; label=twice as high; look=dashed; name=spine".
    /// Give it once for each mark
    #[arg(long, value_name = "MARK", allow_hyphen_values = true, value_parser = mark, conflicts_with = "paper")]
    pub mark: Vec<Mark>,
    /// Show just this part of the plane: its least x and y, its width and its height, as in 0,0,12,9
    #[arg(long, value_name = "BOX", allow_hyphen_values = true, conflicts_with_all = ["fit", "paper"])]
    pub viewbox: Option<String>,
    /// Keep these points or marks in view, as in X
    #[arg(long, value_name = "NAMES", conflicts_with = "paper")]
    pub fit: Option<String>,
    /// Start the slides, or a plot's numbers, at this angle. A picture is fitted to that part of the turn
    #[arg(long, value_name = "DEG", value_parser = finite, conflicts_with_all = ["corners", "paper"])]
    pub from: Option<f64>,
    /// End them at this angle
    #[arg(long, value_name = "DEG", value_parser = finite, conflicts_with_all = ["corners", "paper"])]
    pub to: Option<f64>,
    /// Leave out labels such as "largest" and "area 16.7". Letters, numbers and names stay
    #[arg(long)]
    pub no_words: bool,
    /// The page's width, such as 8cm: in cm, mm, in, pt, px or texpt. If LaTeX's \the\columnwidth
    /// prints 252.0pt, write 252.0texpt
    #[arg(long, value_name = "LENGTH")]
    pub width: Option<Length>,
    /// The page's height; with only one of the two, the other suits the picture
    #[arg(long, value_name = "LENGTH")]
    pub height: Option<Length>,
    /// light, dark, or print for black and white
    #[arg(long, value_name = "NAME", default_value = "light", value_parser = theme)]
    pub theme: Theme,
}

#[derive(Args)]
pub struct Source {
    /// A table, a workbook, pasted code, a map, a drawing or a mesh; or - for standard input
    #[arg(required_unless_present = "preset")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub choices: Choices,
}

/// Any number of files or shapes, and how to print their answers.
#[derive(Args)]
pub struct Batch {
    /// Tables, workbooks, pasted code, maps, drawings or meshes; or - for standard input
    #[arg(id = "file", value_name = "FILE", required_unless_present = "preset")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub choices: Choices,
    /// Answer each of a file's shapes, instead of all of them together
    #[arg(long, conflicts_with = "shape")]
    pub each: bool,
    /// Print data instead of text: json, csv, geojson or wkt
    #[arg(long, value_name = "NAME", value_parser = answers::Format::named)]
    pub format: Option<answers::Format>,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    pub json: bool,
}

#[derive(Args)]
pub struct Count {
    /// The number of corners. If the convex hull has no more than this, the answer is the hull
    #[arg(long, value_name = "K", default_value = "3", allow_hyphen_values = true, value_parser = corners)]
    pub corners: u32,
}

#[derive(Args)]
pub struct Choices {
    /// Instead of a file: heptagon, nine-gon, dodecagon, triangle, square, sliver, circle, ellipse, regular:N,
    /// random:N:SEED or cloud:N:SEED
    #[arg(long, value_name = "NAME", conflicts_with = "file", value_parser = preset::points)]
    pub preset: Option<Points>,
    /// Take only this one of the file's shapes, counted from 1
    #[arg(long, value_name = "N", conflicts_with = "preset")]
    pub shape: Option<usize>,
    /// Read the file in another of the ways that its notes give, counted from 1
    #[arg(long, value_name = "N", conflicts_with = "preset")]
    pub reading: Option<usize>,
    /// What the coordinates are: y-up, y-down for pixels, or map for longitude and latitude
    /// [default: what the file suggests]
    #[arg(long, value_name = "NAME", value_parser = Axes::named)]
    pub axes: Option<Axes>,
    /// What the largest polygon must fit inside: the outline, or the convex hull of all the points
    /// [default: outline for a polygon, hull for a list of points]
    #[arg(long, value_name = "NAME", value_parser = Within::named)]
    pub within: Option<Within>,
}

#[derive(Args)]
pub struct Method {
    #[arg(long, value_name = "NAME", value_parser = algorithm, help = algorithm_help())]
    pub algorithm: Option<Algorithm>,
}

/// An alias, so that clap takes it for one value and not for a list of them.
type Points = Vec<[f64; 2]>;

fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|angle: &f64| angle.is_finite()).ok_or("expected a finite number")
}

fn positive(text: &str) -> Result<f64, &'static str> {
    finite(text).ok().filter(|&number| number > 0.0).ok_or("expected a number above 0")
}

fn corners(text: &str) -> Result<u32, &'static str> {
    text.parse()
        .ok()
        .filter(|&count| count >= 3)
        .ok_or("expected a whole number, from 3 to 4294967295")
}

fn pick(text: &str) -> Result<[u32; 3], &'static str> {
    let indices: Option<Vec<u32>> = text
        .split([',', ' '])
        .filter(|word| !word.is_empty())
        .map(|word| word.parse().ok())
        .collect();
    indices
        .and_then(|indices| indices.try_into().ok())
        .ok_or("expected three whole numbers, as in 1,3,5")
}

fn mark(text: &str) -> Result<Mark, String> {
    let (mut mark, mut fields) = (Mark::default(), text.split(';').map(str::trim));
    mark.on = fields.next().unwrap_or_default().trim_start_matches("on=").into();
    for field in fields.filter(|field| !field.is_empty()) {
        match field.split_once('=').map(|(key, value)| (key.trim(), Some(value.trim().into()))) {
            Some(("label", value)) => mark.label = value,
            Some(("look", value)) => mark.look = value,
            Some(("name", value)) => mark.name = value,
            _ => return Err(format!("“{field}” does not start with label=, look= or name=")),
        }
    }
    Ok(mark)
}

fn format(name: &str) -> Result<Format, &'static str> {
    Format::named(name).ok_or("expected svg, pdf, png, tex, ipe, json or csv")
}

fn theme(name: &str) -> Result<Theme, &'static str> {
    Theme::named(name).ok_or("expected light, dark or print")
}

fn layers_help() -> String {
    let (names, usual) = (showable().join(", "), Layers::DEFAULT.replace(' ', ","));
    format!("Any of {names}, with commas [default: {usual}; with --family, family]")
}

fn algorithm_names() -> String {
    let named = |algorithm: &Algorithm| {
        format!(
            "{}{}",
            algorithm.name(),
            if algorithm.is_reliable() { "" } else { " (unreliable)" }
        )
    };
    Algorithm::ALL.iter().map(named).collect::<Vec<_>>().join(", ")
}

fn algorithm_help() -> String {
    format!("One of {} [default: {}]", algorithm_names(), Algorithm::default().name())
}

fn algorithm(name: &str) -> Result<Algorithm, String> {
    Algorithm::named(name).ok_or_else(|| format!("expected one of {}", algorithm_names()))
}
