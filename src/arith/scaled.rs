//! Pairs with an exponent of their own, so that long products neither overflow nor underflow.

use super::field::{Field, Number};
use super::lanes::{Lanes, MAX_WIDTH};
use super::pair::Pair;

/// The exponent of zero. It loses every comparison, even after 10^5 factors of 2^1024.
const ZERO_EXPONENT: f64 = -1e15;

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
pub(crate) struct Scaled<T: Field, V: Lanes> {
    pub significand: Pair<T::Vector<V>>,
    pub exponent: V,
}

impl<T: Field, V: Lanes> Scaled<T, V> {
    #[inline(always)]
    pub(crate) fn constant(lanes: V, x: Pair<T>) -> Self {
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
    pub(crate) fn times(self, other: Self) -> Self {
        Self {
            significand: product(self.significand, other.significand),
            exponent: self.exponent + other.exponent,
        }
    }

    #[inline(always)]
    pub(crate) fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        let significand = self.significand.times_pow2((self.exponent - exponent).pow2_or_zero())
            + other.significand.times_pow2((other.exponent - exponent).pow2_or_zero());
        Self { significand, exponent }.normalized()
    }

    /// For a power of at least 1.
    #[inline(always)]
    pub(crate) fn raised_to(self, power: usize) -> Self {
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

    /// A subnormal number takes two factors.
    #[inline(always)]
    pub(crate) fn exact(x: T::Vector<V>) -> Self {
        Self { significand: Pair::exact(x), exponent: x.part(0).splat(0.0) }.normalized().normalized()
    }

    #[inline(always)]
    pub(crate) fn over(self, divisor: Self) -> Self {
        Self {
            significand: self.significand.divide(divisor.significand),
            exponent: self.exponent - divisor.exponent,
        }
    }

    /// The nearest doubles, with NaN for what is infinite or overflows.
    #[inline(always)]
    pub(crate) fn rounded(self) -> [T; MAX_WIDTH] {
        let (mut values, exponents) = (T::scatter(self.significand.hi), self.exponent.to_array());
        for (value, exponent) in values.iter_mut().zip(exponents).take(V::WIDTH) {
            let scaled = value.scaled(exponent.clamp(-5000.0, 5000.0) as i64);
            *value = if exponent.is_finite() && scaled.all_finite() { scaled } else { T::nan() };
        }
        values
    }
}
