//! From moments to the Jacobi matrix, and the one decision of how many nodes they support.
//!
//! The monic orthogonal polynomials obey p_(k+1) = (x - alpha_k) p_k - beta_k p_(k-1). Chebyshev's algorithm
//! (Wheeler's, in flow codes) applies that to the integrals of x^l p_k. It is qd with two columns contracted to one,
//! alpha_k being q_(k+1) + e_k and beta_k being q_k e_k, and so does not mind a zero moment. It runs in pairs.
//!
//! The norm of p_k, which is the integral of its square, is zero for a measure of k points and positive for one of
//! more. No monic polynomial has a smaller norm, so to first order the moments' error reaches it only through the
//! integral, and not through p_k. There is a node k + 1 if the norm exceeds that error, and the nodes stay within the
//! bounds.

use super::bounds::Bounds;
use super::moments::{Moments, root_noise_of_square};
use crate::arith::lanes::Lanes;
use crate::arith::masks::{any, less, not, select, select_pair};
use crate::arith::pair::{Pair, fast_two_sum};
use crate::arith::pow2;

/// The largest entry of the matrix. Squares of entries must stay in range.
pub(super) const HUGE: f64 = pow2(500);

/// The norms of the classical densities sink towards their error by a factor of 3 to 35 a step. One that falls into it
/// from this far above marks the end of a measure instead.
const CLEAR: f64 = 1000.0;

/// Why there is no further node.
#[derive(Clone, Copy)]
pub(super) enum Stop {
    /// The next norm may be zero, but may as well be what a density would have. Or doubles cannot hold the next rule.
    Digits,
    /// The next norm is zero, as nearly as the moments can tell, and far below what a density would have.
    End,
    /// The next norm is negative.
    Negative,
    /// The next even moment cannot be reached within the bounds.
    EvenOutside,
    /// The odd one after it cannot.
    OddOutside,
}

impl Stop {
    #[inline(always)]
    pub(super) fn code<V: Lanes>(self, lanes: V) -> V {
        lanes.splat(self as u8 as f64)
    }

    /// Where `code` is this one's.
    #[inline(always)]
    pub(super) fn is<V: Lanes>(self, code: V) -> V {
        less((code - self.code(code)).abs(), code.splat(0.5))
    }

    #[inline(always)]
    pub(super) fn from_code(code: f64) -> Self {
        [Self::Digits, Self::End, Self::Negative, Self::EvenOutside, Self::OddOutside][code as usize]
    }
}

/// What the moments support.
#[derive(Clone, Copy)]
pub(super) struct Support<V> {
    pub count: V,
    /// The code of a [`Stop`], where the count is short.
    pub stop: V,
    /// The error of the next norm where that hides it, and otherwise zero.
    pub hidden: V,
    /// How many rows surely keep their nodes off the bounds.
    pub clear: V,
}

/// Row k has alpha_k on the diagonal and the root of beta_k before it. Rows past a lane's count are zero, as is beta_0.
pub(super) struct Jacobi<'a, V> {
    pub alpha: &'a mut [Pair<V>],
    pub beta: &'a mut [Pair<V>],
    /// What to add to each row's alpha and beta, if it is the last, to move a node that is just outside onto its bound.
    pub mend: [&'a mut [V]; 2],
}

pub(super) struct Recurrence<'a, V> {
    /// Item k + l is the integral of x^l p_k, for the k before the one in `Moments::scaled`.
    pub earlier: &'a mut [Pair<V>],
    /// The coefficients of p_k and p_(k-1), which serve only to weigh errors.
    pub polynomials: [&'a mut [V]; 2],
}

impl<V: Lanes> Recurrence<'_, V> {
    /// Fills the matrix, and uses up `moments.scaled`. Also returns the largest count.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        zero: V,
        moments: &mut Moments<V>,
        bounds: &mut Bounds<V>,
        jacobi: &mut Jacobi<V>,
    ) -> (Support<V>, usize) {
        let (places, one, nothing) = (jacobi.alpha.len(), zero.splat(1.0), Pair::exact(zero));
        let (integrals, earlier) = (&mut moments.scaled[..2 * places], &mut self.earlier[..2 * places]);
        let [p, p_before] = &mut self.polynomials;
        let mut support = Support { count: zero, stop: zero, hidden: zero, clear: zero };
        let (mut going, mut norm_before, mut inverse_before, mut ratio_before) =
            (one, nothing, zero, nothing);
        let mut noise_before = zero;
        for k in 0..places {
            (p[k], p_before[k]) = (one, zero);
            let (norm, inverse) = (integrals[2 * k], one / integrals[2 * k].hi);
            let ratio = quotient(integrals[2 * k + 1], norm, inverse);
            let (alpha, beta) = (ratio - ratio_before, quotient(norm, norm_before, inverse_before));

            // No relative error changes the sign of m_0.
            let root_noise = if k == 0 { zero } else { root_noise_of_square(&p[..=k], moments.root_noise).0 };
            let noise = root_noise * root_noise;
            let positive = less(noise, norm.hi) * less(alpha.hi.abs() + beta.hi.abs(), zero.splat(HUGE));
            let fit = bounds.fit(&p[..=k], moments.root_noise, inverse, alpha, beta);

            let ended = not(less(norm_before.hi, noise_before * zero.splat(CLEAR)));
            let hidden = not(less(noise, norm.hi.abs()));
            let stop = select(hidden * ended, Stop::End.code(zero), Stop::Digits.code(zero));
            let stop = norm.hi.if_less(-noise, Stop::Negative.code(zero), stop);
            support.stop = select(going, select(positive, fit.stop, stop), support.stop);
            support.hidden = select(going * hidden, noise, support.hidden);

            going = going * positive * fit.possible;
            if !any(going) {
                return (support, k);
            }
            support.count = support.count + going;
            support.clear = going.mul_add(fit.clear, support.clear);
            jacobi.alpha[k] = select_pair(going, alpha, nothing);
            jacobi.beta[k] = select_pair(going, beta, nothing);
            (jacobi.mend[0][k], jacobi.mend[1][k]) = (fit.mend[0], fit.mend[1]);

            for j in (2 * k + 2..2 * places).rev() {
                let next = integrals[j].plus_product(-alpha, integrals[j - 1]);
                earlier[j] = integrals[j];
                integrals[j] = if k == 0 { next } else { next.plus_product(-beta, earlier[j - 2]) };
            }
            (earlier[2 * k], earlier[2 * k + 1]) = (norm, integrals[2 * k + 1]);
            let mut below = zero;
            for (now, before) in p[..=k].iter_mut().zip(&mut p_before[..=k]) {
                let next = (-beta.hi).mul_add(*before, (-alpha.hi).mul_add(*now, below));
                (below, *before, *now) = (*now, *now, next);
            }
            (norm_before, inverse_before, ratio_before, noise_before) = (norm, inverse, ratio, noise);
        }
        (support, places)
    }
}

/// `num / den`, normalised. `inverse` is `1 / den.hi`.
#[inline(always)]
pub(super) fn quotient<V: Lanes>(num: Pair<V>, den: Pair<V>, inverse: V) -> Pair<V> {
    let Pair { hi, lo } = num.loose_quotient(den, inverse);
    fast_two_sum(hi, lo)
}
