//! Measures what the qd stage saves: `cargo test --release --lib qd_savings -- --ignored --nocapture`.

use std::time::Instant;

use super::{Budget, DEFAULT_SWEEPS, solve};
use crate::series::coefficients::POLYNOMIAL;
use crate::{Coefficients, Series};

const POLYNOMIALS: usize = 200;

/// Roots near 1, 4, 9, ..., spaced like those of the Laguerre polynomials.
fn polynomial(degree: usize, random: &mut fastrand::Rng) -> Series {
    let one = Coefficients::doubles(&[1.0]);
    (1..=degree).fold(Series::product(one, one, 1).unwrap(), |product, k| {
        let factor = [-((k * k) as f64) * (1.0 + 0.02 * random.f64()), 1.0];
        Series::product(product.coefficients(), Coefficients::doubles(&factor), k + 1).unwrap()
    })
}

/// The mean Aberth sweeps and the mean time in microseconds.
fn cost(polynomials: &[Series], use_qd: bool) -> (f64, f64) {
    let (mut sweeps, start) = (0, Instant::now());
    for p in polynomials {
        let mut budget = Budget { limit: DEFAULT_SWEEPS, spent: 0, use_qd };
        let mut roots = Vec::with_capacity(p.hi.len());
        assert!(solve(p.coefficients().0.check(POLYNOMIAL).unwrap(), &mut budget, &mut roots).unwrap());
        sweeps += budget.spent;
    }
    (sweeps as f64 / POLYNOMIALS as f64, start.elapsed().as_secs_f64() * 1e6 / POLYNOMIALS as f64)
}

#[test]
#[ignore = "a measurement"]
fn qd_sweeps_save_aberth_sweeps() {
    let mut random = fastrand::Rng::with_seed(1);
    for degree in [8, 12, 20, 30] {
        let polynomials: Vec<_> = (0..POLYNOMIALS).map(|_| polynomial(degree, &mut random)).collect();
        let (mut with, mut without) = ((0.0, f64::MAX), (0.0, f64::MAX));
        for _ in 0..30 {
            let (a, b) = (cost(&polynomials, true), cost(&polynomials, false));
            (with, without) = ((a.0, a.1.min(with.1)), (b.0, b.1.min(without.1)));
        }
        println!(
            "degree {degree}: {:.1} sweeps instead of {:.1}, time ratio {:.2}",
            with.0,
            without.0,
            with.1 / without.1
        );
        assert!(with.0 < without.0);
    }
}
