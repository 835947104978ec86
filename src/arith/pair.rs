//! Error-free transformations, and double-double arithmetic on their results.
//!
//! The error bounds are those of Joldes, Muller and Popescu (ACM TOMS 44, 2017). They assume that nothing
//! overflows or underflows.

use std::ops::{Add, Mul, Neg, Sub};

use super::lanes::Lanes;
use super::{exponent, scale};

/// The number `hi + lo`. It is normalised when `hi` is that sum rounded to a double.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Pair<V = f64> {
    pub hi: V,
    pub lo: V,
}

/// a + b, exactly.
#[inline(always)]
pub(crate) fn two_sum<V: Lanes>(a: V, b: V) -> Pair<V> {
    let hi = a + b;
    let b_part = hi - a;
    Pair { hi, lo: (a - (hi - b_part)) + (b - b_part) }
}

/// a - b, exactly.
#[inline(always)]
pub(crate) fn two_difference<V: Lanes>(a: V, b: V) -> Pair<V> {
    let hi = a - b;
    let b_part = a - hi;
    Pair { hi, lo: (a - (hi + b_part)) + (b_part - b) }
}

/// a + b, exactly if |a| >= |b|, and otherwise to within u |a + b|.
#[inline(always)]
pub(crate) fn fast_two_sum<V: Lanes>(a: V, b: V) -> Pair<V> {
    let hi = a + b;
    Pair { hi, lo: (a - hi) + b }
}

/// a + b, exactly, without the spurious overflow that [`two_sum`] has next to the largest double.
#[inline(always)]
pub(crate) fn sorted_two_sum<V: Lanes>(a: V, b: V) -> Pair<V> {
    fast_two_sum(a.abs().if_less(b.abs(), b, a), a.abs().if_less(b.abs(), a, b))
}

/// a b, exactly.
#[inline(always)]
pub(crate) fn two_product<V: Lanes>(a: V, b: V) -> Pair<V> {
    let hi = a * b;
    Pair { hi, lo: a.mul_add(b, -hi) }
}

impl<V: Lanes> Pair<V> {
    #[inline(always)]
    pub(crate) fn exact(hi: V) -> Self {
        Self { hi, lo: hi.splat(0.0) }
    }

    #[inline(always)]
    pub(crate) fn splat(lanes: V, x: Pair) -> Self {
        Self { hi: lanes.splat(x.hi), lo: lanes.splat(x.lo) }
    }

    #[inline(always)]
    pub(crate) fn shift_in(self, next: Self) -> Self {
        Self { hi: self.hi.shift_in(next.hi), lo: self.lo.shift_in(next.lo) }
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub(crate) fn times_pow2(self, factor: V) -> Self {
        Self { hi: self.hi * factor, lo: self.lo * factor }
    }

    /// The product with a double, to 2u^2.
    #[inline(always)]
    fn times(self, factor: V) -> Self {
        let product = two_product(self.hi, factor);
        fast_two_sum(product.hi, self.lo.mul_add(factor, product.lo))
    }

    /// Long division to three quotient digits, the paper's Div_dd_dd. The remainder after the first digit is
    /// off by 2u^2 |self|, and the last rounding adds u^2: 4u^2 covers it.
    #[inline(always)]
    pub(crate) fn divide(self, divisor: Self) -> Self {
        let first = self.hi / divisor.hi;
        let remainder = self - divisor.times(first);
        let second = remainder.hi / divisor.hi;
        let third = (remainder - divisor.times(second)).hi / divisor.hi;
        let head = fast_two_sum(first, second);
        fast_two_sum(head.hi, head.lo + third)
    }
}

impl Pair {
    pub(crate) const NAN: Self = Self { hi: f64::NAN, lo: f64::NAN };

    /// The product with 2^k, exact within the normal range.
    #[inline]
    pub(crate) fn scale(self, k: i64) -> Self {
        Self { hi: scale(self.hi, k), lo: scale(self.lo, k) }
    }

    /// A significand in [1, 2) and an exponent. Zero, infinity and NaN come back as they are.
    #[inline]
    pub(crate) fn split(self) -> (Self, i64) {
        let k = if self.hi != 0.0 && self.hi.is_finite() { exponent(self.hi) } else { 0 };
        (self.scale(-k), k)
    }
}

impl<V: Lanes> Neg for Pair<V> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

/// Relative error 3u^2 + O(u^3), whatever the cancellation.
impl<V: Lanes> Add for Pair<V> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let high = two_sum(self.hi, other.hi);
        let low = two_sum(self.lo, other.lo);
        let head = fast_two_sum(high.hi, high.lo + low.hi);
        fast_two_sum(head.hi, head.lo + low.lo)
    }
}

impl<V: Lanes> Sub for Pair<V> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// Relative error 6u^2.
impl<V: Lanes> Mul for Pair<V> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = two_product(self.hi, other.hi);
        fast_two_sum(product.hi, product.lo + self.lo.mul_add(other.hi, self.hi * other.lo))
    }
}

/// Pairs held as two arrays, so that vectors load without shuffles.
pub(crate) struct Pairs<'a> {
    pub hi: &'a mut [f64],
    pub lo: &'a mut [f64],
}

impl Pairs<'_> {
    /// The first `len` pairs. One known length lets the compiler drop most bounds checks.
    #[inline(always)]
    pub(crate) fn prefix(&mut self, len: usize) -> Pairs<'_> {
        Pairs { hi: &mut self.hi[..len], lo: &mut self.lo[..len] }
    }

    #[inline(always)]
    pub(crate) fn load<V: Lanes>(&self, lanes: V, at: usize) -> Pair<V> {
        Pair { hi: lanes.load(self.hi, at), lo: lanes.load(self.lo, at) }
    }

    #[inline(always)]
    pub(crate) fn store<V: Lanes>(&mut self, at: usize, x: Pair<V>) {
        x.hi.store(self.hi, at);
        x.lo.store(self.lo, at);
    }

    #[inline(always)]
    pub(crate) fn get(&self, at: usize) -> Pair {
        self.load(0.0, at)
    }
}
