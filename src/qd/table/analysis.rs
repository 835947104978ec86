//! How many digits of each entry are right: the table again in tracked wide arithmetic, a column at a time.

use super::Table;
use super::bounds::Conditioning;
use crate::arith::U;
use crate::arith::field::Field;
use crate::arith::wide::WideNumber;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::options::Method;
use crate::series::accuracy;
use crate::series::estimate::{Estimate, Linearity};
use crate::series::tracked::Tracked;

/// An entry of a table with what is known of its accuracy.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Entry<F = f64> {
    /// The entry.
    pub value: F,
    /// Its low part.
    pub lo: F,
    /// The paper's condition number.
    pub cond: f64,
    /// The paper's bound on the relative error of `value`; infinite where its hypothesis fails.
    pub bound: f64,
    /// An estimate of the relative error of `value`, taking the coefficients as exact.
    pub error: f64,
    /// An estimate of the entry's relative change per unit relative change of the coefficients.
    pub sensitivity: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Accuracy {
    cond: f64,
    bound: f64,
    estimate: Estimate,
}

impl<F> Entry<F> {
    pub(super) fn new(value: F, lo: F, Accuracy { cond, bound, estimate }: Accuracy) -> Self {
        Self { value, lo, cond, bound, error: estimate.error, sensitivity: estimate.sensitivity }
    }
}

#[derive(Clone, Copy, Debug)]
struct Shadow<F: Field> {
    number: Tracked<F>,
    conditioning: Conditioning,
    linearity: Linearity,
}

impl<F: Field> Shadow<F> {
    const ZERO: Self =
        Self { number: Tracked::ZERO, conditioning: Conditioning::ZERO, linearity: Linearity::HOLDS };
    const LOST: Self =
        Self { number: Tracked::ZERO, conditioning: Conditioning::UNKNOWN, linearity: Linearity::FAILS };

    fn accuracy(&self, value: F, method: Method, precision: f64) -> Accuracy {
        // An entry that is zero in theory leaves only noise in its shadow too.
        let linearity = self.linearity.and(Linearity::of(&self.number, precision));
        if !value.all_finite() || !linearity.arithmetic {
            return Accuracy { cond: f64::INFINITY, bound: f64::INFINITY, estimate: Estimate::UNKNOWN };
        }
        let as_good_as_exact = self.number.own_error() <= U;
        Accuracy {
            cond: self.conditioning.cond,
            bound: if as_good_as_exact { self.conditioning.bound(method) } else { f64::INFINITY },
            estimate: linearity.estimate(value, &self.number),
        }
    }
}

/// The columns analysed so far, and the shadows of the last two.
#[derive(Debug, Default)]
pub(super) struct Analysis<F: Field> {
    columns: Vec<Vec<Accuracy>>,
    last: Vec<Shadow<F>>,
    before_last: Vec<Shadow<F>>,
}

impl<F: Field> Analysis<F> {
    #[inline]
    pub(super) fn clear(&mut self) {
        if !self.columns.is_empty() {
            *self = Self::default();
        }
    }

    pub(super) fn get(&self, depth: usize, n: usize) -> Option<Accuracy> {
        self.columns.get(depth - 1).map(|column| column[n])
    }

    /// Analyses every column up to this depth. A failed allocation keeps the columns that were finished.
    pub(super) fn extend(&mut self, table: &Table<F>, up_to: usize) -> Result<()> {
        let precision = accuracy::rounding(table.coefficients());
        let known = accuracy::known_part(table.coefficients()).len();
        for depth in self.columns.len() + 1..=up_to {
            let rows = table.shape.rows(depth);
            let shadows = memory::collect((0..rows).map(|n| self.shadow(table, precision, known, depth, n)))?;
            let accuracy = |(n, shadow): (usize, &Shadow<F>)| {
                shadow.accuracy(table.stored(depth, n), table.method(), precision)
            };
            let column = memory::collect(shadows.iter().enumerate().map(accuracy))?;
            memory::push(&mut self.columns, column)?;
            self.before_last = std::mem::replace(&mut self.last, shadows);
        }
        Ok(())
    }

    fn shadow(&self, table: &Table<F>, precision: f64, known: usize, depth: usize, n: usize) -> Shadow<F> {
        let (c, method) = (table.coefficients(), table.method());
        if depth == 1 {
            if c.is_zero(n) {
                return Shadow::LOST;
            }
            let number = accuracy::tracked(c, n + 1, precision) / accuracy::tracked(c, n, precision);
            let conditioning = Conditioning::first::<F>(number.value.modulus(), method, c.lo.is_some());
            let linearity = if n + 1 < known { Linearity::HOLDS } else { Linearity::MISSING };
            return Shadow { number, conditioning, linearity };
        }
        let zero = Shadow::ZERO;
        let parents = [&self.last[n + 1], &self.last[n], self.before_last.get(n + 1).unwrap_or(&zero)];
        let [below, here, left] = parents;
        let linearity = below.linearity.and(here.linearity).and(left.linearity);
        if depth.is_multiple_of(2) {
            let number = below.number - here.number + left.number;
            let conditioning = Conditioning::sum::<F>(
                number.value.modulus(),
                parents.map(|p| &p.conditioning),
                method,
                depth,
            );
            return Shadow { number, conditioning, linearity };
        }
        let linearity = linearity.and(Linearity::of(&here.number, precision));
        if !linearity.arithmetic || here.number.value.is_zero() {
            return Shadow::LOST;
        }
        let number = below.number / here.number * left.number;
        let parents = parents.map(|p| (p.number.value.modulus(), &p.conditioning));
        Shadow {
            number,
            conditioning: Conditioning::product::<F>(number.value.modulus(), parents, method, depth),
            linearity,
        }
    }
}
