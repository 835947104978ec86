//! The Aberth-Ehrlich iteration, vectorised across roots:
//!
//! ```text
//! z_i <- z_i (1 - step_i),   step_i = p / (z_i p' - p sum_(j != i) z_i / (z_i - z_j)).
//! ```
//!
//! A sweep reads only the previous sweep's points, so its result does not depend on the vector width.

use super::horner::{Evaluation, Polynomial};
use super::points::{COMPACT_RANGE, Point, Points};
use super::sums::Arithmetic;
use crate::arith::complex::Complex;
use crate::arith::dispatch::vectorized;
use crate::arith::field::Field;
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pow2;
use crate::base::memory::{carve, padded};

/// If all the points make a step this short together, the certificate's correction removes the error that is left.
pub(super) const SHORT_STEP: f64 = 2e-4;

/// A point after one step.
pub(super) struct Move<V> {
    pub to: Point<V>,
    /// The share of the point that a usable step took away.
    pub step: Complex<V>,
    /// The relative length of the step: 0 if p was within its noise, and 1 if the step was unusable.
    pub length: V,
}

/// Takes one step from `from`, or a fixed turn if the step would leave the range.
#[inline(always)]
pub(super) fn step<V: Lanes>(
    from: Point<V>,
    at: &Evaluation<V>,
    repulsion: Complex<V>,
    scattered: bool,
) -> Move<V> {
    let lanes = from.k;
    let (zero, one) = (lanes.splat(0.0), lanes.splat(1.0));
    let step = at.value.divide((-at.value).mul_add(repulsion, at.slope));
    let z = (-from.z).mul_add(step, from.z);
    let (size, length) = (z.abs_sum(), step.abs_sum());
    let least = (from.z.abs_sum() * lanes.splat(pow2(-30))).max(lanes.splat(1.0 / COMPACT_RANGE));
    let unusable = least.if_less(size, size.if_less(lanes.splat(COMPACT_RANGE), zero, one), one);
    let turned = from.z.fused_mul(Complex::new(lanes.splat(0.96), lanes.splat(0.28)));
    let residual = at.value.abs_sum();
    let z = Complex::if_less(residual, at.noise, from.z, Complex::if_less(zero, unusable, turned, z));
    let length = residual.if_less(at.noise, zero, zero.if_less(unusable, one, length));
    if !scattered {
        return Move { to: Point { z, k: from.k }, step, length };
    }
    let shift = z.exponent();
    Move { to: Point { z: z.times((-shift).pow2()), k: from.k + shift }, step, length }
}

/// A relative move of length `amount` for point i, in a direction of its own. This parts points that have met,
/// and frees those that lower precision left on the real axis when their roots are not.
pub(super) fn jolt(i: usize, amount: f64) -> Complex {
    let (sin, cos) = libm::sincos(1.0 + 2.4 * i as f64);
    Complex::new(cos, sin).times(amount)
}

/// The moves of one sweep, held until all are known.
pub(super) struct Aberth<'a> {
    re: &'a mut [f64],
    im: &'a mut [f64],
    k: &'a mut [f64],
    length: &'a mut [f64],
}

impl<'a> Aberth<'a> {
    pub(super) fn space_for(n: usize) -> usize {
        4 * padded(n)
    }

    #[inline(always)]
    pub(super) fn new(n: usize, space: &mut &'a mut [f64]) -> Self {
        let [re, im, k, length] = carve(space, padded(n));
        Self { re, im, k, length }
    }

    /// Iterates the first `active` points until each has made a step no longer than `goal`, and returns the
    /// number of sweeps. Finished points are swapped to the back.
    #[inline(never)]
    pub(super) fn iterate<F: Field, A: Arithmetic>(
        &mut self,
        p: &Polynomial<F>,
        points: &mut Points,
        mut active: usize,
        goal: f64,
        max_sweeps: usize,
    ) -> usize {
        let mut sweeps = 0;
        vectorized!(|lanes| while active > 0 && sweeps < max_sweeps {
            sweeps += 1;
            for i in (0..active).step_by(lanes.width()) {
                let from = points.load(lanes, i);
                let at = p.evaluate::<_, A::Sum<_>, A::Sum<_>>(from, points.scattered);
                let Move { to, length, .. } = step(from, &at, points.repulsion(lanes, i), points.scattered);
                to.z.re.store(self.re, i);
                to.z.im.store(self.im, i);
                to.k.store(self.k, i);
                length.store(self.length, i);
            }
            active = self.apply(points, active, goal);
        });
        sweeps
    }

    /// Makes the moves, and returns how many points are still active. Once they fit in one vector there is
    /// nothing to gain by setting any aside.
    #[inline(always)]
    fn apply(&self, points: &mut Points, active: usize, goal: f64) -> usize {
        let moved = |i: usize| Point { z: Complex::new(self.re[i], self.im[i]), k: self.k[i] };
        if active <= MAX_WIDTH {
            let mut finished = true;
            for i in 0..active {
                points.put(i, moved(i));
                finished &= self.length[i] <= goal;
            }
            return if finished { 0 } else { active };
        }
        let (mut front, mut back) = (0, active);
        for i in 0..active {
            let finished = self.length[i] <= goal;
            back -= usize::from(finished);
            points.put(if finished { back } else { front }, moved(i));
            front += usize::from(!finished);
        }
        front
    }
}
