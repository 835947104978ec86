//! The terms as the top row of a compensated qd table, in O(len) memory.
//!
//! With a_0 = c_0 and a_1 = c_1, the rest are -q_1, -e_1, -q_2, ... in row 0 of the table of c_1, c_2, ....
//! A series in z^g, such as an even or odd one, is first packed together, and its terms then have power g.

use super::Term;
use crate::arith::dispatch::vectorized;
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
use crate::arith::pow2;
use crate::error::Result;
use crate::input::{Checked, Owned};
use crate::memory::{self, Aligned};
use crate::rhombus::Compensated;
use crate::table::columns::{self, Columns};

/// The terms, or `None` if the table breaks down or comes close to it.
pub(super) fn terms(c: Checked) -> Result<Option<Vec<Term>>> {
    let mut nonzero = (1..c.len()).filter(|&k| c.pair(k).hi != 0.0);
    let (Some(first), Some(second)) = (nonzero.next(), nonzero.next()) else { return Ok(None) };
    let stride = second - first;
    if !(second..c.len()).all(|k| (c.pair(k).hi != 0.0) == (k - first).is_multiple_of(stride)) {
        return Ok(None);
    }
    let packed = Owned::new(c.part(first..c.len()), stride)?;
    let packed = packed.get();
    let mut terms = memory::with_capacity(packed.len() + 1)?;
    terms.extend([Term::new(c.pair(0), 0), Term::new(c.pair(first), first)]);
    let mut space = Aligned::new(columns::space_for(packed.len()))?;
    let sound = vectorized!(|lanes| top_row(lanes, packed, space.as_mut_slice(), stride, &mut terms));
    let in_range = |term: &Term| (pow2(-900)..pow2(900)).contains(&term.value.abs());
    Ok((sound && terms[2..].iter().all(in_range)).then_some(terms))
}

impl Term {
    pub(super) fn new(a: Pair, power: usize) -> Self {
        Self { value: a.hi, lo: a.lo + 0.0, power }
    }
}

#[inline(always)]
fn top_row<V: Lanes>(lanes: V, c: Checked, space: &mut [f64], power: usize, terms: &mut Vec<Term>) -> bool {
    // Among len^2 / 4 sums some cancel by chance, so the longer the series, the more it takes to be a sign.
    let shortness = (32.0 / c.len() as f64).min(1.0);
    let suspicious = pow2(-12) * shortness * shortness * shortness;
    let mut columns = Columns::first::<V, Compensated>(lanes, c, space, &mut ());
    while columns.rows > 0 {
        terms.push(Term::new(-columns.q.get(0), power));
        if columns.rows == 1 {
            break;
        }
        if cancels(lanes, &columns, suspicious) {
            return false;
        }
        columns.advance::<V, Compensated>(lanes, &mut (), &mut ());
        terms.push(Term::new(-columns.e.get(0), power));
    }
    true
}

/// Whether some entry of the next e column is less than `fraction` of the entries that it is the sum of.
#[inline(always)]
fn cancels<V: Lanes>(lanes: V, columns: &Columns, fraction: f64) -> bool {
    let mut least = lanes.splat(1.0);
    for n in (0..columns.rows - 1).step_by(V::WIDTH) {
        let (below, here) = (lanes.load(columns.q.hi, n + 1), lanes.load(columns.q.hi, n));
        let left = lanes.load(columns.e.hi, n + 1);
        let size = below.abs() + here.abs() + left.abs();
        least = least.min(size.mul_add(lanes.splat(-fraction), (below - here + left).abs()));
    }
    least.any_less(lanes.splat(0.0))
}
