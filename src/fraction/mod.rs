//! The C-fraction of a power series:
//!
//! ```text
//! f(z) = a0 + a1 z^p1 / (1 + a2 z^p2 / (1 + ...))
//! ```
//!
//! `regular` reads the terms off the compensated qd table. Where that breaks down, or nearly does, `general`
//! finds them by elimination in wide arithmetic, which also gives the error estimates for both.

mod evaluate;
mod general;
mod regular;

use std::sync::OnceLock;

use crate::arith::complex::Complex;
use crate::base::error::{Fault, Outcome, Result, at_least, at_most, require};
use crate::base::memory;
use crate::base::options::Options;
use crate::series::accuracy;
use crate::series::coefficients::{
    Coefficients, MAX_LEN, Owned, POLYNOMIAL, SERIES, require_finite, require_finite_complex,
};
use crate::series::estimate::Estimate;

/// One term `(value + lo) z^power` of a fraction.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Term {
    /// The coefficient.
    pub value: f64,
    /// Its low part.
    pub lo: f64,
    /// The power of z: 0 for the first term, and at least 1 for the others.
    pub power: usize,
}

/// The C-fraction of a power series.
#[derive(Debug)]
pub struct Fraction {
    terms: Vec<Term>,
    /// What `estimates` are computed from, if they are not yet known.
    coefficients: Owned,
    precision: f64,
    estimates: OnceLock<Vec<Estimate>>,
}

impl Fraction {
    /// Expands at least one coefficient. `options.tolerance` is their relative accuracy, by default that of
    /// their format; the fraction ends where the remainder is within that noise.
    pub fn new(c: Coefficients, options: &Options) -> Result<Self> {
        at_most("len", c.len(), MAX_LEN)?;
        at_least(c.len(), 1)?;
        let c = accuracy::known_part(c.check(SERIES)?);
        let precision = accuracy::stated(c, options)?;
        let by_qd = if precision == accuracy::rounding(c) { regular::terms(c)? } else { None };
        let (terms, estimates) = match by_qd {
            Some(terms) => (terms, OnceLock::new()),
            None => {
                general::terms(c, precision).map(|(terms, estimates)| (terms, OnceLock::from(estimates)))?
            }
        };
        Ok(Self { terms, coefficients: Owned::new(c, 1)?, precision, estimates })
    }

    /// The fraction with these terms, as [`Self::terms`] gives them. Only the first may be zero, and only its power
    /// is 0; without `powers` the others are 1. Nothing is known of their accuracy, so the estimates are infinite.
    pub fn from_terms(a: Coefficients, powers: Option<&[usize]>) -> Result<Self> {
        at_most("len", a.len(), MAX_LEN)?;
        at_least(a.len(), 1)?;
        require(
            powers.is_none_or(|powers| powers.len() == a.len()),
            Fault::Invalid("power", "has the wrong length"),
        )?;
        let a = a.check(POLYNOMIAL)?;
        let term = |k: usize| {
            let term = Term::new(a.pair(k), powers.map_or(k.min(1), |powers| powers[k]));
            let allowed = if k == 0 { 0..=0 } else { 1..=MAX_LEN };
            require(
                allowed.contains(&term.power),
                Fault::InvalidAt("power", k, "is not 0 for a0 and 1 to 100001 after it"),
            )?;
            require(
                k == 0 || term.value != 0.0,
                Fault::InvalidAt("a", k, "is zero, so the fraction ends before it"),
            )?;
            Ok(term)
        };
        Ok(Self {
            terms: memory::try_collect((0..a.len()).map(term))?,
            coefficients: Owned::new(a.part(0..0), 1)?,
            precision: 0.0,
            estimates: OnceLock::from(memory::filled(Estimate::UNKNOWN, a.len())?),
        })
    }

    /// An independent copy.
    pub fn try_clone(&self) -> Result<Self> {
        let estimates =
            self.estimates.get().map(|known| memory::collect(known.iter().copied())).transpose()?;
        Ok(Self {
            terms: memory::collect(self.terms.iter().copied())?,
            coefficients: Owned::new(self.coefficients.get(), 1)?,
            precision: self.precision,
            estimates: estimates.map_or_else(OnceLock::new, OnceLock::from),
        })
    }

    /// The terms, a0 first.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// The accuracy of each term, computed on the first call.
    pub fn estimates(&self) -> Result<&[Estimate]> {
        if let Some(known) = self.estimates.get() {
            return Ok(known);
        }
        let computed = general::estimates(self.coefficients.get(), self.precision, &self.terms)?;
        Ok(self.estimates.get_or_init(|| computed))
    }

    /// Replaces each point by the value there of the first `terms` terms (0 for all). A pole or an overflow
    /// gives NaN at that point and a shortfall. On an error the points are unchanged.
    pub fn evaluate(&self, terms: usize, points: &mut [f64]) -> Result<Outcome<()>> {
        let terms = self.first(terms)?;
        require_finite("x", points)?;
        evaluate::real(terms, points);
        Ok(undefined_at("x", points.iter().position(|x| x.is_nan())))
    }

    /// [`Self::evaluate`] at complex points.
    pub fn evaluate_complex(&self, terms: usize, points: &mut [Complex]) -> Result<Outcome<()>> {
        let terms = self.first(terms)?;
        require_finite_complex("z", points)?;
        evaluate::complex(terms, points);
        Ok(undefined_at("z", points.iter().position(|z| z.re.is_nan())))
    }

    /// The first `terms` terms, or all for 0.
    pub(crate) fn first(&self, terms: usize) -> Result<&[Term]> {
        let len = self.terms.len();
        require(terms <= len, Fault::NoTerm { terms, len })?;
        Ok(&self.terms[..if terms == 0 { len } else { terms }])
    }
}

fn undefined_at(name: &'static str, index: Option<usize>) -> Outcome<()> {
    let fault = |index| Fault::UndefinedAt(name, index, "is a pole, or the value there overflows").into();
    Outcome { value: (), shortfall: index.map(fault) }
}
