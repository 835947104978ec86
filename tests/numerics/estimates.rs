//! Condition numbers, bounds and error estimates of table entries.

use compqd::{Coefficients, Entry, Kind, Method, Options, Table};
use dashu::base::Abs;

use crate::exact::{
    Big, ExactTable, Input, METHODS, RBig, U, big, by_method, ratio, rational, relative_error,
};
use crate::functions::{binomial, euler, exp, exp_over, hypergeometric, log};

/// Meromorphic, entire, divergent, moment, branched and random series.
fn families() -> Vec<(&'static str, Vec<RBig>)> {
    let mut random = fastrand::Rng::with_seed(1);
    vec![
        ("four poles", exp_over(&[1, 2, 3, 4], 54)),
        ("equal moduli", exp_over(&[1, 2, -2, 3], 36)),
        ("exp", exp(60)),
        ("Bessel", hypergeometric(40, |k| ratio(-1, k * k))),
        ("Euler", euler(50)),
        ("Hilbert moments", (1..=50).map(|k| ratio(1, k)).collect()),
        ("Gaussian moments", hypergeometric(40, |k| RBig::from(2 * k - 1))),
        ("log", log(46)[1..].to_vec()),
        ("cube root", binomial(1, 3, 40)),
        ("random", (0..80).map(|_| ratio(random.i64(-1 << 40..1 << 40), 3 << 40)).collect()),
    ]
}

/// Each entry that exists both in the table and in `truth`, with its true relative error.
fn entries(input: &Input, method: Method, truth: &ExactTable) -> Vec<(Entry, f64)> {
    let table = Table::new(input.get(), &by_method(method)).unwrap();
    let compare = |(kind, m, n)| {
        let entry = table.entry(kind, m, n).ok()?;
        assert!(
            [entry.cond, entry.bound, entry.error, entry.sensitivity].iter().all(|x| *x >= 0.0),
            "{entry:?}"
        );
        Some((entry, relative_error(entry.value, truth.get(kind, m, n)?)))
    };
    truth.places().filter_map(compare).collect()
}

/// Never below a tenth of the truth, never good for an entry with no right digit, and typically within 100 times.
pub fn assert_sharp(name: &str, pairs: impl Iterator<Item = (f64, f64)>) {
    let mut ratios = Vec::new();
    for (estimate, truth) in pairs {
        assert!(estimate >= truth / 10.0, "{name}: {estimate:e} for {truth:e}");
        if truth < 1e-2 {
            ratios.push(estimate / truth.max(U));
        }
    }
    ratios.sort_by(f64::total_cmp);
    assert!(ratios[ratios.len() / 2] <= 100.0, "{name}: median {:e}", ratios[ratios.len() / 2]);
}

#[test]
fn bounds_hold_and_errors_are_sharp() {
    for (name, series) in families() {
        for input in [Input::pairs(&series), Input::doubles(&series)] {
            let truth = ExactTable::new(&input.exact());
            for method in METHODS {
                let entries = entries(&input, method, &truth);
                for (entry, truth) in &entries {
                    assert!(*truth <= entry.bound, "{name} {method:?} {entry:?} {truth:e}");
                }
                assert_sharp(name, entries.iter().map(|(entry, truth)| (entry.error, *truth)));
            }
        }
    }
}

#[test]
fn sensitivity_accounts_for_rounded_coefficients() {
    for (name, series) in families() {
        let truth = ExactTable::new(&series);
        for (input, rounding) in [(Input::doubles(&series), U), (Input::pairs(&series), U * U)] {
            for method in METHODS {
                let entries = entries(&input, method, &truth);
                assert_sharp(
                    name,
                    entries.iter().map(|(entry, truth)| (entry.error + rounding * entry.sensitivity, *truth)),
                );
            }
        }
    }
}

#[test]
fn cond_and_bound_are_the_papers() {
    let input = Input::pairs(&exp_over(&[1, 2, -2, 3], 16));
    let exact = ExactTable::new(&input.exact());
    let value = |depth: usize, n: usize| exact.0[depth - 1][n].clone().unwrap().abs();
    let mut barred: Vec<Vec<Big>> = vec![vec![big(0.0); 16], (0..15).map(|n| value(1, n)).collect()];
    for depth in 2..16 {
        let cond = |depth: usize, n: usize| &barred[depth][n] / value(depth, n);
        let entry = |n: usize| match depth % 2 {
            0 => &barred[depth - 1][n + 1] + &barred[depth - 1][n] + &barred[depth - 2][n + 1],
            _ => (cond(depth - 1, n + 1) + cond(depth - 2, n + 1) + cond(depth - 1, n)) * value(depth, n),
        };
        barred.push((0..16 - depth).map(entry).collect());
    }
    for method in METHODS {
        let table = Table::new(input.get(), &by_method(method)).unwrap();
        for (kind, m, n) in exact.places().filter(|&(kind, m, _)| (kind, m) != (Kind::Q, 1)) {
            let (entry, depth) = (table.entry(kind, m, n).unwrap(), 2 * m - usize::from(kind == Kind::Q));
            assert!(relative_error(entry.cond, &(&barred[depth][n] / value(depth, n))) < 1e-14);
            let m = m as f64;
            let bound = entry.cond
                * match (method, kind) {
                    (Method::Plain, Kind::E) => 4.0 * m * U,
                    (Method::Plain, Kind::Q) => (4.0 * m - 2.0) * U,
                    (_, Kind::E) => ((11.0 * m - 4.0) * U).powi(2),
                    (_, Kind::Q) => (11.0 * m - 9.0) * (11.0 * m - 8.0) * U * U,
                }
                + if method == Method::Plain { 0.0 } else { U };
            // Phi and Psi are at least 1, and close to it while the bounds are small.
            assert!(
                entry.bound >= bound && (bound > 1e-3 || entry.bound < 1.01 * bound),
                "{entry:?} {bound:e}"
            );
        }
    }
}

#[test]
fn zero_entries_have_no_nan() {
    for method in METHODS {
        let geometric =
            Table::new(Coefficients::doubles(&[1.0, 2.0, 4.0, 8.0, 0.0]), &by_method(method)).unwrap();
        let e = geometric.entry(Kind::E, 1, 0).unwrap();
        assert_eq!((e.value, e.cond, e.bound, e.error), (0.0, f64::INFINITY, f64::INFINITY, 0.0));
        let q = geometric.entry(Kind::Q, 1, 3).unwrap();
        assert_eq!((q.value, q.cond, q.error, q.sensitivity), (0.0, 1.0, 0.0, 0.0));
    }
}

#[test]
fn entries_made_of_rounding_error_never_look_good() {
    // 1/(1-z-z^2) has e_2 = 0, so e_2 is noise and q_3 does not exist.
    let fibonacci = [1.0, 1.0, 2.0, 3.0, 5.0, 8.0, 13.0, 21.0, 34.0, 55.0, 89.0, 144.0];
    for method in METHODS {
        let table = Table::new(Coefficients::doubles(&fibonacci), &by_method(method)).unwrap();
        for (kind, m) in [(Kind::E, 2), (Kind::Q, 3), (Kind::E, 3), (Kind::Q, 4)] {
            let entries = (0..table.column_len(kind, m)).filter_map(|n| table.entry(kind, m, n).ok());
            assert!(
                entries
                    .filter(|entry| m > 2 || entry.value != 0.0)
                    .all(|entry| entry.error >= 1.0 && entry.bound >= 1.0)
            );
        }
    }
}

#[test]
fn near_breakdowns_and_underflow_are_reported() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut inputs = Vec::new();
    for tiny in [1e-8, 1e-17, 1e-30, 1e-60] {
        let mut input = Input::random(14, &mut random);
        input.hi[6] *= tiny;
        inputs.push(input);
    }
    inputs.push(Input::doubles(&[rational(1.1e308), rational(0.37), rational(1.3e-310)]));
    for input in inputs {
        let truth = ExactTable::new(&input.exact());
        for (entry, truth) in METHODS.into_iter().flat_map(|method| entries(&input, method, &truth)) {
            assert!(truth <= entry.bound && entry.error >= truth / 10.0, "{entry:?} {truth:e}");
        }
    }
}

#[test]
fn estimates_do_not_depend_on_the_order_of_reading() {
    let input = Input::pairs(&exp(30));
    let [forward, backward] = [(); 2].map(|()| Table::new(input.get(), &Options::default()).unwrap());
    let read = |table: &Table, m| format!("{:?}", table.entry(Kind::Q, m, 0).unwrap());
    let last_first: Vec<_> = (1..=15).rev().map(|m| read(&backward, m)).collect();
    assert!((1..=15).map(|m| read(&forward, m)).eq(last_first.into_iter().rev()));
}
