//! The largest triangle or convex quadrilateral inside a shape that may be concave, or have holes.
//!
//! It is a branch and bound over the positions of the corners. A *node* confines each corner to a
//! convex *cell*, and has an upper bound on the area of the polygons that it stands for.
//!
//! ```text
//!     +--------+
//!     |  [C]   |               [A], [B], [C]: the cells
//!     |   | \  |
//!     |   |  \ v---------+     v: a pin of the side BC, which
//!     |   |    \         |        that side must not pass
//!     |  [A]----[B]      |
//!     +------------------+
//! ```
//!
//! Everything rests on one fact. The area, and the side of a line that a point is on, are affine in
//! each corner while the others stay still. So is any weighted sum of them. Such a sum is greatest
//! with each corner at a vertex of its cell, and its maximum over the other corners is a convex
//! function of any one corner.
//!
//! `search` takes a region's parts in turn, `branch` runs the queue of nodes for one part, and
//! `prune/` shrinks or discards one node. They work in plain doubles. `answer/` then makes the best
//! polygon into corners that are inside by exact signs.

mod answer;
mod area;
mod boundary;
mod branch;
mod cell;
mod crossing;
mod frame;
mod gauge;
mod node;
mod part;
mod plane;
mod prune;
mod region;
mod search;

pub use answer::InnerPolygon;
pub use crossing::crosses_itself;
pub use region::Region;
pub use search::RegionSearch;
