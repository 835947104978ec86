//! One descent of a Padé staircase, as far as the coefficients carry information.

use super::zeros::zeros;
use crate::arith::complex::Complex;
use crate::arith::wide::Wide;
use crate::base::error::Result;
use crate::base::memory;
use crate::pade::staircase::Staircase;
use crate::series::coefficients::Checked;
use crate::series::tracked::Tracked;

/// A descent stops at a denominator of this degree.
const MAX_DEGREE: usize = 256;

/// A step is taken only if its multiplier is known this well. Beyond that a denominator gains only spurious
/// zeros and its others stand still, which would look like convergence.
const INFORMATIVE: f64 = 1.0 / 4.0;

/// A remainder has collapsed, rather than faded, if a further step would have been known this well.
const SUDDEN: f64 = 1e-4;

/// The coefficients are disturbed this many times, to see how far the poles follow.
const DISTURBANCES: usize = 3;

/// Fewer steps into the noise than this may not leave the block that the last approximant is in.
const MIN_OVERSHOOT: usize = 4;

/// The poles of the last approximant of a descent, and those of its neighbours.
pub(super) struct Descent {
    pub last: Vec<Complex>,
    /// The last approximant with disturbed coefficients.
    pub disturbed: Vec<Vec<Complex>>,
    /// The approximants just before it, unless it is `exact`.
    pub previous: Vec<Vec<Complex>>,
    pub far: Option<Far>,
    /// An approximant well past the last, if it was noise that ended the descent.
    pub beyond: Option<Vec<Complex>>,
    /// If the last approximant is the function itself, to rounding error: its number of parameters.
    pub exact: Option<usize>,
}

/// A much earlier approximant.
pub(super) struct Far {
    pub zeros: Vec<Complex>,
    /// How many steps before the last it is.
    pub steps: usize,
    /// The last approximant's order over its order.
    pub order_ratio: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Ending {
    /// The coefficients, or their digits, ran out.
    Unfinished,
    /// The remainder sank into the noise, as that of a weak entire factor does.
    Faded,
    /// The remainder vanished at once: the function is rational.
    Collapsed,
}

struct Visit {
    /// The number of coefficients that the approximant was made from.
    order: usize,
    den: Vec<Wide>,
}

/// Descends through the approximants [m + offset / m]. `None` if too few steps were possible to judge by.
pub(super) fn descend(c: Checked, precision: f64, offset: i64) -> Result<Option<Descent>> {
    let mut staircase = Staircase::new(c, precision, offset.max(0) as usize, (-offset).max(0) as usize)?;
    let (visits, ending) = walk(&mut staircase)?;
    let exact = (ending == Ending::Collapsed).then(|| staircase.approximant.parameters());
    let mut descent = Descent {
        last: Vec::new(),
        disturbed: memory::with_capacity(DISTURBANCES)?,
        previous: memory::with_capacity(2)?,
        far: None,
        beyond: None,
        exact,
    };
    let Some((last, before)) = visits.split_last() else { return Ok(exact.map(|_| descent)) };
    let neighbours = match ending {
        Ending::Unfinished => 2,
        Ending::Faded => 1,
        Ending::Collapsed => 0,
    };
    if before.len() < neighbours {
        return Ok(None);
    }
    if ending == Ending::Unfinished {
        let back = ((last.order - visits[0].order) / 4).max(4);
        let Some((far, steps)) =
            before.iter().rev().zip(1..).skip(2).find(|(visit, _)| visit.order + back <= last.order)
        else {
            return Ok(None);
        };
        descent.far = Some(Far {
            zeros: zeros::<f64>(&far.den)?.value,
            steps,
            order_ratio: last.order as f64 / far.order as f64,
        });
    }
    for visit in &before[before.len() - neighbours..] {
        descent.previous.push(zeros::<f64>(&visit.den)?.value);
    }
    // A remainder that was taken for zero may have been many times the noise.
    let rounded = ending != Ending::Unfinished && staircase.remainders.rounded_to_zero.is_some();
    let amount = precision * if rounded { 64.0 } else { 2.0 };
    for sample in 0..DISTURBANCES {
        let disturb = |(x, kept): (&Tracked, &Wide)| match kept.is_zero() {
            true => Wide::ZERO,
            false => x.perturbed(sample, amount).unwrap_or(Wide::ZERO),
        };
        let den = memory::collect(staircase.approximant.den.iter().zip(&last.den).map(disturb))?;
        descent.disturbed.push(zeros::<f64>(&den)?.value);
    }
    descent.last = zeros::<f64>(&last.den)?.value;
    if ending == Ending::Unfinished {
        descent.beyond = overshoot(&mut staircase, (last.order / 2).max(MIN_OVERSHOOT))?;
    }
    Ok(Some(descent))
}

/// Goes on into the noise. Each further step adds a spurious zero, but also pins the strong poles down, which
/// frees the early coefficients to say more of the weak ones.
fn overshoot(staircase: &mut Staircase, steps: usize) -> Result<Option<Vec<Complex>>> {
    let mut taken = 0;
    while taken < steps
        && staircase.approximant.den.len() <= MAX_DEGREE
        && staircase.remainders.next_nonzero().is_some()
    {
        staircase.step();
        taken += 1;
    }
    if taken < MIN_OVERSHOOT || staircase.remainders.unresolved.is_some() {
        return Ok(None);
    }
    Ok(Some(zeros::<f64>(&denominator(staircase)?)?.value))
}

/// A coefficient that is only wide arithmetic's rounding error would put a pole near infinity.
fn denominator(staircase: &Staircase) -> Result<Vec<Wide>> {
    memory::collect(
        staircase.approximant.den.iter().map(|x| if x.is_noise(0.0) { Wide::ZERO } else { x.value }),
    )
}

/// Takes every informative step, and lists the approximants that have poles.
fn walk(staircase: &mut Staircase) -> Result<(Vec<Visit>, Ending)> {
    let precision = staircase.remainders.precision;
    let mut visits = Vec::new();
    let (mut order, mut longest_run) = (0, 1);
    // The uncertainties of the last three steps, the latest last.
    let mut recent = [precision; 3];
    while let Some(uncertainty) = staircase.remainders.next_nonzero().map(|x| x.uncertainty(precision)) {
        let too_long = staircase.approximant.den.len() > MAX_DEGREE;
        if uncertainty > INFORMATIVE || too_long || staircase.remainders.unresolved.is_some() {
            return Ok((visits, Ending::Unfinished));
        }
        longest_run = longest_run.max(staircase.remainders.order - order);
        recent = [recent[1], recent[2], uncertainty];
        staircase.step();
        order = staircase.remainders.order;
        if staircase.approximant.den.len() > 1 {
            memory::push(&mut visits, Visit { order, den: denominator(staircase)? })?;
        }
    }
    // A last run of zeros proves nothing unless it is longer than those that were followed by more terms.
    let remainders = &staircase.remainders;
    let spare = remainders.order.saturating_sub(order.max(staircase.approximant.parameters()));
    let next_uncertainty = recent[2] * (recent[2] / recent[1]).max(recent[1] / recent[0]);
    let ending = if spare <= longest_run || remainders.unresolved.is_some() {
        Ending::Unfinished
    } else if remainders.rounded_to_zero.is_some() && next_uncertainty > SUDDEN {
        Ending::Faded
    } else {
        Ending::Collapsed
    };
    Ok((visits, ending))
}
