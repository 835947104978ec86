//! The search for poles.

use std::f64::consts::FRAC_PI_2;

use compqd::{Options, Pole, poles};

use crate::exact::{Input, RBig, U, double, ratio};
use crate::functions::{
    arctan, binomial, cos, euler, exp, exp_over, hypergeometric, integers, log, over, sin, tan, times,
    with_roots,
};

fn search(input: &Input) -> Vec<Pole> {
    let found = poles(input.get(), &Options::default()).unwrap();
    assert!(found.is_sorted_by_key(|pole| pole.value.re.hypot(pole.value.im) as f32));
    found
}

fn distance(pole: &Pole, (re, im): (f64, f64)) -> f64 {
    (pole.value.re - re).hypot(pole.value.im - im)
}

/// Every pole reported is a true one, to within ten times its reported error.
fn assert_honest(found: &[Pole], truth: &[(f64, f64)]) {
    for pole in found {
        assert!(truth.iter().any(|&z| distance(pole, z) <= 10.0 * pole.error), "{pole:?} among {truth:?}");
    }
}

/// Exactly the true poles, with their multiplicities.
fn assert_all(input: &Input, truth: &[(f64, f64)], tolerance: f64) {
    let found = search(input);
    assert_honest(&found, truth);
    assert_eq!(found.len(), truth.len(), "{} coefficients: {found:?}", input.hi.len());
    for &z in truth {
        let copies = found.iter().filter(|pole| distance(pole, z) <= tolerance).count();
        assert_eq!(copies, truth.iter().filter(|&&other| other == z).count(), "{z:?}: {found:?}");
    }
}

fn real(poles: &[i64]) -> Vec<(f64, f64)> {
    poles.iter().map(|&x| (x as f64, 0.0)).collect()
}

/// The denominator with these roots, and the list of them with their conjugates.
fn denominator(roots: &[(RBig, RBig)]) -> (Vec<RBig>, Vec<(f64, f64)>) {
    let both = |(re, im): &(RBig, RBig)| {
        [1.0, -1.0].map(|s| (double(re), s * double(im))).into_iter().take(2 - usize::from(im.is_zero()))
    };
    (with_roots(roots), roots.iter().flat_map(both).collect())
}

#[test]
fn the_papers_function_at_every_length() {
    let (c, truth) = (exp_over(&[1, 2, 3, 4], 200), real(&[1, 2, 3, 4]));
    for len in (24..=60).chain([100, 200]) {
        assert_all(&Input::pairs(&c[..len]), &truth, if len < 34 { 1e-7 } else { 1e-12 });
        assert_all(&Input::doubles(&c[..len]), &truth, 1e-4);
    }
}

#[test]
fn equal_moduli_complex_pairs_and_double_poles() {
    for len in [36, 60] {
        for poles in [&[1, 2, -2, 3][..], &[1, -1], &[1, 1, 2], &[1, 2, 2, -3]] {
            assert_all(&Input::pairs(&exp_over(poles, len)), &real(poles), 1e-9);
        }
        let pair = (ratio(1, 2), ratio(4, 3));
        for roots in [vec![pair.clone(), (ratio(-2, 1), RBig::ZERO)], vec![pair.clone(), pair]] {
            let (den, truth) = denominator(&roots);
            assert_all(&Input::pairs(&over(&cos(len), &den, len)), &truth, 1e-9);
        }
    }
}

#[test]
fn rational_functions() {
    let (den, truth) =
        denominator(&[(ratio(1, 3), RBig::ZERO), (ratio(-7, 5), RBig::ZERO), (ratio(1, 2), RBig::ONE)]);
    for len in [14, 30, 500] {
        let c = over(&integers(&[0, 1, 2, 3]), &den, len);
        assert_all(&Input::pairs(&c), &truth, 4.0 * U);
        assert_all(&Input::doubles(&c), &truth, 1e-11);
    }
    assert_all(&Input::doubles(&integers(&[1, 2, 4, 8, 16])), &[(0.5, 0.0)], 0.0);
    // The coefficients of 1/(z - 100) underflow to zero.
    assert_all(&Input::doubles(&over(&integers(&[1]), &integers(&[-100, 1]), 200)), &real(&[100]), 1e-12);
}

#[test]
fn neither_scale_nor_the_form_of_a_pair_makes_poles() {
    assert!(search(&Input::from([vec![1e-300; 6], vec![0.0; 24]].concat())).is_empty());
    let Input { hi, lo } = Input::doubles(&over(&exp(34), &integers(&[2, -2, 1]), 34));
    assert_all(&Input { hi: lo, lo: hi }, &[(1.0, -1.0), (1.0, 1.0)], 1e-13);
}

#[test]
fn tan_has_zero_coefficients() {
    let found = search(&Input::pairs(&tan(40)));
    let truth: Vec<_> = (0..20)
        .flat_map(|k| [-1.0, 1.0].map(|sign| (sign * f64::from(2 * k + 1) * FRAC_PI_2, 0.0)))
        .collect();
    assert_honest(&found, &truth);
    assert!(truth[..4].iter().all(|&z| found[..4].iter().any(|pole| distance(pole, z) < 1e-10)));
}

#[test]
fn entire_functions_and_branch_cuts_have_no_poles() {
    let len = 64;
    let nearly_even =
        cos(len).iter().zip(sin(len)).map(|(even, odd)| even + odd * RBig::from(10).pow(-17)).collect();
    let gaussian = (0..len)
        .map(|k| if k % 2 == 0 { &exp(len)[k / 2] * ratio(1 - k as i64 % 4, 1) } else { RBig::ZERO })
        .collect();
    let entire = [
        exp(len),
        cos(len),
        sin(len),
        nearly_even,
        gaussian,
        times(&integers(&[3, 1, 4, 1, 5]), &integers(&[1]), len),
    ];
    let branched = [
        log(len),
        arctan(len),
        binomial(1, 2, len),
        binomial(-5, 2, len),
        times(&exp(len), &log(len), len),
        euler(len),
    ];
    for (i, c) in entire.iter().chain(&branched).enumerate() {
        for len in [6, 9, 12, 17, 24, 33, 41, 64] {
            assert!(search(&Input::pairs(&c[..len])).is_empty(), "series {i}, {len} pairs");
            assert!(search(&Input::doubles(&c[..len])).is_empty(), "series {i}, {len} doubles");
        }
    }
    assert!(search(&Input::random(200, &mut fastrand::Rng::with_seed(1))).is_empty());
}

#[test]
fn a_pole_beside_a_cut_or_a_weak_entire_factor_is_found_alone() {
    let weak = |scale: i64| hypergeometric(40, move |k| ratio(1, scale * k));
    for numerator in [log(40), binomial(1, 3, 40), weak(10_000), weak(1_000_000)] {
        let c = over(&numerator, &integers(&[-1, 2]), 40);
        assert_all(&Input::pairs(&c), &[(0.5, 0.0)], 1e-15);
        assert_all(&Input::doubles(&c), &[(0.5, 0.0)], 1e-13);
    }
}

#[test]
fn random_meromorphic_functions_get_honest_errors() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..100 {
        let mut root = || {
            (
                ratio(random.i64(2..=24), [8, -8][random.usize(..2)]),
                ratio(random.i64(0..2) * random.i64(4..20), 8),
            )
        };
        let (den, truth) = denominator(&[root(), root(), root()]);
        let c = over(&exp(50), &den, 50);
        assert_honest(&search(&Input::doubles(&c[..random.usize(10..=50)])), &truth);
        assert_all(&Input::pairs(&c), &truth, 1e-6);
    }
}

#[test]
fn the_tolerance_states_the_noise_of_measured_coefficients() {
    let mut random = fastrand::Rng::with_seed(3);
    let noisy: Vec<f64> =
        exp_over(&[1, -2], 40).iter().map(|c| double(c) * (1.0 + 1e-9 * (random.f64() - 0.5))).collect();
    let mut options = Options::default();
    options.tolerance = 1e-9;
    let found = poles(Input::from(noisy).get(), &options).unwrap();
    assert_eq!(found.len(), 2);
    assert_honest(&found, &real(&[1, -2]));
}
