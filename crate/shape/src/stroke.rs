//! A freehand stroke, as an outline that does not cross itself.
//!
//! ```text
//!          ___                  ___
//!         /   \                /   \
//!     ---X--   |      =>      X     |      The tails beyond X are cut off.
//!         \___/                \___/
//! ```

use anchored_triangle::crosses_itself;

/// A loop of fewer points is a slip of the hand, and not the shape.
const MIN_LOOP: usize = 6;

/// Adds a point. If that closes a loop, the stroke becomes that loop, and the result is true.
pub fn extend(stroke: &mut Vec<[f64; 2]>, to: [f64; 2]) -> bool {
    let from = stroke.last().copied().unwrap_or(to);
    let earlier = &stroke[..stroke.len().saturating_sub(1)];
    let mut edges = earlier.windows(2).enumerate();
    match edges.find_map(|(k, edge)| Some((k, meeting([edge[0], edge[1]], [from, to])?))) {
        Some((k, at)) if stroke.len() - k >= MIN_LOOP => {
            stroke.drain(..k);
            stroke[0] = at;
            return true;
        }
        Some((k, at)) => {
            stroke.truncate(k + 1);
            stroke.extend([at, to]);
        }
        None => stroke.push(to),
    }
    stroke.dedup();
    false
}

/// Ends a stroke that has not met itself. If it has run on beside its own start, the edge that closes
/// it would cross it, so as much as a third of it is taken back.
pub fn finish(stroke: &mut Vec<[f64; 2]>) {
    let mut lengths = (stroke.len() - stroke.len() / 3..=stroke.len()).rev();
    let length = lengths.find(|&length| !crosses_itself(&stroke[..length]));
    stroke.truncate(length.unwrap_or(stroke.len()));
}

fn meeting([p, q]: [[f64; 2]; 2], [r, s]: [[f64; 2]; 2]) -> Option<[f64; 2]> {
    let turn = |a: [f64; 2], b: [f64; 2], c: [f64; 2]| {
        (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    };
    let fraction = |before: f64, after: f64| {
        Some(before / (before - after)).filter(|t| (0.0..=1.0).contains(t))
    };
    fraction(turn(p, q, r), turn(p, q, s))?;
    let along = fraction(turn(r, s, p), turn(r, s, q))?;
    Some([0, 1].map(|axis| p[axis] + along * (q[axis] - p[axis])))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SQUARE: [[f64; 2]; 6] =
        [[-1.0, 0.0], [2.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [0.0, 2.0]];

    #[test]
    fn a_stroke_closes_where_it_crosses_itself() {
        let mut stroke = SQUARE.to_vec();
        assert!(extend(&mut stroke, [0.0, -1.0]));
        assert_eq!(stroke, [&[[0.0, 0.0]], &SQUARE[1..]].concat());
    }

    #[test]
    fn a_small_loop_is_cut_out() {
        let mut stroke = vec![[0.0, 0.0], [2.0, 0.0], [1.0, 1.0]];
        assert!(!extend(&mut stroke, [1.0, -1.0]));
        assert_eq!(stroke, [[0.0, 0.0], [1.0, 0.0], [1.0, -1.0]]);
    }

    #[test]
    fn an_overshoot_is_taken_back() {
        let mut stroke = [&SQUARE[..], &[[1.0, 1.0], [3.0, 3.5]]].concat();
        assert!(crosses_itself(&stroke));
        finish(&mut stroke);
        assert_eq!(stroke.len(), 7);
    }
}
