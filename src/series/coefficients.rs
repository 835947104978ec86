//! What callers pass in: coefficients and options.

use crate::arith::complex::Complex;
use crate::arith::pair::{Pair, sorted_two_sum};
use crate::arith::wide::Wide;
use crate::base::error::{Fault, Result, require};
use crate::base::memory;

/// The most coefficients in a fraction or a polynomial.
pub(crate) const MAX_LEN: usize = 100_001;

/// Real coefficients in ascending powers, as doubles or as `hi + lo` pairs.
#[derive(Clone, Copy, Debug)]
pub struct Coefficients<'a> {
    hi: &'a [f64],
    lo: Option<&'a [f64]>,
}

/// The argument names that messages use for the two parts.
pub(crate) type Names = [&'static str; 2];
pub(crate) const SERIES: Names = ["c", "c_lo"];
pub(crate) const POLYNOMIAL: Names = ["a", "a_lo"];
pub(crate) const SECOND_OPERAND: Names = ["b", "b_lo"];

impl<'a> Coefficients<'a> {
    /// Coefficient k is exactly `values[k]`.
    pub fn doubles(values: &'a [f64]) -> Self {
        Self { hi: values, lo: None }
    }

    /// Coefficient k is exactly `hi[k] + lo[k]`. Calls refuse slices of unequal length.
    pub fn pairs(hi: &'a [f64], lo: &'a [f64]) -> Self {
        Self { hi, lo: Some(lo) }
    }

    pub(crate) fn len(self) -> usize {
        self.hi.len()
    }

    /// The first `len` coefficients. Slices of unequal length stay so, for `check` to refuse.
    pub(crate) fn prefix(self, len: usize) -> Self {
        let lo = self.lo.map(|lo| if lo.len() == self.hi.len() { &lo[..len] } else { &[] });
        Self { hi: &self.hi[..len], lo }
    }

    /// Checks that every coefficient is finite.
    #[inline]
    pub(crate) fn check(self, [name, lo_name]: Names) -> Result<Checked<'a>> {
        require_finite(name, self.hi)?;
        let Some(lo) = self.lo else { return Ok(Checked { hi: self.hi, lo: None }) };
        require(lo.len() == self.hi.len(), Fault::Invalid(lo_name, "has the wrong length"))?;
        require_finite(lo_name, lo)?;
        if let Some(index) = self.hi.iter().zip(lo).position(|(hi, lo)| (hi + lo).is_infinite()) {
            return Err(Fault::PairOverflows(name, index).into());
        }
        Ok(Checked { hi: self.hi, lo: lo.iter().any(|&x| x != 0.0).then_some(lo) })
    }
}

#[inline]
pub(crate) fn require_finite(name: &'static str, values: &[f64]) -> Result<()> {
    // A fold with no early exit vectorises.
    if values.iter().fold(true, |all, x| all & (x.abs() < f64::INFINITY)) {
        return Ok(());
    }
    let index = values.iter().position(|x| !x.is_finite()).unwrap_or(0);
    Err(Fault::NotFinite { name, index, nan: values[index].is_nan() }.into())
}

pub(crate) fn require_finite_complex(name: &'static str, points: &[Complex]) -> Result<()> {
    let Some(index) = points.iter().position(|z| !z.is_finite()) else { return Ok(()) };
    Err(Fault::NotFinite { name, index, nan: points[index].re.is_nan() || points[index].im.is_nan() }.into())
}

/// A copy of checked coefficients.
#[derive(Debug)]
pub(crate) struct Owned {
    hi: Vec<f64>,
    lo: Option<Vec<f64>>,
}

impl Owned {
    /// Every `stride`-th coefficient of `c`.
    pub(crate) fn new(c: Checked, stride: usize) -> Result<Self> {
        let copy = |part: &[f64]| memory::collect(part.iter().copied().step_by(stride));
        Ok(Self { hi: copy(c.hi)?, lo: c.lo.map(copy).transpose()? })
    }

    pub(crate) fn get(&self) -> Checked<'_> {
        Checked { hi: &self.hi, lo: self.lo.as_deref() }
    }
}

/// Finite coefficients. `lo` is `None` when every low part is zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Checked<'a> {
    pub hi: &'a [f64],
    pub lo: Option<&'a [f64]>,
}

impl Checked<'_> {
    #[inline]
    pub(crate) fn len(self) -> usize {
        self.hi.len()
    }

    pub(crate) fn part(self, range: std::ops::Range<usize>) -> Self {
        Self { hi: &self.hi[range.clone()], lo: self.lo.map(|lo| &lo[range]) }
    }

    /// Coefficient k, normalised.
    #[inline(always)]
    pub(crate) fn pair(self, k: usize) -> Pair {
        match self.lo {
            None => Pair::exact(self.hi[k]),
            Some(lo) => sorted_two_sum(self.hi[k], lo[k]),
        }
    }

    pub(crate) fn wide(self, k: usize) -> Wide {
        self.pair(k).into()
    }

    /// The powers of the first and last nonzero coefficients.
    #[inline]
    pub(crate) fn support(self) -> Option<(usize, usize)> {
        let nonzero = |k: &usize| self.pair(*k).hi != 0.0;
        Some(((0..self.len()).find(nonzero)?, (0..self.len()).rfind(nonzero)?))
    }

    /// The mean growth of the coefficients, in bits a term.
    pub(crate) fn growth(self) -> f64 {
        let Some((first, last)) = self.support().filter(|(first, last)| first < last) else { return 0.0 };
        (self.wide(last).exponent() - self.wide(first).exponent()) as f64 / (last - first) as f64
    }
}
