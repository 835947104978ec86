//! Error-free transformations, and double-double arithmetic on their results.
//!
//! The error bounds are those of Joldes, Muller and Popescu (ACM TOMS 44, 2017). They assume that nothing
//! overflows or underflows. Sums of complex numbers are taken part by part, and have the same bounds in modulus.

use std::ops::{Add, Mul, Neg, Sub};

use super::complex::Complex;
use super::exponent;
use super::field::{Field, Number, by_parts};
use super::lanes::{Lanes, Ring};

/// The number `hi + lo`. It is normalised when `hi` is that sum rounded to a double.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Pair<N = f64> {
    pub hi: N,
    pub lo: N,
}

/// a + b, exactly.
#[inline(always)]
pub(crate) fn two_sum<N: Ring>(a: N, b: N) -> Pair<N> {
    let hi = a + b;
    let b_part = hi - a;
    Pair { hi, lo: (a - (hi - b_part)) + (b - b_part) }
}

/// a - b, exactly.
#[inline(always)]
pub(crate) fn two_difference<N: Ring>(a: N, b: N) -> Pair<N> {
    let hi = a - b;
    let b_part = a - hi;
    Pair { hi, lo: (a - (hi + b_part)) + (b_part - b) }
}

/// a + b, exactly if |a| >= |b|, and otherwise to within u |a + b|.
#[inline(always)]
pub(crate) fn fast_two_sum<N: Ring>(a: N, b: N) -> Pair<N> {
    let hi = a + b;
    Pair { hi, lo: (a - hi) + b }
}

/// a + b, exactly, without the spurious overflow that [`two_sum`] has next to the largest double.
#[inline(always)]
pub(crate) fn sorted_two_sum<N: Number>(a: N, b: N) -> Pair<N> {
    let larger = by_parts!(N, |i| a.part(i).abs().if_less(b.part(i).abs(), b.part(i), a.part(i)));
    fast_two_sum(larger, by_parts!(N, |i| a.part(i).abs().if_less(b.part(i).abs(), a.part(i), b.part(i))))
}

impl<N: Number> Pair<N> {
    #[inline(always)]
    pub(crate) fn exact(hi: N) -> Self {
        Self { hi, lo: N::from_real(hi.part(0).splat(0.0)) }
    }

    #[inline(always)]
    pub(crate) fn from_parts(re: Pair<N::Real>, im: Pair<N::Real>) -> Self {
        Self { hi: N::from_parts(re.hi, im.hi), lo: N::from_parts(re.lo, im.lo) }
    }

    #[inline(always)]
    pub(crate) fn part(self, i: usize) -> Pair<N::Real> {
        Pair { hi: self.hi.part(i), lo: self.lo.part(i) }
    }

    #[inline(always)]
    pub(crate) fn to_complex(self) -> Pair<Complex<N::Real>> {
        Pair { hi: self.hi.to_complex(), lo: self.lo.to_complex() }
    }

    #[inline(always)]
    pub(crate) fn conjugate(self) -> Self {
        Self { hi: self.hi.conjugate(), lo: self.lo.conjugate() }
    }

    #[inline(always)]
    pub(crate) fn from_real(x: Pair<N::Real>) -> Self {
        Self { hi: N::from_real(x.hi), lo: N::from_real(x.lo) }
    }

    /// `self + a * b`, to a few u^2 of the larger of the two, which is all that a long sum needs.
    #[inline(always)]
    pub(crate) fn plus_product(self, a: Self, b: Self) -> Self {
        let product = a.hi.two_product(b.hi);
        let sum = two_sum(self.hi, product.hi);
        fast_two_sum(sum.hi, (a.lo.fused(b.hi, a.hi.fused(b.lo, product.lo)) + self.lo) + sum.lo)
    }

    /// Drops the first lane and appends the first lane of `next`.
    #[inline(always)]
    pub(crate) fn shift_in(self, next: Self) -> Self {
        Self {
            hi: by_parts!(N, |i| self.hi.part(i).shift_in(next.hi.part(i))),
            lo: by_parts!(N, |i| self.lo.part(i).shift_in(next.lo.part(i))),
        }
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub(crate) fn times_pow2(self, factor: N::Real) -> Self {
        Self { hi: self.hi.times_real(factor), lo: self.lo.times_real(factor) }
    }

    /// The product with a double, to 2u^2 if both are real.
    #[inline(always)]
    pub(crate) fn times(self, factor: N) -> Self {
        let product = self.hi.two_product(factor);
        fast_two_sum(product.hi, self.lo.fused(factor, product.lo))
    }

    /// The product, not normalised, so that the high parts need not wait for the low.
    #[inline(always)]
    pub(crate) fn loose_product(self, other: Self) -> Self {
        let product = self.hi.two_product(other.hi);
        Self { hi: product.hi, lo: self.hi.fused(other.lo, self.lo.fused(other.hi, product.lo)) }
    }

    /// The quotient to 20u^2 as in the compensated product rule, and not normalised. `reciprocal` is `1 / divisor.hi`.
    #[inline(always)]
    pub(crate) fn loose_quotient(self, divisor: Self, reciprocal: N) -> Self {
        let hi = self.hi.product(reciprocal);
        Self {
            hi,
            lo: (self.hi.less_product(hi, divisor.hi) + (-hi).fused(divisor.lo, self.lo)).product(reciprocal),
        }
    }

    #[inline(always)]
    pub(crate) fn divide(self, divisor: Self) -> Self {
        N::divide_pairs(self, divisor)
    }
}

impl<F: Field> Pair<F> {
    #[inline(always)]
    pub(crate) fn nan() -> Self {
        Self { hi: F::nan(), lo: F::nan() }
    }

    /// This pair in every lane.
    #[inline(always)]
    pub(crate) fn spread<V: Lanes>(self, lanes: V) -> Pair<F::Vector<V>> {
        Pair { hi: self.hi.spread(lanes), lo: self.lo.spread(lanes) }
    }

    /// The product with 2^k, exact within the normal range.
    #[inline]
    pub(crate) fn scale(self, k: i64) -> Self {
        Self { hi: self.hi.scaled(k), lo: self.lo.scaled(k) }
    }

    /// A significand whose size is in [1, 2), and an exponent. Zero, infinity and NaN come back as they are.
    #[inline]
    pub(crate) fn split(self) -> (Self, i64) {
        let k = if !self.hi.is_zero() && self.hi.all_finite() { exponent(self.hi.size()) } else { 0 };
        (self.scale(-k), k)
    }
}

impl Pair {
    /// The square root of a positive number, by one step of Newton's method.
    pub(crate) fn sqrt(self) -> Self {
        let root = self.hi.sqrt();
        fast_two_sum(root, (self.hi.less_product(root, root) + self.lo) / (2.0 * root))
    }
}

impl<N: Number> Neg for Pair<N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

/// Relative error 3u^2 + O(u^3), whatever the cancellation.
impl<N: Number> Add for Pair<N> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let high = two_sum(self.hi, other.hi);
        let low = two_sum(self.lo, other.lo);
        let head = fast_two_sum(high.hi, high.lo + low.hi);
        fast_two_sum(head.hi, head.lo + low.lo)
    }
}

impl<N: Number> Sub for Pair<N> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// Relative error 6u^2, or 24u^2 in modulus.
impl<N: Number> Mul for Pair<N> {
    type Output = Self;
    #[inline(always)]
    #[expect(clippy::suspicious_arithmetic_impl, reason = "the cross terms are added")]
    fn mul(self, other: Self) -> Self {
        let product = self.hi.two_product(other.hi);
        fast_two_sum(product.hi, product.lo + self.lo.fused(other.hi, self.hi.product(other.lo)))
    }
}
