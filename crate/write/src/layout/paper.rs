//! The figure in Kallus's paper: two panels side by side, with their polygons at one height.

use super::picture::{Outcome, fitted};
use super::{Room, Subject};
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::{Moment, SceneInput, Shape, Timeline, preset};
use kurbo::{Size, Vec2};

const GAP: f64 = 36.0;

pub fn draw(family_size: u32, room: Room) -> Outcome {
    fitted(room, |size| {
        // In views too wide for them, both polygons fill the height.
        let height = size.min_side();
        let size = Size::new(3.0 * height, height);
        let left = panel("dodecagon", "triangle direction", family_size, size)?;
        let mut right = panel("nine-gon", "family", family_size, size)?;
        right.vertices.iter_mut().for_each(|(name, _)| name.replace_range(..1, "w"));
        let by = Vec2::new(left.bounds().x1 + GAP - right.bounds().x0, 0.0);
        Ok(left.and(right.moved(by)))
    })
}

fn panel(name: &str, show: &str, family_size: u32, size: Size) -> Outcome {
    let shape = Shape::from(preset::points(name).expect("it is one of the presets"));
    let polygon = ConvexPolygon::hull_of(&shape.points[..])?;
    let timeline = &Timeline::new(&polygon);
    let input = SceneInput::plain(&shape, timeline);
    let subject = Subject {
        input,
        timeline,
        show,
        family_size,
        has_words: true,
        is_cropped: true,
        follows_x: false,
    };
    subject.picture(show, &[Moment::Time(0.0)], size)
}
