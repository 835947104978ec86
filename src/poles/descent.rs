//! One descent of a Padé staircase, as far as the coefficients carry information.

use super::zeros::zeros;
use crate::arith::complex::Complex;
use crate::arith::tracked::Tracked;
use crate::arith::wide::Wide;
use crate::error::Result;
use crate::input::Checked;
use crate::memory;
use crate::pade::staircase::Staircase;

/// A descent stops at a denominator of this degree.
const MAX_DEGREE: usize = 256;

/// A step is taken only if its multiplier is known this well. Beyond that a denominator gains only spurious
/// zeros and its others stand still, which would look like convergence.
const INFORMATIVE: f64 = 1.0 / 32.0;

/// The coefficients are disturbed by this many times their rounding, to see how far the poles follow.
const DISTURBANCE: f64 = 16.0;

/// The poles of the last approximant of a descent, and those of its neighbours.
pub(super) struct Descent {
    pub last: Vec<Complex>,
    /// The last approximant with disturbed coefficients and, unless it is `complete`, the two before it.
    pub near: Vec<Vec<Complex>>,
    /// A much earlier approximant, and the last one's order over its order.
    pub far: Option<(Vec<Complex>, f64)>,
    /// If the last approximant also matches all the coefficients that it was not made from: how many it took.
    pub complete: Option<usize>,
}

struct Visit {
    /// The number of coefficients that the approximant was made from.
    order: usize,
    den: Vec<Wide>,
}

/// Descends through the approximants [m + offset / m]. `None` if too few steps were possible to judge by.
pub(super) fn descend(c: Checked, precision: f64, offset: i64) -> Result<Option<Descent>> {
    let mut staircase = Staircase::new(c, precision, offset.max(0) as usize, (-offset).max(0) as usize)?;
    let mut visits: Vec<Visit> = Vec::new();
    let (mut longest_run, mut order) = (1, 0);
    let complete = loop {
        let informative =
            staircase.remainders.next_nonzero().map(|x| x.uncertainty(precision) <= INFORMATIVE);
        // A run of zeros proves nothing unless it is longer than those that were followed by more terms.
        let run = staircase.remainders.order - order;
        if staircase.remainders.unresolved.is_some() {
            break false;
        }
        match informative {
            None => break run > longest_run,
            Some(true) if staircase.approximant.den.len() <= MAX_DEGREE => staircase.step(),
            Some(_) => break false,
        };
        (longest_run, order) = (longest_run.max(run), staircase.remainders.order);
        if staircase.approximant.den.len() > 1 {
            let den = memory::collect(staircase.approximant.den.iter().map(significant))?;
            memory::push(&mut visits, Visit { order, den })?;
        }
    };

    let mut descent = Descent {
        last: Vec::new(),
        near: memory::with_capacity(4)?,
        far: None,
        complete: complete.then_some(order),
    };
    let Some((last, before)) = visits.split_last() else { return Ok(complete.then_some(descent)) };
    if !complete {
        let span = last.order - visits[0].order;
        let Some(far) = before.iter().rev().skip(2).find(|visit| last.order - visit.order >= span / 4) else {
            return Ok(None);
        };
        descent.far = Some((zeros(&far.den)?.value, last.order as f64 / far.order as f64));
        for visit in &before[before.len() - 2..] {
            descent.near.push(zeros(&visit.den)?.value);
        }
    }
    for sample in 0..2 {
        let disturb = |(x, kept): (&Tracked, &Wide)| match kept.is_zero() {
            true => Wide::ZERO,
            false => x.perturbed(sample, DISTURBANCE * precision).unwrap_or(Wide::ZERO),
        };
        descent.near.push(
            zeros(&memory::collect(staircase.approximant.den.iter().zip(&last.den).map(disturb))?)?.value,
        );
    }
    descent.last = zeros(&last.den)?.value;
    Ok(Some(descent))
}

/// A coefficient that is only wide arithmetic's rounding error would put a pole near infinity.
fn significant(x: &Tracked) -> Wide {
    if x.is_noise(0.0) { Wide::ZERO } else { x.value }
}
