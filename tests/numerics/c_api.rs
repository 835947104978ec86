//! The calls that only the C interface has, on Rust's slices.
//!
//! Every `unsafe` block here passes arrays of the lengths that the header asks for.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{null, null_mut};

use compqd::{Complex, Kind};

use crate::complex_numbers::ComplexInput;
use crate::exact::Input;

pub const OK: i32 = 0;
pub const UNDEFINED: i32 = 4;

type C = Complex;
type Handle = *mut c_void;

#[repr(C)]
#[derive(Default)]
pub struct Options {
    max_columns: usize,
    max_sweeps: usize,
    pub tolerance: f64,
    method: i32,
    reserved: [i32; 25],
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    pub value: C,
    pub lo: C,
    pub cond: f64,
    pub bound: f64,
    pub error: f64,
    pub sensitivity: f64,
}

#[rustfmt::skip]
unsafe extern "C" {
    fn compqd_last_error() -> *const c_char;
    fn compqd_series_mul_complex(a: *const C, a_lo: *const C, a_len: usize, b: *const C, b_lo: *const C, b_len: usize,
                                 out: *mut C, out_lo: *mut C, len: usize) -> i32;
    fn compqd_series_div_complex(a: *const C, a_lo: *const C, a_len: usize, b: *const C, b_lo: *const C, b_len: usize,
                                 out: *mut C, out_lo: *mut C, len: usize) -> i32;
    fn compqd_build_complex(c: *const C, lo: *const C, len: usize, opts: &Options, out: &mut Handle) -> i32;
    fn compqd_free(t: Handle);
    fn compqd_get_q_complex(t: Handle, m: usize, n: usize, value: &mut C) -> i32;
    fn compqd_get_e_complex(t: Handle, m: usize, n: usize, value: &mut C) -> i32;
    fn compqd_get_entry_complex(t: Handle, kind: i32, m: usize, n: usize, out: &mut Entry) -> i32;
    fn compproqd_roots_complex(a: *const C, lo: *const C, len: usize, opts: *const Options, roots: *mut C,
                               radius: *mut f64, count: &mut usize) -> i32;
    fn compproqd_spread(a: *const f64, lo: *const f64, len: usize, accuracy: f64, roots: *const C, count: usize,
                        spread: *mut f64) -> i32;
    fn compproqd_spread_complex(a: *const C, lo: *const C, len: usize, accuracy: f64, roots: *const C, count: usize,
                                spread: *mut f64) -> i32;
    fn compqd_fraction_build_complex(c: *const C, lo: *const C, len: usize, opts: &Options, out: &mut Handle) -> i32;
    fn compqd_fraction_free(f: Handle);
    fn compqd_fraction_len(f: Handle) -> usize;
    fn compqd_fraction_terms_complex(f: Handle, a: *mut C, lo: *mut C, power: *mut usize, error: *mut f64,
                                     sensitivity: *mut f64, capacity: usize) -> i32;
    fn compqd_fraction_eval_complex(f: Handle, terms: usize, z: *const C, count: usize, value: *mut C) -> i32;
    fn compqd_fraction_sum(f: Handle, z: *const C, count: usize, value: *mut C, error: *mut f64) -> i32;
    fn compqd_fraction_build(c: *const f64, lo: *const f64, len: usize, opts: &Options, out: &mut Handle) -> i32;
    fn compqd_residues_complex(c: *const C, lo: *const C, len: usize, opts: &Options, poles: *mut C, residues: *mut C,
                               error: *mut f64, capacity: usize, count: &mut usize) -> i32;
    fn compqd_pade_robust(c: *const f64, lo: *const f64, len: usize, l: usize, m: usize, opts: &Options,
                          num: *mut f64, den: *mut f64, error: &mut f64) -> i32;
    fn compqd_pade_robust_complex(c: *const C, lo: *const C, len: usize, l: usize, m: usize, opts: &Options,
                                  num: *mut C, den: *mut C, error: &mut f64) -> i32;
    fn compqd_pade_eval(num: *const f64, l: usize, den: *const f64, m: usize, x: *const f64, count: usize,
                        value: *mut f64) -> i32;
    fn compproqd_roots_batch(a: *const f64, lo: *const f64, len: usize, batch: usize, opts: *const Options,
                             roots: *mut C, radius: *mut f64, count: *mut usize, status: *mut i32) -> i32;
    fn compproqd_roots_batch_complex(a: *const C, lo: *const C, len: usize, batch: usize, opts: *const Options,
                                     roots: *mut C, radius: *mut f64, count: *mut usize, status: *mut i32) -> i32;
    fn compqd_row_batch(c: *const f64, lo: *const f64, len: usize, batch: usize, opts: &Options, row: *mut f64,
                        row_lo: *mut f64, status: *mut i32) -> i32;
}

fn within(tolerance: f64) -> Options {
    Options { tolerance, ..Options::default() }
}

pub fn last_error() -> String {
    unsafe { CStr::from_ptr(compqd_last_error()) }.to_str().unwrap().to_owned()
}

#[track_caller]
fn ok(status: i32) {
    assert_eq!(status, OK, "{}", last_error());
}

/// The product, or else the quotient.
pub fn combine(a: &ComplexInput, b: &ComplexInput, len: usize, multiply: bool) -> ComplexInput {
    let (mut hi, mut lo) = (vec![C::default(); len], vec![C::default(); len]);
    let call = if multiply { compqd_series_mul_complex } else { compqd_series_div_complex };
    let ((a, a_lo, a_len), (b, b_lo, b_len)) = (a.raw(), b.raw());
    ok(unsafe { call(a, a_lo, a_len, b, b_lo, b_len, hi.as_mut_ptr(), lo.as_mut_ptr(), len) });
    ComplexInput { hi, lo }
}

pub struct Table(Handle);

impl Table {
    pub fn new(c: &ComplexInput, method: i32) -> Self {
        let ((c, lo, len), mut table) = (c.raw(), null_mut());
        ok(unsafe {
            compqd_build_complex(c, lo, len, &Options { method, ..Options::default() }, &mut table)
        });
        Self(table)
    }

    /// `None` if it is undefined.
    pub fn get(&self, kind: Kind, m: usize, n: usize) -> Option<C> {
        let (get, mut value) =
            (if kind == Kind::Q { compqd_get_q_complex } else { compqd_get_e_complex }, C::default());
        let status = unsafe { get(self.0, m, n, &mut value) };
        (status != UNDEFINED).then(|| ok(status)).map(|()| value)
    }

    pub fn entry(&self, kind: Kind, m: usize, n: usize) -> Option<Entry> {
        let mut entry = Entry::default();
        let status = unsafe { compqd_get_entry_complex(self.0, (kind == Kind::E).into(), m, n, &mut entry) };
        (status != UNDEFINED).then(|| ok(status)).map(|()| entry)
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        unsafe { compqd_free(self.0) }
    }
}

/// The roots, their radii and the status.
pub fn roots(a: &ComplexInput) -> (Vec<C>, Vec<f64>, i32) {
    let ((a, lo, len), mut count) = (a.raw(), 0);
    let (mut roots, mut radii) = (vec![C::default(); len], vec![0.0; len]);
    let status = unsafe {
        compproqd_roots_complex(a, lo, len, null(), roots.as_mut_ptr(), radii.as_mut_ptr(), &mut count)
    };
    roots.truncate(count);
    radii.truncate(count);
    (roots, radii, status)
}

pub fn spread(a: &Input, accuracy: f64, roots: &[C]) -> Vec<f64> {
    let (mut spread, (z, count)) = (vec![0.0; roots.len()], (roots.as_ptr(), roots.len()));
    ok(unsafe {
        compproqd_spread(a.hi.as_ptr(), a.lo.as_ptr(), a.hi.len(), accuracy, z, count, spread.as_mut_ptr())
    });
    spread
}

pub fn complex_spread(a: &ComplexInput, roots: &[C]) -> Vec<f64> {
    let (mut spread, (a, lo, len)) = (vec![0.0; roots.len()], a.raw());
    ok(unsafe {
        compproqd_spread_complex(a, lo, len, 0.0, roots.as_ptr(), roots.len(), spread.as_mut_ptr())
    });
    spread
}

pub struct Fraction(Handle);

impl Fraction {
    pub fn new(c: &ComplexInput, tolerance: f64) -> Self {
        let ((c, lo, len), mut fraction) = (c.raw(), null_mut());
        ok(unsafe { compqd_fraction_build_complex(c, lo, len, &within(tolerance), &mut fraction) });
        Self(fraction)
    }

    pub fn real(c: &Input, tolerance: f64) -> Self {
        let (Input { hi, lo }, mut fraction) = (c, null_mut());
        ok(unsafe {
            compqd_fraction_build(hi.as_ptr(), lo.as_ptr(), hi.len(), &within(tolerance), &mut fraction)
        });
        Self(fraction)
    }

    /// The function's value at each point, and its error.
    pub fn sum(&self, z: &[C]) -> Vec<(C, f64)> {
        let (mut values, mut errors) = (z.to_vec(), vec![0.0; z.len()]);
        ok(unsafe {
            compqd_fraction_sum(self.0, z.as_ptr(), z.len(), values.as_mut_ptr(), errors.as_mut_ptr())
        });
        values.into_iter().zip(errors).collect()
    }

    /// Each term's value, power and error estimate.
    pub fn terms(&self) -> Vec<(C, usize, f64)> {
        let len = unsafe { compqd_fraction_len(self.0) };
        let (mut a, mut power, mut error) = (vec![C::default(); len], vec![0; len], vec![0.0; len]);
        let (a_out, power_out, error_out) = (a.as_mut_ptr(), power.as_mut_ptr(), error.as_mut_ptr());
        ok(unsafe {
            compqd_fraction_terms_complex(self.0, a_out, null_mut(), power_out, error_out, null_mut(), len)
        });
        (0..len).map(|k| (a[k], power[k], error[k])).collect()
    }

    pub fn at(&self, z: C) -> C {
        let mut value = C::default();
        ok(unsafe { compqd_fraction_eval_complex(self.0, 0, &z, 1, &mut value) });
        value
    }
}

impl Drop for Fraction {
    fn drop(&mut self) {
        unsafe { compqd_fraction_free(self.0) }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pole {
    pub value: C,
    pub residue: C,
    pub error: f64,
}

pub fn poles(c: &ComplexInput, tolerance: f64) -> Vec<Pole> {
    let ((c, lo, len), mut count) = (c.raw(), 0);
    let (mut poles, mut residues, mut errors) =
        (vec![C::default(); len], vec![C::default(); len], vec![0.0; len]);
    let (p, r, e) = (poles.as_mut_ptr(), residues.as_mut_ptr(), errors.as_mut_ptr());
    ok(unsafe { compqd_residues_complex(c, lo, len, &within(tolerance), p, r, e, len, &mut count) });
    (0..count).map(|i| Pole { value: poles[i], residue: residues[i], error: errors[i] }).collect()
}

/// An approximant without the zeros that pad it.
#[derive(Debug)]
pub struct Robust<T> {
    pub num: Vec<T>,
    pub den: Vec<T>,
    pub error: f64,
}

impl<T: Copy + Default + PartialEq> Robust<T> {
    fn new(l: usize, m: usize, call: impl FnOnce(*mut T, *mut T, &mut f64) -> i32) -> Self {
        let (mut num, mut den, mut error) = (vec![T::default(); l + 1], vec![T::default(); m + 1], 0.0);
        ok(call(num.as_mut_ptr(), den.as_mut_ptr(), &mut error));
        for terms in [&mut num, &mut den] {
            terms.truncate(terms.iter().rposition(|&x| x != T::default()).map_or(1, |last| last + 1));
        }
        Self { num, den, error }
    }

    pub fn degrees(&self) -> (usize, usize) {
        (self.num.len() - 1, self.den.len() - 1)
    }
}

pub fn robust(Input { hi, lo }: &Input, l: usize, m: usize, tolerance: f64) -> Robust<f64> {
    Robust::new(l, m, |num, den, error| unsafe {
        compqd_pade_robust(hi.as_ptr(), lo.as_ptr(), hi.len(), l, m, &within(tolerance), num, den, error)
    })
}

pub fn complex_robust(c: &ComplexInput, l: usize, m: usize, tolerance: f64) -> Robust<C> {
    let (c, lo, len) = c.raw();
    Robust::new(l, m, |num, den, error| unsafe {
        compqd_pade_robust_complex(c, lo, len, l, m, &within(tolerance), num, den, error)
    })
}

/// num(x) / den(x), and the status.
pub fn ratio_at(num: &[f64], den: &[f64], x: f64) -> (f64, i32) {
    let mut value = 0.0;
    let status = unsafe {
        compqd_pade_eval(num.as_ptr(), num.len() - 1, den.as_ptr(), den.len() - 1, &x, 1, &mut value)
    };
    (value, status)
}

/// One problem of a batch, with all its places.
#[derive(Clone, Debug)]
pub struct Solved {
    pub roots: Vec<C>,
    pub radii: Vec<f64>,
    pub count: usize,
    pub status: i32,
}

type RootsBatch<T> = unsafe extern "C" fn(
    *const T,
    *const T,
    usize,
    usize,
    *const Options,
    *mut C,
    *mut f64,
    *mut usize,
    *mut i32,
) -> i32;

fn solve_batch<T>(call: RootsBatch<T>, [hi, lo]: [Vec<T>; 2], batch: usize) -> Vec<Solved> {
    let (len, n) = (hi.len() / batch, hi.len() / batch - 1);
    let (mut roots, mut radii) = (vec![C::default(); n * batch], vec![0.0; n * batch]);
    let (mut counts, mut statuses) = (vec![0; batch], vec![-1; batch]);
    let (z, r) = (roots.as_mut_ptr(), radii.as_mut_ptr());
    let first = unsafe {
        call(hi.as_ptr(), lo.as_ptr(), len, batch, null(), z, r, counts.as_mut_ptr(), statuses.as_mut_ptr())
    };
    assert_eq!(first, statuses.iter().copied().find(|&status| status != OK).unwrap_or(OK));
    let solved = |i: usize| Solved {
        roots: roots[i * n..][..n].to_vec(),
        radii: radii[i * n..][..n].to_vec(),
        count: counts[i],
        status: statuses[i],
    };
    (0..batch).map(solved).collect()
}

fn end_to_end(inputs: &[Input]) -> [Vec<f64>; 2] {
    [inputs.iter().flat_map(|x| x.hi.clone()).collect(), inputs.iter().flat_map(|x| x.lo.clone()).collect()]
}

pub fn roots_batch(inputs: &[Input]) -> Vec<Solved> {
    solve_batch(compproqd_roots_batch, end_to_end(inputs), inputs.len())
}

pub fn complex_roots_batch(inputs: &[ComplexInput]) -> Vec<Solved> {
    let parts = [
        inputs.iter().flat_map(|x| x.hi.clone()).collect(),
        inputs.iter().flat_map(|x| x.lo.clone()).collect(),
    ];
    solve_batch(compproqd_roots_batch_complex, parts, inputs.len())
}

/// Each row, and its status.
pub fn row_batch(inputs: &[Input], method: i32) -> Vec<(Input, i32)> {
    let ([hi, lo], batch, n) = (end_to_end(inputs), inputs.len(), inputs[0].hi.len() - 1);
    let (mut row, mut row_lo, mut statuses) = (vec![0.0; n * batch], vec![0.0; n * batch], vec![-1; batch]);
    let (options, out) = (Options { method, ..Options::default() }, (row.as_mut_ptr(), row_lo.as_mut_ptr()));
    unsafe {
        compqd_row_batch(
            hi.as_ptr(),
            lo.as_ptr(),
            n + 1,
            batch,
            &options,
            out.0,
            out.1,
            statuses.as_mut_ptr(),
        )
    };
    let rows = row.chunks(n).zip(row_lo.chunks(n)).map(|(hi, lo)| Input { hi: hi.to_vec(), lo: lo.to_vec() });
    rows.zip(statuses).collect()
}
