//! From the exact sides of an enclosing polygon to corners that are doubles, and still enclose.

use crate::exact::{Answer, Fraction, Number, Ruler, Scale, Vector, measure};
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
    pub fn direction<R: Ruler>(self, polygon: &ConvexPolygon, ruler: R) -> Vector<R::Number> {
        match self {
            Self::Along(edge) => polygon.edge(ruler, edge),
            Self::Facing { edge, .. } => -polygon.edge(ruler, edge),
            Self::Halved { at, before, after } => {
                -(polygon.edge(ruler, before) * polygon.height(ruler, after, at)
                    + polygon.edge(ruler, after) * polygon.height(ruler, before, at))
            }
        }
    }

    #[inline(never)]
    fn line<R: Ruler>(self, polygon: &ConvexPolygon, ruler: R) -> Line<R> {
        let (Self::Along(at) | Self::Facing { at, .. } | Self::Halved { at, .. }) = self;
        let (contact, scale) = (polygon.point(at), polygon.scale.roomy());
        Line { ruler, scale, contact, direction: self.direction(polygon, ruler) }
    }
}

/// A side, as one ruler measures it.
struct Line<R: Ruler> {
    ruler: R,
    scale: Scale,
    contact: Point,
    direction: Vector<R::Number>,
}

impl<R: Ruler> Line<R> {
    /// Whether a point is outside it, or on it.
    fn is_clear_of(&self, point: Point) -> Answer<bool, R> {
        let side = self.direction.wedge(self.ruler.vector(self.contact, point, self.scale));
        Ok(point == self.contact || side.sign()?.is_le())
    }

    /// Exactly if it is a vertex, and otherwise to within a few roundings.
    fn meeting(&self, next: &Self) -> Answer<Point, R> {
        if self.is_clear_of(next.contact)? {
            return Ok(next.contact);
        }
        let (&Self { ruler, scale, contact: p, direction: d }, f) = (self, next.direction);
        let (below, along) = (d.wedge(f), ruler.vector(p, next.contact, scale).wedge(f));
        let Vector { x, y } = ruler.vector(Point::default(), p, scale) * below + d * along;
        // Adding zero turns −0 into 0.
        let value =
            |above| Ok(Fraction { above, below }.value()?.unscaled(scale, 1).to_f64() + 0.0);
        Ok(Point::new(value(x)?, value(y)?))
    }

    /// A double near their corner that is clear of both lines. Where the corner is too sharp to have
    /// one next to it, the search goes away from the middle, but no farther than twice as far.
    fn outwards(&self, next: &Self, corner: Point, middle: Point) -> Answer<Option<Point>, R> {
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
    let pair = |place: usize| (sides[(place + sides.len() - 1) % sides.len()], sides[place]);
    let (mut corners, mut middle) = (Vec::new(), Point::default());
    for place in 0..sides.len() {
        let (before, after) = pair(place);
        corners.push(measure!(|ruler| before
            .line(polygon, ruler)
            .meeting(&after.line(polygon, ruler))));
        middle = middle.towards(corners[place], 1.0 / (place + 1) as f64);
    }
    for (place, corner) in corners.iter_mut().enumerate() {
        let (before, after) = pair(place);
        let outside = measure!(|ruler| {
            before.line(polygon, ruler).outwards(&after.line(polygon, ruler), *corner, middle)
        });
        let Some(outside) = outside else { return around_a_hair(polygon, sides.len() == 3) };
        *corner = outside;
    }
    if corners.len() == 3 {
        return corners;
    }
    // Where a side is as short as a rounding, or a corner as flat, the rounded corners can dent.
    let pairs: Vec<[f64; 2]> = corners.iter().map(|&corner| corner.into()).collect();
    let Ok((convex, _)) = hull::corners(&pairs, f64::MAX) else { return corners };
    convex.iter().map(|&place| corners[place as usize]).collect()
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
