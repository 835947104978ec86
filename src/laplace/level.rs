//! The level of f over a window and a period after it, which decides the aliasing and the size of f.
//!
//! Levels are of g(t) = f(t) exp(-abscissa t), which grows more slowly than any exponential. The first aliased term is
//! `aliasing * growth * g(t + P)`. Where f has not yet arrived, that term is all of the value, and nothing within the
//! window tells of it.

use std::f64::consts::TAU;

use super::Window;
use super::sum::{Sum, Summary};
use super::time::Time;
use crate::arith::complex::Complex;
use crate::arith::{U, scale};
use crate::series::coefficients::Checked;

/// The shares of the period at which a caller's own line is also summed, to see what is coming. Any later, and the
/// fraction would not converge, being next to the jump at t = P.
pub(super) const PROBES: [f64; 2] = [0.75, 0.875];

/// How far g(t + P) may exceed the level. A monotone g exceeds its mean s G(s), at s = 2 / (t + P), by e^2 at most,
/// when it is a step at t + P. The rest is for oscillations, and for pulses down to a fifth of that time in width.
const HEADROOM: f64 = 20.0;

/// Turns one transform's sums into values of f and their errors, and returns the size of f that the window shows.
pub(super) fn finish(window: &Window, samples: Checked<Complex>, summary: Summary, sums: &mut [Sum]) -> f64 {
    for (sum, time) in sums.iter_mut().zip(&window.times) {
        *sum = unscaled(*sum, time, summary);
    }
    let times = window.own_times();
    let (sums, probes) = sums.split_at_mut(times.len());

    // |G(s)| Re s is at most the largest |g|, at any s.
    let (significand, exponent) = libm::frexp(window.shift - window.abscissa);
    let mut level = scale(significand * summary.peak, summary.exponent + i64::from(exponent));
    let (mut size, mut seen, mut ceiling) = (0.0, 0.0, 0.0);
    for (sum, time) in sums.iter().zip(times) {
        size = sum.least().max(size);
        seen = (sum.least() / time.growth).max(seen);
        ceiling = (sum.most() / time.growth).max(ceiling);
    }
    if let Some(s) = window.level_point {
        level = level.max((s - window.abscissa) * samples.pair(window.first + window.len).hi.abs());
    } else if let Some(last) = times.first() {
        // The aliased term is a part of the values, and so hardly larger than they are.
        level = level.max(later_level(probes, level.max(seen), last.turn, ceiling / window.aliasing));
    }

    // |s G(s)| at the last sample is about g before t = 1 / Im s. That is all that shows of an f that has decayed, and
    // all that is known at such times, which only a caller's own line can have.
    let last = (window.len - 1) as f64;
    let point = Complex::new(window.shift - window.abscissa, last * window.step);
    let start = point.abs() * samples.hi[window.first + window.len - 1].abs();
    let aliased = HEADROOM * window.aliasing * level.max(seen);
    for (sum, time) in sums.iter_mut().zip(times) {
        let unresolved = if TAU * time.turn * last < 1.0 { start } else { 0.0 };
        sum.error += (aliased + unresolved) * time.growth;
    }
    // A level of g may be reached at any time, so it counts for f at no more than its face value.
    size.max(level.max(start) * times.last().map_or(0.0, |first| first.growth.min(1.0)))
}

/// The level at `1 + turn` periods, if g goes on rising from `level` as it does between the probes. A front that
/// diffuses or disperses rises ever more slowly, so this errs on the high side.
fn later_level(probes: &[Sum], level: f64, turn: f64, ceiling: f64) -> f64 {
    let (before, after) = (probes[0].most().max(level), probes[1].least());
    let mut later = after;
    if after > before {
        let gaps = (1.0 + turn - PROBES[1]) / (PROBES[1] - PROBES[0]);
        later = (after * libm::pow(after / before, gaps)).min(ceiling).max(after);
    }
    later.max(probes[0].least())
}

/// A sum as a value of f. Samples that are all zero are exact, and a sum that failed says only that nothing is known.
fn unscaled(sum: Sum, time: &Time, summary: Summary) -> Sum {
    if summary.peak == 0.0 {
        return Sum::default();
    }
    let in_units = |x: f64| scale(x * time.factor, summary.exponent + time.exponent);
    if !(sum.value.is_finite() && sum.error.is_finite()) {
        return Sum { value: 0.0, error: f64::INFINITY };
    }
    // The sum, the factor and their product are each rounded.
    Sum { value: in_units(sum.value), error: in_units(sum.error + 3.0 * U * sum.value.abs()) }
}

impl Sum {
    /// The least magnitude that the error allows, which may be negative. Overflow gives NaN, which `max` ignores.
    fn least(self) -> f64 {
        self.value.abs() - self.error
    }

    fn most(self) -> f64 {
        self.value.abs() + self.error
    }
}
