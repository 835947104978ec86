//! Products and quotients of power series, for making coefficients that are accurate to twice a double.
//!
//! Both run in wide arithmetic and round once, at the end, so that cancellation in a sum, or error growing along
//! the quotient's recurrence, does not reach the pairs.

use crate::arith::wide::Wide;
use crate::base::error::{Fault, Result, at_most, require};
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
        let (a, b) = operands(a, b, len)?;
        Self::rounded((0..len).map(|k| convolution(&a, &b, k)))
    }

    /// The first `len` terms of `a / b`. The constant term of `b` must not be zero.
    pub fn quotient(a: Coefficients, b: Coefficients, len: usize) -> Result<Self> {
        let (a, b) = operands(a, b, len)?;
        require(
            b.first().is_some_and(|b| !b.is_zero()),
            Fault::UndefinedAt("b", 0, "is zero, so a/b has no series"),
        )?;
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

fn operands(a: Coefficients, b: Coefficients, len: usize) -> Result<(Vec<Wide>, Vec<Wide>)> {
    check_lengths(a.len(), b.len(), len)?;
    let widen = |x: Checked| {
        let used = x.part(0..x.len().min(len.max(1))).support().map_or(0, |(_, last)| last + 1);
        memory::collect((0..used).map(|k| x.wide(k)))
    };
    Ok((widen(a.check(POLYNOMIAL)?)?, widen(b.check(SECOND_OPERAND)?)?))
}

/// Term k of the product of two polynomials.
fn convolution(a: &[Wide], b: &[Wide], k: usize) -> Wide {
    ((k + 1).saturating_sub(b.len())..a.len().min(k + 1)).fold(Wide::ZERO, |sum, i| sum + a[i] * b[k - i])
}
