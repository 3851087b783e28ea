//! The table of algorithms.
//!
//! To add an algorithm:
//!
//! 1. Write it in a file of `crate/core/src/search`, as an `async fn` over a `Probe`.
//! 2. Give it the last entry in the table here.
//! 3. Give it `Words` in `crate/scene/src/words`. The build fails until you do.
//!
//! The functions, the command, the menus and Compare then have it.

use crate::search::{Search, boyce, brute_force, dobkin_snyder, jin, keikha};
use crate::{ConvexPolygon, Step, Sweep};
use std::iter::FusedIterator;

struct Entry {
    name: &'static str,
    is_reliable: bool,
    /// From n, and the number of times that n can be halved.
    estimate: fn(f64, f64) -> f64,
    start: fn(&ConvexPolygon) -> Steps<'_>,
}

/// Makes the enum, the list of its variants and the lookup of their entries from the one table.
macro_rules! algorithms {
    ($($(#[$attribute:meta])* $variant:ident => $entry:expr,)*) => {
        /// A way to look for the largest inscribed triangle. All but the first are here for comparison.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(#[$attribute])* $variant,)*
        }

        impl Algorithm {
            /// Every algorithm.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            fn entry(self) -> Entry {
                match self {
                    $(Self::$variant => $entry,)*
                }
            }
        }
    };
}

algorithms! {
    /// The sweep, in O(n).
    #[default]
    Kallus => Entry {
        name: "kallus",
        is_reliable: true,
        estimate: |n, _| 6.0 * n,
        start: |polygon| Steps::of(Sweep::new(polygon)),
    },
    /// The greedy walk of Dobkin and Snyder (1979), in O(n). **It can miss the largest triangle.**
    DobkinSnyder => Entry {
        name: "dobkin-snyder",
        is_reliable: false,
        estimate: |n, _| 12.0 * n,
        start: |polygon| Steps::of(Search::new(polygon, dobkin_snyder::walk)),
    },
    /// Keikha, Löffler, Urhausen and van der Hoog's repair of that walk (2017), in O(n²).
    KeikhaQuadratic => Entry {
        name: "keikha-quadratic",
        is_reliable: true,
        estimate: |n, _| 3.0 * n * n,
        start: |polygon| Steps::of(Search::new(polygon, keikha::quadratic)),
    },
    /// The same authors' divide and conquer, in O(n log n).
    Keikha => Entry {
        name: "keikha",
        is_reliable: true,
        estimate: |n, levels| 7.0 * n * levels,
        start: |polygon| Steps::of(Search::new(polygon, keikha::divide)),
    },
    /// The divide and conquer of Boyce, Dobkin, Drysdale and Guibas (1982), in O(n log n).
    Boyce => Entry {
        name: "boyce",
        is_reliable: true,
        estimate: |n, levels| 3.0 * n * levels,
        start: |polygon| Steps::of(Search::new(polygon, boyce::divide)),
    },
    /// Every triple of vertices, in O(n³).
    BruteForce => Entry {
        name: "brute-force",
        is_reliable: true,
        estimate: |n, _| n * n * n / 6.0,
        start: |polygon| Steps::of(Search::new(polygon, brute_force::try_all)),
    },
    /// Jin's Rotate-and-Kill (2017), in O(n).
    Jin => Entry {
        name: "jin",
        is_reliable: true,
        estimate: |n, _| 5.0 * n,
        start: |polygon| Steps::of(Search::new(polygon, jin::walk)),
    },
}

impl Algorithm {
    /// Its name on the command line and in JavaScript.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    /// The algorithm of this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|algorithm| algorithm.name() == name)
    }

    /// Whether it always finds the largest triangle.
    pub fn is_reliable(self) -> bool {
        self.entry().is_reliable
    }

    /// A generous estimate of its steps on a polygon of `n` vertices, to decide whether to wait.
    pub fn estimated_steps(self, n: usize) -> f64 {
        (self.entry().estimate)(n as f64, f64::from(n.max(1).ilog2() + 1))
    }

    pub(crate) fn start(self, polygon: &ConvexPolygon) -> Steps<'_> {
        (self.entry().start)(polygon)
    }
}

/// The steps of any algorithm, each computed when it is asked for.
pub struct Steps<'p>(Box<dyn FusedIterator<Item = Step<'p>> + 'p>);

impl<'p> Steps<'p> {
    fn of(steps: impl FusedIterator<Item = Step<'p>> + 'p) -> Self {
        Self(Box::new(steps))
    }
}

impl<'p> Iterator for Steps<'p> {
    type Item = Step<'p>;

    fn next(&mut self) -> Option<Step<'p>> {
        self.0.next()
    }
}

impl FusedIterator for Steps<'_> {}
