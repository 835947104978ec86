//! The analysis of a table in vector arithmetic, for as many columns as that is certain.
//!
//! The compensated entries stand in for the exact ones. They may while the plain entries beside them have kept
//! [`PLAIN_ERROR`], since their own error is then u times less. Samples of the coefficients' error go through the rules
//! as relative changes, and so do the paper's condition numbers.

use super::bounds::{growth_past, pair_bound};
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, Number};
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::Pair;
use crate::arith::planes::{Pairs, Planes};
use crate::arith::pow2;
use crate::base::error::Result;
use crate::base::memory::{Aligned, padded};
use crate::qd::rhombus::{Compensated, Plain, Rules, is_extreme};
use crate::series::coefficients::Checked;
use crate::series::tracked::{SAMPLES, noise};

/// Entries are as good as exact to 2^-53. This leaves eight bits for a plain entry that is right by chance.
const PLAIN_ERROR: f64 = pow2(-8);

/// What the survey knows of an entry.
pub(super) struct Finding<F> {
    pub exact: Pair<F>,
    pub cond: f64,
    pub pair_bound: f64,
    pub sensitivity: f64,
}

/// One column. The coefficients count as the column before the first.
struct Column<'a, F> {
    entries: Pairs<'a, F>,
    plain: Planes<'a, F>,
    changes: [Planes<'a, F>; SAMPLES],
    cond: Planes<'a, f64>,
    growth: Planes<'a, f64>,
    pair_bound: Planes<'a, f64>,
    sensitivity: Planes<'a, f64>,
}

impl<'a, F: Field> Column<'a, F> {
    const PLANES: usize = (3 + SAMPLES) * F::PARTS + 4;

    #[inline(always)]
    fn new(mut space: &'a mut [f64], len: usize) -> Self {
        let space = &mut space;
        let (entries, plain) = (Pairs::carve(space, len), Planes::carve(space, len));
        let changes = std::array::from_fn(|_| Planes::carve(space, len));
        let [cond, growth, pair_bound, sensitivity] = std::array::from_fn(|_| Planes::carve(space, len));
        Self { entries, plain, changes, cond, growth, pair_bound, sensitivity }
    }
}

/// The last q column and the last e column.
#[derive(Debug)]
pub(super) struct Survey([Aligned; 2]);

impl Survey {
    /// `None` if a coefficient is zero or extreme.
    pub(super) fn new<F: Field>(c: Checked<F>) -> Result<Option<Self>> {
        if (0..c.len()).any(|k| is_extreme(c.pair(k).hi)) {
            return Ok(None);
        }
        let space = || Aligned::new(Column::<F>::PLANES * room(c.len()));
        let mut survey = Self([space()?, space()?]);
        let [mut first, mut second] = survey.columns::<F>(c.len());
        for k in 0..c.len() {
            first.entries.set(k, c.pair(k));
            first.plain.set(k, c.pair(k).hi);
            first
                .changes
                .iter_mut()
                .enumerate()
                .for_each(|(i, changes)| changes.set(k, F::from_real(noise(k, i))));
            // So q_1 is a product with a factor of 1, whose condition number is its own.
            second.entries.set(k, Pair::exact(F::from_real(1.0)));
            second.plain.set(k, F::from_real(1.0));
            second.cond.set(k, 1.0);
            second.growth.set(k, 1.0);
        }
        Ok(Some(survey))
    }

    fn columns<F: Field>(&mut self, len: usize) -> [Column<'_, F>; 2] {
        self.0.each_mut().map(|space| Column::new(space.as_mut_slice(), room(len)))
    }

    /// Moves on to this depth, whose bound has this `constant`, and gives what is found of each entry if it is certain.
    pub(super) fn advance<F: Field>(
        &mut self,
        len: usize,
        depth: usize,
        constant: f64,
    ) -> impl Iterator<Item = Option<Finding<F>>> {
        let [even, odd] = self.columns::<F>(len);
        let (mut last, mut new) = if depth % 2 == 1 { (even, odd) } else { (odd, even) };
        vectorized!(|lanes| for n in (0..len - depth).step_by(lanes.width()) {
            step(lanes, &last, &mut new, n, depth, constant);
        });
        if depth == 1 {
            // The coefficients make way for e_0.
            (0..len).for_each(|k| {
                last.entries.set(k, Pair::default());
                last.plain.set(k, F::ZERO);
            });
        }
        (0..len - depth).map(move |n| {
            let exact = new.entries.get(n);
            let gap = (new.plain.get(n) - exact.hi).to_complex().abs_sum();
            let (cond, pair_bound, sensitivity) =
                (new.cond.get(n), new.pair_bound.get(n), new.sensitivity.get(n));
            (!is_extreme(exact.hi) && gap <= PLAIN_ERROR * exact.hi.size()).then_some(Finding {
                exact,
                cond,
                pair_bound,
                sensitivity,
            })
        })
    }
}

fn room(len: usize) -> usize {
    padded(len) + MAX_WIDTH
}

/// Rows n on of a column, in place of those two columns before.
#[inline(always)]
fn step<F: Field, V: Lanes>(
    lanes: V,
    last: &Column<F>,
    new: &mut Column<F>,
    n: usize,
    depth: usize,
    constant: f64,
) {
    let [below, here, left] =
        [last.entries.load(lanes, n + 1), last.entries.load(lanes, n), new.entries.load(lanes, n + 1)];
    let plain = [
        Pair::exact(last.plain.load(lanes, n + 1)),
        Pair::exact(last.plain.load(lanes, n)),
        Pair::exact(new.plain.load(lanes, n + 1)),
    ];
    let mut growth =
        last.growth.load(lanes, n + 1).max(last.growth.load(lanes, n)).max(new.growth.load(lanes, n + 1));
    let one = F::from_real(1.0).spread(lanes);
    // Each weight is the entry's relative change per unit relative change of a parent.
    let (entry, plain, weights) = if depth.is_multiple_of(2) {
        let entry = Compensated::sum(below, here, left);
        let weights = [below.hi.over(entry.hi), -here.hi.over(entry.hi), left.hi.over(entry.hi)];
        (entry, Plain::sum(plain[0], plain[1], plain[2]), weights)
    } else {
        growth = growth_past(growth, last.pair_bound.load(lanes, n), new.pair_bound.load(lanes, n + 1));
        let entry = Compensated::product(below, here, here.hi.reciprocal(), left);
        (entry, Plain::product(plain[0], plain[1], one, plain[2]), [one, -one, one])
    };
    let mut cond = weights[0].squared().sqrt() * last.cond.load(lanes, n + 1)
        + weights[1].squared().sqrt() * last.cond.load(lanes, n);
    cond = cond + weights[2].squared().sqrt() * new.cond.load(lanes, n + 1);
    let mut squares = lanes.splat(0.0);
    for (last, new) in last.changes.iter().zip(&mut new.changes) {
        let change = weights[0].fused(
            last.load(lanes, n + 1),
            weights[1].fused(last.load(lanes, n), weights[2] * new.load(lanes, n + 1)),
        );
        new.store(n, change);
        squares = squares + change.squared();
    }
    new.entries.store(n, entry);
    new.plain.store(n, plain.hi);
    new.cond.store(n, cond);
    new.growth.store(n, growth);
    new.pair_bound.store(n, pair_bound(growth, constant, cond));
    new.sensitivity.store(n, (squares * lanes.splat(1.0 / SAMPLES as f64)).sqrt());
}
