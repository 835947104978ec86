//! Gauss rules from moments, one problem in each lane of a vector.
//!
//! 1. [`moments`] takes the units out, and states each moment's error.
//! 2. [`recurrence`] and [`bounds`] build the Jacobi matrix, for as many rows as the moments support.
//! 3. [`eigenvalues`] and [`weights`] turn the matrix into a rule (Golub and Welsch, 1969).
//! 4. [`sensitivity`] estimates the nodes' error, and [`check`] compares the rule with the moments.
//!
//! A lane with fewer nodes than its neighbours has zeros for the rest of its matrix, and a lane whose iteration has
//! converged is left alone. So degenerate problems take the same route as the others, and no lane affects another.

mod bounds;
mod check;
mod eigenvalues;
mod moments;
mod recurrence;
mod sensitivity;
mod solver;
mod twin;
mod weights;

use recurrence::Stop;
use solver::Solver;
use twin::{Row, Twin};

use crate::arith::dispatch::vectorized;
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
use crate::base::error::{Error, Fault, Result, require};
use crate::base::memory;
use crate::base::options::Options;
use crate::series::batch::Problems;
use crate::series::coefficients::Names;

pub(crate) const MAX_MOMENTS: usize = 1000;
pub(crate) const MOMENTS: Names = ["m", "m_lo"];

/// One problem's result.
pub(crate) struct Rule<'a> {
    /// The node and the weight in each place, for all the lanes.
    places: &'a [[Row; 2]],
    lane: usize,
    pub count: usize,
    pub error: f64,
    pub failure: Option<Error>,
}

impl Rule<'_> {
    #[inline(always)]
    pub(crate) fn nodes(&self) -> impl Iterator<Item = f64> {
        self.places.iter().map(|[nodes, _]| nodes[self.lane])
    }

    #[inline(always)]
    pub(crate) fn weights(&self) -> impl Iterator<Item = f64> {
        self.places.iter().map(|[_, weights]| weights[self.lane])
    }
}

/// Hands `deliver` the index and the rule of each problem. It fails only before the first.
pub(crate) fn rules(
    m: Problems<f64>,
    [lower, upper]: [f64; 2],
    options: &Options,
    mut deliver: impl FnMut(usize, &Rule),
) -> Result<()> {
    require(!lower.is_nan(), Fault::Invalid("lower", "is NaN"))?;
    require(!upper.is_nan(), Fault::Invalid("upper", "is NaN"))?;
    require(lower < upper, Fault::Invalid("lower", "is not below upper"))?;
    let tolerance = options.tolerance_or(0.0)?;
    vectorized!(|zero| solve_all(Twin(zero, zero), m, [lower, upper], tolerance, &mut deliver))
}

#[inline(always)]
fn solve_all<V: Lanes>(
    zero: V,
    m: Problems<f64>,
    bounds: [f64; 2],
    tolerance: f64,
    deliver: &mut impl FnMut(usize, &Rule),
) -> Result<()> {
    let len = m.len;
    let [singles, pairs] = solver::space_for(len);
    let (mut singles, mut pairs) =
        (memory::filled(zero, singles)?, memory::filled(Pair::exact(zero), pairs)?);
    let mut places = memory::filled([Row::default(); 2], len / 2)?;
    let mut solver = Solver::new(len, bounds, tolerance, &mut singles, &mut pairs);
    for chunk in m.chunks(V::WIDTH) {
        let found = solver.solve(zero, m.span(chunk.clone()), chunk.len(), &mut places);
        for (lane, problem) in chunk.enumerate() {
            let count = found.count[lane] as usize;
            let mut rule = Rule { places: &places, lane, count, error: found.error[lane], failure: None };
            if found.error[lane].is_nan() {
                rule.failure = m.get(problem).check(MOMENTS).err();
            } else if found.stranger[lane] < len as f64 {
                let stop = Stop::from_code(found.stop[lane]);
                rule.failure = Some(shortfall(stop, count, found.stranger[lane] as usize).into());
            }
            deliver(problem, &rule);
        }
    }
    Ok(())
}

/// Why a rule stops at `count` nodes, although moment `stranger` is not its own.
fn shortfall(stop: Stop, count: usize, stranger: usize) -> Fault {
    let (index, why) = match stop {
        Stop::Digits => (stranger, "is not the rule's, and the digits ran out before another node"),
        Stop::End => (
            stranger,
            "is impossible after the earlier moments, or comes from a point too light for them to show",
        ),
        Stop::Negative => (2 * count, "is impossible: no positive measure has one so small"),
        Stop::EvenOutside => (2 * count, "is impossible for a measure within the bounds"),
        Stop::OddOutside => (2 * count + 1, "is impossible for a measure within the bounds"),
    };
    Fault::ShortRule { index, why, count }
}
