//! Products and quotients of power series, for making coefficients that are accurate to twice a double.
//!
//! Both run in wide arithmetic and round once, at the end, so that cancellation in a sum, or error growing along
//! the quotient's recurrence, does not reach the pairs.

use crate::arith::wide::Wide;
use crate::base::error::{Fault, Result, at_most};
use crate::base::memory;
use crate::series::coefficients::{Checked, Coefficients, POLYNOMIAL, SECOND_OPERAND};

const MAX_SERIES_LEN: usize = 1 << 28;

/// Coefficients as normalised `hi + lo` pairs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Series {
    /// The coefficients rounded to doubles.
    pub hi: Vec<f64>,
    /// What that rounding left out.
    pub lo: Vec<f64>,
}

impl Series {
    /// The first `len` terms of `a * b`. Each operand is zero past its own length.
    pub fn product(a: Coefficients, b: Coefficients, len: usize) -> Result<Self> {
        let [a, b] = operands(a, b, len)?;
        let (a, b) = (widen(a, len)?, widen(b, len)?);
        Self::rounded((0..len).map(|k| convolution(&a, &b, k)))
    }

    /// The first `len` terms of `a / b`. The constant term of `b` must not be zero.
    pub fn quotient(a: Coefficients, b: Coefficients, len: usize) -> Result<Self> {
        let [a, b] = operands(a, b, len)?;
        let orders = [a, b].map(|x| x.support().map(|(first, _)| first));
        let (a, b) = (widen(a, len)?, widen(b, len)?);
        match orders {
            [_, Some(0)] => {}
            [_, None] => return Err(Fault::Undefined("b is zero").into()),
            [Some(a), Some(b)] if a < b => return Err(Fault::PoleAtOrigin { order: b - a }.into()),
            [_, Some(power)] => return Err(Fault::CommonFactor { power }.into()),
        }
        let mut quotient = memory::with_capacity(len)?;
        Self::rounded((0..len).map(|k| {
            let term = (a.get(k).copied().unwrap_or(Wide::ZERO) - convolution(&quotient, &b, k)) / b[0];
            quotient.push(term);
            term
        }))
    }

    /// The pairs, for the calls that take coefficients.
    pub fn coefficients(&self) -> Coefficients<'_> {
        Coefficients::pairs(&self.hi, &self.lo)
    }

    pub(crate) fn rounded(terms: impl ExactSizeIterator<Item = Wide>) -> Result<Self> {
        let mut series =
            Self { hi: memory::with_capacity(terms.len())?, lo: memory::with_capacity(terms.len())? };
        for (k, term) in terms.enumerate() {
            let pair = term.to_pair().ok_or(Fault::UndefinedAt("out", k, "overflows"))?;
            series.hi.push(pair.hi);
            series.lo.push(pair.lo);
        }
        Ok(series)
    }
}

pub(crate) fn check_lengths(a_len: usize, b_len: usize, len: usize) -> Result<()> {
    at_most("a_len", a_len, MAX_SERIES_LEN)?;
    at_most("b_len", b_len, MAX_SERIES_LEN)?;
    at_most("len", len, MAX_SERIES_LEN)
}

fn operands<'a>(a: Coefficients<'a>, b: Coefficients<'a>, len: usize) -> Result<[Checked<'a>; 2]> {
    check_lengths(a.len(), b.len(), len)?;
    Ok([a.check(POLYNOMIAL)?, b.check(SECOND_OPERAND)?])
}

/// The coefficients that bear on the first `len` terms of a result.
fn widen(x: Checked, len: usize) -> Result<Vec<Wide>> {
    let used = x.part(0..x.len().min(len.max(1))).support().map_or(0, |(_, last)| last + 1);
    memory::collect((0..used).map(|k| x.wide(k)))
}

/// Term k of the product of two polynomials.
fn convolution(a: &[Wide], b: &[Wide], k: usize) -> Wide {
    ((k + 1).saturating_sub(b.len())..a.len().min(k + 1)).fold(Wide::ZERO, |sum, i| sum + a[i] * b[k - i])
}
