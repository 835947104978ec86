//! Products and quotients of power series, for making coefficients that are accurate to twice a double.
//!
//! Both round once, at the end, so that cancellation in a sum, or error growing along the quotient's recurrence, does
//! not reach the pairs. `compensated` tries first, and what it cannot vouch for is done in wide arithmetic.

use super::compensated;
use crate::arith::field::Field;
use crate::arith::pair::Pair;
use crate::arith::wide::WideNumber;
use crate::base::error::{Fault, Result, at_most};
use crate::base::memory;
use crate::series::coefficients::{Checked, Given, POLYNOMIAL, SECOND_OPERAND};

const MAX_SERIES_LEN: usize = 1 << 28;

/// Coefficients as normalised `hi + lo` pairs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Series<F = f64> {
    /// The coefficients rounded to doubles.
    pub hi: Vec<F>,
    /// What that rounding left out.
    pub lo: Vec<F>,
}

/// The first `len` terms of `a * b`. Each operand is zero past its own length.
pub(crate) fn product<F: Field>(a: Given<F>, b: Given<F>, len: usize) -> Result<Series<F>> {
    let [a, b] = operands(a, b, len)?;
    let (a, b) = (used(a, len), used(b, len));
    let terms = compensated::product(a, b, len)?;
    if terms.iter().all(|term| term.hi.all_finite()) {
        return collected(terms.into_iter().map(Some));
    }
    let (a, b) = (widen(a)?, widen(b)?);
    let settle = |(k, term): (usize, Pair<F>)| {
        if term.hi.all_finite() { Some(term) } else { convolution::<F>(&a, &b, k).to_pair() }
    };
    collected(terms.into_iter().enumerate().map(settle))
}

/// The first `len` terms of `a / b`. The constant term of `b` must not be zero.
pub(crate) fn quotient<F: Field>(a: Given<F>, b: Given<F>, len: usize) -> Result<Series<F>> {
    let [a, b] = operands(a, b, len)?;
    match [a, b].map(|x| x.support().map(|(first, _)| first)) {
        [_, Some(0)] => {}
        [_, None] => return Err(Fault::Undefined("b[0] is zero, and so is the rest of b").into()),
        [Some(a), Some(b)] if a < b => return Err(Fault::PoleAtOrigin { order: b - a }.into()),
        [_, Some(power)] => return Err(Fault::CommonFactor { power }.into()),
    }
    let (a, b) = (used(a, len), used(b, len.max(1)));
    if let Some(terms) = compensated::quotient(a, b, len)? {
        return collected(terms.into_iter().map(Some));
    }
    let (a, b) = (widen(a)?, widen(b)?);
    let mut quotient = memory::with_capacity(len)?;
    rounded((0..len).map(|k| {
        let term = (a.get(k).copied().unwrap_or(F::Wide::ZERO) - convolution::<F>(&quotient, &b, k)) / b[0];
        quotient.push(term);
        term
    }))
}

pub(crate) fn rounded<F: Field>(terms: impl ExactSizeIterator<Item = F::Wide>) -> Result<Series<F>> {
    collected(terms.map(WideNumber::to_pair))
}

/// `None` stands for an overflow.
fn collected<F: Field>(terms: impl ExactSizeIterator<Item = Option<Pair<F>>>) -> Result<Series<F>> {
    let mut series =
        Series { hi: memory::with_capacity(terms.len())?, lo: memory::with_capacity(terms.len())? };
    for (k, term) in terms.enumerate() {
        let pair = term.ok_or(Fault::UndefinedAt("out", k, "overflows"))?;
        series.hi.push(pair.hi + F::ZERO);
        series.lo.push(pair.lo + F::ZERO);
    }
    Ok(series)
}

pub(crate) fn check_lengths(a_len: usize, b_len: usize, len: usize) -> Result<()> {
    at_most("a_len", a_len, MAX_SERIES_LEN)?;
    at_most("b_len", b_len, MAX_SERIES_LEN)?;
    at_most("len", len, MAX_SERIES_LEN)
}

fn operands<'a, F: Field>(a: Given<'a, F>, b: Given<'a, F>, len: usize) -> Result<[Checked<'a, F>; 2]> {
    check_lengths(a.len(), b.len(), len)?;
    Ok([a.check(POLYNOMIAL)?, b.check(SECOND_OPERAND)?])
}

/// The coefficients that bear on the first `len` terms of a result.
fn used<F: Field>(x: Checked<F>, len: usize) -> Checked<F> {
    x.part(0..x.part(0..x.len().min(len)).support().map_or(0, |(_, last)| last + 1))
}

fn widen<F: Field>(x: Checked<F>) -> Result<Vec<F::Wide>> {
    memory::collect((0..x.len()).map(|k| x.wide(k)))
}

/// Term k of the product of two polynomials.
pub(crate) fn convolution<F: Field>(a: &[F::Wide], b: &[F::Wide], k: usize) -> F::Wide {
    ((k + 1).saturating_sub(b.len())..a.len().min(k + 1)).fold(F::Wide::ZERO, |sum, i| sum + a[i] * b[k - i])
}
