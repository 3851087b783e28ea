use crate::showing;
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::preset;
use anchored_triangle_write::{Figure, Format, Layout};

/// The numbers of each beamer frame's overlays, after the frame that states the problem.
fn overlays(name: &str, show: &str) -> Vec<Vec<usize>> {
    let shape = preset::points(name).unwrap().into();
    let figure = Figure { look: showing(show), layout: Layout::Slides, ..Figure::of(&shape) };
    let written = figure.write(Format::Tikz).unwrap();
    assert_eq!(written.notes, [""; 0], "{name}, {show}");
    let number = |rest: &str| rest.split('>').next().unwrap().parse().unwrap();
    let talk = String::from_utf8(written.bytes).unwrap();
    let frames = talk.split(r"\begin{tikzpicture}").skip(2);
    frames.map(|frame| frame.split(r"\only<").skip(1).map(number).collect()).collect()
}

#[test]
fn frames_end_at_fifty_steps_or_when_they_are_full_and_lose_no_step() {
    let polygon = ConvexPolygon::hull_of(preset::points("dodecagon").unwrap()).unwrap();
    for (show, first_length) in [("largest", 50..51), ("trail largest", 20..50)] {
        let frames = overlays("dodecagon", show);
        assert!(first_length.contains(&frames[0].len()), "{show}: {frames:?}");
        assert!(frames.iter().all(|frame| frame.iter().copied().eq(1..=frame.len())));
        assert_eq!(frames.concat().len(), polygon.sweep().count());
    }
}
