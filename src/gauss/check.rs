//! Compares the rule, exactly as the caller will get it, with the caller's moments.
//!
//! The first 2 count must be reproduced, or the rule is not given out. The later ones decide between OK and INACCURATE.

use super::moments::{Units, scale};
use super::recurrence::{Stop, Support};
use crate::arith::lanes::Lanes;
use crate::arith::masks::{among, any, less, not, select};
use crate::arith::{U, pow2};

/// A moment is reproduced within this share of its size, the sum of w |x|^j. It is 1e-12, less room for our own
/// rounding.
const REPRODUCED: f64 = pow2(-40);

pub(super) struct Checker<'a, V> {
    /// Each node's term of the current moment.
    pub terms: &'a mut [V],
    /// For each moment: its size, and by how much the rule misses it.
    pub size: &'a mut [V],
    pub miss: &'a mut [V],
    pub growth: &'a mut [V],
}

impl<V: Lanes> Checker<'_, V> {
    /// Where the rule is usable. Its `nodes` and `weights` are zero past the count.
    #[inline(always)]
    pub(super) fn usable(
        &mut self,
        given: &[V],
        nodes: &[V],
        weights: &[V],
        support: &Support<V>,
        tolerance: f64,
    ) -> V {
        let (count, zero) = (support.count, support.count.splat(0.0));
        let mut faults = zero;
        for (i, (&x, &w)) in nodes.iter().zip(weights).enumerate() {
            let before = if i == 0 { zero.splat(f64::NEG_INFINITY) } else { nodes[i - 1] };
            faults = among(i, count).mul_add(not(less(before, x) * less(zero, w)), faults);
            self.terms[i] = w;
        }
        // Moving a node onto a bound gathers the errors of all the moments in one, and each node can quadruple them.
        let excuse =
            ((count + count).pow2() * zero.splat(tolerance)).min(zero.splat(tolerance.min(1.0).sqrt()));
        let share = support.clear.if_less(count, excuse, zero) + zero.splat(REPRODUCED);
        // Each product on the way may have underflowed.
        let underflow = zero.splat(f64::from_bits(given.len() as u64));
        for (j, &moment) in given.iter().enumerate() {
            let (mut sum, mut size) = (zero, zero);
            for (term, &x) in self.terms.iter_mut().zip(nodes) {
                (sum, size) = (sum + *term, size + term.abs());
                *term = *term * x;
            }
            let miss = (sum - moment).abs();
            (self.size[j], self.miss[j]) =
                (size.min(zero.splat(f64::MAX)), miss.if_less(underflow, zero, miss));
            faults =
                among(j, count + count).mul_add(not(at_most(self.miss[j], share * self.size[j])), faults);
        }
        less(faults, zero.splat(1.0))
    }

    /// The first later moment that is not the rule's, or else the number of moments, and the code of the [`Stop`] to
    /// blame. It follows [`Self::usable`].
    ///
    /// A moment is the rule's if it is reproduced, or if the moments' error explains the miss and that leaves half the
    /// digits. The error would explain almost any miss of a density whose digits have run out, so unless the measure is
    /// seen to end, the miss may be only as many times the moments' accuracy as [`REPRODUCED`] is of a double's.
    #[inline(always)]
    pub(super) fn first_stranger(&mut self, nodes: &[V], support: &Support<V>, units: &Units<V>) -> (V, V) {
        let (zero, len) = (support.count.splat(0.0), self.miss.len());
        let (start, mut first, mut stop) =
            (support.count + support.count, zero.splat(len as f64), support.stop);
        let mut open = less(support.count, zero.splat((len / 2) as f64));
        if !any(open) {
            return (first, stop);
        }
        let largest = self.find_growth(nodes, start);
        let (ended, half) = (Stop::End.is(stop), units.allowed.sqrt());
        let most = select(ended, half, half.min(units.stated * zero.splat(REPRODUCED / U)));
        let mut noise = scale(support.hidden, start.mul_add(units.size, units.total));
        let (mut moved, on_bound) = (zero, less(support.clear, support.count));
        for j in 0..len {
            let (later, size) = (not(among(j, start)), self.size[j]);
            let excess = self.miss[j] - size * zero.splat(REPRODUCED);
            // What a move onto a bound did to the earlier moments carries over, by one more step of extrapolation.
            let error = (moved * start).mul_add(size, noise) * self.growth[j];
            moved = select(on_bound * not(later), moved.max(self.miss[j] / size), moved);
            let explained = at_most(excess, zero.max(error));
            let stranger = open * later * not(explained * at_most(excess, most * size));
            first = select(stranger, zero.splat(j as f64), first);
            stop = select(stranger * explained, Stop::Digits.code(zero), stop);
            open = open - stranger;
            noise = select(later, noise * largest, noise);
        }
        (first, stop)
    }

    /// The rule misses moment `start + l` by the integral of p^2 h, where p has its nodes as zeros and h is the
    /// quotient of that power by p^2. The error of the integral is at most that of p^2 times h at the largest |node|,
    /// with every node taken as positive. This finds that factor, over the l-th power of the largest |node|, which it
    /// returns.
    #[inline(always)]
    fn find_growth(&mut self, nodes: &[V], start: V) -> V {
        let mut largest = start.splat(0.0);
        for x in nodes {
            largest = largest.max(x.abs());
        }
        for (j, growth) in self.growth.iter_mut().enumerate() {
            *growth = not(among(j, start));
        }
        for x in nodes {
            let ratio = x.abs() / largest.max(start.splat(f64::MIN_POSITIVE));
            let (mut once, mut twice) = (start.splat(0.0), start.splat(0.0));
            for growth in &mut *self.growth {
                once = ratio.mul_add(once, *growth);
                twice = ratio.mul_add(twice, once);
                *growth = twice;
            }
        }
        largest
    }
}

/// Where a <= b, which excludes an `a` that is NaN or infinite.
#[inline(always)]
fn at_most<V: Lanes>(a: V, b: V) -> V {
    less(a, a.splat(f64::INFINITY)) * not(less(b, a))
}
