//! LaTeX's tables and matrices, as cells with tabs between them.

use crate::collector::Collector;
use crate::syntax::text::{self, TOP, pattern};

/// The table's reader ends a row here, but counts no line.
const NEXT_ROW: &str = "\r";

pub fn tabular(text: &str, _: &mut Collector) -> Option<String> {
    let is_row = |line: &str| line.contains('&') && line.contains(r"\\");
    let rows = text::lines(text).take(TOP).filter(|line| is_row(line));
    let is_table = match text.contains(r"\begin{") {
        true => rows.count() > 0 && !text.contains("tikzpicture"),
        false => rows.filter(|line| line.trim_end_matches(r" \hline").ends_with(r"\\")).count() > 1,
    };
    is_table.then(|| text::each_line(text, cells))
}

fn cells(line: &str) -> String {
    let comment = line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\'));
    let rows = line[..comment.map_or(line.len(), |(at, _)| at)].split(r"\\");
    let rows: Vec<String> = rows.map(|row| without_commands(&row.replace('$', ""))).collect();
    rows.join(NEXT_ROW).trim().replace("{,}", ",").replace('&', "\t")
}

/// Any command that is not known to be harmless stays, and the table's reader quotes it.
fn without_commands(row: &str) -> String {
    if !row.contains(['\\', '[']) {
        return row.into();
    }
    let frame = pattern!(
        r"(\\left.\s*)?\\(begin|end|caption|label|documentclass|usepackage|cline|cmidrule)",
        r"(\[[^\]\\]*\]|\(\w+\)|\{([^{}]|\{[^{}]*\})*\})+(\s*\\right.)?",
        r"|\\(hline|toprule|midrule|bottomrule|centering|small)\b|\\[\[\]]|^\[[\d.]+[a-z]{2}\]"
    );
    let style =
        pattern!(r"\\(?:text\w*|math\w+|emph|bm|num|multicolumn\{1\}\{[^{}]*\})\{([^{}]*)\}");
    // After a digit it would be part of a mixed number.
    let fraction = pattern!(r"(^|[^\d\s])\s*\\[dt]?frac\{(-?[\d.]+)\}\{([\d.]+)\}");
    let row = frame.replace_all(row, NEXT_ROW);
    fraction.replace_all(&style.replace_all(&row, "$1"), "$1$2/$3").replace(r"\,", " ")
}
