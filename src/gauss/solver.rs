//! The steps in their order, for one vector of problems, and the memory that they share.

use super::bounds::Bounds;
use super::check::Checker;
use super::eigenvalues::eigenvalues;
use super::moments::{Moments, Units, scale};
use super::recurrence::{Jacobi, Recurrence, Stop, Support};
use super::sensitivity::{allow_for_cancellation, node_noise};
use super::twin::{Row, row};
use super::weights::Refiner;
use crate::arith::U;
use crate::arith::lanes::Lanes;
use crate::arith::masks::{among, any, less, not, select, select_pair};
use crate::arith::pair::Pair;
use crate::base::memory::carve;
use crate::series::coefficients::Given;

pub(super) struct Solver<'a, V> {
    bounds: [f64; 2],
    tolerance: f64,
    moments: Moments<'a, V>,
    recurrence: Recurrence<'a, V>,
    kernels: [&'a mut [V]; 2],
    jacobi: Jacobi<'a, V>,
    refiner: Refiner<'a, V>,
    checker: Checker<'a, V>,
    nodes: &'a mut [V],
    weights: &'a mut [V],
    spare: &'a mut [V],
}

/// Each lane's result, apart from its nodes and weights.
pub(super) struct Found {
    pub count: Row,
    /// NaN where a moment is not finite.
    pub error: Row,
    /// The code of a [`Stop`], and the first moment that is not the rule's.
    pub stop: Row,
    pub stranger: Row,
}

/// How many vectors and how many pairs of them [`Solver::new`] takes.
pub(super) fn space_for(len: usize) -> [usize; 2] {
    [5 * len + 12 * (len / 2), 2 * len + 4 * (len / 2)]
}

impl<'a, V: Lanes> Solver<'a, V> {
    #[inline(always)]
    pub(super) fn new(
        len: usize,
        bounds: [f64; 2],
        tolerance: f64,
        mut singles: &'a mut [V],
        mut pairs: &'a mut [Pair<V>],
    ) -> Self {
        let [given, root_noise, size, miss, growth] = carve(&mut singles, len);
        let [p, p_before, lower, upper, mend_alpha, mend_beta] = carve(&mut singles, len / 2);
        let [matters, below, terms, nodes, weights, spare] = carve(&mut singles, len / 2);
        let [scaled, earlier] = carve(&mut pairs, len);
        let [alpha, beta, node, taken] = carve(&mut pairs, len / 2);
        Self {
            bounds,
            tolerance,
            moments: Moments { given, scaled, root_noise },
            recurrence: Recurrence { earlier, polynomials: [p, p_before] },
            kernels: [lower, upper],
            jacobi: Jacobi { alpha, beta, mend: [mend_alpha, mend_beta] },
            refiner: Refiner { node, matters, taken, below },
            checker: Checker { terms, size, miss, growth },
            nodes,
            weights,
            spare,
        }
    }

    /// Solves the `problems` in `m`, and fills `places` with their nodes and weights.
    #[inline(always)]
    pub(super) fn solve(&mut self, zero: V, m: Given, problems: usize, places: &mut [[Row; 2]]) -> Found {
        let units = self.moments.read(zero, m, problems, self.tolerance);
        let mut bounds = Bounds::new(&units, self.bounds, &mut self.kernels);
        let (mut support, n) = self.recurrence.run(zero, &mut self.moments, &mut bounds, &mut self.jacobi);
        // The promises rest on the check. It fails only next to a bound, or at the end of the doubles' range or digits.
        let mut mended = zero;
        let error = loop {
            let error = self.make_rule(n, support.count, mended, &units);
            let (nodes, weights) = (&self.nodes[..n], &self.weights[..n]);
            let usable = self.checker.usable(self.moments.given, nodes, weights, &support, self.tolerance);
            // The mean is worth having however rough it is, but no further node without a correct digit.
            let failed = not(usable).max(among(1, support.count) * not(less(error, zero.splat(1.0))));
            if !any(failed) {
                break error.min(zero.splat(1.0));
            }
            mended = select(failed, self.retreat(n, failed, &mut support), mended);
        };
        let (stranger, stop) = self.checker.first_stranger(&self.nodes[..n], &support, &units);

        let blank = select(units.finite, zero, zero.splat(f64::NAN));
        for (i, place) in places.iter_mut().enumerate() {
            let (node, weight) = if i < n { (self.nodes[i], self.weights[i]) } else { (zero, zero) };
            *place = [row(node + blank), row(weight + blank)];
        }
        Found {
            count: row(support.count),
            error: row(error + blank),
            stop: row(stop),
            stranger: row(stranger),
        }
    }

    /// Finds the rules of the first `n` rows, in the caller's units and with zeros past each count. Returns their
    /// error.
    #[inline(always)]
    fn make_rule(&mut self, n: usize, count: V, mended: V, units: &Units<V>) -> V {
        let zero = count.splat(0.0);
        if n == 0 {
            return zero;
        }
        let (nodes, weights, spare) = (&mut self.nodes[..n], &mut self.weights[..n], &mut self.spare[..n]);
        eigenvalues(&self.jacobi, count, nodes, spare);
        self.refiner.refine(&self.jacobi, count, nodes, weights);
        let mut largest = zero;
        for (i, (node, share)) in nodes.iter_mut().zip(&mut *weights).enumerate() {
            (*node, *share) = (select(among(i, count), *node, zero), select(among(i, count), *share, zero));
            largest = largest.max(node.abs());
        }
        let total = self.moments.given[0];
        let unit = units.allowed * scale(total, -units.total);
        if self.bounds[0] < 0.0 && self.bounds[1] > 0.0 {
            allow_for_cancellation(&mut self.moments, unit, nodes, weights, spare);
        }
        let moved =
            node_noise(count, nodes, weights, self.moments.root_noise, spare) * units.stated / unit + mended;
        let error = zero.if_less(largest, moved / largest, zero) + zero.splat(U);

        let (lower, upper) = (zero.splat(self.bounds[0]), zero.splat(self.bounds[1]));
        for (i, (node, weight)) in nodes.iter_mut().zip(weights).enumerate() {
            *node = select(among(i, count), scale(*node, units.size).max(lower).min(upper), zero);
            *weight = *weight * total;
        }
        select(among(0, count), error, zero)
    }

    /// Prepares the next try in the `failed` lanes, and returns a bound on how far it moves a node.
    ///
    /// A node that is just outside was first put on its bound, which suits a light one among far larger ones. The
    /// second try mends the last row instead, which changes only the last moments. Otherwise the lane gives up a node.
    #[inline(always)]
    fn retreat(&mut self, n: usize, failed: V, support: &mut Support<V>) -> V {
        let (zero, Jacobi { alpha, beta, mend: [mend_alpha, mend_beta] }) =
            (failed.splat(0.0), &mut self.jacobi);
        let mut moved = zero;
        for k in 0..n {
            let last = failed * among(k, support.count) * not(among(k + 1, support.count));
            let change = mend_alpha[k].abs() + zero.max(mend_beta[k].abs() / beta[k].hi.sqrt());
            let mending = last * less(zero, change);
            moved = select(mending, change, moved);
            alpha[k] = select_pair(mending, alpha[k] + Pair::exact(mend_alpha[k]), alpha[k]);
            beta[k] = select_pair(mending, beta[k] + Pair::exact(mend_beta[k]), beta[k]);
            (mend_alpha[k], mend_beta[k]) =
                (select(last, zero, mend_alpha[k]), select(last, zero, mend_beta[k]));
            alpha[k] = select_pair(last - mending, Pair::exact(zero), alpha[k]);
            beta[k] = select_pair(last - mending, Pair::exact(zero), beta[k]);
        }
        let dropped = failed * not(less(zero, moved));
        support.count = support.count - dropped;
        // After a node on a bound, any further one would push it out.
        let stop =
            support.clear.if_less(support.count, Stop::EvenOutside.code(zero), Stop::Digits.code(zero));
        support.stop = select(dropped, stop, support.stop);
        support.hidden = select(dropped, zero, support.hidden);
        moved
    }
}
