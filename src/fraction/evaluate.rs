//! Evaluates a fraction from its last term up, in double-double, at a vector of points.
//!
//! The tail 1 + a z^p / (N/D) is held as the two numbers (N + a z^p D, N). With no division on the way, a tail
//! that is zero or infinite passes through like any other. Each number has its own exponent, so none overflows.

use super::Term;
use crate::arith::dispatch::vectorized;
use crate::arith::field::Field;
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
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

/// Replaces each point by the value there, or by NaN at a pole or on overflow.
pub(super) fn in_place<F: Field, T: Field>(terms: &[Term<F>], points: &mut [T]) {
    vectorized!(|lanes| in_place_with(lanes, terms, points));
}

#[inline(always)]
fn in_place_with<F: Field, T: Field, V: Lanes>(lanes: V, terms: &[Term<F>], points: &mut [T]) {
    for chunk in points.chunks_mut(V::WIDTH) {
        let value = value_at::<F, T, V>(lanes, terms, T::gather(lanes, chunk, 0, 0.0));
        chunk.copy_from_slice(&value.rounded()[..chunk.len()]);
    }
}
