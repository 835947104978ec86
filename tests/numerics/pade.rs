//! Padé approximants.

use compqd::{Status, pade};

use crate::exact::{Input, RBig, cases, double, numbers, ratio};
use crate::functions::{
    arctan, binomial, cos, exp, exp_over, hypergeometric, integers, log, over, tan, times,
};

/// The [l/m] approximant in lowest terms, by Euclid's algorithm on z^(l+m+1) and the series.
fn exact_pade(c: &[RBig], l: usize, m: usize) -> [Vec<RBig>; 2] {
    let len = l + m + 2;
    let degree = |p: &[RBig]| p.iter().rposition(|x| !x.is_zero());
    let monomial = |power: usize, a: RBig| {
        [vec![RBig::ZERO; power], vec![a], vec![RBig::ZERO; len - 1 - power]].concat()
    };
    let mut before = [monomial(len - 1, RBig::ONE), monomial(0, RBig::ZERO)];
    let mut last = [[&c[..len - 1], &[RBig::ZERO]].concat(), monomial(0, RBig::ONE)];
    while let Some(low) = degree(&last[0]).filter(|&low| low > l) {
        while let Some(high) = degree(&before[0]).filter(|&high| high >= low) {
            let factor = monomial(high - low, &before[0][high] / &last[0][low]);
            for (target, source) in before.iter_mut().zip(&last) {
                target.iter_mut().zip(times(source, &factor, len)).for_each(|(x, y)| *x -= y);
            }
        }
        std::mem::swap(&mut before, &mut last);
    }
    let shift = last[1].iter().position(|x| !x.is_zero()).unwrap();
    [(&last[0], l), (&last[1], m)].map(|(p, degree)| over(&p[shift..], &last[1][shift..=shift], degree + 1))
}

/// Each coefficient to a relative `tolerance`, so zeros must be exact.
fn assert_close(input: &Input, [num, den]: &[Vec<RBig>; 2], tolerance: f64) {
    let found = pade(input.get(), num.len() - 1, den.len() - 1).unwrap().strict().unwrap();
    for (&found_term, exact) in found.num.iter().chain(&found.den).zip(num.iter().chain(den)) {
        let exact = double(exact);
        assert!((found_term - exact).abs() <= tolerance * exact.abs(), "{found:?} for {num:?} / {den:?}");
    }
}

#[test]
fn reference_cases() {
    for case in cases(include_str!("data/pade.json")) {
        assert_close(
            &Input::pairs(&numbers(&case["c"])),
            &[numbers(&case["num"]), numbers(&case["den"])],
            1e-14,
        );
    }
}

#[test]
fn random_series_are_right_to_the_last_bit_all_over_the_table() {
    let mut random = fastrand::Rng::with_seed(4);
    for (l, m) in (0..7).flat_map(|l| (0..7).map(move |m| (l, m))).chain([(12, 12), (2, 15)]) {
        let input = Input::random(l + m + 1, &mut random);
        assert_close(&input, &exact_pade(&input.exact(), l, m), 0.0);
    }
}

#[test]
fn whole_tables_with_their_blocks() {
    let rational = over(
        &[ratio(0, 1), ratio(1, 3), ratio(2, 7)],
        &[ratio(1, 1), ratio(0, 1), ratio(-3, 5), ratio(1, 9)],
        15,
    );
    let mut series =
        vec![exp(15), cos(15), tan(15), arctan(15), log(15), exp_over(&[1, 2, -2, 3], 15), rational];
    let mut random = fastrand::Rng::with_seed(1);
    series.extend((0..30).map(|_| (0..15).map(|_| ratio(random.i64(-1..=1), 3)).collect::<Vec<_>>()));
    series.push(vec![RBig::ZERO; 15]);
    for c in series {
        for (l, m) in (0..8).flat_map(|l| (0..8).map(move |m| (l, m))) {
            assert_close(&Input::pairs(&c), &exact_pade(&c, l, m), 1e-14);
        }
    }
}

#[test]
fn a_rational_function_rounded_to_doubles_is_recognised() {
    let (num, den) = ([ratio(1, 3), ratio(1, 7)], [ratio(1, 1), ratio(-2, 3), ratio(1, 5)]);
    let padded = |p: &[RBig]| times(p, &integers(&[1]), 7);
    assert_close(&Input::doubles(&over(&num, &den, 13)), &[padded(&num), padded(&den)], 1e-13);
}

#[test]
fn sparse_series_and_rational_functions_far_inside_their_blocks() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..1500 {
        let (l, m) = (random.usize(..13), random.usize(..13));
        let mut sparse =
            |len| (0..len).map(|_| ratio(random.i64(-4..=4) * random.i64(0..2), 3)).collect::<Vec<_>>();
        let c =
            if l % 3 == 0 { sparse(25) } else { over(&sparse(4), &[integers(&[1]), sparse(3)].concat(), 25) };
        assert_close(&Input::pairs(&c), &exact_pade(&c, l, m), 1e-14);
    }
}

#[test]
fn rational_functions_with_a_dominant_zero_far_below_the_diagonal() {
    let powers = |p: u32| (1..=40i64).map(|k| RBig::from(k.pow(p))).collect::<Vec<_>>();
    for (p, l, m) in [(3, 2, 21), (4, 3, 14), (5, 4, 12), (6, 4, 16), (4, 4, 32), (5, 5, 33)] {
        assert_close(&Input::doubles(&powers(p)), &exact_pade(&powers(p), l, m), 1e-14);
    }
    let c = over(&[ratio(1, 1), ratio(1, 100)], &[ratio(1, 1), ratio(-4, 3), ratio(1, 3)], 25);
    for m in 5..23 {
        assert_close(&Input::pairs(&c), &exact_pade(&c, 1, m), 1e-14);
        assert_close(&Input::doubles(&c), &exact_pade(&c, 1, m), 1e-12);
    }
}

#[test]
fn lowest_terms_from_doubles_have_no_noise_terms() {
    let c = over(&integers(&[1]), &integers(&[24, -50, 35, -10, 1]), 25);
    // It takes a coefficient to spare, beyond the 2 * 4 + 1 of the diagonal, to show that the series is rational.
    for (l, m) in (0..12).flat_map(|l| (4..12).map(move |m| (l, m))).filter(|(l, m)| l + m >= 9) {
        assert_close(&Input::doubles(&c), &exact_pade(&c, l, m), 1e-11);
    }
}

#[test]
fn tiny_coefficients_cost_no_accuracy_or_are_reported() {
    let mut random = fastrand::Rng::with_seed(2);
    for (tiny, at) in [1e-8, 1e-17, 1e-100].into_iter().flat_map(|tiny| (0..9).map(move |at| (tiny, at))) {
        let mut input = Input::random(9, &mut random);
        input.hi[at] *= tiny;
        match pade(input.get(), 4, 4).unwrap().shortfall {
            None => assert_close(&input, &exact_pade(&input.exact(), 4, 4), 1e-14),
            Some(error) => assert!(error.status() == Status::Inaccurate && tiny < 1e-30),
        }
    }
}

#[test]
fn far_below_the_diagonal_with_a_zero_near_the_origin() {
    let nearly_tan: Vec<_> =
        tan(30).iter().zip(exp(30)).map(|(a, b)| a + b * RBig::from(10).pow(-10)).collect();
    let bessel = hypergeometric(31, |k| ratio(-1, k * k));
    for (c, l, m) in [(&nearly_tan, 1, 8), (&nearly_tan, 4, 19), (&bessel, 5, 25)] {
        for input in [Input::pairs(c), Input::doubles(c)] {
            assert_close(&input, &exact_pade(&input.exact(), l, m), 1e-14);
        }
    }
}

#[test]
fn exact_coefficients_keep_their_smallest_terms() {
    let c = binomial(1, 2, 25);
    assert_close(&Input::doubles(&c), &exact_pade(&c, 12, 12), 1e-14);
}

#[test]
fn high_degrees_of_exp() {
    // The [l/m] denominator of exp has the terms (-1)^k (l+m-k)! m! / ((l+m)! k! (m-k)!).
    let side = |l: i64, m: i64, sign: i64| {
        hypergeometric(m as usize + 1, |k| ratio(sign * (m - k + 1), k * (l + m - k + 1)))
    };
    for (l, m) in [(60, 2), (1, 25), (12, 12), (17, 17), (16, 17), (18, 16)] {
        assert_close(&Input::pairs(&exp(70)), &[side(m, l, 1), side(l, m, -1)], 1e-14);
    }
}

#[test]
fn too_few_coefficients_says_how_many_are_needed() {
    let error = pade(Input::pairs(&exp(6)).get(), 3, 4).unwrap_err();
    assert_eq!(
        (error.status(), error.to_string().as_str()),
        (Status::InvalidArgument, "len is 6, but 8 coefficients are needed")
    );
}
