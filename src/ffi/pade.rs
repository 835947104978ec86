//! The call for Padé approximants.

use super::boundary::call;
use super::pointers::{Output, coefficients};
use super::types::compqd_status;
use crate::pade::coefficients_needed;
use crate::series::coefficients::SERIES;

/// The [l/m] Pade approximant, in lowest terms and padded with zeros: l + 1 coefficients to `num` and m + 1 to
/// `den`, with den[0] = 1. Each degree is at most 1,000. Only the first l + m + 1 coefficients are read, and `len`
/// must be at least that. A series that is rational of lower degree to within its rounding error gives that
/// rational function, and one whose tail has underflowed the highest type that the rest determines.
///
/// COMPQD_UNDEFINED: a coefficient overflows.
/// COMPQD_INACCURATE: the outputs are written, but cancellation has cost them digits. That is rare, and
/// takes equations that are singular to some 60 digits without being a block of the Pade table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_pade(
    c: *const f64,
    c_lo: *const f64,
    len: usize,
    l: usize,
    m: usize,
    num: *mut f64,
    den: *mut f64,
) -> compqd_status {
    call("compqd_pade", || {
        let used = coefficients_needed(len, l, m)?;
        // SAFETY: the module's contract.
        let (c, num, den) = unsafe {
            (
                coefficients(SERIES, c, c_lo, used)?,
                Output::required("num", num, l + 1)?,
                Output::required("den", den, m + 1)?,
            )
        };
        let approximant = crate::pade::pade(c, l, m)?;
        num.write(approximant.value.num.iter().copied());
        den.write(approximant.value.den.iter().copied());
        approximant.strict().map(drop)
    })
}
