//! Evaluates a fraction from its last term up, in double-double, at a vector of points.
//!
//! The tail 1 + a z^p / (N/D) is held as the two numbers (N + a z^p D, N). With no division on the way, a tail
//! that is zero or infinite passes through like any other. Each number has its own exponent, so none overflows.

use super::Term;
use crate::arith::complex::Complex;
use crate::arith::dispatch::vectorized;
use crate::arith::lanes::{Lanes, MAX_WIDTH, Ring};
use crate::arith::pair::Pair;
use crate::arith::scale;

/// The exponent of zero. It loses every comparison, even after 10^5 factors of 2^1024.
const ZERO_EXPONENT: f64 = -1e15;

/// A last denominator that cancels by this many bits is rounding error in the terms: the point is a pole.
const POLE_BITS: f64 = 80.0;

/// A real or complex double-double.
trait Significand<V: Lanes>: Ring {
    fn from_real(x: Pair<V>) -> Self;
    fn size(self) -> V;
    fn times_pow2(self, factor: V) -> Self;
    fn divide(self, divisor: Self) -> Self;
}

impl<V: Lanes> Significand<V> for Pair<V> {
    #[inline(always)]
    fn from_real(x: Self) -> Self {
        x
    }
    #[inline(always)]
    fn size(self) -> V {
        self.hi.abs()
    }
    #[inline(always)]
    fn times_pow2(self, factor: V) -> Self {
        Pair::times_pow2(self, factor)
    }
    #[inline(always)]
    fn divide(self, divisor: Self) -> Self {
        Pair::divide(self, divisor)
    }
}

impl<V: Lanes> Significand<V> for Complex<Pair<V>> {
    #[inline(always)]
    fn from_real(x: Pair<V>) -> Self {
        Self::new(x, Pair::exact(x.hi.splat(0.0)))
    }
    #[inline(always)]
    fn size(self) -> V {
        self.re.hi.abs().max(self.im.hi.abs())
    }
    #[inline(always)]
    fn times_pow2(self, factor: V) -> Self {
        Self::new(self.re.times_pow2(factor), self.im.times_pow2(factor))
    }
    #[inline(always)]
    fn divide(self, divisor: Self) -> Self {
        let (product, norm) = (self * divisor.conj(), divisor.norm());
        Self::new(product.re.divide(norm), product.im.divide(norm))
    }
}

/// The number `significand * 2^exponent`.
#[derive(Clone, Copy)]
struct Scaled<T, V> {
    significand: T,
    exponent: V,
}

impl<V: Lanes, T: Significand<V>> Scaled<T, V> {
    #[inline(always)]
    fn constant(lanes: V, x: Pair) -> Self {
        let (significand, exponent) = x.split();
        let exponent = lanes.splat(if x.hi == 0.0 { ZERO_EXPONENT } else { exponent as f64 });
        Self { significand: T::from_real(Pair::splat(lanes, significand)), exponent }
    }

    /// Brings the significand to between 1 and 2, or as near as one factor allows.
    #[inline(always)]
    fn normalized(self) -> Self {
        let size = self.significand.size();
        let shift = size.exponent().min(size.splat(1022.0));
        let exponent = size.splat(0.0).if_less(size, self.exponent + shift, size.splat(ZERO_EXPONENT));
        Self { significand: self.significand.times_pow2((-shift).pow2()), exponent }
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self { significand: self.significand * other.significand, exponent: self.exponent + other.exponent }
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
fn value_at<V: Lanes, T: Significand<V>>(lanes: V, terms: &[Term], z: T) -> Scaled<T, V> {
    let coefficient = |k: usize| Pair { hi: terms[k].value, lo: terms[k].lo };
    let a0 = Scaled::constant(lanes, coefficient(0));
    if terms.len() == 1 {
        return a0;
    }
    // A subnormal point takes two factors.
    let z = Scaled { significand: z, exponent: lanes.splat(0.0) }.normalized().normalized();
    let one = Scaled::<T, V>::constant(lanes, Pair::exact(1.0));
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

/// One lane of a result as a double, or NaN at a pole or on overflow.
#[inline(always)]
fn to_double(significand: f64, exponent: f64) -> f64 {
    let value = scale(significand, exponent.clamp(-5000.0, 5000.0) as i64);
    if exponent.is_finite() && value.is_finite() { value } else { f64::NAN }
}

pub(super) fn real(terms: &[Term], points: &mut [f64]) {
    vectorized!(|lanes| real_with(lanes, terms, points));
}

pub(super) fn complex(terms: &[Term], points: &mut [Complex]) {
    vectorized!(|lanes| complex_with(lanes, terms, points));
}

#[inline(always)]
fn real_with<V: Lanes>(lanes: V, terms: &[Term], points: &mut [f64]) {
    for chunk in points.chunks_mut(V::WIDTH) {
        let value = value_at(lanes, terms, Pair::exact(lanes.load_or(chunk, 0, 0.0)));
        let (significand, exponent) = (value.significand.hi.to_array(), value.exponent.to_array());
        for (i, point) in chunk.iter_mut().enumerate() {
            *point = to_double(significand[i], exponent[i]);
        }
    }
}

#[inline(always)]
fn complex_with<V: Lanes>(lanes: V, terms: &[Term], points: &mut [Complex]) {
    for chunk in points.chunks_mut(V::WIDTH) {
        let (mut re, mut im) = ([0.0; MAX_WIDTH], [0.0; MAX_WIDTH]);
        for (i, point) in chunk.iter().enumerate() {
            (re[i], im[i]) = (point.re, point.im);
        }
        let value = value_at(
            lanes,
            terms,
            Complex::new(Pair::exact(lanes.load(&re, 0)), Pair::exact(lanes.load(&im, 0))),
        );
        let (re, im, exponent) = (
            value.significand.re.hi.to_array(),
            value.significand.im.hi.to_array(),
            value.exponent.to_array(),
        );
        for (i, point) in chunk.iter_mut().enumerate() {
            let value = Complex::new(to_double(re[i], exponent[i]), to_double(im[i], exponent[i]));
            *point = if value.is_finite() { value } else { Complex::NAN };
        }
    }
}
