//! From the exact sides of an enclosing polygon to corners that are doubles, and still enclose.

use crate::exact::{Answer, Arithmetic, Fraction, Number, Scale, Vector, measure};
use crate::polygon::{Rank, hull};
use crate::{ConvexPolygon, Point};

/// A line that touches the polygon, with the polygon on its left.
#[derive(Clone, Copy, Debug)]
pub enum Side {
    Along(Rank),
    /// Parallel to an edge, through the vertex that is farthest from it.
    Facing {
        edge: Rank,
        at: Rank,
    },
    /// Between the lines of two edges, with its midpoint at a vertex.
    Halved {
        at: Rank,
        before: Rank,
        after: Rank,
    },
}

impl Side {
    #[inline(always)]
    pub fn direction<A: Arithmetic>(
        self,
        polygon: &ConvexPolygon,
        arithmetic: A,
    ) -> Vector<A::Number> {
        match self {
            Self::Along(edge) => polygon.edge(arithmetic, edge),
            Self::Facing { edge, .. } => -polygon.edge(arithmetic, edge),
            Self::Halved { at, before, after } => {
                -(polygon.edge(arithmetic, before) * polygon.height(arithmetic, after, at)
                    + polygon.edge(arithmetic, after) * polygon.height(arithmetic, before, at))
            }
        }
    }

    fn contact(self, polygon: &ConvexPolygon) -> Point {
        let (Self::Along(at) | Self::Facing { at, .. } | Self::Halved { at, .. }) = self;
        polygon.point(at)
    }
}

/// A side, as one arithmetic measures it.
struct Line<A: Arithmetic> {
    arithmetic: A,
    scale: Scale,
    contact: Point,
    direction: Vector<A::Number>,
    is_halved: bool,
}

impl<A: Arithmetic> Line<A> {
    /// Whether a point is outside it, or on it.
    fn is_clear_of(&self, point: Point) -> Answer<bool, A> {
        let side = self.direction.wedge(self.arithmetic.vector(self.contact, point, self.scale));
        Ok(point == self.contact || side.sign()?.is_le())
    }

    /// Exactly if it is a vertex, and otherwise to within a few roundings.
    fn meeting(&self, next: &Self) -> Answer<Point, A> {
        if self.is_clear_of(next.contact)? {
            return Ok(next.contact);
        }
        // The way there is measured along an edge, whose direction is known to every digit.
        let (along, other) = if self.is_halved { (next, self) } else { (self, next) };
        let (Self { arithmetic, scale, contact, direction, .. }, across) = (along, other.direction);
        let (far, below) = (
            arithmetic.vector(*contact, other.contact, *scale).wedge(across),
            direction.wedge(across),
        );
        // Adding zero turns −0 into 0.
        let moved = |from: f64, by: A::Number| {
            Ok(from
                + Fraction { above: by * far, below }.value()?.unscaled(*scale, 1).to_f64()
                + 0.0)
        };
        Ok(Point::new(moved(contact.x, direction.x)?, moved(contact.y, direction.y)?))
    }

    /// A double near their corner that is clear of both lines. Where the corner is too sharp to have
    /// one next to it, the search goes away from the middle, but no farther than twice as far.
    fn outwards(&self, next: &Self, corner: Point, middle: Point) -> Answer<Option<Point>, A> {
        let nudged = |x: f64, from: f64| if x < from { x.next_down() } else { x.next_up() };
        let (mut at, mut growth) = (corner, f64::EPSILON);
        while growth <= 1.0 {
            let (x, y) = (nudged(at.x, middle.x), nudged(at.y, middle.y));
            for near in [at, Point::new(x, at.y), Point::new(at.x, y), Point::new(x, y)] {
                if self.is_clear_of(near)? && next.is_clear_of(near)? {
                    return Ok(Some(near));
                }
            }
            (at, growth) = (corner.towards(middle, -growth), 2.0 * growth);
        }
        Ok(None)
    }
}

/// They are convex and counter-clockwise, and contain the polygon. A triangle's begin where its first
/// side does.
pub fn corners(polygon: &ConvexPolygon, sides: &[Side]) -> Vec<Point> {
    let is_flush = |side: &Side| matches!(side, Side::Along(_));
    if sides.len() == polygon.len() as usize && sides.iter().all(is_flush) {
        return sides.iter().map(|side| side.contact(polygon)).collect();
    }
    let Some(corners) = measure!(|arithmetic| rounded(polygon, sides, arithmetic)) else {
        return around_a_hair(polygon, sides.len() == 3);
    };
    if corners.len() == 3 {
        return corners;
    }
    // Where a side is as short as a rounding, or a corner as flat, the rounded corners can dent.
    let pairs: Vec<[f64; 2]> = corners.iter().map(|&corner| corner.into()).collect();
    let Ok((convex, _)) = hull::corners(&pairs, f64::MAX) else { return corners };
    convex.iter().map(|&place| corners[place as usize]).collect()
}

fn rounded<A: Arithmetic>(
    polygon: &ConvexPolygon,
    sides: &[Side],
    arithmetic: A,
) -> Answer<Option<Vec<Point>>, A> {
    let (count, scale) = (sides.len(), polygon.scale.roomy());
    let mut lines = Vec::with_capacity(count);
    for side in sides {
        let (contact, direction) = (side.contact(polygon), side.direction(polygon, arithmetic));
        let is_halved = matches!(side, Side::Halved { .. });
        lines.push(Line { arithmetic, scale, contact, direction, is_halved });
    }
    let before = |place: usize| &lines[if place == 0 { count } else { place } - 1];
    let (mut corners, mut middle) = (vec![Point::default(); count], Point::default());
    for place in 0..count {
        corners[place] = before(place).meeting(&lines[place])?;
        middle = middle.towards(corners[place], 1.0 / (place + 1) as f64);
    }
    for (place, corner) in corners.iter_mut().enumerate() {
        let Some(outside) = before(place).outwards(&lines[place], *corner, middle)? else {
            return Ok(None);
        };
        *corner = outside;
    }
    Ok(Some(corners))
}

/// For a polygon that is thinner than the gaps between doubles: a wedge or a strip along it, which
/// is widened until it holds every vertex.
#[cold]
fn around_a_hair(polygon: &ConvexPolygon, is_triangle: bool) -> Vec<Point> {
    let left = polygon.point(0);
    let rightmost = |right: Point, &at: &Point| if at.x > right.x { at } else { right };
    let right = polygon.ring().iter().fold(left, rightmost);
    let mut gap = (left.y.abs().max(right.y.abs()) * f64::EPSILON).max(f64::from_bits(1));
    loop {
        let moved = |at: Point, way: f64| Point::new(at.x, at.y + way * gap);
        let ring = match is_triangle {
            true => vec![moved(left, -1.0), left.towards(right, 3.0), moved(left, 1.0)],
            false => {
                vec![moved(left, -1.0), moved(right, -1.0), moved(right, 1.0), moved(left, 1.0)]
            }
        };
        let holds = |&at: &Point| {
            (0..ring.len()).all(|k| !polygon.turns_left([ring[k], at, ring[(k + 1) % ring.len()]]))
        };
        if polygon.ring().iter().all(holds) {
            return ring;
        }
        gap *= 2.0;
    }
}
