//! TikZ for an author to edit: centimetres, named coordinates, a style for each role. Slides are
//! the overlays of a beamer frame.

mod commands;
mod styles;

use super::drawn::Drawn;
use super::sheet::Sheet;
use anchored_triangle_scene::{Ink, Item, Pixel};
use commands::Commands;

const FIGURE: &str = r"% \input this file in a document that loads tikz, or run pdflatex on it as it is.
\ifdefined\tikzpicture\else
  \documentclass{article}\usepackage{tikz}\hoffset=-1in \voffset=-1in
  \def\endoffigure{\egroup\pdfpagewidth=\wd0 \pdfpageheight=\ht0 \shipout\box0 \end{document}}
  \begin{document}\setbox0=\hbox\bgroup
\fi
";

const TALK: &str = r"% \input this file between the frames of a beamer talk that loads tikz, or run pdflatex on it as it is.
\ifdefined\tikzpicture\else
  \documentclass{beamer}\usepackage{tikz}\usefonttheme{serif}
  \geometry{papersize={PAPER}}
  \def\endoffigure{\end{document}}
  \begin{document}
\fi
";

/// What goes round a picture to make it a whole slide, whatever the talk's margins and shape. beamer
/// makes about eight copies of a frame's text, so the picture is in a macro outside the frame.
const FRAME: [&str; 2] = [
    r"{\setbeamertemplate{navigation symbols}{}
\def\slidepicture{%
",
    r"}
\begin{frame}[plain,b]\nointerlineskip
\vbox to 0pt{\vss\vbox to\paperheight{\vss\hbox to\textwidth{\hss\resizebox{\paperwidth}{!}{\slidepicture}\hss}\vss}}
\end{frame}}
",
];

const END: &str = "\\end{tikzpicture}%\n";

/// beamer reads all of a frame's picture for every overlay.
const MAX_OVERLAYS: usize = 50;

/// pdflatex has five million words of main memory, of which LaTeX and TikZ leave about this many.
const SPARE_WORDS: usize = 3_000_000;

/// At most, by trial: in a figure, and in a frame. The worst frames are those with thousands of dots.
const WORDS_A_LETTER: [usize; 2] = [1, 5];

pub fn write(sheet: &mut Sheet) -> String {
    let is_slides = sheet.page_count() > 1;
    let most_letters = SPARE_WORDS / WORDS_A_LETTER[usize::from(is_slides)];
    let pictures = if is_slides {
        frames(sheet, most_letters)
    } else {
        let Drawn { still, pages, .. } = &sheet.drawn;
        let commands = Commands::new(sheet, &pages[0]);
        vec![picture(sheet, &commands, &[still, &pages[0]]) + END]
    };
    if pictures.iter().any(|picture| picture.len() > most_letters) {
        let advice =
            "This is likely to be more than pdflatex has memory for. Use the PDF, or draw less.";
        sheet.notes.push(advice.into());
    }
    let body = if is_slides {
        let paper = format!("{:.2}bp,{:.2}bp", sheet.paper().width, sheet.paper().height);
        let frames = pictures.iter().map(|picture| FRAME.join(picture));
        TALK.replace("PAPER", &paper) + &frames.collect::<String>()
    } else {
        FIGURE.to_owned() + &pictures[0]
    };
    body + "\\csname endoffigure\\endcsname\n"
}

/// A picture for each frame. Each takes as many steps as it can, for an overlay each.
fn frames(sheet: &Sheet, most_letters: usize) -> Vec<String> {
    let Drawn { opening, still, pages, .. } = &sheet.drawn;
    let lasting = Commands::new(sheet, &[]);
    let problem = opening.iter().map(|items| picture(sheet, &lasting, &[items]) + END);
    let (mut frames, backdrop) = (Vec::from_iter(problem), picture(sheet, &lasting, &[still]));
    let mut pages = pages.iter().peekable();
    while let Some(first) = pages.next() {
        let mut frame = backdrop.clone() + &overlay(sheet, first, 1);
        for number in 2..=MAX_OVERLAYS {
            let next = pages.peek().map(|items| overlay(sheet, items, number));
            match next.filter(|next| frame.len() + next.len() + END.len() <= most_letters) {
                Some(next) => frame += &next,
                None => break,
            }
            pages.next();
        }
        frames.push(frame + END);
    }
    frames
}

fn overlay(sheet: &Sheet, items: &[Item], number: usize) -> String {
    let commands = Commands::new(sheet, items);
    let lines = commands.coordinates(false).into_iter().chain(commands.input(items));
    let body: String = lines.map(|line| format!("    {line}\n")).collect();
    format!("  \\only<{number}>{{\n{body}  }}\n")
}

/// All of a picture but its [`END`]. The lists of items go from back to front.
fn picture(sheet: &Sheet, commands: &Commands, lists: &[&[Item]]) -> String {
    let mut lines = styles::definitions(sheet);
    lines.push(String::new());
    lines.extend(commands.coordinates(true));
    lines.push(String::new());
    let top_right = commands.numbers(Pixel::new(sheet.bounds.x1, sheet.bounds.y0));
    let background = match sheet.has_background() {
        true => format!("[fill={}]", styles::colour(Ink::Paper)),
        false => String::new(),
    };
    lines.push(format!(r"\useasboundingbox{background} (0, 0) rectangle {top_right};"));
    lines.extend(lists.iter().flat_map(|items| commands.input(items)));
    let indented =
        |line: &String| if line.is_empty() { "\n".into() } else { format!("  {line}\n") };
    let body: String = lines.iter().map(indented).collect();
    format!("\\begin{{tikzpicture}}[scale=1, line cap=round, line join=round]\n{body}")
}
