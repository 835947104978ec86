//! The values of continued fractions.

use compqd::{Complex, Fraction, Status};

use crate::exact::{Big, Input, U, big, relative_error};
use crate::fractions::expand;
use crate::functions::{arctan, cos, integers, log, over};

/// The fraction's own terms, evaluated from the last one up.
fn exact_value(fraction: &Fraction, terms: usize, z: Complex) -> (Big, Big) {
    let (x, y) = (big(z.re), big(z.im));
    let (mut re, mut im) = (big(0.0), big(0.0));
    for term in fraction.terms()[1..terms].iter().rev() {
        re += big(1.0);
        let scale = (big(term.value) + big(term.lo)) / (&re * &re + &im * &im);
        (re, im) = (re * &scale, -im * scale);
        for _ in 0..term.power {
            (re, im) = (&re * &x - &im * &y, &re * &y + &im * &x);
        }
    }
    (re + big(fraction.terms()[0].value) + big(fraction.terms()[0].lo), im)
}

fn values(fraction: &Fraction, terms: usize, points: &[f64]) -> (Vec<f64>, Option<Status>) {
    let mut values = points.to_vec();
    let outcome = fraction.evaluate(terms, &mut values).unwrap();
    (values, outcome.shortfall.map(|error| error.status()))
}

#[test]
fn forty_one_terms_give_log_eleven() {
    let (value, _) = values(&expand(&Input::pairs(&log(41))), 0, &[10.0]);
    assert!((value[0] / 11f64.ln() - 1.0).abs() < 3e-11, "{value:?}");
}

#[test]
fn values_are_right_to_the_last_bit_at_any_size() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut sparse = vec![0.0; 2100];
    (sparse[0], sparse[700], sparse[1400]) = (1.0, 0.3, 0.7);
    let inputs = [
        Input::pairs(&log(30)),
        Input::pairs(&cos(21)),
        Input::pairs(&arctan(20)),
        Input::random(3000, &mut random),
        sparse.into(),
    ];
    for fraction in inputs.iter().map(expand) {
        let len = fraction.terms().len();
        let points = [0.0, 5e-324, 1e-200, -0.3, 0.9, 2.5, -17.0, 1e10, 1e100, -1e150, 0.4];
        for terms in [1, 2, len - 1, len] {
            let mut complex = points.map(|x| Complex::new(x, x * random.f64()));
            let at = complex;
            let _ = fraction.evaluate_complex(terms, &mut complex).unwrap();
            let (real, _) = values(&fraction, terms, &points);
            for i in 0..points.len() {
                let exact = exact_value(&fraction, terms, Complex::new(points[i], 0.0)).0;
                let rounded = exact.to_f64().value();
                assert!(if rounded.is_finite() {
                    real[i] == rounded || relative_error(real[i], &exact) <= 2.0 * U
                } else {
                    real[i].is_nan()
                });
                let (re, im) = exact_value(&fraction, terms, at[i]);
                let (re, im) = (re.to_f64().value(), im.to_f64().value());
                let error = (complex[i].re - re).hypot(complex[i].im - im);
                assert!(
                    if re.hypot(im).is_finite() { error <= 2.0 * U * re.hypot(im) } else { error.is_nan() },
                    "{:?}",
                    at[i]
                );
            }
        }
    }
}

#[test]
fn a_zero_denominator_part_way_is_passed_through() {
    // 1/(1-z-z^2) = 1 + z/(1 - 2z/(1 + (z/2)/(1 + z/2))): the last denominator is zero at -2, the next at -1.
    let fibonacci = expand(&Input::doubles(&over(&integers(&[1]), &integers(&[1, -1, -1]), 12)));
    assert_eq!(values(&fibonacci, 0, &[-2.0, -1.0]), (vec![-1.0, 1.0], None));
}

#[test]
fn a_pole_is_undefined_and_spoils_no_other_point() {
    // The terms of 1/((1-z)(3-z)) are not exact in binary, so the denominators at its poles are only nearly zero.
    let fraction = expand(&Input::pairs(&over(&integers(&[1]), &integers(&[3, -4, 1]), 12)));
    let (found, status) = values(&fraction, 0, &[2.0, 1.0, -1.0, 3.0, 1.0 - 2f64.powi(-53)]);
    assert_eq!(status, Some(Status::Undefined));
    assert!(found[1].is_nan() && found[3].is_nan() && found[0] == -1.0 && found[2] == 0.125);
    assert!((found[4] / 2f64.powi(52) - 1.0).abs() < 1e-13);

    let fraction = expand(&Input::doubles(&integers(&[1, 0, -1, 0, 1, 0, -1, 0])));
    let mut points = [Complex::new(0.0, 1.0), Complex::new(1.0, 0.0)];
    assert_eq!(
        fraction.evaluate_complex(0, &mut points).unwrap().strict().unwrap_err().status(),
        Status::Undefined
    );
    assert!(points[0].re.is_nan() && points[0].im.is_nan() && points[1] == Complex::new(0.5, 0.0));
}
