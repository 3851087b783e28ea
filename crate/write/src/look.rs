//! What a figure shows, where its [`Look`] leaves something unsaid.

use crate::WriteError;
use anchored_triangle::Algorithm;
use anchored_triangle_saved::Look;
use anchored_triangle_scene::{Layers, Moment, Shape, Staging, plot};

/// What somebody asks for, over whatever a saved file says.
pub fn asked_over_saved(asked: Look, saved: Look) -> Look {
    let within_turn = |angle: f64| if angle == 360.0 { angle } else { angle.rem_euclid(360.0) };
    let implied = asked.family.map(|_| "family".to_owned());
    let asks_for_steps = asked.angle.is_some() || asked.step.is_some() || asked.algorithm.is_some();
    Look {
        corners: asked.corners.or(saved.corners.filter(|_| !asks_for_steps)),
        angle: asked.angle.map(within_turn).or(saved.angle),
        step: asked.step.or(saved.step.filter(|_| asked.angle.is_none())),
        show: asked.show.or(saved.show).or(implied).or(Some(Layers::DEFAULT.into())),
        family: asked.family.or(saved.family),
        algorithm: asked.algorithm.or(saved.algorithm),
        pick: asked.pick.or(saved.pick.filter(|_| asked.chord.is_none())),
        chord: asked.chord.or(saved.chord),
        upright: asked.upright.or(saved.upright),
        highlight: asked.highlight.or(saved.highlight),
        viewbox: asked.viewbox.or(saved.viewbox.filter(|_| asked.fit.is_none())),
        fit: asked.fit.or(saved.fit),
        from: asked.from.or(saved.from),
        to: asked.to.or(saved.to),
        marks: [saved.marks, asked.marks]
            .into_iter()
            .flatten()
            .reduce(|saved, asked| [saved, asked].concat()),
    }
}

pub fn staging(look: &Look, shape: &Shape) -> Result<Staging, WriteError> {
    // A saved figure may be one in which the reader has yet to pick all three.
    let is_a_point = |&index: &u32| (index as usize) < shape.points.len();
    if look.pick.as_ref().is_some_and(|pick| pick.len() > 3 || !pick.iter().all(is_a_point)) {
        return Err(WriteError::BadPick);
    }
    Staging::span(look)?;
    let (staging, problems) = Staging::new(look, shape, |text| text.parse().ok());
    problems.into_iter().next().map_or(Ok(staging), |problem| Err(problem.into()))
}

/// The landscape is that of the greedy walk, unless another algorithm is named, or something needs the sweep.
pub fn algorithm(look: &Look) -> Result<Option<Algorithm>, WriteError> {
    let needs_sweep = look.chord.is_some()
        || [plot::PEAK, plot::STAIRCASE, plot::TALLY].iter().any(|name| shows(look, name));
    let implied = (shows(look, plot::LANDSCAPE) && !needs_sweep).then_some(Algorithm::DobkinSnyder);
    let named = |name| Algorithm::named(name).ok_or(WriteError::UnknownAlgorithm);
    Ok(look.algorithm.as_deref().map(named).transpose()?.or(implied))
}

pub fn shows(look: &Look, name: &str) -> bool {
    show(look).split(' ').any(|shown| shown == name)
}

pub fn moment(look: &Look) -> Moment {
    let angle = look
        .angle
        .unwrap_or(0.0)
        .max(look.from.unwrap_or(f64::MIN))
        .min(look.to.unwrap_or(f64::MAX));
    look.step.map_or(Moment::Time(angle), |step| Moment::Step(step as usize))
}

pub fn show(look: &Look) -> &str {
    look.show.as_deref().unwrap_or(Layers::DEFAULT)
}

pub fn layers(look: &Look) -> Layers {
    Layers::among(show(look), look.family.unwrap_or(Layers::DEFAULT_FAMILY))
}
