//! Padé approximants in lowest terms, anywhere in the table.

pub(crate) mod staircase;

use staircase::Staircase;

use crate::arith::tracked::Tracked;
use crate::arith::wide::Wide;
use crate::arith::{U, pow2};
use crate::error::{Fault, Outcome, Result, at_least, at_most};
use crate::input::{Checked, Coefficients, SERIES};
use crate::memory;

const MAX_DEGREE: usize = 1000;

/// Noise this far below its surroundings can be cleared without changing the approximant's values.
const HARMLESS_BITS: i64 = 46;

/// A rational function, in ascending powers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pade {
    /// The l + 1 coefficients of the numerator.
    pub num: Vec<f64>,
    /// The m + 1 coefficients of the denominator. The first is 1.
    pub den: Vec<f64>,
}

/// The \[l/m\] approximant from the first l + m + 1 coefficients, in lowest terms and padded with zeros.
pub fn pade(c: Coefficients, l: usize, m: usize) -> Result<Outcome<Pade>> {
    let c = c.prefix(coefficients_needed(c.len(), l, m)?).check(SERIES)?;
    let mut staircase = Staircase::new(c, c.precision(), l, m)?;
    let mut lost = None;
    while staircase.remainders.next_nonzero().is_some() {
        let order = staircase.remainders.order;
        if staircase.step().own_error() > U * pow2(-10) {
            lost.get_or_insert(order);
        }
    }
    let lost = lost.or(staircase.remainders.unresolved);
    let solution = staircase.into_solution();
    let (q, precision) = (&solution.den, c.precision());
    let den = (0..=m).map(|j| if j < q.len() { denominator_term(q, j, precision) } else { Wide::ZERO });
    let num = (0..=l).map(|k| if k < solution.num_len { numerator_term(c, q, k) } else { Wide::ZERO });
    let value = Pade { num: rounded("num", num)?, den: rounded("den", den)? };
    Ok(Outcome { value, shortfall: lost.map(|order| Fault::Unresolved(order).into()) })
}

/// l + m + 1, if the degrees are within the limit and `len` is enough.
pub(crate) fn coefficients_needed(len: usize, l: usize, m: usize) -> Result<usize> {
    at_most("l", l, MAX_DEGREE)?;
    at_most("m", m, MAX_DEGREE)?;
    at_least(len, l + m + 1)?;
    Ok(l + m + 1)
}

/// Coefficient j of Q, or zero if it is noise and tiny beside what the other coefficients suggest for power j.
fn denominator_term(q: &[Tracked], j: usize, precision: f64) -> Wide {
    let others = (1..q.len()).filter(|&i| !q[i].is_noise(precision));
    let expected = || others.map(|i| q[i].value.exponent() * j as i64 / i as i64).max();
    unless_noise(&q[j], precision, expected)
}

/// Coefficient k of f Q, or zero if it is noise and tiny beside the products that it is the sum of.
fn numerator_term(c: Checked, q: &[Tracked], k: usize) -> Wide {
    let (mut sum, mut largest) = (Tracked::ZERO, None);
    for (j, &term) in q.iter().enumerate().take(k + 1) {
        let product = term * c.tracked(k - j);
        largest = largest.max((!product.value.is_zero()).then(|| product.value.exponent()));
        sum = sum + product;
    }
    unless_noise(&sum, c.precision(), || largest)
}

fn unless_noise(x: &Tracked, precision: f64, surroundings: impl FnOnce() -> Option<i64>) -> Wide {
    let harmless = || surroundings().is_some_and(|exponent| x.value.exponent() < exponent - HARMLESS_BITS);
    if x.is_noise(0.0) || (x.is_noise(precision) && harmless()) { Wide::ZERO } else { x.value }
}

fn rounded(name: &'static str, terms: impl Iterator<Item = Wide>) -> Result<Vec<f64>> {
    let values = memory::collect(terms.map(Wide::to_f64))?;
    match values.iter().position(|x| x.is_infinite()) {
        Some(index) => Err(Fault::UndefinedAt(name, index, "overflows").into()),
        None => Ok(values),
    }
}
