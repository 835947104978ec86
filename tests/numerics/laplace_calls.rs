//! The Laplace calls on Rust's slices, and complex functions to write transforms with.
//!
//! Every `unsafe` block here passes arrays of the lengths that the header asks for.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

use std::ffi::c_void;
use std::ptr::{null, null_mut};

use crate::c_api::{OK, last_error};

pub type C = compqd::Complex;
type Handle = *mut c_void;

pub const INACCURATE: i32 = 6;

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Options {
    pub abscissa: f64,
    pub frequency: f64,
    pub accuracy: f64,
    pub tolerance: f64,
    pub samples: usize,
    pub reserved: [usize; 8],
}

#[rustfmt::skip]
unsafe extern "C" {
    fn compqd_laplace_plan(t: *const f64, times: usize, opts: &Options, out: &mut Handle) -> i32;
    fn compqd_laplace_plan_line(t: *const f64, times: usize, shift: f64, step: f64, len: usize, opts: &Options,
                                out: &mut Handle) -> i32;
    fn compqd_laplace_free(plan: Handle);
    fn compqd_laplace_len(plan: Handle) -> usize;
    fn compqd_laplace_points(plan: Handle, s: *mut C, capacity: usize) -> i32;
    fn compqd_laplace_invert(plan: Handle, f: *const C, f_lo: *const C, batch: usize, value: *mut f64,
                             error: *mut f64, status: *mut i32) -> i32;
}

pub struct Plan {
    handle: Handle,
    pub t: Vec<f64>,
    pub s: Vec<C>,
}

#[derive(Debug, PartialEq)]
pub struct Inverse {
    t: Vec<f64>,
    pub value: Vec<f64>,
    pub error: Vec<f64>,
    pub status: i32,
}

impl Plan {
    pub fn new(t: &[f64]) -> Self {
        Self::with(t, Options::default())
    }

    pub fn with(t: &[f64], options: Options) -> Self {
        Self::made(t, |out| unsafe { compqd_laplace_plan(t.as_ptr(), t.len(), &options, out) })
    }

    pub fn line(t: &[f64], shift: f64, step: f64, len: usize) -> Self {
        let (options, times) = (Options::default(), t.len());
        Self::made(t, |out| unsafe {
            compqd_laplace_plan_line(t.as_ptr(), times, shift, step, len, &options, out)
        })
    }

    fn made(t: &[f64], make: impl Fn(&mut Handle) -> i32) -> Self {
        let mut handle = null_mut();
        assert_eq!(make(&mut handle), OK, "{}", last_error());
        let mut s = vec![C::default(); unsafe { compqd_laplace_len(handle) }];
        assert_eq!(unsafe { compqd_laplace_points(handle, s.as_mut_ptr(), s.len()) }, OK);
        Self { handle, t: t.to_vec(), s }
    }

    pub fn sample(&self, transform: impl Fn(C) -> C) -> Vec<C> {
        self.s.iter().copied().map(transform).collect()
    }

    pub fn invert(&self, transform: impl Fn(C) -> C) -> Inverse {
        self.batch(&self.sample(transform), None).remove(0)
    }

    pub fn batch(&self, f: &[C], f_lo: Option<&[C]>) -> Vec<Inverse> {
        let (batch, times) = (f.len() / self.s.len(), self.t.len());
        let (mut value, mut error, mut status) =
            (vec![0.0; batch * times], vec![0.0; batch * times], vec![-1; batch]);
        let (f, f_lo) = (f.as_ptr(), f_lo.map_or(null(), <[C]>::as_ptr));
        let outputs = (value.as_mut_ptr(), error.as_mut_ptr(), status.as_mut_ptr());
        let first =
            unsafe { compqd_laplace_invert(self.handle, f, f_lo, batch, outputs.0, outputs.1, outputs.2) };
        assert_eq!(first, status.iter().copied().find(|&status| status != OK).unwrap_or(OK));
        let part = |all: &[f64], i: usize| all[i * times..][..times].to_vec();
        let inverse = |i| Inverse {
            t: self.t.clone(),
            value: part(&value, i),
            error: part(&error, i),
            status: status[i],
        };
        (0..batch).map(inverse).collect()
    }
}

impl Drop for Plan {
    fn drop(&mut self) {
        unsafe { compqd_laplace_free(self.handle) }
    }
}

impl Inverse {
    /// The largest true error, having checked that each is within 10 times its estimate.
    #[track_caller]
    pub fn honest(&self, f: impl Fn(f64) -> f64) -> f64 {
        let mut largest = 0.0;
        for ((&t, value), error) in self.t.iter().zip(&self.value).zip(&self.error) {
            let miss = (value - f(t)).abs();
            assert!(miss <= 10.0 * error, "f({t}) is {:e}, not {value:e} +- {error:e}", f(t));
            largest = miss.max(largest);
        }
        largest
    }

    /// As `honest`, for a result whose status must be OK.
    #[track_caller]
    pub fn sound(&self, f: impl Fn(f64) -> f64) -> f64 {
        assert_eq!(self.status, OK, "{}", last_error());
        self.honest(f)
    }
}

/// Times from 1 to 10.
pub fn decade(count: usize) -> Vec<f64> {
    (0..count).map(|k| 1.0 + 9.0 * k as f64 / (count - 1) as f64).collect()
}

pub fn largest(t: &[f64], f: impl Fn(f64) -> f64) -> f64 {
    t.iter().map(|&t| f(t).abs()).fold(0.0, f64::max)
}

/// The median and the largest.
pub fn median_and_worst(mut errors: Vec<f64>) -> (f64, f64) {
    errors.sort_by(f64::total_cmp);
    (errors[errors.len() / 2], errors[errors.len() - 1])
}

pub fn real(x: f64) -> C {
    C::new(x, 0.0)
}

pub fn recip(z: C) -> C {
    let size = z.re.hypot(z.im);
    C::new(z.re / size / size, -z.im / size / size)
}

/// exp(-a z).
pub fn decay(a: f64, z: C) -> C {
    C::new((a * z.im).cos(), -(a * z.im).sin()) * real((-a * z.re).exp())
}

pub fn sqrt(z: C) -> C {
    let larger = ((z.re.hypot(z.im) + z.re.abs()) / 2.0).sqrt();
    let smaller = z.im / (2.0 * larger);
    if z.re >= 0.0 { C::new(larger, smaller) } else { C::new(smaller, larger) }
}
