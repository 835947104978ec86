//! The terms of continued fractions.

use compqd::{Coefficients, Fraction, Options, Status};

use crate::exact::{Input, RBig, U, cases, numbers, ratio, relative_error, to_big};
use crate::functions::{c_fraction, exp_over, integers, log, over, tan};

pub fn expand(input: &Input) -> Fraction {
    Fraction::new(input.get(), &Options::default()).unwrap()
}

/// The same form as `exact`, with estimates that cover each term's error. Returns the errors.
fn errors(input: &Input, rounding: f64, exact: &[(RBig, usize)]) -> Vec<f64> {
    let fraction = expand(input);
    assert!(
        fraction.terms().iter().map(|term| term.power).eq(exact.iter().map(|term| term.1)),
        "{input:?} {fraction:?}"
    );
    let terms = fraction.terms().iter().zip(fraction.estimates().unwrap()).zip(exact);
    let error = |((term, estimate), (exact, _)): ((&compqd::Term, &compqd::Estimate), &(RBig, usize))| {
        let error = relative_error(term.value, &to_big(exact));
        let from_input = if rounding > 0.0 { rounding * estimate.sensitivity } else { 0.0 };
        assert!(estimate.error + from_input >= error / 10.0, "{term:?} {estimate:?} {error:e}");
        error
    };
    terms.map(error).collect()
}

#[test]
fn reference_cases() {
    let cases = cases(include_str!("data/fractions.json"));
    for (i, case) in cases.iter().enumerate() {
        let powers = case["power"].as_array().unwrap().iter().map(|power| power.as_u64().unwrap() as usize);
        let exact: Vec<_> = numbers(&case["a"]).into_iter().zip(powers).collect();
        let errors = errors(&Input::pairs(&numbers(&case["c"])), U * U, &exact);
        // In the last case, pairs determine only the first half of the terms.
        let determined = if i + 1 == cases.len() { 18 } else { errors.len() };
        assert!(errors[..determined].iter().all(|&error| error < 1e-14), "{} {errors:?}", case["name"]);
        let fraction = expand(&Input::pairs(&numbers(&case["c"])));
        assert!(
            fraction.estimates().unwrap()[..determined]
                .iter()
                .all(|e| e.error + U * U * e.sensitivity < 1e-14)
        );
    }
}

#[test]
fn scattered_zeros_give_the_general_fraction() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..400 {
        let mut coefficient =
            || if random.u32(..3) == 0 { RBig::ZERO } else { ratio(random.i64(-4..=4), random.i64(1..=3)) };
        let c: Vec<RBig> = (0..14).map(|_| coefficient()).collect();
        assert!(
            errors(&Input::pairs(&c), U * U, &c_fraction(&c)).iter().all(|&error| error < 1e-14),
            "{c:?}"
        );
    }
    assert!(errors(&Input::pairs(&tan(24)), U * U, &c_fraction(&tan(24))).iter().all(|&error| error < 1e-14));
}

#[test]
fn a_rational_function_ends_whatever_the_rounding() {
    let mut random = fastrand::Rng::with_seed(2);
    for len in (0..100).map(|i| 12 + i) {
        let mut polynomial = |len| {
            (0..len).map(|_| ratio(random.i64(1..=9), [3, -7, 5][random.usize(..3)])).collect::<Vec<_>>()
        };
        let c = over(&polynomial(2), &polynomial(4), len);
        let exact = c_fraction(&c[..12]);
        assert!(errors(&Input::pairs(&c), U * U, &exact).iter().all(|&error| error < 1e-14));
        errors(&Input::doubles(&c), U, &exact);
    }
}

#[test]
fn a_small_remainder_is_kept_unless_the_tolerance_says_it_is_noise() {
    let mut c = vec![RBig::ONE; 10];
    c[6] += RBig::from(2).pow(-70);
    assert!(errors(&Input::pairs(&c), 0.0, &c_fraction(&c)).iter().all(|&error| error < 1e-14));
    let mut options = Options::default();
    options.tolerance = 1e-18;
    assert_eq!(Fraction::new(Input::pairs(&c).get(), &options).unwrap().terms().len(), 3);
}

#[test]
fn terms_that_doubles_do_not_determine_are_kept_and_flagged() {
    for c in [log(30), exp_over(&[1, 2, -2, 3], 24)] {
        let input = Input::doubles(&c);
        assert!(errors(&input, U, &c_fraction(&c)).last().unwrap() > &1e-2);
        assert!(errors(&input, 0.0, &c_fraction(&input.exact())).iter().all(|&error| error < 1e-12));
    }
}

#[test]
fn a_tiny_coefficient_costs_no_accuracy_or_is_refused() {
    let mut random = fastrand::Rng::with_seed(3);
    for (tiny, at) in
        [1e-6, 1e-17, 1e-25, 1e-100].into_iter().flat_map(|tiny| (1..8).map(move |at| (tiny, at)))
    {
        let mut input = Input::random(12, &mut random);
        input.hi[at] *= tiny;
        match Fraction::new(input.get(), &Options::default()) {
            Ok(_) => {
                assert!(errors(&input, 0.0, &c_fraction(&input.exact())).iter().all(|&error| error < 1e-14))
            }
            Err(error) => {
                assert!(error.status() == Status::Inaccurate && tiny < 1e-40, "{tiny} {at} {error}")
            }
        }
    }
}

#[test]
fn short_and_constant_series() {
    for c in [
        integers(&[5]),
        integers(&[0, 0, 0]),
        integers(&[2, 3]),
        integers(&[1, 0, 0, 4, 0]),
        integers(&[1, 2, 3, 0, 0, 0, 0, 0]),
    ] {
        assert!(errors(&Input::doubles(&c), 0.0, &c_fraction(&c)).iter().all(|&error| error <= U));
    }
    let overflow = Fraction::new(Coefficients::doubles(&[1.0, 1e-200, 1e200]), &Options::default());
    assert_eq!(overflow.unwrap_err().status(), Status::Undefined);
}
