//! The poles of a function, from its power series.
//!
//! The polynomial that a row of the first m qd columns gives is a Padé denominator reversed. [`poles`] works with
//! those denominators directly, because they exist where the table breaks down. It descends several staircases,
//! each starting further down the rows, keeps the zeros that settle, and reports those on which the staircases
//! agree.

mod candidates;
mod consensus;
mod descent;
mod group;
mod zeros;

use candidates::{Candidate, candidates};
use descent::{Descent, descend};
pub(crate) use group::pole_group;

use crate::arith::complex::Complex;
use crate::base::error::{Result, at_least, at_most};
use crate::base::memory;
use crate::base::options::Options;
use crate::series::accuracy;
use crate::series::coefficients::{Given, SERIES};

pub(crate) const MAX_POLE_LEN: usize = 4096;

/// A pole with an estimate of its absolute error.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Pole {
    /// Where it is.
    pub value: Complex,
    /// About how far that may be from the true pole.
    pub error: f64,
}

/// The poles that the coefficients support, nearest to the origin first, a k-fold pole k times.
/// `options.tolerance` is the relative accuracy of the coefficients, by default that of their format.
pub(crate) fn poles(c: Given, options: &Options) -> Result<Vec<Pole>> {
    at_most("len", c.len(), MAX_POLE_LEN)?;
    at_least(c.len(), 2)?;
    let c = c.check(SERIES)?;
    let precision = accuracy::stated(c, options)?;
    let c = accuracy::known_part(c);
    // Leading zeros move no pole.
    let c = c.part(c.support().map_or(0, |(first, _)| first)..c.len());
    let mut descents = Vec::new();
    for offset in offsets(c.len()) {
        if let Some(descent) = descend(c, precision, offset)? {
            memory::push(&mut descents, descent)?;
        }
    }
    let mut sightings = Vec::new();
    for descent in descents.iter().filter(|descent| !has_needless_poles(descent, &descents)) {
        for candidate in candidates(descent)? {
            memory::push(&mut sightings, candidate)?;
        }
    }
    let mut poles = Vec::new();
    for Candidate { centre, multiplicity, error, .. } in consensus::reconcile(sightings)? {
        for _ in 0..multiplicity {
            memory::push(&mut poles, Pole { value: centre, error })?;
            if centre.im != 0.0 {
                memory::push(&mut poles, Pole { value: centre.conj(), error })?;
            }
        }
    }
    poles.sort_unstable_by(|a, b| a.value.by_modulus(b.value));
    Ok(poles)
}

/// The values of l - m to try: the row l = 0, then from just below the diagonal to two thirds of the way down.
/// Further down, the few coefficients left would fit a branch cut as well as they fit a pole.
fn offsets(len: usize) -> impl Iterator<Item = i64> {
    let ladder = std::iter::successors(Some(-2), |offset| Some(offset + (offset / 6).max(1)));
    [-(len as i64)].into_iter().chain(ladder.take_while(move |&offset| 3 * offset <= 2 * len as i64))
}

/// Whether another approximant fits every coefficient with fewer poles and no more parameters.
fn has_needless_poles(descent: &Descent, all: &[Descent]) -> bool {
    let simpler = |other: &Descent| {
        other.last.len() < descent.last.len() && other.exact.is_some() && other.exact <= descent.exact
    };
    descent.exact.is_some() && all.iter().any(simpler)
}
