//! The arithmetic of one Horner step: plain, or compensated with a running error bound.

use crate::arith::complex::Complex;
use crate::arith::lanes::Lanes;
use crate::arith::pair::{Pair, two_difference, two_product, two_sum};
use crate::arith::{ROUND_UP, U, pow2};

/// A running sum `s <- s z + c` with real coefficients c.
pub(super) trait Sum<V: Lanes> {
    fn start(leading: Pair<V>) -> Self;
    /// The coefficient times a small integer.
    fn weighted(coefficient: Pair<V>, weight: V) -> Pair<V>;
    fn step(&mut self, z: Complex<V>, modulus: V, coefficient: Pair<V>);
    fn total(&self) -> Complex<V>;
    /// The error of `total`, given the sum of the terms' moduli.
    fn noise(&self, size: V, degree: usize) -> V;
}

pub(super) struct PlainSum<V>(Complex<V>);

impl<V: Lanes> Sum<V> for PlainSum<V> {
    #[inline(always)]
    fn start(leading: Pair<V>) -> Self {
        Self(Complex::new(leading.hi, leading.hi.splat(0.0)))
    }

    #[inline(always)]
    fn weighted(coefficient: Pair<V>, weight: V) -> Pair<V> {
        Pair::exact(coefficient.hi * weight)
    }

    #[inline(always)]
    fn step(&mut self, z: Complex<V>, _: V, coefficient: Pair<V>) {
        let s = self.0;
        self.0 = Complex::new(
            s.re.mul_add(z.re, (-s.im).mul_add(z.im, coefficient.hi)),
            s.re.mul_add(z.im, s.im * z.re),
        );
    }

    #[inline(always)]
    fn total(&self) -> Complex<V> {
        self.0
    }

    #[inline(always)]
    fn noise(&self, size: V, degree: usize) -> V {
        size * size.splat(U * (2.0 + (degree as f64).sqrt()))
    }
}

/// Compensated Horner. Each step's rounding errors are found exactly and summed by a second Horner's rule, so
/// that p(z) is `sum + correction` but for the errors of that second rule. These are, in one step from s to s':
///
/// - Adding up the exact errors. They are at most u times the four products (2|s||z| together), the two first
///   sums (1.42|s||z|), the last sum (|s'|) and the coefficient (|s'| + |s||z|): u (4.42|s||z| + 2|s'|). No term
///   goes through more than three additions.
/// - Two fused operations a part for `correction`: u (|correction||z| + |errors| + |correction'|).
///
/// Each reaches the result times |z|^j. Gathered by step, they come to less than
/// u sum_j (26u |s_j| + 2|correction_j|) |z|^j, which `running` adds up.
pub(super) struct CompensatedSum<V> {
    sum: Complex<V>,
    correction: Complex<V>,
    running: V,
}

impl<V: Lanes> CompensatedSum<V> {
    #[inline(always)]
    fn local_error(sum: Complex<V>, correction: Complex<V>) -> V {
        sum.abs_sum().mul_add(sum.re.splat(13.0 * U), correction.abs_sum())
    }
}

impl<V: Lanes> Sum<V> for CompensatedSum<V> {
    #[inline(always)]
    fn start(leading: Pair<V>) -> Self {
        let zero = leading.hi.splat(0.0);
        let (sum, correction) = (Complex::new(leading.hi, zero), Complex::new(leading.lo, zero));
        Self { sum, correction, running: Self::local_error(sum, correction) }
    }

    #[inline(always)]
    fn weighted(coefficient: Pair<V>, weight: V) -> Pair<V> {
        let product = two_product(coefficient.hi, weight);
        Pair { hi: product.hi, lo: coefficient.lo.mul_add(weight, product.lo) }
    }

    #[inline(always)]
    fn step(&mut self, z: Complex<V>, modulus: V, coefficient: Pair<V>) {
        let s = self.sum;
        let (re_re, im_im) = (two_product(s.re, z.re), two_product(s.im, z.im));
        let (re_im, im_re) = (two_product(s.re, z.im), two_product(s.im, z.re));
        let (product_re, im) = (two_difference(re_re.hi, im_im.hi), two_sum(re_im.hi, im_re.hi));
        let re = two_sum(product_re.hi, coefficient.hi);
        let errors = Complex::new(
            ((re_re.lo - im_im.lo) + (product_re.lo + coefficient.lo)) + re.lo,
            (re_im.lo + im_re.lo) + im.lo,
        );
        self.sum = Complex::new(re.hi, im.hi);
        self.correction = self.correction.mul_add(z, errors);
        self.running = self.running.mul_add(modulus, Self::local_error(self.sum, self.correction));
    }

    #[inline(always)]
    fn total(&self) -> Complex<V> {
        self.sum + self.correction
    }

    /// The last term covers underflow. A step loses a few units of 2^-1022 at most, and the feeds keep `size`
    /// above 2^-400 times whatever multiplies that loss.
    #[inline(always)]
    fn noise(&self, size: V, _: usize) -> V {
        let rounding = (self.running + self.running + self.total().abs_sum()) * size.splat(U * ROUND_UP);
        size.mul_add(size.splat(pow2(-300)), rounding)
    }
}
