//! One window's samples as a series in z, one transform in each lane: a polynomial head, and a fraction for the tail.
//!
//! ```text
//! c_0 + ... + c_(h-1) z^(h-1) + z^h c_h / (1 - q_1 z / (1 - e_1 z / (1 - q_2 z / ...)))
//! ```
//!
//! The q's and e's are row 0 of the tail's qd table. That table breaks down on ordinary input: a tail that has
//! underflowed, or one that is rational, as when f has decayed. So the tail gets a fixed pseudo-random dither, of one
//! rounding unit of each sample, and with a floor far below that of the largest. The columns that would have been zero
//! are then noise, as they are for any rounded series, and the terms that they give change nothing.

use super::{DOUBLES_DITHER, PAIRS_DITHER, Window};
use crate::arith::U;
use crate::arith::complex::Complex;
use crate::arith::field::{Field, Number};
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::Pair;
use crate::arith::planes::Pairs;
use crate::qd::lanewise::{self, load, store};
use crate::qd::rhombus::Rules;
use crate::series::accuracy::LEAST_EXPONENT;
use crate::series::coefficients::Checked;

/// A stirred series is the samples' own times 1 + STIR z. That fills in a sample that is zero, or nearly so, and
/// breaks any other coincidence in the table. The factor is exact, and between 3/4 and 5/4 on the unit circle.
pub(super) const STIR: f64 = 0.25;

/// How a window's samples are to be treated.
#[derive(Clone, Copy)]
pub(super) struct Recipe<'a> {
    pub window: &'a Window,
    /// Numbers of size about 1, one for each sample of the tail.
    pub dither: &'a [Complex],
    /// Their stated relative accuracy.
    pub accuracy: f64,
    /// Whether they have low parts.
    pub pairs: bool,
    pub stirred: bool,
}

/// The doubles of working space that a window needs.
pub(super) fn space_for(window: &Window) -> usize {
    Pairs::<Complex>::space_for((window.len + 2 * window.tail) * MAX_WIDTH)
}

/// All sizes are in units of 2^exponent, which makes the largest sample about 1.
pub(super) struct Series<'a, V> {
    pub c: Pairs<'a, Complex>,
    /// c_h, q_1, e_1, q_2, ...
    pub terms: Pairs<'a, Complex>,
    pub exponent: V,
    /// The largest part of a sample. It is zero only if all of them are.
    pub peak: V,
    /// How far the samples' errors and rounding can move a sum of the coefficients.
    pub noise: V,
    /// The size of the last coefficients, or of the rounding error in a sum of all of them if that is more.
    pub last: V,
    /// The largest entry of the table, or infinity at a breakdown. An entry is large when the one that it was divided
    /// by had cancelled, so this is about how many times the table magnified its own rounding.
    pub magnification: V,
}

impl<'a, V: Lanes> Series<'a, V> {
    /// From the samples of at most `V::WIDTH` transforms. The last one fills the spare lanes.
    #[inline(always)]
    pub(super) fn new<R: Rules>(
        lanes: V,
        transforms: &[Checked<Complex>],
        recipe: Recipe,
        mut space: &'a mut [f64],
    ) -> Self {
        let &Window { len, tail, .. } = recipe.window;
        let (zero, head) = (lanes.splat(0.0), len - tail);
        let mut c = Pairs::carve(&mut space, len * V::WIDTH);
        let mut terms = Pairs::carve(&mut space, tail * V::WIDTH);
        let mut scratch = Pairs::carve(&mut space, tail * V::WIDTH);
        transpose::<V, R>(lanes, transforms, recipe.window, &mut c);

        let mut peak = zero;
        for k in 0..len {
            peak = peak.max(c.hi.load(lanes, k * V::WIDTH).size());
        }
        let exponent = peak.exponent().min(lanes.splat(1021.0));
        let scale = (-exponent).pow2();
        let (format, floor) = if recipe.pairs { (U * U, PAIRS_DITHER) } else { (U, DOUBLES_DITHER) };
        let nothing = Pair::<Complex>::default().spread(lanes);
        let (mut before, mut total, mut tail_peak, mut last) = (nothing, zero, zero, zero);
        for k in 0..len {
            let factor = if k == 0 { scale * lanes.splat(0.5) } else { scale };
            let sample = load::<Complex, V, R>(lanes, &c, k).times_pow2(factor);
            let mut coefficient = sample;
            if R::PAIRED && recipe.stirred {
                (coefficient, before) = (sample + before.times_pow2(lanes.splat(STIR)), sample);
            }
            let size = coefficient.hi.abs_sum();
            total = total + size;
            if k >= head {
                let strength = size * lanes.splat(format) + lanes.splat(floor);
                let dither = Pair::exact(recipe.dither[k - head].spread(lanes).times(strength));
                coefficient = R::sum(coefficient, nothing, dither);
                store::<Complex, V, R>(&mut terms, k - head, coefficient);
                tail_peak = tail_peak.max(size);
            }
            // Of four samples, one is clear of the zeros that a pulse puts near the line.
            if k + 4 >= len {
                last = last.max(size);
            }
            store::<Complex, V, R>(&mut c, k, coefficient);
        }

        let operands = lanewise::top_rows::<Complex, V, R>(lanes, &mut terms, &mut scratch, tail, false);
        let magnification = zero.if_less(operands.least, operands.largest, lanes.splat(f64::INFINITY));
        let underflow = (lanes.splat(LEAST_EXPONENT as f64) - exponent).pow2_or_zero();
        let noise = total * lanes.splat(recipe.accuracy.max(format))
            + underflow * lanes.splat(len as f64)
            + lanes.splat(floor * tail as f64)
            + magnification * tail_peak * lanes.splat(if R::PAIRED { U * U } else { U });
        let last = last + noise + total * lanes.splat(U);
        Self { c, terms, exponent, peak: peak * scale, noise, last, magnification }
    }
}

/// Puts each transform's samples for the window in its lane.
#[inline(always)]
fn transpose<V: Lanes, R: Rules>(
    lanes: V,
    transforms: &[Checked<Complex>],
    window: &Window,
    c: &mut Pairs<Complex>,
) {
    let line = window.first..window.first + window.len;
    let samples = transforms[transforms.len() - 1].part(line.clone());
    for k in 0..window.len {
        store::<Complex, V, R>(c, k, samples.pair(k).spread(lanes));
    }
    for (lane, transform) in transforms[..transforms.len() - 1].iter().enumerate() {
        let samples = transform.part(line.clone());
        for k in 0..window.len {
            let at = k * V::WIDTH + lane;
            if R::PAIRED { c.set(at, samples.pair(k)) } else { c.hi.set(at, samples.hi[k]) }
        }
    }
}
