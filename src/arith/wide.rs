//! Floating point with a 256-bit significand and a 64-bit exponent.
//!
//! This is the yardstick that double-double results are measured against, and the arithmetic of the steps that
//! must tell zero from rounding error. It never allocates, overflows or underflows, and being integer code it
//! gives the same bits everywhere.

use std::ops::{Add, Div, Mul, Neg, Sub};

use ruint::aliases::{U256, U512};

use super::complex::Complex;
use super::pair::{Pair, fast_two_sum};
use super::{exponent, pow2, scale};

/// Bounds the error of one operation: relative to the result for a product or quotient, and to the larger
/// operand for a sum. Results are truncated, which costs at most half of this.
pub(crate) const WIDE_UNIT: f64 = pow2(-253);

/// The number `significand * 2^(exponent - 255)`. The significand's top bit is set, unless it is zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide {
    significand: U256,
    exponent: i64,
    negative: bool,
    /// Whether bits were dropped on the way to this number.
    rounded: bool,
}

impl Wide {
    pub(crate) const ZERO: Self =
        Self { significand: U256::ZERO, exponent: 0, negative: false, rounded: false };
    pub(crate) const ONE: Self = Self { significand: U256::from_limbs([0, 0, 0, 1 << 63]), ..Self::ZERO };

    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        self.significand.as_limbs()[3] == 0
    }

    /// Whether every operation that led here was exact.
    pub(crate) fn is_exact(self) -> bool {
        !self.rounded
    }

    /// floor(log2 |self|), for a nonzero number.
    #[inline]
    pub(crate) fn exponent(self) -> i64 {
        self.exponent
    }

    /// `self / 2^exponent` to about 53 bits: zero, or of magnitude 1 to 2.
    #[inline]
    pub(crate) fn leading(self) -> f64 {
        let magnitude = (self.significand.as_limbs()[3] >> 1) as i64 as f64 * pow2(-62);
        if self.negative { -magnitude } else { magnitude }
    }

    pub(crate) fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// The product with 2^k.
    #[inline]
    pub(crate) fn scale(self, k: i64) -> Self {
        if self.is_zero() { self } else { Self { exponent: self.exponent + k, ..self } }
    }

    /// |self / other| to a few units in the last place; zero if `self` is zero.
    pub(crate) fn ratio(self, other: Self) -> f64 {
        if self.is_zero() {
            return 0.0;
        }
        scale((self.leading() / other.leading()).abs(), self.exponent - other.exponent)
    }

    /// The nearest double, which may be infinite. A subnormal result is rounded twice.
    pub(crate) fn to_f64(self) -> f64 {
        let [low @ .., top] = *self.significand.as_limbs();
        let sticky = u64::from(low != [0; 3]);
        let magnitude = scale((top | sticky) as f64, self.exponent - 63);
        if self.negative && magnitude != 0.0 { -magnitude } else { magnitude }
    }

    /// The nearest double and the nearest double to the rest, or `None` on overflow.
    pub(crate) fn to_pair(self) -> Option<Pair> {
        let hi = self.to_f64();
        hi.is_finite().then(|| fast_two_sum(hi, (self - Self::from(hi)).to_f64()))
    }

    /// The number `significand * 2^(exponent - 255)`, for any significand.
    #[inline]
    fn normalized(significand: U256, exponent: i64, negative: bool, rounded: bool) -> Self {
        match significand.leading_zeros() {
            256 => Self { rounded, ..Self::ZERO },
            shift => Self {
                significand: significand << shift,
                exponent: exponent - shift as i64,
                negative,
                rounded,
            },
        }
    }
}

/// Exact. The double must be finite.
impl From<f64> for Wide {
    #[inline]
    fn from(x: f64) -> Self {
        if x == 0.0 {
            return Self::ZERO;
        }
        let fraction = x.to_bits() << 12 >> 1;
        let top = if x.is_normal() { fraction | 1 << 63 } else { fraction << fraction.leading_zeros() };
        let significand = U256::from_limbs([0, 0, 0, top]);
        Self { significand, exponent: exponent(x), negative: x < 0.0, rounded: false }
    }
}

impl From<Pair> for Wide {
    #[inline]
    fn from(x: Pair) -> Self {
        Self::from(x.hi) + Self::from(x.lo)
    }
}

impl Neg for Wide {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { negative: !self.negative, ..self }
    }
}

impl Add for Wide {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let rounded = self.rounded | other.rounded;
        if self.is_zero() || other.is_zero() {
            return Self { rounded, ..if self.is_zero() { other } else { self } };
        }
        let self_larger = (self.exponent, self.significand) >= (other.exponent, other.significand);
        let (large, small) = if self_larger { (self, other) } else { (other, self) };
        let gap = (large.exponent - small.exponent).min(256) as usize;
        let aligned = small.significand >> gap;
        let rounded = rounded | (small.significand.trailing_zeros() < gap);
        if large.negative != small.negative {
            return Self::normalized(large.significand - aligned, large.exponent, large.negative, rounded);
        }
        match large.significand.overflowing_add(aligned) {
            (significand, false) => Self { significand, rounded, ..large },
            (wrapped, true) => Self {
                significand: (wrapped >> 1) | Self::ONE.significand,
                exponent: large.exponent + 1,
                negative: large.negative,
                rounded: rounded | wrapped.bit(0),
            },
        }
    }
}

impl Sub for Wide {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            let exact_factor = [self, other].iter().any(|x| x.is_zero() && !x.rounded);
            return Self { rounded: !exact_factor, ..Self::ZERO };
        }
        let product: U512 = self.significand.widening_mul(other.significand);
        let carry = product.bit(511);
        let [low @ .., a, b, c, d] = if carry { product } else { product << 1usize }.into_limbs();
        Self {
            significand: U256::from_limbs([a, b, c, d]),
            exponent: self.exponent + other.exponent + i64::from(carry),
            negative: self.negative != other.negative,
            rounded: self.rounded | other.rounded | (low != [0; 4]),
        }
    }
}

/// The divisor must not be zero.
impl Div for Wide {
    type Output = Self;
    fn div(self, divisor: Self) -> Self {
        if self.is_zero() {
            return self;
        }
        let borrow = self.significand < divisor.significand;
        let dividend = U512::from(self.significand) << (255 + usize::from(borrow));
        let (quotient, remainder) = dividend.div_rem(U512::from(divisor.significand));
        Self {
            significand: U256::from(quotient),
            exponent: self.exponent - divisor.exponent - i64::from(borrow),
            negative: self.negative != divisor.negative,
            rounded: self.rounded | divisor.rounded | !remainder.is_zero(),
        }
    }
}

impl Complex<Wide> {
    pub(crate) const ZERO: Self = Self::new(Wide::ZERO, Wide::ZERO);

    /// `z * 2^k`, exactly.
    pub(crate) fn widen(z: Complex, k: i64) -> Self {
        Self::new(Wide::from(z.re).scale(k), Wide::from(z.im).scale(k))
    }

    /// `self / 2^k`, rounded to doubles.
    pub(crate) fn narrow(self, k: i64) -> Complex {
        Complex::new(self.re.scale(-k).to_f64(), self.im.scale(-k).to_f64())
    }

    /// The exponent of the larger part, or `None` for zero.
    pub(crate) fn magnitude_exponent(self) -> Option<i64> {
        [self.re, self.im].into_iter().filter(|x| !x.is_zero()).map(Wide::exponent).max()
    }

    /// The modulus, to the precision of a double.
    pub(crate) fn modulus(self) -> Wide {
        let k = self.magnitude_exponent().unwrap_or(0);
        Wide::from(self.narrow(k).abs()).scale(k)
    }

    pub(crate) fn checked_div(self, divisor: Self) -> Option<Self> {
        let norm = divisor.norm();
        (!norm.is_zero()).then(|| (self * divisor.conj()).times(Wide::ONE / norm))
    }
}

#[cfg(test)]
mod tests {
    use dashu::base::Abs;
    use dashu::integer::UBig;
    use dashu::rational::RBig;

    use super::*;

    fn exact(x: Wide) -> RBig {
        let magnitude = RBig::from(UBig::from_le_bytes(&x.significand.to_le_bytes::<32>()));
        let unit = RBig::from(UBig::ONE << (x.exponent - 255).unsigned_abs() as usize);
        let magnitude = if x.exponent >= 255 { magnitude * unit } else { magnitude / unit };
        if x.negative { -magnitude } else { magnitude }
    }

    /// Limbs of all zeros or all ones make carries, borrows and exact results common.
    fn operand(random: &mut fastrand::Rng) -> Wide {
        let limbs = [(); 4].map(|()| [0, u64::MAX, random.u64(..), 1 << 63][random.usize(..4)]);
        let exponent = if random.bool() { random.i64(-1..=1) } else { random.i64(-300..300) };
        Wide::normalized(U256::from_limbs(limbs), exponent, random.bool(), false)
    }

    #[test]
    fn operations_keep_their_error_bound_and_know_when_they_are_exact() {
        let mut random = fastrand::Rng::with_seed(1);
        let unit = RBig::try_from(WIDE_UNIT).unwrap();
        for _ in 0..5000 {
            let (a, b) = (operand(&mut random), operand(&mut random));
            let (x, y) = (exact(a), exact(b));
            let larger = x.clone().abs().max(y.clone().abs());
            let mut results = vec![(a + b, &x + &y, larger.clone()), (a - b, &x - &y, larger)];
            results.push((a * b, &x * &y, (&x * &y).abs()));
            if !b.is_zero() {
                results.push((a / b, &x / &y, (&x / &y).abs()));
            }
            for (computed, expected, scale) in results {
                assert!((exact(computed) - &expected).abs() <= scale * &unit, "{a:?} {b:?}");
                assert_eq!(computed.is_exact(), exact(computed) == expected, "{a:?} {b:?}");
            }
            assert_eq!(a.to_f64(), x.to_f64().value());
        }
    }

    #[test]
    fn every_double_converts_exactly() {
        for x in [f64::MAX, f64::MIN_POSITIVE, 5e-324, -3e-320, 0.1, -1.0, 0.0] {
            assert_eq!(exact(Wide::from(x)), RBig::try_from(x).unwrap());
            assert_eq!(Wide::from(x).to_f64(), x);
        }
    }
}
