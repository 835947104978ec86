//! Walks a qd table from left to right, holding one q column and one e column.
//!
//! No row of a column depends on another, so both rules run on whole vectors. The rows past a column's end
//! hold NaN, which costs nothing and is never extreme, so no tail needs masking.

use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::{Pair, Pairs, sorted_two_sum};
use crate::base::memory::{carve, padded};
use crate::qd::rhombus::{Rules, is_extreme};
use crate::series::coefficients::Checked;

const SHORT_COLUMN: usize = 8 * MAX_WIDTH;

/// The doubles of working space that `len` coefficients need.
pub(crate) fn space_for(len: usize) -> usize {
    4 * array_len(len)
}

fn array_len(len: usize) -> usize {
    padded(len) + MAX_WIDTH
}

/// Receives a column as it is computed, in whole vectors: it must have room for `padded(rows)`.
pub(crate) trait Sink {
    fn put<V: Lanes>(&mut self, row: usize, entry: Pair<V>);
}

/// Keeps nothing.
impl Sink for () {
    #[inline(always)]
    fn put<V: Lanes>(&mut self, _: usize, _: Pair<V>) {}
}

/// The columns q_m and e_(m-1).
pub(crate) struct Columns<'a> {
    pub q: Pairs<'a>,
    pub e: Pairs<'a>,
    /// The length of q_m.
    pub rows: usize,
}

impl<'a> Columns<'a> {
    /// Starts at q_1, from at least two coefficients.
    #[inline(always)]
    pub(crate) fn first<V: Lanes, R: Rules>(
        lanes: V,
        c: Checked,
        mut space: &'a mut [f64],
        sink: &mut impl Sink,
    ) -> Self {
        let len = c.len();
        let [q_hi, q_lo, e_hi, e_lo] = carve(&mut space, array_len(len));
        let (mut q, mut e) = (Pairs { hi: q_hi, lo: q_lo }, Pairs { hi: e_hi, lo: e_lo });
        let mut next = coefficients(lanes, c, 0);
        for n in (0..len).step_by(V::WIDTH) {
            let den = next;
            next = coefficients(lanes, c, n + V::WIDTH);
            let num = den.shift_in(next);
            if is_extreme(den.hi) || is_extreme(num.hi) {
                q.store(n, Pair::splat(lanes, Pair::NAN));
                for n in n..(n + V::WIDTH).min(len - 1) {
                    q.store(n, R::careful_quotient(c.pair(n + 1), c.pair(n), c.lo.is_none()));
                }
            } else {
                q.store(n, R::quotient(num, den, c.lo.is_none()));
            }
            e.store(n, Pair::exact(lanes.splat(0.0)));
            if n < len - 1 {
                sink.put(n, q.load(lanes, n));
            }
        }
        Self { q, e, rows: len - 1 }
    }

    /// Moves on to e_m and q_(m+1). There must be at least two rows.
    #[inline(always)]
    pub(crate) fn advance<V: Lanes, R: Rules>(
        &mut self,
        lanes: V,
        e_sink: &mut impl Sink,
        q_sink: &mut impl Sink,
    ) {
        let e_rows = self.rows - 1;
        self.rows -= 2;
        let Some((e_done, q_done)) = self.advance_vectors::<V, R>(lanes, e_rows, e_sink, q_sink) else {
            return;
        };
        for n in e_done..e_rows {
            let e = R::sum(self.q.get(n + 1), self.q.get(n), self.e.get(n + 1));
            self.e.store(n, e);
            e_sink.put(n, e);
        }
        for n in q_done..self.rows {
            let q = R::careful_product(self.e.get(n + 1), self.e.get(n), self.q.get(n + 1));
            self.q.store(n, q);
            q_sink.put(n, q);
        }
        self.q.hi[self.rows..self.rows + 2].fill(f64::NAN);
    }

    /// Both rules in one pass. The product trails the sum by two vectors, so that it waits for neither.
    /// Stops at an extreme e, and then returns how many rows of e and of q are done.
    #[inline(always)]
    fn advance_vectors<V: Lanes, R: Rules>(
        &mut self,
        lanes: V,
        e_rows: usize,
        e_sink: &mut impl Sink,
        q_sink: &mut impl Sink,
    ) -> Option<(usize, usize)> {
        let end = e_rows.next_multiple_of(V::WIDTH) + V::WIDTH;
        let (q, e) = (&mut self.q.prefix(end), &mut self.e.prefix(end));
        let mut step = SumStep::new::<R>(lanes, q, e, 0, e_sink);
        if is_extreme(step.e.hi) {
            return Some((V::WIDTH, 0));
        }
        let mut n = 0;
        if end > 2 * V::WIDTH {
            let mut next = SumStep::new::<R>(lanes, q, e, V::WIDTH, e_sink);
            if is_extreme(next.e.hi) {
                return Some((2 * V::WIDTH, 0));
            }
            while n + 3 * V::WIDTH < end {
                let after = SumStep::new::<R>(lanes, q, e, n + 2 * V::WIDTH, e_sink);
                if is_extreme(after.e.hi) {
                    return Some((n + 3 * V::WIDTH, n));
                }
                step.finish::<R>(next.e, q, n, q_sink);
                (step, next, n) = (next, after, n + V::WIDTH);
            }
            step.finish::<R>(next.e, q, n, q_sink);
            (step, n) = (next, n + V::WIDTH);
        }
        step.finish::<R>(Pair::splat(lanes, Pair::NAN), q, n, q_sink);
        None
    }
}

/// The coefficients from `at` on, normalised, with NaN past the end.
#[inline(always)]
fn coefficients<V: Lanes>(lanes: V, c: Checked, at: usize) -> Pair<V> {
    let hi = lanes.load_or(c.hi, at, f64::NAN);
    let Some(lo) = c.lo else { return Pair::exact(hi) };
    sorted_two_sum(hi, lanes.load_or(lo, at, 0.0))
}

/// A vector of the new e column, with what the product rule needs of the same rows.
#[derive(Clone, Copy)]
struct SumStep<V> {
    e: Pair<V>,
    reciprocal: V,
    q_below: Pair<V>,
}

impl<V: Lanes> SumStep<V> {
    #[inline(always)]
    fn new<R: Rules>(lanes: V, q: &Pairs, e: &mut Pairs, n: usize, sink: &mut impl Sink) -> Self {
        let q_here = q.load(lanes, n);
        // A load that straddles two recent stores waits for both, so short columns shift instead.
        let short = q.hi.len() <= SHORT_COLUMN;
        let q_below = if short { q_here.shift_in(q.load(lanes, n + V::WIDTH)) } else { q.load(lanes, n + 1) };
        let sum = R::sum(q_below, q_here, e.load(lanes, n + 1));
        store::<V, R>(e, n, sum);
        sink.put(n, sum);
        Self { e: sum, reciprocal: lanes.splat(1.0) / sum.hi, q_below }
    }

    #[inline(always)]
    fn finish<R: Rules>(self, e_next: Pair<V>, q: &mut Pairs, n: usize, sink: &mut impl Sink) {
        let product = R::product(self.e.shift_in(e_next), self.e, self.reciprocal, self.q_below);
        store::<V, R>(q, n, product);
        sink.put(n, product);
    }
}

/// The low parts of plain columns stay as the first column left them: zero.
#[inline(always)]
fn store<V: Lanes, R: Rules>(column: &mut Pairs, n: usize, entry: Pair<V>) {
    if R::PAIRED { column.store(n, entry) } else { entry.hi.store(column.hi, n) }
}
