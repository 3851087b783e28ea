//! Every reader, on files whose points are known by construction.

mod disturbed;
mod doors;
mod drawings;
mod inputs;
mod limits;
mod lists;
mod maps;
mod meshes;
mod names;
mod outlines;
mod pastes;
mod structure;
mod structured;
mod tables;
mod tikz;
mod workbooks;

use anchored_triangle_read::{Choice, Document, ReadError, read};
use anchored_triangle_shape::{Shape, Within};

const QUAD: [[f64; 2]; 4] = [[0.0, 0.5], [4.25, -1.0], [5.0, 3.0], [1.0, 4000.0]];

fn open(file: impl AsRef<[u8]>) -> Document {
    shape(file, None)
}

fn shape(file: impl AsRef<[u8]>, shape: Option<usize>) -> Document {
    chosen(file, Choice { shape, ..Choice::default() })
}

fn reading(file: impl AsRef<[u8]>, number: usize) -> Document {
    chosen(file, Choice { reading: Some(number), ..Choice::default() })
}

fn names(document: &Document) -> Vec<&str> {
    document.shapes.iter().map(|shape| &*shape.name).collect()
}

fn assert_near(points: &[[f64; 2]], expected: &[[f64; 2]], file: &str) {
    let mut pairs = points.as_flattened().iter().zip(expected.as_flattened());
    assert!(
        points.len() == expected.len() && pairs.all(|(x, y)| (x - y).abs() < 1e-9),
        "{points:?} from\n{file}"
    );
}

fn chosen(file: impl AsRef<[u8]>, choice: Choice) -> Document {
    let bytes = file.as_ref();
    read(bytes, choice, &mut |_| {})
        .unwrap_or_else(|error| panic!("{error} in\n{}", String::from_utf8_lossy(bytes)))
}

fn refusal(file: impl AsRef<[u8]>) -> ReadError {
    let bytes = file.as_ref();
    match read(bytes, Choice::default(), &mut |_| {}) {
        Ok(document) => panic!(
            "{:?} from\n{:.300}",
            &document.shape.points[..document.shape.points.len().min(9)],
            String::from_utf8_lossy(bytes)
        ),
        Err(error) => error,
    }
}

fn assert_all_are_quad(files: &[&str]) {
    for file in files {
        assert_eq!(open(file).shape.points, QUAD, "{file}");
    }
}

fn assert_refused(cases: &[(&str, usize, &str)]) {
    for &(file, line, cause) in cases {
        let error = refusal(file);
        assert!(error.line == Some(line) && error.cause.contains(cause), "{error} for\n{file}");
    }
}

fn has_note(document: &Document, words: &str) -> bool {
    document.notes.iter().any(|note| note.contains(words))
}
