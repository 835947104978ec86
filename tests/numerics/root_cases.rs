//! Roots of the reference cases and of classical families.

use compqd::{Coefficients, Options, Status, roots};
use serde_json::Value;

use crate::exact::{Input, RBig, U, cases, number, ratio, to_big};
use crate::functions::{hypergeometric, integers, laguerre, times, with_integer_roots};
use crate::root_check::{BigComplex, TrueRoot, assert_accurate, assert_enclosed, solve};

const CASES: &str = include_str!("data/roots.json");

fn true_roots(case: &Value) -> Vec<TrueRoot> {
    let copies = |root: &Value| {
        let [re, im] = ["re", "im"].map(|part| to_big(&number(root[part].as_str().unwrap())));
        let one = TrueRoot { z: BigComplex { re, im }, cond: root["cond"].as_f64().unwrap() };
        vec![one; root["multiplicity"].as_u64().unwrap() as usize]
    };
    case["roots"].as_array().unwrap().iter().flat_map(copies).collect()
}

pub fn reference_roots(name: &str) -> Vec<TrueRoot> {
    true_roots(cases(CASES).iter().find(|case| case["name"] == name).unwrap())
}

/// For a polynomial with simple roots. Returns the status.
fn check(input: &Input) -> Option<Status> {
    let (found, status) = solve(input);
    assert_accurate(&found, &TrueRoot::refined(&input.exact(), &found));
    status
}

#[test]
fn reference_cases() {
    for case in cases(CASES) {
        let mut input = Input::from(serde_json::from_value::<Vec<f64>>(case["a"].clone()).unwrap());
        if !case["a_lo"].is_null() {
            input.lo = serde_json::from_value(case["a_lo"].clone()).unwrap();
        }
        let (found, status) = solve(&input);
        assert_eq!(status, None, "{}", case["name"]);
        assert_accurate(&found, &true_roots(&case));
    }
}

#[test]
fn orthogonal_polynomials() {
    // p_(k+1) = (a x p_k - b p_(k-1)) / c: Chebyshev, Legendre and Hermite.
    let recurrences: [fn(i64) -> [i64; 3]; 3] = [|_| [2, 1, 1], |k| [2 * k + 1, k, k + 1], |k| [1, k, 1]];
    for (recurrence, degree) in
        recurrences.into_iter().flat_map(|r| [5, 16, 33, 50].map(|degree| (r, degree)))
    {
        let (mut before, mut p) = (integers(&[1]), integers(&[0, 1]));
        for k in 1..degree {
            let [a, b, c] = recurrence(k);
            let len = p.len() + 1;
            let (raised, lowered) =
                (times(&p, &[RBig::ZERO, ratio(a, c)], len), times(&before, &[ratio(b, c)], len));
            before = std::mem::replace(&mut p, raised.iter().zip(&lowered).map(|(x, y)| x - y).collect());
        }
        assert_eq!(check(&Input::pairs(&p)), None);
    }
    for degree in [7, 20, 40] {
        assert_eq!(check(&Input::pairs(&laguerre(degree))), None);
    }
}

#[test]
fn wilkinson_until_pairs_have_to_be_rounded() {
    assert_eq!(check(&Input::pairs(&with_integer_roots(1..=30))), None);
    assert_eq!(check(&Input::doubles(&with_integer_roots(1..=50))), None);
    assert_eq!(check(&Input::pairs(&with_integer_roots(1..=50))), Some(Status::Inaccurate));
}

#[test]
fn mignotte_pairs_stay_apart_while_doubles_can_tell() {
    // x^n - 2 (10x - 1)^2 has two roots within about 10^(-n/2) of 1/10.
    let mignotte =
        |degree: usize| Input::from([&[-2.0, 40.0, -200.0][..], &vec![0.0; degree - 3], &[1.0]].concat());
    for degree in [4, 10, 20, 26] {
        assert_eq!(check(&mignotte(degree)), None);
    }
    let (found, status) = solve(&mignotte(60));
    assert_eq!(status, None);
    assert_eq!(
        found
            .iter()
            .filter(|root| (root.value.re, root.value.im) == (0.1, 0.0) && root.radius > U / 20.0)
            .count(),
        2
    );
}

#[test]
fn sparse_and_geometric_polynomials() {
    for (degree, middle, ends) in
        [(7, 1.0, 1.0), (60, -3.0, 1.0), (41, 1e200, 1e-100), (30, 1.0, 1e-300), (25, 0.0, 1e300)]
    {
        let mut a = vec![0.0; degree + 1];
        (a[0], a[degree / 3], a[degree]) = (ends, middle, 1.0);
        assert_eq!(check(&Input::from(a)), None);
    }
    assert_eq!(check(&Input::from(vec![1.0; 50])), None);
    assert_eq!(check(&Input::pairs(&with_integer_roots((0..30).map(|k| 1 << k)))), None);
    assert_eq!(check(&Input::doubles(&hypergeometric(31, |k| RBig::from(4).pow(-k as isize)))), None);
}

#[test]
fn multiple_roots_come_back_exactly() {
    let repeated =
        |roots: &[i64], times: usize| roots.iter().flat_map(|&root| vec![root; times]).collect::<Vec<_>>();
    for exact in [
        repeated(&[3], 3),
        repeated(&[-7], 12),
        repeated(&[1], 60),
        repeated(&[-2, 1, 5], 4),
        repeated(&[1, 2, 3, 4], 9),
    ] {
        let (found, status) = solve(&Input::pairs(&with_integer_roots(exact.iter().copied())));
        assert_eq!(status, None);
        assert!(
            found
                .iter()
                .map(|root| (root.value.re, root.value.im))
                .eq(exact.iter().map(|&root| (root as f64, 0.0)))
        );
    }
    let (found, status) = solve(&Input::from(vec![1.0, 0.0, 3.0, 0.0, 3.0, 0.0, 1.0]));
    assert_eq!(status, None);
    assert!(
        found
            .iter()
            .map(|root| (root.value.re, root.value.im))
            .eq([[(0.0, -1.0); 3], [(0.0, 1.0); 3]].concat())
    );
}

#[test]
fn the_whole_range_of_doubles() {
    for a in [
        vec![5e-324, -1.5e-323, 5e-324],
        vec![1e308, -1.7e308, 1e308],
        vec![1e-320, 1e-20, 1.0, 1e-300],
        vec![1e308, 0.0, 1e-308],
    ] {
        assert_eq!(check(&Input::from(a)), None);
    }
    for (a, other) in [(vec![1e300, 1e300, 1e-300], -1.0), (vec![1e-300, 1e300, 1e300], -1.0)] {
        let (found, status) = solve(&Input::from(a));
        assert_eq!(status, Some(Status::Undefined));
        assert!(found.iter().any(|root| root.value.re == other));
    }
}

#[test]
fn degenerate_polynomials() {
    assert!(solve(&Input::from(vec![3.0, 0.0])).0.is_empty());
    for zero in [Coefficients::doubles(&[0.0, -0.0]), Coefficients::pairs(&[1.0, 2.0], &[-1.0, -2.0])] {
        assert_eq!(roots(zero, &Options::default()).unwrap_err().status(), Status::InvalidArgument);
    }
}

#[test]
fn discs_hold_even_without_convergence() {
    let input = Input::pairs(&laguerre(12));
    let truth = TrueRoot::refined(&input.exact(), &solve(&input).0);
    let mut options = Options::default();
    for max_sweeps in 1..=2 {
        options.max_sweeps = max_sweeps;
        let outcome = roots(input.get(), &options).unwrap();
        assert_eq!(outcome.shortfall.unwrap().status(), Status::NoConvergence);
        assert_enclosed(&outcome.value, &truth);
    }
}

#[test]
fn degree_ten_thousand() {
    let degree = 10_000;
    let mut a = vec![0.0; degree + 1];
    (a[0], a[degree]) = (-1.0, 1.0);
    let (found, status) = solve(&Input::from(a));
    assert_eq!(status, None);
    let turns =
        |root: &compqd::Root| root.value.im.atan2(root.value.re) / std::f64::consts::TAU * degree as f64;
    let mut steps: Vec<i64> = found.iter().map(|root| turns(root).round() as i64).collect();
    steps.sort_unstable();
    assert!(steps.into_iter().eq(-4999..=5000));
    for root in &found {
        assert!((turns(root) - turns(root).round()).abs() < 2e-12 && root.radius < 4.0 * U);
        assert!((root.value.re.hypot(root.value.im) - 1.0).abs() <= 2.0 * U);
    }
}
