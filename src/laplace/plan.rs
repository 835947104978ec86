//! Chooses windows of time, and for each a line and a number of samples.

use std::f64::consts::PI;

use super::level::PROBES;
use super::time::{Time, phase};
use super::{MAX_SAMPLES, MIN_SAMPLES, PAIRS_DITHER, Settings, Window, check_count};
use crate::arith::U;
use crate::arith::complex::Complex;
use crate::arith::field::Number;
use crate::base::error::{Fault, Result, at_most, require};
use crate::base::memory;
use crate::series::coefficients::require_finite;

/// The steps along the line that a decade of times needs, to get the most from doubles.
const DECADE_STEPS: f64 = 40.0;

/// A window's last time over its first: ten, and a little for times that were rounded or typed.
const DECADE: f64 = 10.001;

/// A fraction of this many samples resolves all that doubles hold. Beyond it, noise outweighs the gain in order.
const AMPLE_TAIL: f64 = 30.0;

/// The most samples in a fraction. Its cost grows with their square, and within this length its numerator and
/// denominator stay in range without scaling.
const MAX_TAIL: usize = 256;

/// exp of this, and of minus this, is in the range of doubles.
const MAX_EXPONENT: f64 = 708.0;

/// Times, and the points at which F is needed for them.
#[derive(Debug)]
pub(crate) struct Plan {
    pub(super) settings: Settings,
    pub(super) windows: Vec<Window>,
}

impl Plan {
    /// Cuts the times into windows of a decade or less, from the last one down, which makes the fewest.
    pub(crate) fn new(t: &[f64], settings: Settings) -> Result<Self> {
        let mut plan = Self { settings: settings.checked()?, windows: Vec::new() };
        let order = latest_first(t)?;
        let mut rest = order.as_slice();
        while let Some(&(last, _)) = rest.first() {
            let times;
            (times, rest) = rest.split_at(rest.partition_point(|&(t, _)| last / t <= DECADE));
            let window = Window { first: plan.len(), ..choose_window(times, plan.settings)? };
            memory::push(&mut plan.windows, window)?;
        }
        Ok(plan)
    }

    /// One window, on the caller's line.
    pub(crate) fn on_line(t: &[f64], shift: f64, step: f64, len: usize, settings: Settings) -> Result<Self> {
        check_count("len", len)?;
        let settings = settings.checked()?;
        let valid = |holds: bool, name, complaint| require(holds, Fault::Invalid(name, complaint));
        valid(shift.is_finite(), "shift", "is infinite or NaN")?;
        valid(shift > settings.abscissa, "shift", "is not greater than opts->abscissa")?;
        valid(step > 0.0 && step.is_finite(), "step", "is not positive and finite")?;
        valid((step * len as f64).is_finite(), "step", "is so large that the points overflow")?;
        let passed = (settings.frequency / step) as usize;
        valid(passed <= len - MIN_SAMPLES, "opts->frequency", "is beyond the reach of the samples")?;
        let times = latest_first(t)?;
        for (index, &t) in t.iter().enumerate() {
            require(t < 2.0 * PI / step, Fault::InvalidAt("t", index, "is not less than 2 pi / step"))?;
            let beyond_range =
                Fault::UndefinedAt("t", index, "puts exp(shift t) beyond the range of doubles");
            require((shift * t).abs() < MAX_EXPONENT, beyond_range)?;
        }
        let abscissa =
            times.first().map_or(settings.abscissa, |&(last, _)| in_range(settings.abscissa, last));
        let window = Window::new(&times, Line { shift, step, abscissa, len, passed }, None, settings)?;
        Ok(Self { settings, windows: memory::collect([window])? })
    }

    /// The number of points.
    pub(crate) fn len(&self) -> usize {
        self.windows.last().map_or(0, |last| last.first + last.len + usize::from(last.level_point.is_some()))
    }

    pub(crate) fn times(&self) -> usize {
        self.windows.iter().map(|window| window.own_times().len()).sum()
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = Complex> {
        self.windows.iter().flat_map(|window| {
            let line = (0..window.len).map(|k| Complex::new(window.shift, k as f64 * window.step));
            line.chain(window.level_point.map(Complex::from_real))
        })
    }
}

/// The times, each with its index.
fn latest_first(t: &[f64]) -> Result<Vec<(f64, usize)>> {
    require_finite("t", t)?;
    if let Some(index) = t.iter().position(|&t| t <= 0.0) {
        return Err(Fault::InvalidAt("t", index, "is not positive").into());
    }
    let mut order = memory::collect(t.iter().copied().zip(0..t.len()))?;
    order.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
    Ok(order)
}

/// What is true of an abscissa is true of a larger one, so it may be raised until exp(abscissa t) does not underflow.
fn in_range(abscissa: f64, last: f64) -> f64 {
    abscissa.max(-MAX_EXPONENT / last)
}

/// The samples' digits, in units of a double's.
fn digits(settings: Settings) -> f64 {
    libm::log(settings.accuracy.max(PAIRS_DITHER)) / libm::log(U)
}

/// The line for times within a decade, latest first. The numbers here were fitted to the errors on Davies and Martin's
/// functions, at accuracies from 1e-5 to 1e-32. The optimum is flat.
fn choose_window(times: &[(f64, usize)], settings: Settings) -> Result<Window> {
    let ((last, index), (first, _)) = (times[0], times[times.len() - 1]);
    let beyond_range = Fault::UndefinedAt("t", index, "puts exp(abscissa t) beyond the range of doubles");
    require(settings.abscissa * last < MAX_EXPONENT, beyond_range)?;
    let abscissa = in_range(settings.abscissa, last);

    // The steps needed grow with the samples' digits, and too few of them waste digits.
    let digits = digits(settings);
    let steps = match settings.samples {
        0 => libm::round(DECADE_STEPS * digits.max(1.0)),
        samples => (samples - 1) as f64,
    };
    let plenty = steps / (DECADE_STEPS * digits);
    let noise = libm::pow(U, digits * (1.5 * plenty).min(1.0));

    // The earliest time converges last. One time alone needs 70% of a decade's steps, and a longer period.
    let narrowness = (1.0 - libm::log10(last / first)).max(0.0);
    let needed = (libm::round(steps * (1.0 - 0.3 * narrowness)) as usize + 1).max(MIN_SAMPLES);

    // The period, over the last time. A long one amplifies noise less, and a short one converges sooner and reaches
    // higher frequencies. Spare steps are shared between the two.
    let period = ((1.6 + 0.4 * narrowness) * plenty.sqrt()).clamp(1.6, 4.0);
    // Fourteen zero bits make every multiple up to MAX_SAMPLES exact.
    let step = f64::from_bits((2.0 * PI / period / last).to_bits() >> 14 << 14);
    // At the last time, noise is amplified by aliasing^(-1 / period). The tenth allows for an f that grows.
    let aliasing = 0.1 * libm::pow(noise, period / (period + 1.0));
    let shift = abscissa - libm::log(aliasing) / period / last;

    let passed = (settings.frequency / step) as usize;
    let len = needed.saturating_add(passed);
    at_most("the count of samples that opts->frequency needs in a decade", len, MAX_SAMPLES)?;
    let overflow = Fault::UndefinedAt("t", index, "is so small that its points overflow");
    require((step * len as f64).is_finite() && shift.is_finite(), overflow)?;

    // s F(s) is a mean of f over times up to about 2 / s, and the last aliased time is last + P.
    let level_point = abscissa + 2.0 / (1.0 + period) / last;
    Window::new(times, Line { shift, step, abscissa, len, passed }, Some(level_point), settings)
}

struct Line {
    shift: f64,
    step: f64,
    abscissa: f64,
    len: usize,
    /// The samples that it takes to pass the caller's frequency.
    passed: usize,
}

impl Window {
    fn new(own: &[(f64, usize)], line: Line, level_point: Option<f64>, settings: Settings) -> Result<Self> {
        let Line { shift, step, abscissa, len, passed } = line;
        let count = own.len() + PROBES.len();
        let mut times = memory::with_capacity(count)?;
        let mut phases = [memory::with_capacity(count)?, memory::with_capacity(count)?];
        let mut add = |time: Time, t: f64| {
            let z = phase(step.two_product(t));
            times.push(time);
            phases[0].push(z.hi);
            phases[1].push(z.lo);
        };
        own.iter().for_each(|&(t, index)| add(Time::new(index, t, shift, step, abscissa), t));
        let period = (2.0 * PI / step).min(f64::MAX);
        let damping = (shift - abscissa).min(MAX_EXPONENT / period);
        if level_point.is_none() {
            // Probes give f exp(-abscissa t), which cannot overflow where f would.
            PROBES
                .iter()
                .for_each(|turn| add(Time::new(0, turn * period, damping, step, 0.0), turn * period));
        }
        // Where samples can be spared, the first quarter is summed term by term. It passes F's singularities, on which
        // the fraction would have to spend its order, and being the largest it has the most noise.
        let spare = len - 1 - passed;
        let ample = (AMPLE_TAIL * digits(settings).max(1.0)) as usize;
        let tail = (spare * 3 / 4).clamp(ample, MAX_TAIL).min(spare) / 2 * 2;
        let short = tail > 2 && 4 * tail < 3 * ample;
        let aliasing = libm::exp(-damping * period);
        Ok(Self { shift, step, abscissa, first: 0, len, tail, short, aliasing, level_point, times, phases })
    }

    /// The times that the caller asked for, latest first.
    pub(super) fn own_times(&self) -> &[Time] {
        &self.times[..self.times.len() - if self.level_point.is_none() { PROBES.len() } else { 0 }]
    }
}
