//! Sums a window's series at its times, and estimates the error that missing terms and noise leave.
//!
//! Several transforms take a lane each, and go through the times together. One transform alone is in every lane, and
//! its times take a lane each. Lanes never interact, so the bits are the same either way.

use super::series::{Recipe, STIR, Series};
use crate::arith::complex::Complex;
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, Number};
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
use crate::qd::lanewise::load;
use crate::qd::rhombus::{Compensated, Plain, Rules};
use crate::series::coefficients::Checked;

/// The least number of times that a fraction's last moves count in its error. With less, the true error can pass ten
/// times the estimate at a small step on a smooth f, or between the steps of a square wave.
const LEAST_WEIGHT: f64 = 4.0;

/// The real part of a sum, and its error.
#[derive(Clone, Copy, Default)]
pub(super) struct Sum {
    pub value: f64,
    pub error: f64,
}

/// The fields of a [`Series`] that outlast it, for one transform.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    pub exponent: i64,
    pub peak: f64,
    pub magnification: f64,
}

/// Gives each transform a summary, and a run of `sums` with one for each time of the window.
pub(super) fn sum_window(
    transforms: &[Checked<Complex>],
    recipe: Recipe,
    space: &mut [f64],
    summaries: &mut [Summary],
    sums: &mut [Sum],
) {
    // From doubles, the samples' own noise outweighs that of plain arithmetic.
    if recipe.pairs || recipe.stirred {
        vectorized!(|lanes| sum_with::<_, Compensated>(lanes, transforms, recipe, space, summaries, sums));
    } else {
        vectorized!(|lanes| sum_with::<_, Plain>(lanes, transforms, recipe, space, summaries, sums));
    }
}

#[inline(always)]
fn sum_with<V: Lanes, R: Rules>(
    lanes: V,
    transforms: &[Checked<Complex>],
    recipe: Recipe,
    space: &mut [f64],
    summaries: &mut [Summary],
    sums: &mut [Sum],
) {
    let [hi, lo] = &recipe.window.phases;
    let times = hi.len();
    for (first, group) in (0..).step_by(V::WIDTH).zip(transforms.chunks(V::WIDTH)) {
        let series = Series::new::<R>(lanes, group, recipe, space);
        let (exponent, peak) = (series.exponent.to_array(), series.peak.to_array());
        let magnification = series.magnification.to_array();
        for i in 0..group.len() {
            summaries[first + i] =
                Summary { exponent: exponent[i] as i64, peak: peak[i], magnification: magnification[i] };
        }
        let alone = group.len() == 1;
        for time in (0..times).step_by(if alone { V::WIDTH } else { 1 }) {
            let z = if alone {
                Pair { hi: Complex::gather(lanes, hi, time, 0.0), lo: Complex::gather(lanes, lo, time, 0.0) }
            } else {
                Pair { hi: hi[time], lo: lo[time] }.spread(lanes)
            };
            let (value, error) = sum_at::<V, R>(&series, recipe, z);
            let (value, error) = (value.to_array(), error.to_array());
            let (used, stride) = if alone { (V::WIDTH.min(times - time), 1) } else { (group.len(), times) };
            for i in 0..used {
                sums[first * times + time + i * stride] = Sum { value: value[i], error: error[i] };
            }
        }
    }
}

type Numbers<V> = Pair<Complex<V>>;

/// `a * b + c`, in the arithmetic of the rules.
#[inline(always)]
fn multiply_add<V: Lanes, R: Rules>(a: Numbers<V>, b: Numbers<V>, c: Numbers<V>) -> Numbers<V> {
    if R::PAIRED { c.plus_product(a, b) } else { Pair::exact(a.hi.mul_add(b.hi, c.hi)) }
}

/// De Hoog's estimate of the fraction from its last term on: the value of a / (1 + b / (1 + a / (1 + ...))), where `b`
/// is the term before `a`. It gains a digit on a short line.
#[inline(always)]
fn remainder<V: Lanes>(b: Complex<V>, a: Complex<V>) -> Complex<V> {
    let one = Complex::from_real(a.re.splat(1.0));
    let h = (one + b - a).times(a.re.splat(0.5));
    a.divide(h * (one + (one + a.divide(h * h)).sqrt()))
}

/// The real part of the series' sum, and its error.
///
/// The error of the fraction is judged by how far it moved over its last terms. The distances are complex, so they
/// have no chance zeros as t varies. Where f is smooth that overstates the error. Next to a jump or a kink, or just
/// after t = 0, the terms of the series stop cancelling, and the fraction creeps. The sign of that is a sum far beyond
/// the last partial sum, so the distances count once for every two last terms that the excess is worth.
#[inline(always)]
fn sum_at<V: Lanes, R: Rules>(series: &Series<V>, recipe: Recipe, z: Numbers<V>) -> (V, V) {
    let (lanes, len, tail) = (series.noise, recipe.window.len, recipe.window.tail);
    let zero = Pair::<Complex>::default().spread(lanes);
    let one = Pair::exact(Complex::new(1.0, 0.0)).spread(lanes);

    // The convergents from 6, 4, 2 and no fewer samples, or in proportion for a long fraction, by Wallis's recurrence.
    let lag = 2 * (tail / 24).max(1);
    let (mut num, mut den) = ([zero, load::<Complex, V, R>(lanes, &series.terms, 0)], [one, one]);
    let (mut convergents, mut used, mut before) = ([zero; 4], 1, zero.hi);
    for (i, convergent) in convergents.iter_mut().enumerate() {
        while used + (3 - i) * lag < tail {
            let term = load::<Complex, V, R>(lanes, &series.terms, used);
            let mut a = if R::PAIRED { -term * z } else { Pair::exact(term.hi.product(-z.hi)) };
            if used + 1 == tail && recipe.window.short {
                a = Pair::exact(remainder(before, a.hi));
            }
            before = a.hi;
            num = [num[1], multiply_add::<V, R>(a, num[0], num[1])];
            den = [den[1], multiply_add::<V, R>(a, den[0], den[1])];
            used += 1;
        }
        if used > 1 {
            *convergent = R::quotient(num[1], den[1], false);
        }
    }
    let mut sum = convergents[3];
    let mut moved = lanes.splat(0.0);
    for &earlier in &convergents[..3] {
        moved = moved + R::sum(sum, earlier, zero).hi.squared().sqrt();
    }

    let mut partial = zero.hi;
    for k in (len - tail..len).rev() {
        partial = partial.mul_add(z.hi, series.c.hi.load(lanes, k * V::WIDTH));
    }
    let worth = (sum.hi - partial).squared().sqrt() / series.last;
    let error = moved * (worth * lanes.splat(0.5)).max(lanes.splat(LEAST_WEIGHT)) + series.noise;

    for k in (0..len - tail).rev() {
        sum = multiply_add::<V, R>(sum, z, load::<Complex, V, R>(lanes, &series.c, k));
    }
    if R::PAIRED && recipe.stirred {
        sum = sum.divide(one + z.times_pow2(lanes.splat(STIR)));
    }
    (sum.hi.re, error)
}
