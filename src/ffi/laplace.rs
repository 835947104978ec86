//! The calls that invert Laplace transforms.

use super::batch::Batch;
use super::boundary::{call, call_batch};
use super::pointers::{Output, array, construct, destroy, reference};
use super::types::{compqd_complex, compqd_status};
use crate::base::error::{Error, Fault, Result, at_most, require};
use crate::laplace::{MAX_TIMES, Plan, Results, SAMPLES, Settings};

/// A plan for inverting Laplace transforms: a set of times, and the points at which F must be sampled to get f there.
/// Make one, evaluate F at its points, and pass the samples to compqd_laplace_invert. The method is that of de Hoog,
/// Knight and Stokes: a Fourier series, summed by the continued fraction that its qd table gives.
pub struct compqd_laplace(Plan);

/// Settings for a plan. Start from `compqd_laplace_options opts = {0};`, as zero always means the default.
#[repr(C)]
pub struct compqd_laplace_options {
    /// No singularity of F has a larger real part, so that f grows no faster than exp(abscissa t). One that is too
    /// small gives wrong values, which no estimate can detect. A negative one keeps the digits of a decaying f.
    pub abscissa: f64,
    /// No singularity that matters has a larger |imaginary part|. The plan adds samples to reach it. Oscillations
    /// beyond the last sample are missing from both the values and their errors.
    pub frequency: f64,
    /// The samples' relative accuracy, which is less than 1. The default is u; for pairs, give 1e-32.
    pub accuracy: f64,
    /// The share of the size of f that an error may reach without COMPQD_INACCURATE. The default is 1e-6.
    pub tolerance: f64,
    /// The samples on the line for a full decade of times, from 3 to 10,001. The default is 41, rising to 73 as
    /// `accuracy` goes from u to that of pairs.
    pub samples: usize,
    /// Must be zero.
    pub reserved: [usize; 8],
}

/// # Safety
/// `opts` is NULL or valid.
unsafe fn settings(opts: *const compqd_laplace_options) -> Result<Settings> {
    if opts.is_null() {
        return Ok(Settings::default());
    }
    // SAFETY: passed on to the caller.
    let opts = unsafe { reference("opts", opts) }?;
    let &compqd_laplace_options { abscissa, frequency, accuracy, tolerance, samples, reserved } = opts;
    match reserved.iter().position(|&word| word != 0) {
        Some(index) => Err(Fault::Reserved(index).into()),
        None => Ok(Settings { abscissa, frequency, accuracy, tolerance, samples }),
    }
}

/// Plans for up to 2^28 positive times, in any order and over any number of decades. Free the result with
/// compqd_laplace_free. On failure `*out` is NULL.
///
/// The times are cut into windows of a decade or less. Each gets a line of samples, and one real point that shows the
/// later level of f. By default that makes 42 points for a full decade, and 30 for one time alone.
///
/// COMPQD_TOO_LARGE: `opts->frequency` would take a line past 10,001 samples.
/// COMPQD_UNDEFINED: a time is so small that its points overflow, or so large that exp(abscissa t) does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_laplace_plan(
    t: *const f64,
    times: usize,
    opts: *const compqd_laplace_options,
    out: *mut *mut compqd_laplace,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_laplace_plan", || unsafe {
        construct(out, || {
            at_most("times", times, MAX_TIMES)?;
            Plan::new(array("t", t, times)?, settings(opts)?).map(compqd_laplace)
        })
    })
}

/// As compqd_laplace_plan, for a code that has its samples already: `len` of them, from 3 to 10,001, at
/// s_k = shift + i k step. In de Hoog's terms, `shift` is gamma, `step` is pi / T and `len` is 2M + 1, though it may be
/// even. Each time is less than 2 pi / step. `shift` exceeds `opts->abscissa`, `opts->frequency` is less than
/// (len - 2) step, and `opts->samples` is not used.
///
/// The line cannot tell f(t) from exp(-shift P) f(t + P), where P is 2 pi / step. The errors allow for an f that is
/// rising by the end of the period, but not for a sharp front that arrives in its last eighth or after it.
///
/// COMPQD_UNDEFINED: exp(shift t) is beyond the range of doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_laplace_plan_line(
    t: *const f64,
    times: usize,
    shift: f64,
    step: f64,
    len: usize,
    opts: *const compqd_laplace_options,
    out: *mut *mut compqd_laplace,
) -> compqd_status {
    // SAFETY: the module's contract.
    call("compqd_laplace_plan_line", || unsafe {
        construct(out, || {
            at_most("times", times, MAX_TIMES)?;
            Plan::on_line(array("t", t, times)?, shift, step, len, settings(opts)?).map(compqd_laplace)
        })
    })
}

/// Frees a plan. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_laplace_free(plan: *mut compqd_laplace) {
    // SAFETY: the module's contract.
    unsafe { destroy(plan) }
}

/// The number of points; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_laplace_len(plan: *const compqd_laplace) -> usize {
    // SAFETY: the module's contract.
    unsafe { reference("plan", plan) }.map_or(0, |plan| plan.0.len())
}

/// Copies the points to `s`, which has room for `capacity` items. None has a negative imaginary part. Those of
/// compqd_laplace_plan are exact as doubles, so F may be evaluated at them in higher precision.
///
/// COMPQD_BUFFER_TOO_SMALL: `capacity` is less than compqd_laplace_len.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_laplace_points(
    plan: *const compqd_laplace,
    s: *mut compqd_complex,
    capacity: usize,
) -> compqd_status {
    call("compqd_laplace_points", || {
        // SAFETY: the module's contract.
        let (plan, s) = unsafe { (&reference("plan", plan)?.0, Output::required("s", s, capacity)?) };
        require(capacity >= plan.len(), Fault::BufferTooSmall { capacity, needed: plan.len() })?;
        s.write(plan.points().map(Into::into));
        Ok(())
    })
}

/// Inverts the transforms of `batch` real functions. For each in turn, `f` and `f_lo` (or NULL) hold F at the plan's
/// compqd_laplace_len points, and `value` and `error` (or NULL) get one item for each of its times, in the order that
/// they were given. An error is an estimate of the absolute error, from the missing terms, the samples' accuracy and
/// aliasing together. A transform's bits do not depend on its place, its neighbours or `batch`, which may be 0.
///
/// `status` (or NULL) gets each transform's status. The call returns the first that is not OK, and its message names
/// the transform as a problem, counted from 0. With these three, the other transforms are not affected:
/// COMPQD_INACCURATE: the values and errors are valid, but an error exceeds the plan's tolerance times the size of f.
/// That size is the largest |f| that the values and the samples show, which includes its level before and
/// after the plan's times.
/// COMPQD_NOT_FINITE: a sample is NaN or infinite. The values and errors are NaN.
/// COMPQD_UNDEFINED: a value overflows, and reads as infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compqd_laplace_invert(
    plan: *const compqd_laplace,
    f: *const compqd_complex,
    f_lo: *const compqd_complex,
    batch: usize,
    value: *mut f64,
    error: *mut f64,
    status: *mut i32,
) -> compqd_status {
    call_batch("compqd_laplace_invert", || {
        let mut copies = Default::default();
        // SAFETY: the module's contract. Both complex types are two doubles in C layout.
        let (plan, samples, mut outputs) = unsafe {
            let plan = &reference("plan", plan)?.0;
            let (len, times) = (plan.len(), plan.times());
            let mut problems = Batch::new(batch, len.max(times), status)?;
            let value = problems.output("value", value, times)?;
            let error = problems.optional("error", error, times)?;
            let samples = problems.input(SAMPLES, [f.cast(), f_lo.cast()], len, &mut copies)?;
            (plan, samples, Outputs { problems, times, value, error })
        };
        plan.invert(samples, &mut outputs)?;
        Ok(outputs.problems)
    })
}

struct Outputs {
    problems: Batch,
    times: usize,
    value: Output<f64>,
    error: Output<f64>,
}

impl Results for Outputs {
    fn put(&mut self, transform: usize, time: usize, value: f64, error: f64) {
        self.value.write_at(transform * self.times + time, [value]);
        self.error.write_at(transform * self.times + time, [error]);
    }

    fn end(&mut self, transform: usize, failure: Option<Error>) {
        self.problems.report(transform, failure);
    }
}
