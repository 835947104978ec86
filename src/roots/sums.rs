//! The arithmetic of one Horner step: plain, compensated with a running error bound, or in three doubles.

use crate::arith::complex::Complex;
use crate::arith::field::{Number, by_parts};
use crate::arith::lanes::Lanes;
use crate::arith::pair::{Pair, two_difference, two_sum};
use crate::arith::triple::ProductSum;
use crate::arith::{ROUND_UP, U, pow2};

/// A running sum `s <- s z + c`. A `weight` is a small integer that multiplies the coefficient.
pub(super) trait Sum<V: Lanes> {
    /// Whether a step costs so much that scaling it adds little.
    const ALWAYS_SCALES: bool = false;

    fn start<N: Number<Real = V>>(leading: Pair<N>, weight: Option<V>) -> Self;
    fn step<N: Number<Real = V>>(
        &mut self,
        z: Complex<V>,
        modulus: V,
        coefficient: Pair<N>,
        weight: Option<V>,
    );
    fn total(&self) -> Complex<V>;
    /// The error of `total`, given the sum of the terms' moduli.
    fn noise(&self, size: V, degree: usize) -> V;
}

/// A kind of sum, at any width.
pub(super) trait Arithmetic {
    type Sum<V: Lanes>: Sum<V>;
}

impl Arithmetic for PlainSum<f64> {
    type Sum<V: Lanes> = PlainSum<V>;
}

impl Arithmetic for CompensatedSum<f64> {
    type Sum<V: Lanes> = CompensatedSum<V>;
}

impl Arithmetic for TripleSum<f64> {
    type Sum<V: Lanes> = TripleSum<V>;
}

pub(super) struct PlainSum<V>(Complex<V>);

impl<V: Lanes> PlainSum<V> {
    #[inline(always)]
    fn weighted<N: Number<Real = V>>(coefficient: Pair<N>, weight: Option<V>) -> N {
        let Some(weight) = weight else { return coefficient.hi };
        coefficient.hi.times_real(weight)
    }
}

impl<V: Lanes> Sum<V> for PlainSum<V> {
    #[inline(always)]
    fn start<N: Number<Real = V>>(leading: Pair<N>, weight: Option<V>) -> Self {
        Self(Self::weighted(leading, weight).to_complex())
    }

    #[inline(always)]
    fn step<N: Number<Real = V>>(&mut self, z: Complex<V>, _: V, coefficient: Pair<N>, weight: Option<V>) {
        let (s, coefficient) = (self.0, Self::weighted(coefficient, weight));
        self.0 = Complex::new(
            s.re.mul_add(z.re, (-s.im).mul_add(z.im, coefficient.part(0))),
            s.re.mul_add(
                z.im,
                if N::PARTS == 1 { s.im * z.re } else { s.im.mul_add(z.re, coefficient.part(1)) },
            ),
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
///   goes through more than three additions. A complex coefficient gives the imaginary part the same terms as the
///   real one, and the same bounds hold for their moduli.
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

    #[inline(always)]
    fn weighted<N: Number<Real = V>>(coefficient: Pair<N>, weight: Option<V>) -> Pair<N> {
        let (Pair { hi, lo }, Some(weight)) = (coefficient, weight) else { return coefficient };
        let product = hi.times_real(weight);
        let error = by_parts!(N, |i| hi.part(i).mul_add(weight, -product.part(i)));
        Pair { hi: product, lo: by_parts!(N, |i| lo.part(i).mul_add(weight, error.part(i))) }
    }
}

impl<V: Lanes> Sum<V> for CompensatedSum<V> {
    #[inline(always)]
    fn start<N: Number<Real = V>>(leading: Pair<N>, weight: Option<V>) -> Self {
        let Pair { hi: sum, lo: correction } = Self::weighted(leading, weight).to_complex();
        Self { sum, correction, running: Self::local_error(sum, correction) }
    }

    #[inline(always)]
    fn step<N: Number<Real = V>>(
        &mut self,
        z: Complex<V>,
        modulus: V,
        coefficient: Pair<N>,
        weight: Option<V>,
    ) {
        let (s, coefficient) = (self.sum, Self::weighted(coefficient, weight));
        let (re_re, im_im) = (s.re.two_product(z.re), s.im.two_product(z.im));
        let (re_im, im_re) = (s.re.two_product(z.im), s.im.two_product(z.re));
        let (product_re, im) = (two_difference(re_re.hi, im_im.hi), two_sum(re_im.hi, im_re.hi));
        let re = two_sum(product_re.hi, coefficient.hi.part(0));
        let re_errors = ((re_re.lo - im_im.lo) + (product_re.lo + coefficient.lo.part(0))) + re.lo;
        let (im, im_errors) = if N::PARTS == 1 {
            (im.hi, (re_im.lo + im_re.lo) + im.lo)
        } else {
            let sum = two_sum(im.hi, coefficient.hi.part(1));
            (sum.hi, ((re_im.lo + im_re.lo) + (im.lo + coefficient.lo.part(1))) + sum.lo)
        };
        let errors = Complex::new(re_errors, im_errors);
        self.sum = Complex::new(re.hi, im);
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

/// Three doubles a part. Rounding to pairs spreads roots until they are conditioned like 1 / u^2, so this finds those
/// of any polynomial that was rounded. It proves nothing.
pub(super) struct TripleSum<V>(Pair<Complex<V>>, Complex<V>);

impl<V: Lanes> TripleSum<V> {
    #[inline(always)]
    fn with<N: Number<Real = V>>(
        mut sum: ProductSum<Complex<V>>,
        coefficient: Pair<N>,
        weight: Option<V>,
    ) -> Self {
        sum.add_multiple(coefficient, weight.unwrap_or(coefficient.hi.part(0).splat(1.0)));
        let (pair, rest) = sum.split();
        Self(pair, rest)
    }
}

impl<V: Lanes> Sum<V> for TripleSum<V> {
    const ALWAYS_SCALES: bool = true;

    #[inline(always)]
    fn start<N: Number<Real = V>>(leading: Pair<N>, weight: Option<V>) -> Self {
        Self::with(ProductSum::new(Pair::<Complex>::default().spread(leading.hi.part(0))), leading, weight)
    }

    #[inline(always)]
    fn step<N: Number<Real = V>>(&mut self, z: Complex<V>, _: V, coefficient: Pair<N>, weight: Option<V>) {
        let mut sum = ProductSum::new(Pair::exact(self.1.fused_mul(z)));
        sum.add::<false>(self.0, Pair::exact(z));
        *self = Self::with(sum, coefficient, weight);
    }

    #[inline(always)]
    fn total(&self) -> Complex<V> {
        self.0.hi
    }

    #[inline(always)]
    fn noise(&self, size: V, degree: usize) -> V {
        size * size.splat(U * U * U * (2.0 + (degree as f64).sqrt()))
    }
}
