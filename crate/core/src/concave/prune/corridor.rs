//! Which side of AB each nearby stretch of the boundary must be on.
//!
//! Between the cells of A and B, every possible AB runs through a *corridor*. AB does not cross the
//! boundary, so a connected *run* of the boundary between the corridor's walls is wholly on one side
//! of AB. A run that reaches the floor is on the right, and its points in the corridor are *pins*.
//!
//! ```text
//!             wall                    wall
//!              |        ceiling        |
//!     +----+   +-----------------------+   +----+
//!     | A  |   |         p             |   | B  |
//!     +----+   +--------/-\------------+   +----+
//!              |  floor/   \           |
//!              |  ____/     \____      |     p pins AB from the right
//! ```

use crate::concave::boundary::Boundary;
use crate::concave::cell::{Cell, Pruned};
use crate::concave::node::Node;
use crate::concave::plane::{HalfPlane, TAU, Vec2, clip_segment, extent, max, mean, min, turn};
use std::ops::Range;

/// The walls stand this part of a cell's size clear of it, so that no pin is level with a corner.
/// A margin that did not shrink with the cell would leave a blind spot there.
const MARGIN: f64 = 1e-3;

/// Shrinks the cells to clear the pins, and gives the right-hand pins of each side.
pub fn contract(node: &mut Node, boundary: &Boundary) -> Result<Vec<Vec<Vec2>>, Pruned> {
    let corners = node.cells.len();
    let pins = (0..corners).map(|a| contract_between(node, [a, node.after(a)], boundary));
    let pins = pins.collect::<Result<_, _>>()?;
    // A quadrilateral's diagonals are inside the shape too.
    if corners == 4 {
        contract_between(node, [0, 2], boundary)?;
        contract_between(node, [1, 3], boundary)?;
    }
    Ok(pins)
}

fn contract_between(
    node: &mut Node,
    [a, b]: [usize; 2],
    boundary: &Boundary,
) -> Result<Vec<Vec2>, Pruned> {
    let Some(corridor) = Corridor::between(&node.cells[a], &node.cells[b]) else {
        return Ok(Vec::new());
    };
    let (points, mut runs) = corridor.runs(&node.live, boundary);
    for wall in 0..2 {
        corridor.mark_at_wall(wall, &points, &mut runs, boundary)?;
    }

    let mut pins = [Vec::new(), Vec::new()];
    let mut within = Vec::new();
    for Run { span, mut is_on } in runs {
        within.clear();
        for &point in &points[span] {
            let [above_floor, below_ceiling] = corridor.room(point);
            is_on[RIGHT] |= above_floor <= TAU;
            is_on[LEFT] |= below_ceiling <= TAU;
            if above_floor > 0.0 && below_ceiling > 0.0 {
                within.push(point);
            }
        }
        // If it were on the left as well, it would be inside the polygon.
        is_on[RIGHT] = is_on[RIGHT]
            || within.get(within.len() / 2).is_some_and(|&p| node.is_surely_left_between(b, a, p));
        match is_on {
            [true, true] => return Err(Pruned),
            [true, false] => pins[RIGHT].extend_from_slice(&within),
            [false, true] => pins[LEFT].extend_from_slice(&within),
            [false, false] => {}
        }
    }
    for (pins, sign) in pins.iter().zip([1.0, -1.0]).filter(|(pins, _)| !pins.is_empty()) {
        clear_pins(node, [a, b], pins, sign, corridor.along)?;
        clear_pins(node, [b, a], pins, -sign, corridor.along)?;
    }
    let [right, _] = pins;
    Ok(right)
}

/// Keeps the places x of the moving corner from which some place o of the other corner has
/// `sign · turn(o, x, pin) ≥ 0` for every pin. For each o, only the tangent to the pins matters.
fn clear_pins(
    node: &mut Node,
    [moving, other]: [usize; 2],
    pins: &[Vec2],
    sign: f64,
    along: Vec2,
) -> Result<(), Pruned> {
    let tangent = |&origin: &Vec2| {
        let mut tightest = pins[0];
        for &pin in pins {
            if sign * turn(origin, tightest, pin) < 0.0 {
                tightest = pin;
            }
        }
        let normal = (tightest - origin).right() * (sign / along.dot(tightest - origin).abs());
        (origin, normal)
    };
    let tangents: Vec<(Vec2, Vec2)> = node.cells[other].iter().map(tangent).collect();
    node.cells[moving].keep(&|point| {
        let clearances = tangents.iter().map(|&(origin, normal)| normal.dot(point - origin));
        clearances.fold(f64::NEG_INFINITY, max)
    })
}

const RIGHT: usize = 0;
const LEFT: usize = 1;

struct Run {
    /// Where its points are in the list of all runs' points.
    span: Range<usize>,
    /// Whether it is known to be on the right of AB, and on the left.
    is_on: [bool; 2],
}

struct Corridor {
    /// From A towards B, and leftwards. A point's *height* is measured along the second.
    along: Vec2,
    up: Vec2,
    /// How far along each wall is.
    walls: [f64; 2],
    /// The heights of the floor and of the ceiling, on each wall.
    heights: [[f64; 2]; 2],
}

impl Corridor {
    /// There is none while the cells overlap along the line between them.
    fn between(from: &Cell, to: &Cell) -> Option<Self> {
        let chord = Some(mean(to) - mean(from)).filter(|chord| chord.length() > TAU)?;
        let (along, up) = (chord.unit(), -chord.unit().right());
        let (start, end) = (extent(from, along)[1], extent(to, along)[0]);
        let length = Some(end - start).filter(|&length| length > MARGIN * chord.length())?;
        let walls =
            [start + MARGIN * min(length, from.size()), end - MARGIN * min(length, to.size())];
        let mut heights = [[f64::INFINITY, f64::NEG_INFINITY]; 2];
        for &a in from.iter() {
            for &b in to.iter() {
                let slope = up.dot(b - a) / along.dot(b - a);
                for wall in 0..2 {
                    let height = up.dot(a) + slope * (walls[wall] - along.dot(a));
                    heights[wall] = [min(heights[wall][0], height), max(heights[wall][1], height)];
                }
            }
        }
        Some(Self { along, up, walls, heights })
    }

    /// How far a point is above the floor, and below the ceiling.
    fn room(&self, point: Vec2) -> [f64; 2] {
        let fraction = (self.along.dot(point) - self.walls[0]) / (self.walls[1] - self.walls[0]);
        let [near, far] = self.heights;
        let level = |k: usize| near[k] + fraction * (far[k] - near[k]);
        [self.up.dot(point) - level(0), level(1) - self.up.dot(point)]
    }

    /// The parts of the live edges that are between the walls, joined end to end.
    fn runs(&self, live: &[u32], boundary: &Boundary) -> (Vec<Vec2>, Vec<Run>) {
        let slab = [
            HalfPlane::beyond(self.along, self.walls[0]),
            HalfPlane::beyond(-self.along, -self.walls[1]),
        ];
        let (mut points, mut runs) = (Vec::new(), Vec::<Run>::new());
        for &index in live {
            let Some([p, q]) = clip_segment(boundary.edges[index as usize], &slab) else {
                continue;
            };
            if points.last() != Some(&p) {
                runs.push(Run { span: points.len()..0, is_on: [false; 2] });
                points.push(p);
            }
            points.push(q);
            if let Some(run) = runs.last_mut() {
                run.span.end = points.len();
            }
        }
        (points, runs)
    }

    /// AB meets a wall inside the shape. So if the wall is outside the shape just above the floor, the
    /// first run that it meets from there is below AB. Likewise downwards from the ceiling.
    /// This is what rules out polygons that lie in a hole or in a bay.
    fn mark_at_wall(
        &self,
        wall: usize,
        points: &[Vec2],
        runs: &mut [Run],
        boundary: &Boundary,
    ) -> Result<(), Pruned> {
        for (side, sign) in [(RIGHT, 1.0), (LEFT, -1.0)] {
            let start = sign * self.heights[wall][side];
            let (mut stop, mut first) = (sign * self.heights[wall][1 - side], None);
            for (number, run) in runs.iter().enumerate() {
                for end in [points[run.span.start], points[run.span.end - 1]] {
                    let is_on_wall = (self.along.dot(end) - self.walls[wall]).abs() <= TAU;
                    let height = sign * self.up.dot(end);
                    if is_on_wall && height > start + TAU && height < stop {
                        (stop, first) = (height, Some(number));
                    }
                }
            }
            let between = self.along * self.walls[wall] + self.up * (sign * start.midpoint(stop));
            if !boundary.contains(between) {
                runs[first.ok_or(Pruned)?].is_on[side] = true;
            }
        }
        Ok(())
    }
}
