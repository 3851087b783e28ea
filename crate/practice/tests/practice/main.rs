mod checker;
mod tasks;

type Point = [i64; 2];

fn whole(points: &[[f64; 2]]) -> Vec<Point> {
    assert!(points.as_flattened().iter().all(|x| x.fract() == 0.0));
    points.iter().map(|point| point.map(|x| x as i64)).collect()
}

fn cross(a: Point, b: Point, c: Point) -> i64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/// Every turn is to the left, and every vertex is further round from the first.
fn is_strictly_convex(ring: &[Point]) -> bool {
    let n = ring.len();
    (0..n).all(|k| cross(ring[k], ring[(k + 1) % n], ring[(k + 2) % n]) > 0)
        && (2..n).all(|k| cross(ring[0], ring[k - 1], ring[k]) > 0)
}

fn triples(n: usize) -> impl Iterator<Item = [usize; 3]> {
    (0..n).flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c])))
}

/// Twice the largest area.
fn brute_force(ring: &[Point]) -> i64 {
    triples(ring.len()).map(|[a, b, c]| cross(ring[a], ring[b], ring[c]).abs()).max().unwrap()
}

/// The ways in which people write the greedy walk.
#[derive(Clone, Copy, Debug, Default)]
struct Greedy {
    is_counter_clockwise: bool,
    first: usize,
    is_strict: bool,
    tries_b_first: bool,
    restarts: bool,
}

impl Greedy {
    /// Twice the area that it finds.
    fn walk(self, ring: &[Point]) -> i64 {
        let n = ring.len();
        let at = |k: usize| {
            ring[(self.first + if self.is_counter_clockwise { k } else { 3 * n - k }) % n]
        };
        let (mut b, mut c, mut best) = (1, 2, 0);
        for a in 0..n {
            let area = |b, c| cross(at(a), at(b), at(c)).abs();
            b = if self.restarts { a + 1 } else { b.max(a + 1) };
            c = if self.restarts { b + 1 } else { c.max(b + 1) };
            loop {
                let mut moves = [(b, c + 1), (b + 1, c)];
                moves.rotate_left(self.tries_b_first.into());
                let least = area(b, c) + i64::from(self.is_strict);
                match moves.into_iter().find(|&(b, c)| b < c && c < a + n && area(b, c) >= least) {
                    Some(moved) => (b, c) = moved,
                    None => break,
                }
            }
            best = best.max(area(b, c));
        }
        best
    }
}
