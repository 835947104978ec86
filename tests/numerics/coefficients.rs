//! Products and quotients of series.

use compqd::{Coefficients, Series, Status};

use crate::exact::{Input, ratio, rational};
use crate::functions::{cos, exp, hypergeometric, over, sin, times};

#[test]
fn products_and_quotients_are_the_nearest_pairs() {
    let (a, b) =
        (Input::pairs(&exp(30)), Input::pairs(&[ratio(1, 3), ratio(-5, 7), ratio(0, 1), ratio(2, 9)]));
    for (computed, exact) in [
        (Series::product(a.get(), b.get(), 40), times(&a.exact(), &b.exact(), 40)),
        (Series::quotient(a.get(), b.get(), 40), over(&a.exact(), &b.exact(), 40)),
        (Series::quotient(b.get(), a.get(), 20), over(&b.exact(), &a.exact(), 20)),
    ] {
        let (computed, expected) = (computed.unwrap(), Input::pairs(&exact));
        assert_eq!((computed.hi, computed.lo), (expected.hi, expected.lo));
    }
}

#[test]
fn both_routes_give_the_nearest_pairs_through_cancellation_and_growth() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut operands: Vec<_> =
        [1, 7, 8, 9, 40].iter().map(|&len| [(); 2].map(|()| Input::random(len, &mut random))).collect();
    let decay = hypergeometric(40, |k| ratio(-1, k));
    operands.push([Input::pairs(&exp(40)), Input::pairs(&decay)]);
    operands.push([Input::doubles(&sin(40)), Input::pairs(&cos(40))]);
    operands.push([Input::from(vec![3e-200, 1e-100, -0.7]), Input::from(vec![1.0 / 3.0, 7e-109])]);
    for [a, b] in operands {
        let (product, quotient) = (times(&a.exact(), &b.exact(), 40), over(&a.exact(), &b.exact(), 40));
        for (computed, exact) in [
            (Series::product(a.get(), b.get(), 40), product),
            (Series::quotient(a.get(), b.get(), 40), quotient),
        ] {
            let (computed, expected) = (computed.unwrap(), Input::pairs(&exact));
            assert_eq!(computed.hi, expected.hi);
            // Wide arithmetic ends 256 bits below the terms that cancel.
            assert!(computed.lo.iter().zip(&expected.lo).all(|(x, y)| (x - y).abs() <= 1e-70), "{a:?} {b:?}");
        }
    }
}

#[test]
fn only_the_result_has_to_be_in_range() {
    let (a, b) = (Coefficients::doubles(&[1e300, 1e300]), Coefficients::doubles(&[1e300, 1e-300]));
    let quotient = Series::quotient(a, b, 2).unwrap();
    assert_eq!(quotient.hi, [1.0, 1.0]);
    assert_eq!(Series::product(a, b, 1).unwrap_err().status(), Status::Undefined);
    let unnormalised =
        Series::product(Coefficients::pairs(&[1e-20], &[3.0]), Coefficients::doubles(&[1.0]), 1).unwrap();
    assert_eq!(rational(unnormalised.hi[0]) + rational(unnormalised.lo[0]), rational(3.0) + rational(1e-20));
    assert_eq!(
        Series::quotient(a, Coefficients::pairs(&[1.0], &[-1.0]), 1).unwrap_err().status(),
        Status::Undefined
    );
}

#[test]
fn a_divisor_that_starts_with_zeros_gets_true_advice() {
    let message = |a: &[f64], b: &[f64]| {
        Series::quotient(Coefficients::doubles(a), Coefficients::doubles(b), 1).unwrap_err().to_string()
    };
    assert!(
        message(&[0.0, 1.0], &[0.0, 1.0, 0.5])
            .contains("common factor z^1, so drop 1 leading zero from each")
    );
    assert!(message(&[0.0, 1.0], &[0.0, 0.0, 0.0, 2.0]).contains("a pole of order 2"));
    assert!(message(&[1.0], &[0.0, 0.0]).contains("so is the rest of b"));
}
