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
use crate::arith::wide::Wide;
use crate::arith::wide::WideNumber;
use crate::arith::{self, U};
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
    pair_bound: f64,
}

/// The modulus of an exact entry, or of one as good as exact, with its conditioning.
pub(super) type Parent<'a> = (Wide, &'a Conditioning);

impl Conditioning {
    /// The column e_0.
    pub(super) const ZERO: Self = Self { barred: Wide::ZERO, cond: 0.0, growth: 1.0, pair_bound: 0.0 };
    pub(super) const UNKNOWN: Self =
        Self { barred: Wide::ZERO, cond: f64::INFINITY, growth: f64::INFINITY, pair_bound: f64::INFINITY };

    /// An entry of q_1. The plain method rounds pairs to doubles first, for which the corollary's gamma_2 is
    /// too small; its proof has gamma_3.
    pub(super) fn first<F: Field>(q: Wide, method: Method, paired: bool) -> Self {
        let constant =
            if method == Method::Plain && paired { gamma::<F>(3) } else { constant::<F>(method, 1) };
        Self::new(q, q, 1.0, 1.0, constant)
    }

    pub(super) fn sum<F: Field>(e: Wide, parents: [&Self; 3], method: Method, depth: usize) -> Self {
        let barred = parents[0].barred + parents[1].barred + parents[2].barred;
        Self::new(e, barred, condition(barred, e), largest_growth(parents), constant::<F>(method, depth))
    }

    /// The barred entry is multiplied out, so that a zero numerator or factor leaves it finite.
    pub(super) fn product<F: Field>(
        q: Wide,
        [num, den, factor]: [Parent; 3],
        method: Method,
        depth: usize,
    ) -> Self {
        let terms = num.1.barred * factor.0 + factor.1.barred * num.0 + den.1.barred * q;
        let barred = terms / den.0;
        let growth = match den.1.pair_bound {
            b if b < 1.0 => {
                largest_growth([num.1, den.1, factor.1]) * (1.0 + factor.1.pair_bound) / (1.0 - b)
            }
            _ => f64::INFINITY,
        };
        Self::new(q, barred, condition(barred, q), growth, constant::<F>(method, depth))
    }

    fn new(exact: Wide, barred: Wide, cond: f64, growth: f64, constant: f64) -> Self {
        let underflows = !exact.is_zero() && exact.exponent() < LEAST_EXPONENT;
        let growth = if underflows { f64::INFINITY } else { growth };
        // The last factor covers the roundings of this line and of `cond`.
        Self { barred, cond, growth, pair_bound: growth * constant * cond * (1.0 + 16.0 * U) }
    }

    /// The bound on the relative error of the entry's value.
    pub(super) fn bound(&self, method: Method) -> f64 {
        if method == Method::Plain { self.pair_bound } else { (U + self.pair_bound).next_up() }
    }
}

fn condition(barred: Wide, exact: Wide) -> f64 {
    if exact.is_zero() { f64::INFINITY } else { barred.ratio(exact) }
}

fn largest_growth(parents: [&Conditioning; 3]) -> f64 {
    parents.iter().fold(1.0, |largest, parent| parent.growth.max(largest))
}

/// The gamma factors of the column at this depth.
fn constant<F: Field>(method: Method, depth: usize) -> f64 {
    let m = depth / 2;
    match (method, depth % 2) {
        (Method::Plain, _) => gamma::<F>(2 * depth),
        (_, 0) => gamma::<F>(11 * m - 4) * gamma::<F>(11 * m - 4),
        _ => gamma::<F>(11 * m + 2) * gamma::<F>(11 * m + 3),
    }
}

fn gamma<F: Field>(n: usize) -> f64 {
    arith::gamma(if F::PARTS == 1 { n } else { COMPLEX_UNITS * n })
}
