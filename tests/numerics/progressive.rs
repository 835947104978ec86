//! The paper's progressive scheme.

use compqd::{Coefficients, Method, Options, Status, progressive_scheme};

use crate::exact::{Input, METHODS, by_method, relative_error};
use crate::functions::{laguerre, with_integer_roots};
use crate::root_cases::reference_roots;

fn laguerre_error(method: Method) -> f64 {
    let row =
        progressive_scheme(Input::pairs(&laguerre(35)).get(), &by_method(method)).unwrap().strict().unwrap();
    assert!(row.e.len() == 34 && row.e.iter().all(|e| e.abs() <= 1e-16));
    let roots = reference_roots("Laguerre 35, pairs");
    row.q.iter().rev().zip(&roots).map(|(&q, root)| relative_error(q, &root.z.re)).fold(0.0, f64::max)
}

#[test]
fn laguerre_35_needs_compensation() {
    assert!(laguerre_error(Method::Compensated) < 5e-16);
    assert!(laguerre_error(Method::DoubleDouble) < 5e-16);
    assert!((1e-3..0.5).contains(&laguerre_error(Method::Plain)));
}

#[test]
fn every_degree_and_negative_e_converges() {
    for degree in 1..=18 {
        // Alternating signs make the e's negative in turn, which a test without |e| would stop at.
        let roots: Vec<i64> =
            (1..=degree).rev().map(|k| if k % 2 == 0 { 3 * k } else { 1 - 3 * k }).collect();
        let input = Input::pairs(&with_integer_roots(roots.iter().copied()));
        let row = progressive_scheme(input.get(), &Options::default()).unwrap().strict().unwrap();
        assert!(row.q.iter().zip(&roots).all(|(q, &root)| (q / root as f64 - 1.0).abs() < 5e-16), "{row:?}");
    }
}

#[test]
fn extreme_roots_are_as_accurate() {
    // The roots are 2^600 and 2^-400, to far more than a double's precision.
    let (large, small) = (2f64.powi(600), 2f64.powi(-400));
    for method in METHODS {
        let row =
            progressive_scheme(Coefficients::doubles(&[large * small, -large, 1.0]), &by_method(method))
                .unwrap();
        assert_eq!(row.strict().unwrap().q, [large, small]);
    }
}

#[test]
fn its_failures_are_reported() {
    for method in METHODS {
        let mut options = by_method(method);
        let error = |a: &[f64]| progressive_scheme(Coefficients::doubles(a), &options).unwrap_err();
        assert!(error(&[1.0, 0.0, 1.0]).to_string().starts_with("a[1] is zero"));
        assert_eq!(error(&[1.0, 1.0, 1.0]).to_string(), "in sweep 1, q[0] is a zero divisor");
        options.max_sweeps = 50;
        let complex_pair = progressive_scheme(Coefficients::doubles(&[2.3, 1.1, 1.0]), &options).unwrap();
        assert_eq!(
            (complex_pair.value.sweeps, complex_pair.shortfall.unwrap().status()),
            (50, Status::NoConvergence)
        );
    }
}
