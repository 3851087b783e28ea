//! Named point sets. Saved pages refer to them, so a name always gives the same points.

use anchored_triangle::Direction;

pub const MAX_POINTS: u32 = 1_000_000;

/// The counterexample of Keikha, Löffler, Mohades, Urhausen and van der Hoog (arXiv 1705.11035).
pub const NINE_GON: [[i16; 2]; 9] = [
    [3040, 4460],
    [2506, 4423],
    [759, 2927],
    [1000, 1000],
    [1213, 691],
    [3383, 413],
    [5000, 1000],
    [4752, 4262],
    [4745, 4322],
];

/// The studio opens on this. Its vertices are well apart, its areas are small, and the curve of area
/// against angle has three clear peaks.
const HEPTAGON: [[i16; 2]; 7] = [[7, 9], [1, 8], [0, 4], [3, 0], [9, 1], [12, 5], [10, 8]];

/// The corners of the circle and the ellipse. With fewer than about 910, the largest triangle's share
/// would round to 41.4%, and not to a true circle's 41.3%.
const ROUND: u32 = 960;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the presets are heptagon, nine-gon, dodecagon, triangle, square, sliver, circle, ellipse, \
     regular:N, random:N:SEED and cloud:N:SEED, with N from 3 to 1000000"
)]
pub struct UnknownPreset;

pub fn points(name: &str) -> Result<Vec<[f64; 2]>, UnknownPreset> {
    let mut parts = name.split(':');
    let kind = parts.next().unwrap_or_default();
    let numbers: Vec<u32> =
        parts.map(|part| part.parse().map_err(|_| UnknownPreset)).collect::<Result<_, _>>()?;
    let count = |usual| match numbers.first().copied().unwrap_or(usual) {
        count @ 3..=MAX_POINTS => Ok(count),
        _ => Err(UnknownPreset),
    };
    let random = Random(numbers.get(1).copied().unwrap_or(1).into());
    let lattice = |points: &[[i16; 2]]| points.iter().map(|point| point.map(f64::from)).collect();
    Ok(match (kind, numbers.len()) {
        ("heptagon", 0) => lattice(&HEPTAGON),
        ("nine-gon", 0) => lattice(&NINE_GON),
        ("dodecagon", 0) => regular(12),
        ("triangle", 0) => lattice(&[[0, 0], [10, 1], [3, 8]]),
        ("square", 0) => lattice(&[[0, 0], [8, 0], [8, 8], [0, 8]]),
        ("sliver", 0) => lattice(&[[0, 0], [30, 6], [72, 19], [100, 30], [64, 22], [22, 9]]),
        ("circle", 0) => regular(ROUND),
        ("ellipse", 0) => regular(ROUND).into_iter().map(|[x, y]| [1.6 * x, y]).collect(),
        ("regular", 0..=1) => regular(count(7)?),
        ("random", 0..=2) => convex(count(12)?, random),
        ("cloud", 0..=2) => cloud(count(60)?, random),
        _ => return Err(UnknownPreset),
    })
}

pub fn on_circle(degrees: f64) -> [f64; 2] {
    Direction::from_degrees(degrees).map_or([1.0, 0.0], Direction::unit)
}

/// On the unit circle, standing on an edge. For even n the second half is the first negated, so
/// that opposite edges are exactly parallel.
fn regular(n: u32) -> Vec<[f64; 2]> {
    let vertex = |k: u32| on_circle(f64::from(2 * k + 1) * 180.0 / f64::from(n) - 90.0);
    let is_mirrored = |k| n.is_multiple_of(2) && k >= n / 2;
    (0..n).map(|k| if is_mirrored(k) { vertex(k - n / 2).map(|x| -x) } else { vertex(k) }).collect()
}

/// One point in each of n equal arcs of a lopsided oval, so all n are vertices.
fn convex(n: u32, mut random: Random) -> Vec<[f64; 2]> {
    let (phase, bulge, stretch) =
        (360.0 * random.fraction(), 0.09 * random.fraction(), 1.0 + 0.4 * random.fraction());
    let point = |k| {
        let angle = (f64::from(k) + 0.1 + 0.8 * random.fraction()) * 360.0 / f64::from(n);
        let ([x, y], [cosine, sine]) = (on_circle(angle), on_circle(3.0 * angle + phase));
        // The curve whose support function is 1 + bulge·cos 3θ is convex while bulge < 1/8.
        let (support, slope) = (1.0 + bulge * cosine, -3.0 * bulge * sine);
        let point = [stretch * (support * x - slope * y), support * y + slope * x];
        point.map(|x| if n <= 60 { (x * 1e5).round() / 100.0 } else { x * 1000.0 })
    };
    (0..n).map(point).collect()
}

/// Uniform in an ellipse.
fn cloud(n: u32, mut random: Random) -> Vec<[f64; 2]> {
    let point = |_| {
        let (radius, [x, y]) = (random.fraction().sqrt(), on_circle(360.0 * random.fraction()));
        [1.3 * x, y].map(|x| (x * radius * 1e5).round() / 100.0)
    };
    (0..n).map(point).collect()
}

/// SplitMix64, here rather than from a crate because its sequence must never change.
pub struct Random(pub u64);

impl Random {
    /// From 0 up to 1.
    pub fn fraction(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) >> 11) as f64 / (1_u64 << 53) as f64
    }
}
