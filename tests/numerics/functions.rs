//! Exact series and polynomials.

use crate::exact::{RBig, ratio};

pub fn integers(values: &[i64]) -> Vec<RBig> {
    values.iter().map(|&x| RBig::from(x)).collect()
}

pub fn times(a: &[RBig], b: &[RBig], len: usize) -> Vec<RBig> {
    let term = |k: usize| {
        (0..a.len().min(k + 1)).filter(|i| k - i < b.len()).fold(RBig::ZERO, |sum, i| sum + &a[i] * &b[k - i])
    };
    (0..len).map(term).collect()
}

pub fn over(a: &[RBig], b: &[RBig], len: usize) -> Vec<RBig> {
    let mut quotient: Vec<RBig> = Vec::new();
    for k in 0..len {
        let known = (1..b.len().min(k + 1)).fold(RBig::ZERO, |sum, j| sum + &b[j] * &quotient[k - j]);
        quotient.push((a.get(k).unwrap_or(&RBig::ZERO) - known) / &b[0]);
    }
    quotient
}

/// The monic polynomial with these roots; a root with an imaginary part brings its conjugate.
pub fn with_roots(roots: &[(RBig, RBig)]) -> Vec<RBig> {
    roots.iter().fold(vec![RBig::ONE], |product, (re, im)| {
        let factor = match im.is_zero() {
            true => vec![-re.clone(), RBig::ONE],
            false => vec![re * re + im * im, re * RBig::from(-2), RBig::ONE],
        };
        times(&product, &factor, product.len() + factor.len() - 1)
    })
}

pub fn with_integer_roots(roots: impl IntoIterator<Item = i64>) -> Vec<RBig> {
    with_roots(&roots.into_iter().map(|root| (RBig::from(root), RBig::ZERO)).collect::<Vec<_>>())
}

/// The series with c_0 = 1 and c_k / c_(k-1) = `step(k)`.
pub fn hypergeometric(len: usize, step: impl Fn(i64) -> RBig) -> Vec<RBig> {
    let mut c = vec![RBig::ONE];
    for k in 1..len {
        c.push(&c[k - 1] * step(k as i64));
    }
    c
}

pub fn exp(len: usize) -> Vec<RBig> {
    hypergeometric(len, |k| ratio(1, k))
}

/// The terms of one parity, with alternating signs.
fn alternate(c: Vec<RBig>, parity: usize) -> Vec<RBig> {
    let sign = |k: usize| if k % 2 != parity { 0 } else { 1 - 2 * (k as i64 / 2 % 2) };
    c.into_iter().enumerate().map(|(k, x)| x * RBig::from(sign(k))).collect()
}

pub fn cos(len: usize) -> Vec<RBig> {
    alternate(exp(len), 0)
}

pub fn sin(len: usize) -> Vec<RBig> {
    alternate(exp(len), 1)
}

pub fn tan(len: usize) -> Vec<RBig> {
    over(&sin(len), &cos(len), len)
}

pub fn arctan(len: usize) -> Vec<RBig> {
    alternate((0..len as i64).map(|k| ratio(1, k.max(1))).collect(), 1)
}

/// log(1 + z).
pub fn log(len: usize) -> Vec<RBig> {
    (0..len as i64).map(|k| if k == 0 { RBig::ZERO } else { ratio(2 * (k % 2) - 1, k) }).collect()
}

/// (1 + z)^(p/q).
pub fn binomial(p: i64, q: i64, len: usize) -> Vec<RBig> {
    hypergeometric(len, |k| ratio(p - q * (k - 1), q * k))
}

/// Euler's divergent series, the sum of (-1)^k k! z^k.
pub fn euler(len: usize) -> Vec<RBig> {
    hypergeometric(len, |k| RBig::from(-k))
}

/// exp(z) over the monic polynomial with these roots.
pub fn exp_over(poles: &[i64], len: usize) -> Vec<RBig> {
    over(&exp(len), &with_integer_roots(poles.iter().copied()), len)
}

pub fn laguerre(degree: usize) -> Vec<RBig> {
    hypergeometric(degree + 1, |k| ratio(k - 1 - degree as i64, k * k))
}

/// The C-fraction of a series, as (coefficient, power), by repeated reciprocals.
pub fn c_fraction(c: &[RBig]) -> Vec<(RBig, usize)> {
    let mut terms = vec![(c[0].clone(), 0)];
    let mut tail = c.to_vec();
    while let Some(power) = (1..tail.len()).find(|&k| !tail[k].is_zero()) {
        terms.push((tail[power].clone(), power));
        tail = over(&tail[power..=power], &tail[power..], tail.len() - power);
    }
    terms
}
