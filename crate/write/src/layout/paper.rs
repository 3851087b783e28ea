//! The figure in Kallus's paper: two panels side by side, with their polygons at one height.

use super::picture::{Outcome, fitted};
use super::{Room, Subject};
use anchored_triangle::ConvexPolygon;
use anchored_triangle_scene::{Drawing, Moment, Timeline, preset};
use kurbo::{Size, Vec2};

pub const FAMILY: u32 = 240;

const GAP: f64 = 36.0;

pub fn draw(room: Room) -> Outcome {
    fitted(room, |size| {
        // In views too wide for them, both polygons fill the height.
        let height = size.min_side();
        let size = Size::new(3.0 * height, height);
        let left = panel("dodecagon", "triangle direction", size)?;
        let mut right = panel("nine-gon", "family", size)?;
        right.vertices.iter_mut().for_each(|(name, _)| name.replace_range(..1, "w"));
        let by = Vec2::new(left.bounds().x1 + GAP - right.bounds().x0, 0.0);
        Ok(left.and(right.moved(by)))
    })
}

fn panel(name: &str, show: &str, size: Size) -> Outcome {
    let points = preset::points(name).expect("it is one of the presets");
    let polygon = ConvexPolygon::hull_of(&points)?;
    let timeline = &Timeline::new(&polygon);
    let drawing = Drawing::plain(&points, timeline);
    Subject { drawing, timeline, show, family_size: FAMILY, is_cropped: true }.picture(
        show,
        &[Moment::Time(0.0)],
        size,
    )
}
