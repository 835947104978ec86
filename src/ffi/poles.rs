//! The calls that find poles.

use super::boundary::call;
use super::handle::either;
use super::pointers::{Output, coefficients, reference};
use super::table::compqd_table;
use super::types::{compqd_complex, compqd_options, compqd_status, options};
use crate::base::error::at_most;
use crate::poles::MAX_POLE_LEN;
use crate::series::coefficients::SERIES;

/// The paper's estimates of poles m + 1 to m + j, from a row of your choice. It writes the reciprocals of the `j`
/// zeros of p_j^(n), nearest to the origin first, where p_0 = 1 and
///
///   p_(k+1)^(n)(z) = z p_k^(n+1)(z) - q_(m+k+1)^(n) p_k^(n)(z).
///
/// With j = 1 that is 1 / q_(m+1)^(n). `m` may be 0, and `n` is a row of q_(m+j). The time grows as j^3.
///
/// COMPQD_OUT_OF_RANGE: the table has no entry q_(m+j)^(n).
/// COMPQD_UNDEFINED: that entry is undefined, or a pole is at infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_pole_group(
    t: *const compqd_table,
    m: usize,
    j: usize,
    n: usize,
    poles: *mut compqd_complex,
) -> compqd_status {
    call("compqd_pole_group", || {
        // SAFETY: the module's contract.
        let (table, poles) = unsafe { (&reference("t", t)?.0, Output::required("poles", poles, j)?) };
        let found = either!(table, |t| crate::poles::pole_group(t, m, j, n))?;
        poles.write(found.value.iter().map(|&pole| pole.into()));
        found.strict().map(drop)
    })
}

/// The poles of a function, from 2 to 4,096 coefficients of its series. It chooses rows and columns itself, and
/// reports only poles that have settled, so an entire function or a branch cut gives none.
///
/// The nearest `capacity` poles go to `poles`, nearest first and a k-fold pole k times, and estimates of their
/// absolute errors to `error` (or NULL). `*count` becomes the number written, or 0 on failure. If the coefficients
/// are less accurate than their format (u for doubles, u^2 for pairs), put their relative accuracy in
/// `opts->tolerance`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_poles(
    c: *const f64,
    c_lo: *const f64,
    len: usize,
    opts: *const compqd_options,
    poles: *mut compqd_complex,
    error: *mut f64,
    capacity: usize,
    count: *mut usize,
) -> compqd_status {
    call("compqd_poles", || {
        // SAFETY: the module's contract.
        let count = unsafe { Output::required("count", count, 1) }?;
        count.write([0]);
        at_most("len", len, MAX_POLE_LEN)?;
        // SAFETY: the module's contract.
        let (c, options, poles, error) = unsafe {
            let (c, options) = (coefficients(SERIES, c, c_lo, len)?, options(opts)?);
            (
                c,
                options,
                Output::required("poles", poles, capacity)?,
                Output::optional("error", error, capacity)?,
            )
        };
        let found = crate::poles::poles(c, &options)?;
        poles.write(found.iter().map(|pole| pole.value.into()));
        error.write(found.iter().map(|pole| pole.error));
        count.write([found.len().min(capacity)]);
        Ok(())
    })
}
