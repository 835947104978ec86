//! Walks down a staircase of the Padé table, one coefficient at a time (the Berlekamp-Massey recurrence).
//!
//! Two pairs (P, Q) are kept with f Q - P = O(z^order), and every such pair is a combination of them. One, the
//! approximant, has Q(0) = 1. The other is an earlier approximant times a power of z, and supplies the pivot.
//! A pair's *excess* is max(deg P - l, deg Q - m). Always raising the pair of smaller excess keeps both as small
//! as they can be, so each is in lowest terms but for that power of z, and blocks need no special treatment.

use crate::arith::field::Field;
use crate::base::error::Result;
use crate::base::memory;
use crate::series::remainders::Remainders;
use crate::series::tracked::Tracked;

/// The denominator of an approximant, and its excess.
pub(super) struct Approximant<F: Field> {
    pub den: Vec<Tracked<F>>,
    pub excess: i64,
    /// The numerator has at most this many coefficients.
    pub num_len: usize,
}

pub(super) struct Staircase<F: Field> {
    pub remainders: Remainders<F>,
    pub approximant: Approximant<F>,
    /// The earlier approximant, and the order at which it was set aside: it has been raised by z ever since.
    earlier: Approximant<F>,
    earlier_order: usize,
    spare: Vec<Tracked<F>>,
}

impl<F: Field> Staircase<F> {
    /// Starts from 0/1 towards [l/m]. Only `l - m` matters to the path.
    pub(super) fn new(c: &[Tracked<F>], precision: f64, l: usize, m: usize) -> Result<Self> {
        let room = || memory::with_capacity(c.len() + 2);
        let mut den = room()?;
        den.push(Tracked::ONE);
        Ok(Self {
            remainders: Remainders::new(memory::collect(c.iter().copied())?, &[Tracked::ONE], precision)?,
            approximant: Approximant { den, excess: -(m as i64), num_len: 0 },
            earlier: Approximant { den: room()?, excess: -(l as i64), num_len: 1 },
            earlier_order: 0,
            spare: room()?,
        })
    }

    /// The excess of the other pair at this order.
    fn raised_excess(&self, order: usize) -> i64 {
        self.earlier.excess + (order - self.earlier_order) as i64
    }

    /// Whether a step at this order would make the remainder the pivot. A zero there starts a block.
    pub(super) fn pivots_at(&self, order: usize) -> bool {
        self.approximant.excess < self.raised_excess(order)
    }

    /// Matches the next coefficient, and returns the step's multiplier.
    pub(super) fn step(&mut self) -> Tracked<F> {
        let order = self.remainders.order;
        let shift = order - self.earlier_order;
        let raised = self.raised_excess(order);
        let swap = self.pivots_at(order);
        let multiplier = self.remainders.eliminate(swap);

        let den = &mut self.approximant.den;
        if swap {
            self.spare.clear();
            self.spare.extend_from_slice(den);
        }
        if !self.earlier.den.is_empty() {
            den.resize(den.len().max(shift + self.earlier.den.len()), Tracked::ZERO);
            for (term, &earlier) in den[shift..].iter_mut().zip(&self.earlier.den) {
                *term = *term - multiplier * earlier;
            }
        }
        let num_len = self.approximant.num_len;
        if self.earlier.num_len > 0 {
            self.approximant.num_len = num_len.max(shift + self.earlier.num_len);
        }
        if swap {
            self.earlier.num_len = num_len;
            std::mem::swap(&mut self.earlier.den, &mut self.spare);
            self.earlier.excess = std::mem::replace(&mut self.approximant.excess, raised);
            self.earlier_order = order;
        }
        multiplier
    }

    /// After l + m + 1 coefficients the two excesses add up to 1, so exactly one pair has type [l/m].
    /// It comes with the number of coefficients that it matches.
    pub(super) fn into_solution(self) -> (Approximant<F>, usize) {
        if self.approximant.excess <= 0 {
            (self.approximant, self.remainders.order)
        } else {
            (self.earlier, self.earlier_order)
        }
    }
}
