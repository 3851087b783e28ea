//! What a figure shows, where its [`Look`] leaves something unsaid.

use anchored_triangle_saved::Look;
use anchored_triangle_scene::{Layers, Moment};

/// What somebody asks for, over whatever a saved file says.
pub fn asked_over_saved(asked: Look, saved: Look) -> Look {
    let within_turn = |angle: f64| if angle == 360.0 { angle } else { angle.rem_euclid(360.0) };
    let implied = asked.family.map(|_| "family".to_owned());
    let asks_for_steps = asked.angle.is_some() || asked.step.is_some() || asked.algorithm.is_some();
    Look {
        corners: asked.corners.or(saved.corners.filter(|_| !asks_for_steps)),
        angle: asked.angle.map(within_turn).or(saved.angle),
        step: asked.step.or(saved.step.filter(|_| asked.angle.is_none())),
        show: asked.show.or(saved.show).or(implied).or(Some(Layers::USUAL.into())),
        family: asked.family.or(saved.family),
        algorithm: asked.algorithm.or(saved.algorithm),
    }
}

pub fn moment(look: &Look) -> Moment {
    look.step.map_or(Moment::Time(look.angle.unwrap_or(0.0)), |step| Moment::Step(step as usize))
}

pub fn show(look: &Look) -> &str {
    look.show.as_deref().unwrap_or(Layers::USUAL)
}

pub fn layers(look: &Look) -> Layers {
    Layers::among(show(look), look.family.unwrap_or(Layers::USUAL_FAMILY))
}
