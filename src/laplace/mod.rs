//! Inverse Laplace transforms, after de Hoog, Knight and Stokes (SIAM J. Sci. Stat. Comput. 3, 1982).
//!
//! Samples at s_k = shift + i k step give the Fourier series of exp(-shift t) f(t), wrapped round the period
//! P = 2 pi / step. With z = exp(i step t),
//!
//! ```text
//! f(t) = exp(shift t) step / pi * Re(F(s_0) / 2 + sum F(s_k) z^k) - sum over j >= 1 of exp(-j shift P) f(t + j P).
//! ```
//!
//! Three errors compete: the last sum, which is aliasing; the samples' noise, times exp(shift t); and the series'
//! missing terms. `plan` chooses lines that balance them, and `time` holds what depends on t alone. `series` turns
//! samples into a continued fraction, and `sum` evaluates it and estimates the last two errors. `invert` takes a batch
//! through both, and `level` adds the aliasing.

mod invert;
mod level;
mod plan;
mod series;
mod sum;
mod time;

use crate::arith::complex::Complex;
use crate::arith::{U, pow2};
use crate::base::error::{Fault, Result, at_most, require};

pub(crate) use invert::{Results, SAMPLES};
pub(crate) use plan::Plan;

/// The most times in a plan. They cannot need as many points: doubles span 617 decades.
pub(crate) const MAX_TIMES: usize = 1 << 28;

/// The most samples on one line.
const MAX_SAMPLES: usize = 10_001;

/// F(s_0), and the two samples that give a fraction its first quotient.
const MIN_SAMPLES: usize = 3;

/// The least dither that `series` adds to doubles, relative to the largest. Over a whole line it is less than u.
const DOUBLES_DITHER: f64 = pow2(-60);

/// The same for pairs, where it must stand ten bits above the arithmetic's own rounding to prevent a breakdown.
const PAIRS_DITHER: f64 = pow2(-96);

/// The caller's options. Zero means the default.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Settings {
    pub abscissa: f64,
    pub frequency: f64,
    pub accuracy: f64,
    pub tolerance: f64,
    pub samples: usize,
}

impl Settings {
    /// Validates every field, and fills in the default accuracy and tolerance.
    fn checked(self) -> Result<Self> {
        let valid = |holds: bool, name, complaint| require(holds, Fault::Invalid(name, complaint));
        valid(self.abscissa.is_finite(), "opts->abscissa", "is infinite or NaN")?;
        let frequencies = 0.0..f64::INFINITY;
        valid(frequencies.contains(&self.frequency), "opts->frequency", "is negative, infinite or NaN")?;
        valid((0.0..1.0).contains(&self.accuracy), "opts->accuracy", "is negative, NaN or not less than 1")?;
        valid(self.tolerance >= 0.0, "opts->tolerance", "is negative or NaN")?;
        if self.samples != 0 {
            check_count("opts->samples", self.samples)?;
        }
        let or = |value: f64, default: f64| if value == 0.0 { default } else { value };
        Ok(Self { accuracy: or(self.accuracy, U), tolerance: or(self.tolerance, 1e-6), ..self })
    }
}

fn check_count(name: &'static str, samples: usize) -> Result<()> {
    at_most(name, samples, MAX_SAMPLES)?;
    require(samples >= MIN_SAMPLES, Fault::BadValue(name, samples as i64, "at least 3"))
}

/// One line of samples, and the times that it serves.
#[derive(Debug)]
struct Window {
    shift: f64,
    step: f64,
    /// The caller's, raised if exp(abscissa t) would underflow.
    abscissa: f64,
    /// The index of s_0 among the plan's points.
    first: usize,
    /// The samples on the line.
    len: usize,
    /// How many of them, at the end, the fraction stands for. It is even.
    tail: usize,
    /// Whether the fraction ends well before its terms turn to noise, so that the last two foretell the rest.
    short: bool,
    /// exp(-(shift - abscissa) P), the weight of the first aliased term.
    aliasing: f64,
    /// The real point that follows the line and shows the later level of f. A caller's own line has none, and has
    /// [`level::PROBES`] after its times instead.
    level_point: Option<f64>,
    times: Vec<time::Time>,
    /// z at each time and probe, as high and low parts.
    phases: [Vec<Complex>; 2],
}
