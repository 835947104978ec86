//! Each node to the last bit, and its weight to a few u of itself however small.
//!
//! A weight is the square of the first component of a unit eigenvector. Eliminating J - x from the top and from the
//! bottom, as the stationary and progressive qd transforms do, gives the ratios of neighbouring components. Each
//! direction is stable while the components grow, so the two are joined at the largest (Fernando's twisted
//! factorisation; Dhillon and Parlett, 2004). The weight is then a product of ratios over a sum of squares, with no
//! cancellation. What is left in the joining row gives Rayleigh's correction to x. The pivots do cancel, and are pairs.

use super::eigenvalues::{TINY, nonzero};
use super::recurrence::{Jacobi, quotient};
use crate::arith::lanes::Lanes;
use crate::arith::masks::{among, any, less, select, select_pair};
use crate::arith::pair::Pair;
use crate::arith::{U, pow2};
use crate::qd::rhombus::{Compensated, Rules};

/// A weight errs by about the correction to its node over the gap to the next, so this share of the gap ends the work.
const SETTLED: f64 = pow2(-48);

/// The corrections converge cubically, from 2^-5 of the gap at worst.
const MAX_PASSES: usize = 4;

pub(super) struct Refiner<'a, V> {
    pub node: &'a mut [Pair<V>],
    /// The correction that would still matter to each node, or infinity once it has settled.
    pub matters: &'a mut [V],
    /// For each row: what the rows below take from its pivot, and the sum of their squared components over its own.
    pub taken: &'a mut [Pair<V>],
    pub below: &'a mut [V],
}

impl<V: Lanes> Refiner<'_, V> {
    /// Improves the ascending `nodes`, and finds each one's share of the total weight.
    #[inline(always)]
    pub(super) fn refine(&mut self, jacobi: &Jacobi<V>, count: V, nodes: &mut [V], shares: &mut [V]) {
        let (n, infinity) = (nodes.len(), count.splat(f64::INFINITY));
        let mut gap_before = count.splat(f64::MAX);
        for i in 0..n {
            let gap = if i + 1 < n { nodes[i + 1] - nodes[i] } else { infinity };
            self.matters[i] = select(among(i, count), gap_before.min(gap) * count.splat(SETTLED), infinity);
            self.node[i] = Pair::exact(nodes[i]);
            gap_before = count.splat(f64::MAX).min(gap);
        }
        for _ in 0..MAX_PASSES {
            let mut unsettled = count.splat(0.0);
            for i in 0..n {
                let open = less(self.matters[i], infinity);
                if !any(open) {
                    continue;
                }
                let (share, correction) = self.twist(jacobi, n, count, self.node[i]);
                let better = corrected(self.node[i], correction, jacobi.alpha[0].hi);
                self.node[i] = select_pair(open, better, self.node[i]);
                (nodes[i], shares[i]) = (self.node[i].hi, select(open, share, shares[i]));
                self.matters[i] = self.matters[i].if_less(correction.abs(), self.matters[i], infinity);
                unsettled = unsettled + less(self.matters[i], infinity);
            }
            if !any(unsettled) {
                break;
            }
        }
    }

    /// The share of the weight at `x`, and the correction to `x`.
    #[inline(always)]
    fn twist(&mut self, jacobi: &Jacobi<V>, n: usize, count: V, x: Pair<V>) -> (V, V) {
        let (zero, one) = (count.splat(0.0), count.splat(1.0));
        let (alpha, beta) = (&jacobi.alpha[..n], &jacobi.beta[..n]);
        let (taken, below) = (&mut self.taken[..n], &mut self.below[..n]);
        (taken[n - 1], below[n - 1]) = (Pair::exact(zero), zero);
        for k in (1..n).rev() {
            let (next, ratio) = eliminate(beta[k], Compensated::sum(alpha[k], x, -taken[k]));
            (taken[k - 1], below[k - 1]) = (next, ratio.mul_add(below[k], ratio));
        }

        // The squares of the first component, and of all those so far, over that of component k.
        let (mut first, mut above) = (one, one);
        let mut pivot = Compensated::sum(alpha[0], x, Pair::exact(zero));
        let (mut least, mut its_first, mut its_norm) = (difference(pivot, taken[0]), one, one + below[0]);
        for k in 1..n {
            let (next, ratio) = eliminate(beta[k], pivot);
            pivot = Compensated::sum(alpha[k], x, -next);
            (first, above) = (first * ratio, above.mul_add(ratio, one));
            let left = difference(pivot, taken[k]);
            let better = among(k, count) * less(left.abs(), least.abs());
            least = select(better, left, least);
            its_first = select(better, first, its_first);
            its_norm = select(better, above + below[k], its_norm);
        }
        (its_first / its_norm, least / its_norm)
    }
}

/// What a pivot takes from the next one, and the square of its component over the next one's.
#[inline(always)]
fn eliminate<V: Lanes>(beta: Pair<V>, pivot: Pair<V>) -> (Pair<V>, V) {
    let pivot = Pair { hi: nonzero(pivot.hi), lo: pivot.lo };
    let inverse = pivot.hi.splat(1.0) / pivot.hi;
    let taken = quotient(beta, pivot, inverse);
    (taken, taken.hi * inverse)
}

/// a - b as a double. The high parts subtract exactly where that matters.
#[inline(always)]
fn difference<V: Lanes>(a: Pair<V>, b: Pair<V>) -> V {
    (a.hi - b.hi) + (a.lo - b.lo)
}

/// The sum, without the traces that would keep a node from being zero: a correction that only stands for [`TINY`], and
/// a remainder that is only the rounding of the correction, or of the `mean` as a pair.
#[inline(always)]
fn corrected<V: Lanes>(x: Pair<V>, correction: V, mean: V) -> Pair<V> {
    let zero = correction.splat(0.0);
    let correction = correction.abs().if_less(zero.splat(TINY / U), zero, correction);
    let sum = x + Pair::exact(correction);
    let rounding = mean.abs().mul_add(zero.splat(U), correction.abs()) * zero.splat(32.0 * U);
    select_pair(less(sum.hi.abs(), rounding), Pair::exact(zero), sum)
}
