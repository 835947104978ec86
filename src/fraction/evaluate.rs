//! Evaluates a fraction from its last term up, at a vector of points.
//!
//! The tail 1 + a z^p / (N/D) is held as the two numbers (N + a z^p D, N). With no division on the way, a tail
//! that is zero or infinite passes through like any other. The recurrence is linear, so the rounding errors of a plain
//! run obey it too, and `quick_value_at` carries them along. Where that is not certain, `value_at` works in
//! double-double, with an exponent for each number so that none overflows.

use super::Term;
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, Number, by_parts};
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::{Pair, two_sum};
use crate::arith::pow2;
use crate::arith::scaled::Scaled;

/// A last denominator that cancels by this many bits is rounding error in the terms: the point is a pole.
const POLE_BITS: f64 = 80.0;

/// The fraction's value at `z`. At a pole its exponent is infinite.
#[inline(always)]
fn value_at<F: Field, T: Field, V: Lanes>(lanes: V, terms: &[Term<F>], z: T::Vector<V>) -> Scaled<T, V> {
    let a0 = Scaled::constant(lanes, terms[0].pair());
    if terms.len() == 1 {
        return a0;
    }
    let z = Scaled::<T, V>::exact(z);
    let one = Scaled::<T, V>::constant(lanes, Pair::exact(T::from_real(1.0)));
    let (mut numerator, mut denominator) = (one, one);
    let (mut power, mut z_power) = (1, z);
    for k in (2..terms.len()).rev() {
        if terms[k].power != power {
            (power, z_power) = (terms[k].power, z.raised_to(terms[k].power));
        }
        let term = Scaled::constant(lanes, terms[k].pair()).times(z_power);
        (numerator, denominator) = (numerator.plus(term.times(denominator)), numerator);
    }
    let top = Scaled::constant(lanes, terms[1].pair()).times(z.raised_to(terms[1].power)).times(denominator);
    let value = a0.plus(top.over(numerator));
    let cancelled = denominator.exponent - numerator.exponent;
    Scaled {
        exponent: cancelled.if_less(lanes.splat(POLE_BITS), value.exponent, lanes.splat(f64::INFINITY)),
        ..value
    }
}

/// Whether the quick route may be tried: a product of a term and a power of a moderate point is then in range.
pub(super) fn are_moderate<F: Field>(terms: &[Term<F>]) -> bool {
    terms.iter().all(|term| {
        term.power <= 4 && (term.value.is_zero() || (pow2(-200)..pow2(200)).contains(&term.value.size()))
    })
}

/// `z` to a small power.
#[inline(always)]
fn raised<N: Number>(z: N, power: usize) -> Pair<N> {
    let mut product = Pair::exact(z);
    for _ in 1..power {
        product = product.times(z);
    }
    product
}

/// The value of two terms or more, or NaN where that is not certain.
///
/// The low parts are left to grow, so that no step waits for them. If they reach a share d of the high parts, their own
/// error is about d^2. So d is held to 2^-42, and the last sum may cancel 20 of the 84 bits.
#[inline(always)]
fn quick_value_at<F: Field, T: Field, V: Lanes>(
    lanes: V,
    terms: &[Term<F>],
    z: T::Vector<V>,
) -> T::Vector<V> {
    let one = Pair::exact(T::from_real(1.0)).spread(lanes);
    let (mut numerator, mut denominator) = (one, one);
    let (mut power, mut z_power) = (1, Pair::exact(z));
    // In sixteen steps, cancellation cannot take both numbers out of range.
    for terms in terms[2..].rchunks(16) {
        let factor = (-numerator.hi.size().max(denominator.hi.size()).exponent()).pow2_or_zero();
        (numerator, denominator) = (numerator.times_pow2(factor), denominator.times_pow2(factor));
        for term in terms.iter().rev() {
            if term.power != power {
                (power, z_power) = (term.power, raised(z, term.power));
            }
            let product = term.pair::<T>().spread(lanes).loose_product(z_power).loose_product(denominator);
            let sum = two_sum(numerator.hi, product.hi);
            (numerator, denominator) =
                (Pair { hi: sum.hi, lo: (sum.lo + product.lo) + numerator.lo }, numerator);
        }
    }
    let top = terms[1]
        .pair::<T>()
        .spread(lanes)
        .loose_product(raised(z, terms[1].power))
        .loose_product(denominator);
    let (a0, ratio) =
        (terms[0].pair::<T>().spread(lanes), top.loose_quotient(numerator, numerator.hi.reciprocal()));
    let sum = two_sum(a0.hi, ratio.hi);
    let value = sum.hi + ((sum.lo + a0.lo) + ratio.lo);

    let mut margin = value.size() - a0.hi.size() * lanes.splat(pow2(-20));
    for (x, range) in [(Pair::exact(z), 100.0), (numerator, 400.0), (top, 400.0)] {
        let room = lanes.splat(range) - x.hi.size().exponent().abs();
        margin = margin.min(room).min(x.hi.size() * lanes.splat(pow2(-42)) - x.lo.size());
    }
    by_parts!(T::Vector<V>, |i| lanes.splat(0.0).if_less(margin, value.part(i), lanes.splat(f64::NAN)))
}

/// Replaces each point by the value there, or by NaN at a pole or on overflow.
pub(super) fn in_place<F: Field, T: Field>(terms: &[Term<F>], are_moderate: bool, points: &mut [T]) {
    vectorized!(|lanes| for chunk in points.chunks_mut(lanes.width()) {
        let z = if let [only] = chunk { only.spread(lanes) } else { T::gather(lanes, chunk, 0, 1.0) };
        let mut values = if are_moderate && terms.len() > 1 {
            T::scatter(quick_value_at::<F, T, _>(lanes, terms, z))
        } else {
            [T::nan(); MAX_WIDTH]
        };
        if !values[..chunk.len()].iter().all(|value| value.all_finite()) {
            let careful = value_at::<F, T, _>(lanes, terms, z).rounded();
            values
                .iter_mut()
                .zip(careful)
                .filter(|(value, _)| !value.all_finite())
                .for_each(|(value, careful)| *value = careful);
        }
        chunk.iter_mut().zip(values).for_each(|(point, value)| *point = value);
    });
}
