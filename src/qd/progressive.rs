//! The progressive qd scheme (the paper's appendix B), whose q's tend to a polynomial's roots.
//!
//! With b_0 the leading coefficient, the first row is q_1 = -b_1/b_0, q_m = 0 and e_m = b_(m+1)/b_m. A sweep is
//!
//! ```text
//! q_m <- e_m - e_(m-1) + q_m,   then   e_m <- (q_(m+1) / q_m) e_m,
//! ```
//!
//! and within either half no m depends on another.

use crate::arith::dispatch::vectorized;
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::planes::Pairs;
use crate::base::error::{Fault, Outcome, Result, at_least, at_most};
use crate::base::memory::{self, Aligned, padded};
use crate::base::options::Options;
use crate::qd::rhombus::{Rules, is_extreme, with_rules};
use crate::series::coefficients::{Checked, Given, MAX_LEN, POLYNOMIAL};

/// The last row of the progressive scheme.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProgressiveRow {
    /// The root estimates, largest modulus first.
    pub q: Vec<f64>,
    /// The e's between them.
    pub e: Vec<f64>,
    /// The number of sweeps made.
    pub sweeps: usize,
}

/// Runs the progressive scheme by `options.method` until every |e| is at most `options.tolerance` (default
/// 1e-16). It converges only for roots of distinct moduli, and no coefficient may be zero; [`crate::roots`] has
/// neither limit.
pub(crate) fn progressive_scheme(a: Given, options: &Options) -> Result<Outcome<ProgressiveRow>> {
    at_most("len", a.len(), MAX_LEN)?;
    at_least(a.len(), 2)?;
    let tolerance = options.tolerance_or(1e-16)?;
    let max_sweeps = options.max_sweeps_or((100_000_000 / a.len()).clamp(1000, 100_000));
    let a = a.check(POLYNOMIAL)?;
    if let Some(index) = (0..a.len()).find(|&k| a.is_zero(k)) {
        return Err(Fault::UndefinedAt("a", index, "is zero, so the scheme cannot start").into());
    }
    let mut space = Aligned::new(Row::space_for(a.len()))?;
    let (row, sweeps, converged) = with_rules!(options.method, R => vectorized!(|lanes| {
        let mut row = Row::first::<R>(a, space.as_mut_slice());
        row.iterate::<_, R>(lanes, tolerance, max_sweeps).map(|(sweeps, converged)| (row, sweeps, converged))
    }))?;
    let value = ProgressiveRow {
        q: memory::collect((0..row.degree).map(|i| row.q(i)))?,
        e: memory::collect((1..row.degree).map(|i| row.e(i)))?,
        sweeps,
    };
    Ok(Outcome { value, shortfall: (!converged).then(|| Fault::NoConvergence { sweeps }.into()) })
}

/// One row. `q[i]` is q_(i+1) and `e[i]` is e_i. Past the end q is 1 and e is 0, which sweeps leave alone.
pub(crate) struct Row<'a> {
    q: Pairs<'a>,
    e: Pairs<'a>,
    degree: usize,
}

impl<'a> Row<'a> {
    pub(crate) fn space_for(len: usize) -> usize {
        4 * (padded(len) + MAX_WIDTH)
    }

    /// The first row, in `space`, which must hold zeros.
    #[inline(always)]
    pub(crate) fn first<R: Rules>(a: Checked, mut space: &'a mut [f64]) -> Self {
        let degree = a.len() - 1;
        let len = Self::space_for(a.len()) / 4;
        let mut row = Self { q: Pairs::carve(&mut space, len), e: Pairs::carve(&mut space, len), degree };
        (degree..len).for_each(|i| row.q.hi.set(i, 1.0));
        for m in 0..degree {
            let ratio = R::careful_quotient(a.pair(degree - m - 1), a.pair(degree - m), a.lo.is_none());
            if m == 0 { row.q.set(0, -ratio) } else { row.e.set(m, ratio) }
        }
        row
    }

    pub(crate) fn q(&self, i: usize) -> f64 {
        self.q.hi.get(i)
    }

    pub(crate) fn e(&self, i: usize) -> f64 {
        self.e.hi.get(i)
    }

    /// Sweeps until every |e| is within `tolerance`. Returns the number of sweeps and whether that happened.
    #[inline(always)]
    pub(crate) fn iterate<V: Lanes, R: Rules>(
        &mut self,
        lanes: V,
        tolerance: f64,
        max_sweeps: usize,
    ) -> Result<(usize, bool)> {
        for sweep in 1..=max_sweeps {
            let largest = self.sweep::<V, R>(lanes);
            if lanes.splat(f64::MAX).any_less(largest) {
                return Err(self.breakdown(sweep).into());
            }
            if !lanes.splat(tolerance).any_less(largest) {
                return Ok((sweep, true));
            }
        }
        Ok((max_sweeps, false))
    }

    /// Returns the largest |e| of each lane, or infinity after a breakdown.
    #[inline(always)]
    fn sweep<V: Lanes, R: Rules>(&mut self, lanes: V) -> V {
        let (q, e) = (&mut self.q, &mut self.e);
        let infinity = lanes.splat(f64::INFINITY);
        let mut largest = lanes.splat(0.0);
        for i in (0..self.degree).step_by(V::WIDTH) {
            let sum = R::sum(e.load(lanes, i + 1), e.load(lanes, i), q.load(lanes, i));
            largest = sum.hi.abs().if_less(infinity, largest, infinity);
            q.store(i, sum);
        }
        for i in (0..self.degree - 1).step_by(V::WIDTH) {
            let (num, den) = (q.load(lanes, i + 1), q.load(lanes, i));
            if is_extreme(num.hi) || is_extreme(den.hi) {
                for i in i..(i + V::WIDTH).min(self.degree - 1) {
                    let product = R::careful_product(q.get(i + 1), q.get(i), e.get(i + 1));
                    e.set(i + 1, product);
                }
            } else {
                e.store(i + 1, R::product(num, den, lanes.splat(1.0) / den.hi, e.load(lanes, i + 1)));
            }
            let size = e.hi.load(lanes, i + 1).abs();
            largest = size.if_less(infinity, largest.max(size), infinity);
        }
        largest
    }

    #[cold]
    fn breakdown(&self, sweep: usize) -> Fault {
        let fault = |name, index, what| Fault::Breakdown { sweep, name, index, what };
        if let Some(index) = (0..self.degree).find(|&i| !self.q(i).is_finite()) {
            return fault("q", index, "overflows");
        }
        let index = (1..self.degree).position(|i| !self.e(i).is_finite()).unwrap_or(0);
        if self.q(index) == 0.0 {
            fault("q", index, "is a zero divisor")
        } else {
            fault("e", index, "overflows")
        }
    }
}
