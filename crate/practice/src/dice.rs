//! Random choices from a seed. Homework is marked from its seed, so these must never change.

use anchored_triangle_scene::preset::Random;

pub struct Dice(Random);

impl Dice {
    /// The seed is hashed by 64-bit FNV-1a.
    pub fn new(seed: &str) -> Self {
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        Self(Random(seed.bytes().fold(0xcbf2_9ce4_8422_2325, mix)))
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.fraction()
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.between(0.0, count as f64) as usize
    }

    /// A whole-number place, up to `reach` away along each axis.
    pub fn near(&mut self, point: [f64; 2], reach: f64) -> [f64; 2] {
        point.map(|x| (x + self.between(-reach, reach)).round())
    }
}
