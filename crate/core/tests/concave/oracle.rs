//! Containment in exact rationals, and a local search from many starts. Neither shares code with the library.

use anchored_triangle::Point;
use num_rational::BigRational as Q;
use num_traits::Signed;

pub type Ring = Vec<[f64; 2]>;

pub fn edges<T: Clone>(ring: &[T]) -> impl Iterator<Item = [T; 2]> {
    (0..ring.len()).map(|k| [ring[k].clone(), ring[(k + 1) % ring.len()].clone()])
}

pub fn turn<T: Signed + Clone>(a: &[T; 2], b: &[T; 2], c: &[T; 2]) -> T {
    let from_a = |to: &[T; 2], axis: usize| to[axis].clone() - a[axis].clone();
    from_a(b, 0) * from_a(c, 1) - from_a(b, 1) * from_a(c, 0)
}

/// A convex polygon is inside if no edge enters its interior, and one point of that interior is inside.
fn fits<T: Signed + Clone + PartialOrd>(corners: &[[T; 2]], boundary: &[[[T; 2]; 2]]) -> bool {
    let enters = |[p, q]: &[[T; 2]; 2]| {
        let (mut from, mut to) = (T::zero(), T::one());
        for [a, b] in edges(corners) {
            let [start, end] = [p, q].map(|point| turn(&a, &b, point));
            let crossing = || start.clone() / (start.clone() - end.clone());
            match (start > T::zero(), end > T::zero()) {
                (false, false) => return false,
                (false, true) if crossing() > from => from = crossing(),
                (true, false) if crossing() < to => to = crossing(),
                _ => {}
            }
        }
        from < to
    };
    let three = T::one() + T::one() + T::one();
    let centre = [0, 1].map(|axis| {
        corners[..3].iter().fold(T::zero(), |sum, at| sum + at[axis].clone()) / three.clone()
    });
    let is_to_the_right = |[p, q]: &&[[T; 2]; 2]| {
        (p[1] > centre[1]) != (q[1] > centre[1])
            && (turn(p, q, &centre) > T::zero()) == (q[1] > p[1])
    };
    let is_convex = (0..corners.len()).all(|k| {
        let [a, b, c] = [0, 1, 2].map(|step| &corners[(k + step) % corners.len()]);
        turn(a, b, c) > T::zero()
    });
    is_convex
        && !boundary.iter().any(enters)
        && boundary.iter().filter(is_to_the_right).count() % 2 == 1
}

pub fn is_inside(corners: &[Point], rings: &[Ring]) -> bool {
    let exact = |point: [f64; 2]| point.map(|x| Q::from_float(x).unwrap());
    let boundary = rings.iter().flat_map(|ring| edges(ring)).filter(|[p, q]| p != q);
    let boundary = boundary.map(|edge| edge.map(exact));
    let corners: Vec<_> = corners.iter().map(|&corner| exact(corner.into())).collect();
    fits(&corners, &boundary.collect::<Vec<_>>())
}

/// The best area that it reaches by moving some corners at random, in steps that shrink.
pub fn local_search(rings: &[Ring], count: usize, random: &mut fastrand::Rng) -> f64 {
    let boundary: Vec<_> = rings.iter().flat_map(|ring| edges(ring)).collect();
    let size = rings.iter().flatten().flatten().fold(0.0_f64, |size, x| size.max(x.abs()));
    let area =
        |ring: &[[f64; 2]]| -> f64 { edges(ring).map(|[p, q]| turn(&ring[0], &p, &q) / 2.0).sum() };
    let mut best = 0.0;
    for _ in 0..150 {
        let [x, y] = [0, 1].map(|_| size * random.f64());
        let start = |k| (k as f64 * std::f64::consts::TAU / count as f64).sin_cos();
        let mut corners: Ring =
            (0..count).map(start).map(|(sin, cos)| [x + 1e-3 * cos, y + 1e-3 * sin]).collect();
        if !fits(&corners, &boundary) {
            continue;
        }
        for round in 0..3000 {
            let (mut moved, step) = (corners.clone(), size * 0.997_f64.powi(round));
            for _ in 0..random.usize(1..3) {
                let corner = &mut moved[random.usize(..count)];
                *corner = corner.map(|x| x + step * (random.f64() - 0.5));
            }
            if area(&moved) > area(&corners) && fits(&moved, &boundary) {
                corners = moved;
                best = f64::max(best, area(&corners));
            }
        }
    }
    best
}
