//! Evaluates a fraction from its last term up, in double-double, at a vector of points.
//!
//! The tail 1 + a z^p / (N/D) is held as the two numbers (N + a z^p D, N). With no division on the way, a tail
//! that is zero or infinite passes through like any other. Each number has its own exponent, so none overflows.

use super::Term;
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, Number};
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;

/// The exponent of zero. It loses every comparison, even after 10^5 factors of 2^1024.
const ZERO_EXPONENT: f64 = -1e15;

/// A last denominator that cancels by this many bits is rounding error in the terms: the point is a pole.
const POLE_BITS: f64 = 80.0;

/// The product, part by part. It keeps the relative accuracy of a small part better than `*` does.
#[inline(always)]
fn product<N: Number>(a: Pair<N>, b: Pair<N>) -> Pair<N> {
    if N::PARTS == 1 {
        return a * b;
    }
    Pair::from_parts(
        a.part(0) * b.part(0) - a.part(1) * b.part(1),
        a.part(0) * b.part(1) + a.part(1) * b.part(0),
    )
}

/// The number `significand * 2^exponent`.
#[derive(Clone, Copy)]
struct Scaled<T: Field, V: Lanes> {
    significand: Pair<T::Vector<V>>,
    exponent: V,
}

impl<T: Field, V: Lanes> Scaled<T, V> {
    #[inline(always)]
    fn constant(lanes: V, x: Pair<T>) -> Self {
        let (significand, exponent) = x.split();
        let exponent = lanes.splat(if x.hi.is_zero() { ZERO_EXPONENT } else { exponent as f64 });
        Self { significand: significand.spread(lanes), exponent }
    }

    /// Brings the significand to between 1 and 2, or as near as one factor allows.
    #[inline(always)]
    fn normalized(self) -> Self {
        let size = self.significand.hi.size();
        let shift = size.exponent().min(size.splat(1022.0));
        let exponent = size.splat(0.0).if_less(size, self.exponent + shift, size.splat(ZERO_EXPONENT));
        Self { significand: self.significand.times_pow2((-shift).pow2()), exponent }
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self {
            significand: product(self.significand, other.significand),
            exponent: self.exponent + other.exponent,
        }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        let significand = self.significand.times_pow2((self.exponent - exponent).pow2_or_zero())
            + other.significand.times_pow2((other.exponent - exponent).pow2_or_zero());
        Self { significand, exponent }.normalized()
    }

    /// For a power of at least 1.
    #[inline(always)]
    fn raised_to(self, power: usize) -> Self {
        let mut result = self;
        for bit in (0..power.ilog2()).rev() {
            result = result.times(result);
            if power >> bit & 1 == 1 {
                result = result.times(self);
            }
            result = result.normalized();
        }
        result
    }
}

/// The fraction's value at `z`. At a pole its exponent is infinite.
#[inline(always)]
fn value_at<F: Field, T: Field, V: Lanes>(lanes: V, terms: &[Term<F>], z: T::Vector<V>) -> Scaled<T, V> {
    let coefficient = |k: usize| Pair { hi: terms[k].value.cast::<T>(), lo: terms[k].lo.cast() };
    let a0 = Scaled::constant(lanes, coefficient(0));
    if terms.len() == 1 {
        return a0;
    }
    // A subnormal point takes two factors.
    let z =
        Scaled::<T, V> { significand: Pair::exact(z), exponent: lanes.splat(0.0) }.normalized().normalized();
    let one = Scaled::<T, V>::constant(lanes, Pair::exact(T::from_real(1.0)));
    let (mut numerator, mut denominator) = (one, one);
    let (mut power, mut z_power) = (1, z);
    for k in (2..terms.len()).rev() {
        if terms[k].power != power {
            (power, z_power) = (terms[k].power, z.raised_to(terms[k].power));
        }
        let term = Scaled::constant(lanes, coefficient(k)).times(z_power);
        (numerator, denominator) = (numerator.plus(term.times(denominator)), numerator);
    }
    let top = Scaled::constant(lanes, coefficient(1)).times(z.raised_to(terms[1].power)).times(denominator);
    let exponent = top.exponent - numerator.exponent;
    let value = a0.plus(Scaled { significand: top.significand.divide(numerator.significand), exponent });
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
        let (significand, exponent) = (T::scatter(value.significand.hi), value.exponent.to_array());
        for (i, point) in chunk.iter_mut().enumerate() {
            let value = significand[i].scaled(exponent[i].clamp(-5000.0, 5000.0) as i64);
            *point = if exponent[i].is_finite() && value.all_finite() { value } else { T::nan() };
        }
    }
}
