//! The polynomial in wide arithmetic, for the few points that double-double cannot settle.

use super::horner::Evaluation;
use super::points::Point;
use crate::arith::complex::Complex;
use crate::arith::wide::{WIDE_UNIT, Wide};
use crate::arith::{ROUND_UP, U};
use crate::base::error::Result;
use crate::base::memory;
use crate::series::coefficients::Checked;

pub(super) struct WidePolynomial {
    coefficients: Vec<Wide>,
    terms: Vec<Term>,
}

/// A Taylor coefficient, and the same coefficient of the polynomial of absolute values at |z|.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub value: Complex<Wide>,
    pub size: Wide,
}

impl WidePolynomial {
    pub(super) fn new(a: Checked) -> Result<Self> {
        let zero = Term { value: Complex::ZERO, size: Wide::ZERO };
        Ok(Self {
            coefficients: memory::collect((0..a.len()).map(|j| a.wide(j)))?,
            terms: memory::filled(zero, a.len())?,
        })
    }

    /// Bounds a term's error over its size. A step of Horner's rule errs by less than 6 units of the sizes: one
    /// for the coefficient, 2 for the four products, 2 for their two sums and one for the last.
    pub(super) fn relative_noise(&self) -> f64 {
        8.0 * self.coefficients.len() as f64 * WIDE_UNIT * ROUND_UP
    }

    /// The Taylor coefficients at `z`, up to `order`, which is at most the degree.
    pub(super) fn expand(&mut self, z: Complex<Wide>, order: usize) -> &[Term] {
        let modulus = z.modulus();
        let terms = &mut self.terms[..=order];
        terms.fill(Term { value: Complex::ZERO, size: Wide::ZERO });
        for (done, &coefficient) in self.coefficients.iter().rev().enumerate() {
            let mut carried = Term { value: Complex::new(coefficient, Wide::ZERO), size: coefficient.abs() };
            for term in terms.iter_mut().take(done + 1) {
                let next =
                    Term { value: term.value * z + carried.value, size: term.size * modulus + carried.size };
                carried = std::mem::replace(term, next);
            }
        }
        terms
    }

    /// p at a point, with a bound on its error, and z p' if `order` is 1.
    pub(super) fn evaluate(&mut self, at: Point, order: usize) -> Evaluation<f64> {
        let (z, relative_noise) = (Complex::widen(at.z, at.k as i64), self.relative_noise());
        let terms = self.expand(z, order);
        let (level, size) = (terms[0].size.exponent(), terms[0].size.leading());
        let value = terms[0].value.narrow(level);
        let slope = terms.get(1).map_or(Complex::default(), |term| (term.value * z).narrow(level));
        let noise = relative_noise * size + U * ROUND_UP * value.abs_sum();
        Evaluation { value, slope, noise, size, level: level as f64 }
    }
}
