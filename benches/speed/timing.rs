//! What the measurements share.

use std::error::Error;
use std::time::Instant;

pub type BenchResult<T> = Result<T, Box<dyn Error>>;

pub const SEED: u64 = 1952;

pub fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1e3
}

pub fn percentile(values: &[f64], percent: usize) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[(sorted.len() * percent).div_ceil(100) - 1]
}
