//! The paper's condition numbers (Definition 2) and error bounds (its two corollaries).
//!
//! ```text
//! qd:            e_m   Phi gamma_4m cond              q_(m+1)   Phi gamma_(4m+2) cond
//! Compqd, DDqd:  e_m   u + Psi gamma_(11m-4)^2 cond   q_(m+1)   u + Psi gamma_(11m+2) gamma_(11m+3) cond
//! ```
//!
//! Phi and Psi are products of |exact e / computed e| over the divisors on the way to an entry. A divisor whose
//! relative error is bounded by b < 1 contributes at most 1 / (1 - b), and with b >= 1 the hypothesis fails.
//! The paper's induction also drops the product of the errors of e_m^(n+1) and q_m^(n+1); a further factor of
//! 1 + (the bound of that q) restores it. Each entry takes the largest product among its parents.
//!
//! For complex entries, magnitudes are moduli and each gamma has [`COMPLEX_UNITS`] times the index. Those moduli are
//! rounded to doubles, which moves `cond` by some 8u a column: far less than the bounds of `rhombus.rs` leave over.

use crate::arith::field::Field;
use crate::arith::lanes::Lanes;
use crate::arith::wide::Wide;
use crate::arith::wide::WideNumber;
use crate::arith::{self, ROUND_UP, U};
use crate::base::options::Method;
use crate::qd::rhombus::COMPLEX_UNITS;

/// Below this exponent a low part can underflow, which the paper's analysis excludes.
const LEAST_EXPONENT: i64 = -960;

/// What the bounds of later entries need to know about one entry.
#[derive(Clone, Copy, Debug)]
pub(super) struct Conditioning {
    /// The paper's barred entry: `cond` times the magnitude.
    barred: Wide,
    pub cond: f64,
    /// Phi or Psi, and infinite once a hypothesis has failed.
    growth: f64,
    /// The bound on the relative error of the pair, before it is rounded to a double.
    pub pair_bound: f64,
}

/// The modulus of an exact entry, or of one as good as exact, with its conditioning.
pub(super) type Parent<'a> = (Wide, &'a Conditioning);

impl Conditioning {
    /// The column e_0.
    pub(super) const ZERO: Self = Self { barred: Wide::ZERO, cond: 0.0, growth: 1.0, pair_bound: 0.0 };
    pub(super) const UNKNOWN: Self =
        Self { barred: Wide::ZERO, cond: f64::INFINITY, growth: f64::INFINITY, pair_bound: f64::INFINITY };

    /// An entry of q_1.
    pub(super) fn first(q: Wide, constant: f64) -> Self {
        Self::new(q, q, 1.0, 1.0, constant)
    }

    pub(super) fn sum(e: Wide, parents: [&Self; 3], constant: f64) -> Self {
        let barred = parents[0].barred + parents[1].barred + parents[2].barred;
        Self::new(e, barred, condition(barred, e), largest_growth(parents), constant)
    }

    /// The barred entry is multiplied out, so that a zero numerator or factor leaves it finite.
    pub(super) fn product(q: Wide, [num, den, factor]: [Parent; 3], constant: f64) -> Self {
        let terms = num.1.barred * factor.0 + factor.1.barred * num.0 + den.1.barred * q;
        let barred = terms / den.0;
        let growth =
            growth_past(largest_growth([num.1, den.1, factor.1]), den.1.pair_bound, factor.1.pair_bound);
        Self::new(q, barred, condition(barred, q), growth, constant)
    }

    fn new(exact: Wide, barred: Wide, cond: f64, growth: f64, constant: f64) -> Self {
        let underflows = !exact.is_zero() && exact.exponent() < LEAST_EXPONENT;
        let growth = if underflows { f64::INFINITY } else { growth };
        Self { barred, cond, growth, pair_bound: pair_bound(growth, constant, cond) }
    }
}

/// Phi or Psi after a product, from the largest among its parents and the bounds of its divisor and its factor.
#[inline(always)]
pub(super) fn growth_past<V: Lanes>(growth: V, den: V, factor: V) -> V {
    let one = growth.splat(1.0);
    den.if_less(one, growth * (one + factor) / (one - den), one.splat(f64::INFINITY))
}

/// The last factor covers the roundings of this line and of `cond`.
#[inline(always)]
pub(super) fn pair_bound<V: Lanes>(growth: V, constant: f64, cond: V) -> V {
    growth * growth.splat(constant * ROUND_UP) * cond
}

/// The bound on the relative error of an entry's value.
pub(super) fn bound(pair_bound: f64, method: Method) -> f64 {
    if method == Method::Plain { pair_bound } else { (U + pair_bound).next_up() }
}

fn condition(barred: Wide, exact: Wide) -> f64 {
    if exact.is_zero() { f64::INFINITY } else { barred.ratio(exact) }
}

fn largest_growth(parents: [&Conditioning; 3]) -> f64 {
    parents.iter().fold(1.0, |largest, parent| parent.growth.max(largest))
}

/// The gamma factors of the column at this depth. The plain method rounds pairs to doubles first, for which the
/// corollary's gamma_2 is too small; its proof has gamma_3.
pub(super) fn constant<F: Field>(method: Method, depth: usize, paired: bool) -> f64 {
    let m = depth / 2;
    match (method, depth % 2) {
        (Method::Plain, _) if paired && depth == 1 => gamma::<F>(3),
        (Method::Plain, _) => gamma::<F>(2 * depth),
        (_, 0) => gamma::<F>(11 * m - 4) * gamma::<F>(11 * m - 4),
        _ => gamma::<F>(11 * m + 2) * gamma::<F>(11 * m + 3),
    }
}

fn gamma<F: Field>(n: usize) -> f64 {
    arith::gamma(if F::PARTS == 1 { n } else { COMPLEX_UNITS * n })
}
