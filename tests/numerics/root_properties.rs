//! Roots of seeded random polynomials.

use compqd::Status;
use fastrand::Rng;

use crate::exact::{Input, RBig, ratio, to_big};
use crate::functions::with_roots;
use crate::root_check::{BigComplex, TrueRoot, assert_accurate, solve};

/// A few places, each with a multiple root, a close pair or a pair just off the axis.
fn chosen_roots(random: &mut Rng, scale_bits: isize) -> Vec<(RBig, RBig)> {
    let two = RBig::from(2);
    let mut roots = Vec::new();
    for _ in 0..random.usize(1..=3) {
        let scale = two.pow(random.isize(-scale_bits..=scale_bits));
        let re = ratio(random.i64(-9..=9), 1 << random.u32(..3)) * &scale;
        let im = if random.bool() { RBig::ZERO } else { RBig::from(random.i64(1..4)) * &scale };
        let gap = two.pow(-random.isize(3..56)) * scale;
        match random.u32(..4) {
            0 => roots.extend(vec![(re, im); random.usize(1..=4)]),
            1 => roots.extend([(&re + gap, im.clone()), (re, im)]),
            2 => roots.extend([(&re + gap, im.clone()), (re.clone(), im.clone()), (re, im)]),
            _ => roots.push((re, gap)),
        }
    }
    roots
}

#[test]
fn polynomials_built_exactly_from_their_roots() {
    let mut random = Rng::with_seed(1);
    let mut checked = 0;
    while checked < 1000 {
        let mut roots = chosen_roots(&mut random, if checked % 3 == 0 { 12 } else { 0 });
        // Scaling all roots by a power of two keeps the coefficients exact.
        let reach = if checked % 2 == 0 { 400 / roots.len() as isize } else { 0 };
        let scale = RBig::from(2).pow(random.isize(-reach..=reach));
        roots.iter_mut().for_each(|(re, im)| (*re, *im) = (&*re * &scale, &*im * &scale));
        let a = with_roots(&roots);
        if a.iter().any(|x| x.to_f64().value().is_infinite()) || Input::pairs(&a).exact() != a {
            continue;
        }
        let mut truth = Vec::new();
        for root @ (re, im) in &roots {
            let multiplicity = roots.iter().filter(|other| *other == root).count();
            for im in if im.is_zero() { vec![RBig::ZERO] } else { vec![im.clone(), -im.clone()] } {
                truth.push(TrueRoot::new(&a, BigComplex { re: to_big(re), im: to_big(&im) }, multiplicity));
            }
        }
        let (found, status) = solve(&Input::pairs(&a));
        assert_eq!(status, None, "{roots:?}");
        assert_accurate(&found, &truth);
        checked += 1;
    }
}

#[test]
fn coefficients_of_wildly_different_sizes() {
    let mut random = Rng::with_seed(2);
    for _ in 0..300 {
        let sizes = Input::random(random.usize(2..14), &mut random).hi;
        let input =
            Input::from(sizes.iter().map(|x| x * 10f64.powi(random.i32(-150..150))).collect::<Vec<_>>());
        let (found, status) = solve(&input);
        assert_eq!(status, None, "{input:?}");
        assert_accurate(&found, &TrueRoot::refined(&input.exact(), &found));
    }
}

#[test]
fn random_coefficients_on_both_sides_of_each_vector_width() {
    let mut random = Rng::with_seed(3);
    for degree in (1..=34).chain([100]) {
        let input = Input::random(degree + 1, &mut random);
        let (found, status) = solve(&input);
        assert_eq!(status, None);
        assert_accurate(&found, &TrueRoot::refined(&input.exact(), &found));
    }
}

/// Degree 2 to 30, half with small integer coefficients. Returns how many did not converge and how many of the
/// rest were inaccurate.
fn survey(count: usize) -> (usize, usize) {
    let mut random = Rng::with_seed(4);
    let (mut unconverged, mut inaccurate) = (0, 0);
    for i in 0..count {
        let mut a = Input::random(random.usize(3..=31), &mut random).hi;
        if i % 2 == 0 {
            let largest = f64::from(random.u32(1..=5));
            a.iter_mut().for_each(|x| *x = (*x * (largest + 0.5)).round());
            *a.last_mut().unwrap() = f64::from(random.u32(1..=3));
        }
        match solve(&Input::from(a)).1 {
            None => {}
            Some(Status::Inaccurate) => inaccurate += 1,
            Some(_) => unconverged += 1,
        }
    }
    (unconverged, inaccurate)
}

#[test]
fn random_polynomials_converge() {
    assert_eq!(survey(20_000).0, 0);
}

#[test]
#[ignore = "a long run: cargo test --release --test numerics a_million -- --ignored --nocapture"]
fn a_million_random_polynomials_converge() {
    let (unconverged, inaccurate) = survey(1_000_000);
    println!("{unconverged} did not converge, {inaccurate} were inaccurate");
    assert_eq!(unconverged, 0);
}
