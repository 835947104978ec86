//! A tail that has underflowed is missing, and other zeros are exact.

use compqd::{Kind, Options, Table, pade};

use crate::exact::{Input, RBig, ratio};
use crate::fractions::expand;
use crate::functions::{arctan, exp, integers, log, over};

/// The series of f(z / unit).
fn stretched(c: Vec<RBig>, unit: i64) -> Vec<RBig> {
    c.into_iter().enumerate().map(|(k, x)| x * ratio(1, unit).pow(k as isize)).collect()
}

fn horner(p: &[f64], x: f64) -> f64 {
    p.iter().rev().fold(0.0, |sum, a| sum * x + a)
}

#[test]
fn fractions_and_approximants_use_what_comes_before_it() {
    for (c, x, truth) in [
        (stretched(log(110), 1_000_000), 3e6, 4f64.ln()),
        (stretched(arctan(110), 1_000_000), 1.5e6, 1.5f64.atan()),
        (stretched(exp(110), 10_000_000), -4e7, (-4f64).exp()),
        (over(&integers(&[1]), &integers(&[10_000, -3]), 110), 1e4, -5e-5),
    ] {
        let mut flushed = Input::doubles(&c);
        flushed.hi.iter_mut().filter(|x| x.is_subnormal()).for_each(|x| *x = 0.0);
        for input in [Input::doubles(&c), Input::pairs(&c), flushed] {
            let mut value = [x];
            expand(&input).evaluate(0, &mut value).unwrap().strict().unwrap();
            let approximant = pade(input.get(), 54, 54).unwrap().strict().unwrap();
            for found in [value[0], horner(&approximant.num, x) / horner(&approximant.den, x)] {
                assert!((found / truth - 1.0).abs() < 1e-9, "{found} for {truth}");
            }
        }
    }
}

#[test]
fn table_entries_that_need_it_vouch_for_nothing() {
    let input = Input::doubles(&stretched(log(60), 1_000_000)[1..]);
    let table = Table::new(input.get(), &Options::default()).unwrap();
    let last = input.hi.iter().rposition(|&x| x != 0.0).unwrap();
    assert_eq!(table.entry(Kind::Q, 1, last).unwrap().sensitivity, f64::INFINITY);
    assert!(table.entry(Kind::Q, 1, 40).unwrap().sensitivity < 3.0);
}

#[test]
fn a_polynomial_with_a_tiny_coefficient_keeps_its_zeros() {
    for c in [[1.0, 1.0, 1e-200, 0.0, 0.0], [1e-300, 1e-300, 0.0, 0.0, 0.0]] {
        assert_eq!(pade(Input::from(c.to_vec()).get(), 0, 4).unwrap().value.den, [1.0, -1.0, 1.0, -1.0, 1.0]);
    }
}
