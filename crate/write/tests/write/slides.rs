use crate::showing;
use anchored_triangle::{ConvexPolygon, Point};
use anchored_triangle_scene::{Construction, Moment, Timeline, preset};
use anchored_triangle_write::{Figure, Film, Format, Layout, Look, PageSize, Panels};

/// The numbers of each beamer frame's overlays, after the frame that states the problem.
fn overlays(name: &str, show: &str) -> Vec<Vec<usize>> {
    let shape = preset::points(name).unwrap().into();
    let figure =
        Figure { look: showing(show), layout: Layout::Slides(Panels::ALL), ..Figure::of(&shape) };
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

#[test]
fn the_pseudocode_and_the_plot_can_each_be_left_out() {
    let shape = preset::points("heptagon").unwrap().into();
    for [has_code, has_plot] in [[true, false], [false, true], [false, false]] {
        let figure =
            Figure { layout: Layout::Slides(Panels { has_code, has_plot }), ..Figure::of(&shape) };
        let talk = crate::text(&figure, Format::Tikz);
        assert_eq!([talk.contains("[the code"), talk.contains("Area of")], [has_code, has_plot]);
    }
}

#[test]
fn every_slide_shows_its_x_if_that_is_within_a_polygons_size_or_so() {
    for name in ["heptagon", "nine-gon"] {
        let points = preset::points(name).unwrap();
        let polygon = ConvexPolygon::hull_of(&points[..]).unwrap();
        let (shape, timeline) = (points.into(), Timeline::new(&polygon));
        let figure = Figure { layout: Layout::Slides(Panels::ALL), ..Figure::of(&shape) };
        let talk = crate::text(&figure, Format::Tikz);
        let slides = Vec::from_iter(talk.split(r"\only<").skip(1));
        assert_eq!(slides.len(), timeline.step_count());
        let mut seen = 0;
        for (index, slide) in slides[..slides.len() - 1].iter().enumerate() {
            let pose = timeline.pose(Moment::Step(index));
            let away =
                |point: Point| (point.x - pose.corners[0].x).hypot(point.y - pose.corners[0].y);
            let size = polygon.vertices().map(|vertex| away(vertex.point)).fold(0.0, f64::max);
            if Construction::new(&timeline, &pose).point("X").is_some_and(|x| away(x) < 2.5 * size)
            {
                assert!(slide.contains("{$X$}"), "{name}, step {index}");
                seen += 1;
            }
        }
        assert!(seen > 20, "{seen}");
    }
}

#[test]
fn a_film_has_an_even_size_within_its_limit_and_its_frames_match_the_preview() {
    let (shape, film) = (
        preset::points("heptagon").unwrap().into(),
        Film { largest: [1920, 1080], has_captions: true },
    );
    for (width, height, dots) in [
        ("", "", [1920, 1080]),
        ("1280px", "", [1280, 720]),
        ("501px", "501px", [502, 502]),
        ("2000px", "4000px", [540, 1080]),
        ("1cm", "500cm", [2, 1080]),
        ("500cm", "1cm", [1920, 4]),
    ] {
        let size = PageSize { width: width.parse().ok(), height: height.parse().ok() };
        let look = Look { angle: Some(50.0), ..showing("triangle balance plot tally") };
        let figure = Figure { look, size, layout: Layout::Film(film), ..Figure::of(&shape) };
        let preview = figure.write(Format::Svg).unwrap().preview().unwrap();
        assert_eq!(preview.dots, dots);
        let frames = figure.frames(film, &[0.0, 50.0, 360.0].map(Moment::Time)).unwrap();
        assert!(frames[1] == preview.svg && frames[0] != preview.svg, "{dots:?}");
    }
}
