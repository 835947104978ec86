//! The zeros of a polynomial whose coefficients are wide numbers.

use crate::arith::complex::Complex;
use crate::arith::wide::Wide;
use crate::base::error::{Outcome, Result, Status};
use crate::base::memory;
use crate::{Options, Series, roots};

/// The zeros of a polynomial whose first coefficient is 1. A zero beyond the range of doubles is infinite or
/// zero. The outcome falls short only if the iteration did not converge.
pub(super) fn zeros(coefficients: &[Wide]) -> Result<Outcome<Vec<Complex>>> {
    let degree = coefficients.iter().rposition(|x| !x.is_zero()).unwrap_or(0);
    // Scaling the variable brings both ends near 1, and one more factor puts the largest coefficient in range.
    let slope = -coefficients[degree].exponent() / degree.max(1) as i64;
    let level =
        (0..=degree).map(|j| coefficients[j].scale(slope * j as i64).exponent() - 1000).fold(0, i64::max);
    let scaled = Series::rounded((0..degree + 1).map(|j| coefficients[j].scale(slope * j as i64 - level)))?;
    let found = roots(scaled.coefficients(), &Options::default())?;
    Ok(Outcome {
        value: memory::collect(found.value.iter().map(|root| root.value.scale(slope)))?,
        shortfall: found.shortfall.filter(|error| error.status() == Status::NoConvergence),
    })
}
