//! What the library believes about the coefficients' error. Every call asks here.
//!
//! - Each coefficient has a relative error: the caller's tolerance, or else the rounding of its format.
//! - Each may also have underflowed by half the least double. Where a series has decayed that far, its tail is
//!   missing, whether it reads as zeros or as a few bits.
//! - Any other zero is exact.

use super::coefficients::Checked;
use super::tracked::Tracked;
use crate::arith::field::Field;
use crate::arith::wide::WideNumber;
use crate::arith::{U, exponent, scale};
use crate::base::error::Result;
use crate::base::options::Options;

/// The exponent of the least double.
const LEAST_EXPONENT: i64 = -1074;

/// How many zero bits all the parts of `x` end in.
fn spare_bits<F: Field>(x: F) -> u32 {
    (x.part(0).to_bits() | x.part(1).to_bits()).trailing_zeros()
}

/// The rounding unit of the format: u for doubles, and u^2 for pairs.
pub(crate) fn format_unit<F: Field>(c: Checked<F>) -> f64 {
    if (0..c.len()).any(|k| !c.pair(k).lo.is_zero()) { U * U } else { U }
}

/// The relative error that rounding may have left. Doubles that all end in twelve zero bits, as small integers do and
/// one rounded double in 4,096, were not rounded to doubles, and count as pairs.
pub(crate) fn rounding<F: Field>(c: Checked<F>) -> f64 {
    if (0..c.len()).all(|k| spare_bits(c.pair(k).hi) >= 12) { U * U } else { format_unit(c) }
}

/// The relative error that `options.tolerance` states, if that is more than [`rounding`].
pub(crate) fn stated<F: Field>(c: Checked<F>, options: &Options) -> Result<f64> {
    Ok(options.tolerance_or(0.0)?.max(rounding(c)))
}

/// Whether the coefficients look rounded to pairs: some low part uses one of its last two bits, as three rounded ones
/// in four do. Polynomials that are exact as pairs may need all the other bits.
pub(crate) fn fills_low_parts<F: Field>(c: Checked<F>) -> bool {
    (0..c.len()).any(|k| spare_bits(c.pair(k).lo) < 2)
}

/// The coefficients before a tail that has underflowed.
///
/// The tail starts after the last coefficient that keeps half as many bits as the best one, provided that the series
/// is on its way out of the normal range there. Its decay is taken from the last two sound coefficients, whichever
/// shows less, so that a polynomial with one tiny coefficient keeps its zeros.
pub(crate) fn known_part<F: Field>(c: Checked<F>) -> Checked<F> {
    if c.len() == 0 || c.pair(c.len() - 1).hi.size().is_normal() {
        return c;
    }
    let heights = (0..c.len()).filter(|&k| !c.is_zero(k)).map(|k| (k, exponent(c.pair(k).hi.size())));
    let bits = |height: i64| (height - LEAST_EXPONENT).min(f64::MANTISSA_DIGITS.into());
    let best = heights.clone().map(|(_, height)| bits(height)).max().unwrap_or(0);
    let mut sound = heights.filter(|&(_, height)| 2 * bits(height) >= best);
    let (Some(first), Some(last)) = (sound.next(), sound.next_back()) else { return c };
    let slope = |to: (usize, i64)| (to.1 - first.1) as f64 / (to.0 - first.0) as f64;
    let (before, decay) = match sound.next_back() {
        Some(before) => (before, slope(before).max(slope(last))),
        None => (first, slope(last)),
    };
    // Twice the last gap allows for a decay that quickens, and eight bits for scatter about it.
    let next = last.1 as f64 + decay * 2.0 * (last.0 - before.0) as f64 - 8.0;
    if decay < 0.0 && next < f64::MIN_EXP.into() { c.part(0..last.0 + 1) } else { c }
}

/// Coefficient k with its uncertainty: a relative `precision`, or more where underflow has cost it digits.
pub(crate) fn tracked<F: Field>(c: Checked<F>, k: usize, precision: f64) -> Tracked<F> {
    let (pair, precision) = (c.pair(k), precision.max(U * U));
    let weight = 1.0 / (precision * scale(pair.hi.size().min(1e-280), 1 - LEAST_EXPONENT));
    Tracked::coefficient(F::Wide::from_pair(pair), k, precision, weight.max(1.0))
}
