//! Run a whole turn by hand: who slides, and what happens next.

use crate::dice::Dice;
use crate::ring::{RADIUS, Ring, convex, distance, dot, least_bulge, roundish};
use anchored_triangle::{ConvexPolygon, Event, Motion, Phase, Step};
use serde::Serialize;

/// In degrees: the least that a motion lasts, and that the next event leads every other by.
const APART: f64 = 5.0;

/// The least gap between the chord and an M that is not on it, and the farthest that M may be.
const PLAIN_GAP: f64 = 0.08 * RADIUS;
const IN_VIEW: f64 = 1.4 * RADIUS;

const NUDGES: usize = 300;

const MOTIONS: [Motion; 3] = [Motion::BSlides, Motion::CSlides, Motion::BothSlide];
const EVENTS: [Event; 4] = [Event::BArrives, Event::CArrives, Event::AJumps, Event::Balance];

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TurnQuestion {
    pub points: Ring,
    /// The angle of u at which each motion starts. A motion has two parts to answer.
    pub starts: Vec<f64>,
    #[serde(skip)]
    right: Vec<&'static str>,
}

impl TurnQuestion {
    /// Hardly any polygon is fair in every motion, so a random one is nudged until it is.
    pub(super) fn attempt(dice: &mut Dice) -> Option<Self> {
        let mut points = roundish(5, dice);
        let mut least = unfairness(&points, u32::MAX)?;
        for _ in 0..NUDGES {
            if least == 0 {
                return Self::of(points);
            }
            let (mut nudged, k) = (points.clone(), dice.below(points.len()));
            nudged[k] = dice.near(points[k], 0.12 * RADIUS);
            if let Some(less) = unfairness(&nudged, least) {
                (points, least) = (nudged, less);
            }
        }
        None
    }

    fn of(points: Ring) -> Option<Self> {
        let polygon = convex(&points)?;
        let steps = turn(&polygon);
        let next = steps.iter().cycle().skip(1);
        let parts = |(step, next): (&Step, &Step)| {
            Some([step.motion().name(), next.events().iter().next()?.name()])
        };
        let right = steps.iter().zip(next).map(parts).collect::<Option<Vec<_>>>()?.concat();
        let starts = steps.iter().map(Step::angle).collect();
        let has_all = MOTIONS.iter().all(|motion| right.contains(&motion.name()));
        has_all.then_some(Self { points, starts, right })
    }

    pub(super) fn mark(&self, names: &[String]) -> Option<Vec<bool>> {
        let choices = [MOTIONS.map(Motion::name).to_vec(), EVENTS.map(Event::name).to_vec()];
        let part = |(k, name): (usize, &String)| {
            let right = self.right.get(k).filter(|_| choices[k % 2].contains(&name.as_str()))?;
            Some(right == name)
        };
        names.iter().enumerate().map(part).collect()
    }
}

/// The steps of the turn at which something happens.
fn turn(polygon: &ConvexPolygon) -> Vec<Step<'_>> {
    let happens = |step: &Step| EVENTS.iter().any(|&event| step.events().contains(event));
    polygon.sweep().filter(|step| step.phase() == Phase::Turn && happens(step)).collect()
}

/// The sum of all that falls short of plain. It is in whole degrees and units, so that the last
/// digit of an angle cannot change which polygon a seed gives. Past `most`, it gives up.
fn unfairness(points: &[[f64; 2]], most: u32) -> Option<u32> {
    let polygon = convex(points)?;
    let short_of = |wanted: f64, value: f64| (wanted - value).round().max(0.0) as u32;
    let mut sum = short_of(0.2 * RADIUS, least_bulge(points));
    for &point in points {
        let radius = distance(point, [0.0; 2]);
        sum += short_of(radius, 1.25 * RADIUS) + short_of(0.7 * RADIUS, radius);
    }
    for step in turn(&polygon) {
        if sum > most {
            return None;
        }
        let (outlook, triangle, now) = (step.outlook()?, step.triangle(), step.angle());
        let ahead = outlook.rivals().map(|(_, u)| (u.degrees() - now).rem_euclid(360.0));
        let mut angles: Vec<f64> = ahead.chain([0.0]).collect();
        angles.sort_by(f64::total_cmp);
        sum += angles.windows(2).take(2).map(|two| short_of(APART, two[1] - two[0])).sum::<u32>();

        let Some(x) = outlook.meeting() else { continue };
        let ([a, b, c], u) = (triangle.points(), triangle.direction().unit());
        let m = a.towards(x, 0.5).into();
        sum += short_of(distance(m, [0.0; 2]).min(5.0 * RADIUS), IN_VIEW).div_ceil(10);
        if step.motion() == Motion::BothSlide {
            // An end that M lies on would slide without moving.
            sum += [b, c]
                .map(|end| short_of(2.0 * PLAIN_GAP, distance(m, end.into())))
                .iter()
                .sum::<u32>();
        } else {
            sum += short_of(PLAIN_GAP, (dot(m, u) - dot(b.into(), u)).abs());
        }
    }
    (sum <= most).then_some(sum)
}
