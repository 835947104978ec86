//! The zeros of a polynomial whose coefficients are wide numbers.

use crate::arith::complex::Complex;
use crate::arith::field::Field;
use crate::arith::wide::WideNumber;
use crate::base::error::{Outcome, Result, Status};
use crate::base::memory;
use crate::base::options::Options;
use crate::roots::roots;
use crate::series::arithmetic::rounded;
use crate::series::coefficients::Given;

/// The zeros of a polynomial whose first coefficient is 1. A zero beyond the range of doubles is infinite or
/// zero. The outcome falls short only if the iteration did not converge.
pub(super) fn zeros<F: Field>(coefficients: &[F::Wide]) -> Result<Outcome<Vec<Complex>>> {
    let degree = coefficients.iter().rposition(|x| !x.is_zero()).unwrap_or(0);
    // Scaling the variable brings both ends near 1, and one more factor puts the largest coefficient in range.
    let slope = -coefficients[degree].exponent() / degree.max(1) as i64;
    let level =
        (0..=degree).map(|j| coefficients[j].scale(slope * j as i64).exponent() - 1000).fold(0, i64::max);
    let scaled = rounded::<F>((0..degree + 1).map(|j| coefficients[j].scale(slope * j as i64 - level)))?;
    let found = roots(Given { hi: &scaled.hi, lo: Some(&scaled.lo) }, &Options::default())?;
    Ok(Outcome {
        value: memory::collect(found.value.iter().map(|root| root.value.scaled(slope)))?,
        shortfall: found.shortfall.filter(|error| error.status() == Status::NoConvergence),
    })
}
