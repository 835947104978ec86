//! What real and complex numbers have in common, so that each algorithm is written once for both.
//!
//! Errors of complex operations are in modulus, relative to the result unless stated. The fused product's 2u is from
//! Jeannerod, Kornerup, Louvet and Muller (Math. Comp. 86, 2017).

use std::fmt::Debug;

use super::complex::Complex;
use super::lanes::{Lanes, MAX_WIDTH, Ring};
use super::pair::{Pair, fast_two_sum, two_difference, two_sum};
use super::wide::{Wide, WideNumber};

/// The number of type `$number` whose part `$i` is `$part`. A closure would lose the instruction set.
macro_rules! by_parts {
    ($number:ty, |$i:ident| $part:expr) => {{
        use $crate::arith::field::Number;
        let $i = 0;
        let re = $part;
        let $i = <$number as Number>::PARTS - 1;
        <$number as Number>::from_parts(re, if $i == 0 { re } else { $part })
    }};
}
pub(crate) use by_parts;

/// A real or complex number in each lane of a vector.
pub(crate) trait Number: Ring {
    type Real: Lanes;
    /// 1 for a real number, and 2 for a complex one.
    const PARTS: usize;

    /// A real number ignores `im`.
    fn from_parts(re: Self::Real, im: Self::Real) -> Self;
    /// Part 0 is the real one.
    fn part(self, i: usize) -> Self::Real;
    /// The larger magnitude of a part.
    fn size(self) -> Self::Real;
    fn conjugate(self) -> Self;
    /// The squared modulus.
    fn squared(self) -> Self::Real;
    /// `self * a + b`, in fused operations.
    fn fused(self, a: Self, b: Self) -> Self;
    /// `self * a`, to u or 2u.
    fn product(self, a: Self) -> Self;
    /// `1 / self`, to u or 4u. The squared modulus of a complex number must be in range.
    fn reciprocal(self) -> Self;
    /// `self / divisor`, to u or 6u, on the same condition.
    fn over(self, divisor: Self) -> Self;
    /// `self * a`: exactly if they are real, and otherwise to 4u^2, with a low part of at most 2.5u.
    fn two_product(self, a: Self) -> Pair<Self>;
    /// `self - a * b`, where that cancels to k u of `self`. It errs by k u^2 of `self`, or by (2k + 3) u^2.
    fn less_product(self, a: Self, b: Self) -> Self;
    /// The quotient, to 4u^2 or 48u^2. It is exact for doubles whose quotient is a double.
    fn divide_pairs(num: Pair<Self>, den: Pair<Self>) -> Pair<Self>;

    #[inline(always)]
    fn from_real(x: Self::Real) -> Self {
        Self::from_parts(x, x.splat(0.0))
    }

    #[inline(always)]
    fn times_real(self, factor: Self::Real) -> Self {
        by_parts!(Self, |i| self.part(i) * factor)
    }

    /// The same numbers as complex ones.
    #[inline(always)]
    fn to_complex(self) -> Complex<Self::Real> {
        Complex::new(self.part(0), if Self::PARTS == 1 { self.part(0).splat(0.0) } else { self.part(1) })
    }
}

impl<V: Lanes> Number for V {
    type Real = V;
    const PARTS: usize = 1;

    #[inline(always)]
    fn from_parts(re: V, _: V) -> V {
        re
    }
    #[inline(always)]
    fn part(self, _: usize) -> V {
        self
    }
    #[inline(always)]
    fn size(self) -> V {
        self.abs()
    }
    #[inline(always)]
    fn conjugate(self) -> V {
        self
    }
    #[inline(always)]
    fn squared(self) -> V {
        self * self
    }
    #[inline(always)]
    fn fused(self, a: V, b: V) -> V {
        self.mul_add(a, b)
    }
    #[inline(always)]
    fn product(self, a: V) -> V {
        self * a
    }
    #[inline(always)]
    fn reciprocal(self) -> V {
        self.splat(1.0) / self
    }
    #[inline(always)]
    fn over(self, divisor: V) -> V {
        self / divisor
    }
    #[inline(always)]
    fn two_product(self, a: V) -> Pair<V> {
        let hi = self * a;
        Pair { hi, lo: self.mul_add(a, -hi) }
    }
    #[inline(always)]
    fn less_product(self, a: V, b: V) -> V {
        (-a).mul_add(b, self)
    }

    /// Long division to three quotient digits, the paper's Div_dd_dd. The remainder after the first digit is
    /// off by 2u^2 |num|, and the last rounding adds u^2.
    #[inline(always)]
    fn divide_pairs(num: Pair<V>, den: Pair<V>) -> Pair<V> {
        let first = num.hi / den.hi;
        let remainder = num - den.times(first);
        let second = remainder.hi / den.hi;
        let third = (remainder - den.times(second)).hi / den.hi;
        let head = fast_two_sum(first, second);
        fast_two_sum(head.hi, head.lo + third)
    }
}

impl<V: Lanes> Number for Complex<V> {
    type Real = V;
    const PARTS: usize = 2;

    #[inline(always)]
    fn from_parts(re: V, im: V) -> Self {
        Self::new(re, im)
    }
    #[inline(always)]
    fn part(self, i: usize) -> V {
        if i == 0 { self.re } else { self.im }
    }
    #[inline(always)]
    fn size(self) -> V {
        self.re.abs().max(self.im.abs())
    }
    #[inline(always)]
    fn conjugate(self) -> Self {
        self.conj()
    }
    #[inline(always)]
    fn squared(self) -> V {
        self.re.mul_add(self.re, self.im * self.im)
    }
    #[inline(always)]
    fn fused(self, a: Self, b: Self) -> Self {
        self.mul_add(a, b)
    }
    #[inline(always)]
    fn product(self, a: Self) -> Self {
        self.fused_mul(a)
    }
    #[inline(always)]
    fn reciprocal(self) -> Self {
        self.conj().times(self.squared().reciprocal())
    }
    /// Each part has its own division, so that x / x is exactly 1.
    #[inline(always)]
    fn over(self, divisor: Self) -> Self {
        let (product, norm) = (self * divisor.conj(), divisor.norm());
        Self::new(product.re / norm, product.im / norm)
    }

    /// Each part's low terms are u |self| |a| from the two products, and u of that part from their sum.
    #[inline(always)]
    fn two_product(self, a: Self) -> Pair<Self> {
        let (re_re, im_im) = (self.re.two_product(a.re), self.im.two_product(a.im));
        let (re_im, im_re) = (self.re.two_product(a.im), self.im.two_product(a.re));
        let (re, im) = (two_difference(re_re.hi, im_im.hi), two_sum(re_im.hi, im_re.hi));
        let lo = Self::new((re_re.lo - im_im.lo) + re.lo, (re_im.lo + im_re.lo) + im.lo);
        Pair { hi: Self::new(re.hi, im.hi), lo }
    }

    /// In each part, one product is taken away exactly, and the other by the fused operation that cancels.
    #[inline(always)]
    fn less_product(self, a: Self, b: Self) -> Self {
        let (im_im, im_re) = (a.im.two_product(b.im), a.im.two_product(b.re));
        let (re, im) = (two_sum(self.re, im_im.hi), two_difference(self.im, im_re.hi));
        Self::new(
            (-a.re).mul_add(b.re, re.hi) + (re.lo + im_im.lo),
            (-a.re).mul_add(b.im, im.hi) + (im.lo - im_re.lo),
        )
    }

    /// The product with the conjugate errs by 13u^2, the squared modulus by 9u^2, and the real quotients by 4u^2.
    #[inline(always)]
    fn divide_pairs(num: Pair<Self>, den: Pair<Self>) -> Pair<Self> {
        let (num, den) = (Complex::new(num.part(0), num.part(1)), Complex::new(den.part(0), den.part(1)));
        let (product, norm) = (num * den.conj(), den.norm());
        Pair::from_parts(product.re.divide(norm), product.im.divide(norm))
    }
}

/// The numbers that coefficients can be: `f64` and [`Complex`].
pub(crate) trait Field: Number<Real = f64> + Default + PartialEq + Debug + 'static {
    type Vector<V: Lanes>: Number<Real = V>;
    type Wide: WideNumber<Narrow = Self>;
    const ZERO: Self;

    /// The numbers, if they are of the real type.
    fn as_reals(values: &[Self]) -> Option<&[f64]>;
    /// The modulus, free of overflow and underflow on the way.
    fn modulus(self) -> f64;

    #[inline(always)]
    fn nan() -> Self {
        Self::from_parts(f64::NAN, f64::NAN)
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    #[inline(always)]
    fn all_finite(self) -> bool {
        (self.part(0).abs() < f64::INFINITY) & (self.part(1).abs() < f64::INFINITY)
    }

    /// The same number in the other type. A real one drops the imaginary part.
    #[inline(always)]
    fn cast<T: Field>(self) -> T {
        T::from_parts(self.part(0), self.to_complex().im)
    }

    /// The product with 2^k.
    #[inline(always)]
    fn scaled(self, k: i64) -> Self {
        by_parts!(Self, |i| super::scale(self.part(i), k))
    }

    /// This number in every lane.
    #[inline(always)]
    fn spread<V: Lanes>(self, lanes: V) -> Self::Vector<V> {
        by_parts!(Self::Vector<V>, |i| lanes.splat(self.part(i)))
    }

    /// The numbers from `at` on, with `padding` in each part past the end.
    #[inline(always)]
    fn gather<V: Lanes>(lanes: V, from: &[Self], at: usize, padding: f64) -> Self::Vector<V> {
        if let Some(reals) = Self::as_reals(from) {
            return Number::from_real(lanes.load_or(reals, at, padding));
        }
        let mut parts = [[padding; MAX_WIDTH]; 2];
        for (lane, x) in from.iter().skip(at).take(V::WIDTH).enumerate() {
            (parts[0][lane], parts[1][lane]) = (x.part(0), x.part(1));
        }
        by_parts!(Self::Vector<V>, |i| lanes.load(&parts[i], 0))
    }

    /// The number in each lane, followed by zeros.
    #[inline(always)]
    fn scatter<V: Lanes>(x: Self::Vector<V>) -> [Self; MAX_WIDTH] {
        let (re, im) = (x.part(0).to_array(), x.part(1).to_array());
        std::array::from_fn(|lane| Self::from_parts(re[lane], im[lane]))
    }
}

impl Field for f64 {
    type Vector<V: Lanes> = V;
    type Wide = Wide;
    const ZERO: f64 = 0.0;

    #[inline(always)]
    fn as_reals(values: &[f64]) -> Option<&[f64]> {
        Some(values)
    }
    #[inline(always)]
    fn modulus(self) -> f64 {
        self.abs()
    }
}

impl Field for Complex {
    type Vector<V: Lanes> = Complex<V>;
    type Wide = Complex<Wide>;
    const ZERO: Self = Self::new(0.0, 0.0);

    #[inline(always)]
    fn as_reals(_: &[Self]) -> Option<&[f64]> {
        None
    }
    #[inline(always)]
    fn modulus(self) -> f64 {
        self.abs()
    }
}
