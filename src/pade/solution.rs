//! An approximant in wide arithmetic, and the choice of a route to it.

use super::dense;
use super::staircase::{Approximant, Staircase};
use crate::arith::tracked::Tracked;
use crate::arith::wide::Wide;
use crate::arith::{U, pow2};
use crate::error::Result;
use crate::input::Checked;
use crate::memory;

pub(super) struct Solution {
    pub den: Vec<Tracked>,
    /// The numerator is this many terms of f Q.
    pub num_len: usize,
    /// The relative change of the coefficients that a zero term may be put down to.
    pub noise: f64,
    /// The first coefficient that cancellation has made the approximant miss.
    pub lost: Option<usize>,
    /// How many coefficients it matches.
    matched: usize,
    /// Whether noise was taken for zero before some later step.
    dropped_noise: bool,
    /// Whether noise was taken for a zero that starts a block.
    found_block: bool,
}

impl Solution {
    /// The [l/m] approximant of l + m + 1 coefficients.
    pub(super) fn new(c: Checked, l: usize, m: usize) -> Result<Self> {
        // A rational function is best determined by its first coefficients, which only the diagonal relies on.
        if l.abs_diff(m) > 1 {
            let rational = Self::by_staircase(c, (l + m) / 2, (l + m).div_ceil(2), c.precision())?;
            let (num_len, den_len) = (rational.num_len, rational.den.len());
            let fits = num_len <= l + 1 && den_len <= m + 1 && num_len + den_len < c.len();
            if fits && rational.matched == c.len() && rational.lost.is_none() {
                return Ok(rational);
            }
        }
        let mut solution = Self::by_staircase(c, l, m, c.precision())?;
        // The noise in a zero is correlated with that in later coefficients, and dropping it alone costs digits
        // (exp has such a zero at every other step). So unless a block depended on it, nothing is dropped.
        if solution.dropped_noise && !solution.found_block {
            solution = Self { noise: solution.noise, ..Self::by_staircase(c, l, m, 0.0)? };
        }
        if solution.lost.is_some()
            && let Some(den) = dense::denominator(c, l, m)?
        {
            solution = Self { den, num_len: l + 1, lost: None, ..solution };
        }
        Ok(solution)
    }

    fn by_staircase(c: Checked, l: usize, m: usize, precision: f64) -> Result<Self> {
        let mut staircase = Staircase::new(c, precision, l, m)?;
        let (mut lost, mut dropped_noise, mut found_block) = (None, false, false);
        loop {
            let more = staircase.remainders.next_nonzero().is_some();
            let (order, rounded) = (staircase.remainders.order, staircase.remainders.rounded_to_zero);
            found_block |= rounded.is_some_and(|order| staircase.pivots_at(order));
            if !more {
                break;
            }
            dropped_noise |= rounded.is_some();
            let multiplier = staircase.step();
            if multiplier.own_error() > U * pow2(-10) && !multiplier.is_noise(c.precision()) {
                lost.get_or_insert(order);
            }
        }
        let (noise, unresolved) = (staircase.remainders.noise(), staircase.remainders.unresolved);
        let (Approximant { den, num_len, .. }, matched) = staircase.into_solution();
        let solid = memory::collect(
            den.iter().enumerate().filter(|(_, x)| !x.is_noise(c.precision())).map(|(j, _)| j),
        )?;
        let mismatch = (num_len..matched).find(|&k| !matches_series(c, &den, &solid, k));
        Ok(Self {
            den,
            num_len,
            noise,
            lost: lost.or(unresolved).or(mismatch),
            matched,
            dropped_noise,
            found_block,
        })
    }
}

/// Whether coefficient k of f Q vanishes, to half the digits that the coefficients have. If none of the `solid`
/// terms of Q takes part, it is only noise that remains.
fn matches_series(c: Checked, q: &[Tracked], solid: &[usize], k: usize) -> bool {
    let (mut sum, mut size) = (Wide::ZERO, Wide::ZERO);
    for (j, term) in q.iter().enumerate().take(k + 1) {
        let product = term.value * c.wide(k - j);
        (sum, size) = (sum + product, size + product.abs());
    }
    sum.ratio(size) <= c.precision().sqrt() || solid.iter().all(|&j| j > k || c.pair(k - j).hi == 0.0)
}
