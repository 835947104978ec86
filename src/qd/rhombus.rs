//! The two rhombus rules, written once per arithmetic, for the table, the progressive scheme and every width.
//!
//! ```text
//! sum:      a - b + c               e_m^(n)     = q_m^(n+1) - q_m^(n) + e_(m-1)^(n+1)
//! product:  (num / den) * factor    q_(m+1)^(n) = (e_m^(n+1) / e_m^(n)) q_m^(n+1)
//! ```
//!
//! In every arithmetic a zero divisor or an overflow gives a value that is not finite, and no rule turns such a
//! value back into a finite one. That marks exactly the entries that depend on it.

use crate::arith::lanes::Lanes;
use crate::arith::pair::{Pair, fast_two_sum, two_difference, two_product, two_sum};
use crate::arith::pow2;

/// While `num` and `den` are within a factor of this of 1, a quotient and its remainder stay in range.
const MODERATE: f64 = pow2(400);

pub(crate) trait Rules {
    /// Whether results have a low part.
    const PAIRED: bool = true;

    fn sum<V: Lanes>(a: Pair<V>, b: Pair<V>, c: Pair<V>) -> Pair<V>;

    /// `reciprocal` is `1 / den.hi`, taken apart so that a caller can start the division early.
    fn product<V: Lanes>(num: Pair<V>, den: Pair<V>, reciprocal: V, factor: Pair<V>) -> Pair<V>;

    /// The quotient of two coefficients. Equal ratios of doubles give equal bits, so that a geometric stretch
    /// has an e of exactly zero. `doubles` promises that both low parts are zero.
    #[inline(always)]
    fn quotient<V: Lanes>(num: Pair<V>, den: Pair<V>, doubles: bool) -> Pair<V> {
        if !doubles {
            return num.divide(den);
        }
        let hi = num.hi / den.hi;
        Pair { hi, lo: (-hi).mul_add(den.hi, num.hi) / den.hi }
    }

    /// `quotient` for operands of any size, with the same bits where none is extreme.
    #[inline(always)]
    fn careful_quotient(num: Pair, den: Pair, doubles: bool) -> Pair {
        if !is_extreme(num.hi) && !is_extreme(den.hi) {
            return Self::quotient(num, den, doubles);
        }
        let ((num, up), (den, down)) = (num.split(), den.split());
        finite_or_nan(Self::quotient(num, den, doubles).scale(up - down))
    }

    /// `product` for operands of any size, with the same bits where none is extreme.
    #[inline(always)]
    fn careful_product(num: Pair, den: Pair, factor: Pair) -> Pair {
        if !is_extreme(num.hi) && !is_extreme(den.hi) {
            return Self::product(num, den, 1.0 / den.hi, factor);
        }
        if !den.hi.is_finite() {
            return Pair::NAN;
        }
        let ((num, up), (den, down), (factor, more)) = (num.split(), den.split(), factor.split());
        finite_or_nan(Self::product(num, den, 1.0 / den.hi, factor).scale(up - down + more))
    }
}

fn finite_or_nan(x: Pair) -> Pair {
    if x.hi.is_finite() { x } else { Pair::NAN }
}

/// Whether a quotient with this operand needs the careful rules in some lane. NaN does not: it spreads anyway.
#[inline(always)]
pub(crate) fn is_extreme<V: Lanes>(x: V) -> bool {
    x.abs().any_outside(1.0 / MODERATE, MODERATE)
}

/// The paper's qd and proqd, with the operations in its order.
pub(crate) struct Plain;

impl Rules for Plain {
    const PAIRED: bool = false;

    #[inline(always)]
    fn sum<V: Lanes>(a: Pair<V>, b: Pair<V>, c: Pair<V>) -> Pair<V> {
        Pair::exact(a.hi - b.hi + c.hi)
    }

    /// An infinite `den` would give a finite zero here; it is extreme, and `careful_product` catches it.
    #[inline(always)]
    fn product<V: Lanes>(num: Pair<V>, den: Pair<V>, _: V, factor: Pair<V>) -> Pair<V> {
        Pair::exact(num.hi / den.hi * factor.hi)
    }

    #[inline(always)]
    fn quotient<V: Lanes>(num: Pair<V>, den: Pair<V>, _: bool) -> Pair<V> {
        Pair::exact(num.hi / den.hi)
    }
}

/// The paper's Compqd and Compproqd, holding `hi + lo` where it holds `hat - eps`.
///
/// The operations are reordered, but the paper's bound holds. Its induction (section 5.2) needs only that one
/// step's own error fits in the growth of the constant from one column to the next. That growth is at least
/// 38 u^2 for a sum (gamma_6 gamma_7 - gamma_2^2) and 127 u^2 for a product (gamma_13^2 - gamma_6 gamma_7); the
/// comments below count 15 u^2 and 32 u^2, to first order.
pub(crate) struct Compensated;

impl Rules for Compensated {
    /// With S = |a| + |b| + |c|, the five small terms total at most 3u S. Adding them, in a tree of depth
    /// three, costs 9u^2 S. The last step is exact unless the correction exceeds the sum; then it costs 6u^2 S.
    #[inline(always)]
    fn sum<V: Lanes>(a: Pair<V>, b: Pair<V>, c: Pair<V>) -> Pair<V> {
        let difference = two_difference(a.hi, b.hi);
        let sum = two_sum(difference.hi, c.hi);
        fast_two_sum(sum.hi, ((a.lo - b.lo) + (c.lo + difference.lo)) + sum.lo)
    }

    /// One division, and no product of q and e that could overflow. Relative to the result: `ratio` is off by
    /// 2u, so `remainder` is at most 2u and `low` 2u, and rounding them and their sum costs 8u^2. `ratio_lo`,
    /// at most 4u, takes two roundings and ignores `den.lo`: 12u^2. The cross terms are at most 2u and 6u, and
    /// their roundings cost 8u^2; the dropped `ratio_lo * factor.lo` 4u^2. That makes 32u^2.
    #[inline(always)]
    fn product<V: Lanes>(num: Pair<V>, den: Pair<V>, reciprocal: V, factor: Pair<V>) -> Pair<V> {
        let ratio = num.hi * reciprocal;
        let remainder = (-ratio).mul_add(den.hi, num.hi);
        let low = (-ratio).mul_add(den.lo, num.lo);
        let ratio_lo = (remainder + low) * reciprocal;
        let product = two_product(ratio, factor.hi);
        fast_two_sum(product.hi, ratio_lo.mul_add(factor.hi, ratio.mul_add(factor.lo, product.lo)))
    }
}

/// The paper's DDqd. Its steps cost 6u^2 and 10u^2, so the bound of [`Compensated`] holds for it too.
pub(crate) struct DoubleDouble;

impl Rules for DoubleDouble {
    #[inline(always)]
    fn sum<V: Lanes>(a: Pair<V>, b: Pair<V>, c: Pair<V>) -> Pair<V> {
        a - b + c
    }

    #[inline(always)]
    fn product<V: Lanes>(num: Pair<V>, den: Pair<V>, _: V, factor: Pair<V>) -> Pair<V> {
        num.divide(den) * factor
    }
}

/// Evaluates `$body` with `$rules` naming the [`Rules`] of a [`crate::Method`].
macro_rules! with_rules {
    ($method:expr, $rules:ident => $body:expr) => {
        match $method {
            $crate::Method::Compensated => with_rules!(@as Compensated, $rules, $body),
            $crate::Method::Plain => with_rules!(@as Plain, $rules, $body),
            $crate::Method::DoubleDouble => with_rules!(@as DoubleDouble, $rules, $body),
        }
    };
    (@as $name:ident, $rules:ident, $body:expr) => {{
        type $rules = $crate::qd::rhombus::$name;
        $body
    }};
}
pub(crate) use with_rules;
