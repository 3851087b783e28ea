//! Programs written against each release. Add to them; never edit one.

mod one;
mod two;
