//! The calls on a qd table.

use super::boundary::call;
use super::pointers::{Output, coefficients, construct, destroy, exclusive, reference};
use super::types::{compqd_entry, compqd_options, compqd_status, kind_of, options};
use crate::base::error::{Fault, Result, require};
use crate::qd::table::shape::Shape;
use crate::series::coefficients::SERIES;
use crate::{Entry, Kind, Status, Table};

/// The qd table of a power series. Columns count from m = 1 and rows from n = 0:
///
///   q_1^(n) = c[n+1] / c[n],    e_0^(n) = 0,
///   e_m^(n) = q_m^(n+1) - q_m^(n) + e_(m-1)^(n+1),         len - 2m rows,
///   q_(m+1)^(n) = q_m^(n+1) e_m^(n+1) / e_m^(n),           len - 2m - 1 rows.
pub struct compqd_table(pub(super) Table);

/// Builds the table of `len` >= 2 coefficients, by `opts->method` and up to `opts->max_columns`. It may have 2^28
/// entries, which is a whole table of 23,170 coefficients. Free it with compqd_free. On failure `*out` is NULL.
///
/// A zero divisor does not fail the build: the entries that depend on it, and no others, are undefined.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_build(
    c: *const f64,
    c_lo: *const f64,
    len: usize,
    opts: *const compqd_options,
    out: *mut *mut compqd_table,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_build", || unsafe {
        construct(out, || {
            let options = options(opts)?;
            Shape::new(len, options.max_columns)?;
            Table::new(coefficients(SERIES, c, c_lo, len)?, &options).map(compqd_table)
        })
    })
}

/// Gives the table new coefficients, with the options that it was built with. It allocates only when the table
/// has to grow. On failure the table is as it was. No other thread may be using it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_rebuild(
    t: *mut compqd_table,
    c: *const f64,
    c_lo: *const f64,
    len: usize,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_rebuild", || unsafe {
        let table = &mut exclusive("t", t)?.0;
        table.shape_for(len)?;
        table.rebuild(coefficients(SERIES, c, c_lo, len)?)
    })
}

/// Makes an independent copy. On failure `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_clone(t: *const compqd_table, out: *mut *mut compqd_table) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_clone", || unsafe { construct(out, || reference("t", t)?.0.try_clone().map(compqd_table)) })
}

/// Frees a table. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_free(t: *mut compqd_table) {
    // SAFETY: the module's contract.
    unsafe { destroy(t) }
}

/// The number of columns of this kind; 0 for NULL or an unknown kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_columns(t: *const compqd_table, kind: i32) -> usize {
    // SAFETY: the module's contract.
    unsafe { reference("t", t) }.and_then(|t| Ok(t.0.columns(kind_of(kind)?))).unwrap_or(0)
}

/// The number of rows in column `m` of this kind; 0 for NULL, or if there is no such column.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_column_len(t: *const compqd_table, kind: i32, m: usize) -> usize {
    // SAFETY: the module's contract.
    unsafe { reference("t", t) }.and_then(|t| Ok(t.0.column_len(kind_of(kind)?, m))).unwrap_or(0)
}

/// Reads q_m^(n). An entry that is zero in theory, as for a rational function, usually comes out as rounding
/// error, and so do those computed from it; compqd_get_entry tells.
///
/// COMPQD_OUT_OF_RANGE: there is no such entry.
/// COMPQD_UNDEFINED: it depends on a zero divisor or an overflow, which the message names. `*value` is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_get_q(
    t: *const compqd_table,
    m: usize,
    n: usize,
    value: *mut f64,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_get_q", || unsafe { read(t, "value", value, f64::NAN, |table| table.get(Kind::Q, m, n)) })
}

/// Reads e_m^(n), as compqd_get_q does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_get_e(
    t: *const compqd_table,
    m: usize,
    n: usize,
    value: *mut f64,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_get_e", || unsafe { read(t, "value", value, f64::NAN, |table| table.get(Kind::E, m, n)) })
}

/// Copies column `m` to `value` and, unless it is NULL, the low parts to `lo`. Each has room for `capacity`
/// items. The first request for low parts after a build or rebuild takes about as long as the build did.
///
/// COMPQD_OUT_OF_RANGE: there is no such column.
/// COMPQD_BUFFER_TOO_SMALL: `capacity` is less than compqd_column_len.
/// COMPQD_UNDEFINED: the whole column is copied, with NaN for its undefined entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_get_column(
    t: *const compqd_table,
    kind: i32,
    m: usize,
    value: *mut f64,
    lo: *mut f64,
    capacity: usize,
) -> compqd_status {
    // SAFETY: the module's contract. The two slices are made only if they do not overlap.
    call("compqd_get_column", || unsafe {
        let (table, kind) = (&reference("t", t)?.0, kind_of(kind)?);
        let used = capacity.min(table.column_len(kind, m));
        let (value, lo) = (Output::required("value", value, used)?, Output::optional("lo", lo, used)?);
        require(!value.overlaps(&lo), Fault::Invalid("lo", "overlaps value"))?;
        table.copy_column(kind, m, value.into_slice(), lo.is_wanted().then(|| lo.into_slice()))?.strict()
    })
}

/// Reads an entry with its condition number, error bound and error estimates, which are deterministic.
///
/// The first call that reaches a column analyses the table up to that column, and the table keeps the results, 32
/// bytes an entry, until it is rebuilt. Reading every entry thus costs O(len^2) in all.
///
/// COMPQD_OUT_OF_RANGE: there is no such entry.
/// COMPQD_UNDEFINED: as for compqd_get_q. `value` and `lo` are NaN, and the other fields infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_get_entry(
    t: *const compqd_table,
    kind: i32,
    m: usize,
    n: usize,
    out: *mut compqd_entry,
) -> compqd_status {
    const NAN: f64 = f64::NAN;
    const INF: f64 = f64::INFINITY;
    const UNDEFINED: compqd_entry =
        compqd_entry { value: NAN, lo: NAN, cond: INF, bound: INF, error: INF, sensitivity: INF };
    let entry = |table: &Table| {
        let Entry { value, lo, cond, bound, error, sensitivity } = table.entry(kind_of(kind)?, m, n)?;
        Ok(compqd_entry { value, lo, cond, bound, error, sensitivity })
    };
    // SAFETY: the module's contract.
    call("compqd_get_entry", || unsafe { read(t, "out", out, UNDEFINED, entry) })
}

/// Writes what `get` finds to `out`, or `undefined` if that is the reason why it fails.
///
/// # Safety
/// The module's contract.
unsafe fn read<T>(
    t: *const compqd_table,
    name: &'static str,
    out: *mut T,
    undefined: T,
    get: impl FnOnce(&Table) -> Result<T>,
) -> Result<()> {
    // SAFETY: passed on to the caller.
    let (table, out) = unsafe { (&reference("t", t)?.0, Output::required(name, out, 1)?) };
    get(table).map(|found| out.write([found])).inspect_err(|error| {
        if error.status() == Status::Undefined {
            out.write([undefined]);
        }
    })
}
