//! The calls on a continued fraction.

use super::boundary::call;
use super::pointers::{Output, array, coefficients, construct, destroy, reference};
use super::types::{compqd_complex, compqd_options, compqd_status, options};
use crate::base::error::{Fault, Outcome, Result, at_most, require};
use crate::series::coefficients::{MAX_LEN, POLYNOMIAL, SERIES, require_finite, require_finite_complex};
use crate::{Complex, Fraction};

/// The C-fraction of a power series:
///
///   f(z) = a0 + a1 z^p1 / (1 + a2 z^p2 / (1 + ...)).
///
/// In a regular C-fraction every power is 1. Zero coefficients, as in cos or arctan, give higher ones.
pub struct compqd_fraction(Fraction);

/// Expands from 1 to 100,001 coefficients, in O(len) memory and O(len^2) time. Free the result with
/// compqd_fraction_free. On failure `*out` is NULL.
///
/// The fraction of a rational function ends where the remainder collapses into the coefficients' rounding error.
/// If they are less accurate than their format (u for doubles, u^2 for pairs), put their relative accuracy in
/// `opts->tolerance`.
///
/// COMPQD_UNDEFINED: a term is beyond the range of doubles.
/// COMPQD_INACCURATE: there is no result, because some coefficient is so small beside its neighbours (by 40
/// orders of magnitude or more) that the terms after it cancel completely. Set it to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_build(
    c: *const f64,
    c_lo: *const f64,
    len: usize,
    opts: *const compqd_options,
    out: *mut *mut compqd_fraction,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_fraction_build", || unsafe {
        construct(out, || {
            at_most("len", len, MAX_LEN)?;
            Fraction::new(coefficients(SERIES, c, c_lo, len)?, &options(opts)?).map(compqd_fraction)
        })
    })
}

/// Makes a fraction from `len` terms, as compqd_fraction_terms gives them, in O(len) time. Only a[0] may be zero.
/// power[0] is 0 and the others are from 1 to 100,001; if `power` is NULL they are 1. Nothing is known of the terms'
/// accuracy, so `error` and `sensitivity` read as infinite. On failure `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_from_terms(
    a: *const f64,
    a_lo: *const f64,
    power: *const usize,
    len: usize,
    out: *mut *mut compqd_fraction,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_fraction_from_terms", || unsafe {
        construct(out, || {
            at_most("len", len, MAX_LEN)?;
            let powers = if power.is_null() { None } else { Some(array("power", power, len)?) };
            Fraction::from_terms(coefficients(POLYNOMIAL, a, a_lo, len)?, powers).map(compqd_fraction)
        })
    })
}

/// Makes an independent copy. On failure `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_clone(
    f: *const compqd_fraction,
    out: *mut *mut compqd_fraction,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_fraction_clone", || unsafe {
        construct(out, || reference("f", f)?.0.try_clone().map(compqd_fraction))
    })
}

/// Frees a fraction. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_free(f: *mut compqd_fraction) {
    // SAFETY: the module's contract.
    unsafe { destroy(f) }
}

/// The number of terms, a0 included; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_len(f: *const compqd_fraction) -> usize {
    // SAFETY: the module's contract.
    unsafe { reference("f", f) }.map_or(0, |f| f.0.terms().len())
}

/// Copies the terms. Each array is NULL, or has room for `capacity` items. Term k is (a[k] + a_lo[k]) z^power[k],
/// with power[0] = 0. `error` and `sensitivity` are as in compqd_entry; the first request for either takes O(len^2)
/// time.
///
/// COMPQD_BUFFER_TOO_SMALL: `capacity` is less than compqd_fraction_len.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_terms(
    f: *const compqd_fraction,
    a: *mut f64,
    a_lo: *mut f64,
    power: *mut usize,
    error: *mut f64,
    sensitivity: *mut f64,
    capacity: usize,
) -> compqd_status {
    call("compqd_fraction_terms", || {
        // SAFETY: the module's contract.
        let (fraction, a, a_lo, power, error, sensitivity) = unsafe {
            (
                &reference("f", f)?.0,
                Output::optional("a", a, capacity)?,
                Output::optional("a_lo", a_lo, capacity)?,
                Output::optional("power", power, capacity)?,
                Output::optional("error", error, capacity)?,
                Output::optional("sensitivity", sensitivity, capacity)?,
            )
        };
        let terms = fraction.terms();
        require(capacity >= terms.len(), Fault::BufferTooSmall { capacity, needed: terms.len() })?;
        if error.is_wanted() || sensitivity.is_wanted() {
            let estimates = fraction.estimates()?;
            error.write(estimates.iter().map(|estimate| estimate.error));
            sensitivity.write(estimates.iter().map(|estimate| estimate.sensitivity));
        }
        a.write(terms.iter().map(|term| term.value));
        a_lo.write(terms.iter().map(|term| term.lo));
        power.write(terms.iter().map(|term| term.power));
        Ok(())
    })
}

/// Evaluates the first `terms` terms (a0 is the first; 0 means all) at `count` points, in double-double and
/// without overflow on the way. `value` may be `x`.
///
/// COMPQD_OUT_OF_RANGE: `terms` is more than compqd_fraction_len.
/// COMPQD_UNDEFINED: a point is a pole, or its value overflows. Such values are NaN, and the others are valid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_eval(
    f: *const compqd_fraction,
    terms: usize,
    x: *const f64,
    count: usize,
    value: *mut f64,
) -> compqd_status {
    let check = |points: &[f64]| require_finite("x", points);
    // SAFETY: the module's contract.
    call("compqd_fraction_eval", || unsafe {
        evaluate(f, terms, ("x", x, count), value, check, Fraction::evaluate)
    })
}

/// As compqd_fraction_eval, at complex points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_fraction_eval_complex(
    f: *const compqd_fraction,
    terms: usize,
    z: *const compqd_complex,
    count: usize,
    value: *mut compqd_complex,
) -> compqd_status {
    let points = ("z", z.cast::<Complex>(), count);
    // SAFETY: the module's contract. Both complex types are two doubles in C layout.
    call("compqd_fraction_eval_complex", || unsafe {
        evaluate(
            f,
            terms,
            points,
            value.cast(),
            |points| require_finite_complex("z", points),
            Fraction::evaluate_complex,
        )
    })
}

/// Checks everything, so that a refusal leaves `value` untouched, then copies the points there and evaluates.
///
/// # Safety
/// The module's contract.
unsafe fn evaluate<T>(
    f: *const compqd_fraction,
    terms: usize,
    (name, points, count): (&'static str, *const T, usize),
    value: *mut T,
    check: impl FnOnce(&[T]) -> Result<()>,
    in_place: fn(&Fraction, usize, &mut [T]) -> Result<Outcome<()>>,
) -> Result<()> {
    // SAFETY: passed on to the caller. `copy` allows overlap, and the points are not read after it.
    unsafe {
        let fraction = &reference("f", f)?.0;
        let (source, output) = (array(name, points, count)?, Output::required("value", value, count)?);
        fraction.first(terms)?;
        check(source)?;
        if count > 0 {
            std::ptr::copy(points, value, count);
        }
        in_place(fraction, terms, output.into_slice())?.strict()
    }
}
