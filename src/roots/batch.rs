//! The roots of many polynomials, and of one that is too small to fill a vector.

use super::lanewise::{self, MAX_DEGREE, MAX_SWEEPS, Slot};
use super::{DEFAULT_SWEEPS, DEFAULT_TOLERANCE, Root, quadratic, roots};
use crate::arith::U;
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, Number};
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::Pair;
use crate::arith::planes::Pairs;
use crate::base::error::{Error, Result};
use crate::base::memory::{self, Aligned};
use crate::base::options::Options;
use crate::series::batch::Problems;
use crate::series::coefficients::Checked;

/// Up to this degree, the general route spends more on setting up than on iterating.
pub(super) const TINY_DEGREE: usize = 3;

/// Appends the sorted roots of a polynomial of at most that degree, and returns whether they are proven.
pub(super) fn solve_tiny<F: Field>(a: Checked<F>, roots: &mut Vec<Root>) -> bool {
    if let Some(both) = a.as_reals().and_then(quadratic::solve) {
        roots.extend(both);
        return true;
    }
    vectorized!(|lanes| {
        let (mut coefficients, mut slots) =
            ([Pair::<F>::default().spread(lanes); TINY_DEGREE + 1], [Slot::new(lanes); TINY_DEGREE]);
        for (k, coefficient) in coefficients[..a.len()].iter_mut().enumerate() {
            *coefficient = a.pair(k).spread(lanes);
        }
        let slots = &mut slots[..a.len() - 1];
        let is_proven = !lanes.any_less(lanewise::solve::<F, _>(&mut coefficients[..a.len()], slots));
        for slot in slots.iter().filter(|_| is_proven) {
            roots.push(slot.roots()[0]);
        }
        is_proven
    })
}

/// Hands `put` each problem's index, roots and failure.
pub(crate) fn all_roots<F: Field>(
    problems: Problems<F>,
    options: &Options,
    mut put: impl FnMut(usize, &[Root], Option<Error>),
) -> Result<()> {
    // A proven radius is under 4u, so a looser tolerance needs no test.
    let by_lanes = (2..=MAX_DEGREE + 1).contains(&problems.len)
        && options.tolerance_or(DEFAULT_TOLERANCE)? >= 4.0 * U
        && options.max_sweeps_or(DEFAULT_SWEEPS) >= MAX_SWEEPS;
    let (n, width) = (if by_lanes { problems.len - 1 } else { 0 }, vectorized!(|lanes| lanes.width()));
    let mut space = Aligned::new(Pairs::<F>::space_for((n + 1) * width))?;
    let mut interleaved = Pairs::<F>::carve(&mut space.as_mut_slice(), (n + 1) * width);
    let mut found = memory::filled(Root { value: Default::default(), radius: 0.0 }, n * width)?;
    for chunk in problems.chunks(width) {
        let doubts = if !by_lanes {
            [1.0; MAX_WIDTH]
        } else {
            vectorized!(|lanes| {
                problems.interleave(lanes, chunk.clone(), &mut interleaved);
                solve_chunk(lanes, &interleaved, &mut found)
            })
        };
        for (lane, problem) in chunk.enumerate() {
            if doubts[lane] == 0.0 {
                put(problem, &found[lane * n..][..n], None);
                continue;
            }
            match roots(problems.get(problem), options) {
                Ok(outcome) => put(problem, &outcome.value, outcome.shortfall),
                Err(error) => put(problem, &[], Some(error)),
            }
        }
    }
    Ok(())
}

/// Fills `found` with the roots of each lane in turn. The result is 0 for those that are proven.
#[inline(always)]
fn solve_chunk<F: Field, V: Lanes>(lanes: V, interleaved: &Pairs<F>, found: &mut [Root]) -> [f64; MAX_WIDTH] {
    let n = found.len() / V::WIDTH;
    let (mut a, mut slots) =
        ([Pair::<F>::default().spread(lanes); MAX_DEGREE + 1], [Slot::new(lanes); MAX_DEGREE]);
    // Complex numbers that are all real get the real route's symmetry.
    let mut imaginary = lanes.splat(if F::PARTS == 1 { 1.0 } else { 0.0 });
    for (k, coefficient) in a[..=n].iter_mut().enumerate() {
        *coefficient = interleaved.load(lanes, k * V::WIDTH);
        imaginary = imaginary.max(coefficient.hi.part(1).abs());
    }
    let doubt = lanewise::solve::<F, V>(&mut a[..=n], &mut slots[..n]);
    for (i, slot) in slots[..n].iter().enumerate() {
        found[i..].iter_mut().step_by(n).zip(slot.roots()).for_each(|(place, root)| *place = root);
    }
    lanes.splat(0.0).if_less(imaginary, doubt, lanes.splat(1.0)).to_array()
}
