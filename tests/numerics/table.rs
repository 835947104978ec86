//! The entries of the qd table.

use compqd::{Coefficients, Kind, Method, Options, Status, Table};

use crate::exact::{ExactTable, Input, METHODS, U, big, by_method, relative_error};
use crate::functions::exp_over;

/// The largest relative error of any entry. The table must have exactly the entries that exist.
fn worst_error(input: &Input, exact: &ExactTable, method: Method) -> f64 {
    let table = Table::new(input.get(), &by_method(method)).unwrap();
    let error = |(kind, m, n)| match (table.get(kind, m, n), exact.get(kind, m, n)) {
        (Ok(value), Some(exact)) => relative_error(value, exact),
        (Err(error), None) if error.status() == Status::Undefined => 0.0,
        (found, exact) => panic!("{method:?} {kind:?} {m} {n}: {found:?}, exists: {}", exact.is_some()),
    };
    exact.places().map(error).fold(0.0, f64::max)
}

fn assert_accurate(input: &Input) {
    let exact = ExactTable::new(&input.exact());
    for method in [Method::Compensated, Method::DoubleDouble] {
        let error = worst_error(input, &exact, method);
        assert!(error < 1e-15, "{method:?}, {} coefficients: {error:e}", input.hi.len());
    }
}

#[test]
fn random_series_are_right_to_the_last_digit() {
    let mut random = fastrand::Rng::with_seed(1);
    for len in (2..=42).chain([63, 64, 65, 66, 127, 128, 129, 130, 257]) {
        assert_accurate(&Input::random(len, &mut random));
    }
}

#[test]
fn at_500_coefficients_plain_qd_has_lost_most_digits() {
    let input = Input::random(500, &mut fastrand::Rng::with_seed(2));
    let exact = ExactTable::new(&input.exact());
    assert!(worst_error(&input, &exact, Method::Compensated) < 1e-15);
    assert!(worst_error(&input, &exact, Method::Plain) > 1e-8);
}

#[test]
fn the_scale_of_coefficients_and_entries_does_not_matter() {
    let mut random = fastrand::Rng::with_seed(3);
    for scale in [1e-300, 1e300, 1e-315, 1.7e308] {
        assert_accurate(&Input::from(
            Input::random(21, &mut random).hi.iter().map(|x| x * scale).collect::<Vec<_>>(),
        ));
    }
    let shapes: [&[f64]; 5] = [
        &[1e-270, 1e-90, 1e90, 1e270],
        &[1e270, 1e90, 1e-90, 1e-270],
        &[1e-300, 1e-200, 1e-100, 1.0, 1e100, 1e200, 1e300],
        // Quotients of neighbouring e's overflow or underflow here, though the entries do not.
        &[1e-300, 1e-100, 1e100, 1e-100, 1e-300],
        &[1e-200, 1.0, 1e-200, 1e-300],
    ];
    for sizes in &shapes[..3] {
        assert_accurate(&Input::from(sizes.iter().map(|x| x * (1.0 + random.f64())).collect::<Vec<_>>()));
    }
    for sizes in &shapes[3..] {
        let input = Input::from(sizes.iter().map(|x| x * (1.0 + random.f64())).collect::<Vec<_>>());
        let (table, exact) =
            (Table::new(input.get(), &Options::default()).unwrap(), ExactTable::new(&input.exact()));
        let (m, n) = (2, sizes.len() - 4);
        let (found, exact) = (table.get(Kind::Q, m, n).unwrap(), exact.get(Kind::Q, m, n).unwrap());
        assert!(relative_error(found, exact) < 1e-15 || found == exact.to_f64().value(), "{found:e}");
    }
}

#[test]
fn a_zero_spoils_exactly_the_entries_that_depend_on_it() {
    let mut random = fastrand::Rng::with_seed(4);
    for at in 0..27 {
        let mut zero_coefficient = Input::random(27, &mut random);
        zero_coefficient.hi[at] = 0.0;
        let mut zero_e = Input::random(30, &mut random);
        zero_e.hi[at..at + 3].copy_from_slice(&[0.28125, 0.375, 0.5]);
        for (input, cause) in
            [(zero_coefficient, format!("c[{at}] is zero")), (zero_e, format!("e_1^({at}) is zero"))]
        {
            let exact = ExactTable::new(&input.exact());
            for method in METHODS {
                assert!(
                    worst_error(&input, &exact, method) < if method == Method::Plain { 1e-6 } else { 1e-15 }
                );
                let table = Table::new(input.get(), &by_method(method)).unwrap();
                if let Some((kind, m, n)) =
                    exact.places().find(|&(kind, m, n)| exact.get(kind, m, n).is_none())
                {
                    assert!(table.get(kind, m, n).unwrap_err().to_string().ends_with(&cause));
                }
            }
        }
    }
}

#[test]
fn an_overflow_is_undefined_and_so_is_all_that_comes_of_it() {
    for method in METHODS {
        let table =
            Table::new(Coefficients::doubles(&[1e-200, 1e200, 3e200, 4e200, 9e200]), &by_method(method))
                .unwrap();
        for (kind, m) in [(Kind::Q, 1), (Kind::E, 1), (Kind::Q, 2), (Kind::E, 2)] {
            assert!(table.get(kind, m, 0).unwrap_err().to_string().ends_with("q_1^(0) overflows"));
        }
        assert!(table.get(Kind::Q, 2, 1).is_ok());
    }
}

#[test]
fn low_parts_double_the_precision() {
    let input = Input::pairs(&exp_over(&[1, 2, -2, 3], 20));
    let (table, exact) =
        (Table::new(input.get(), &Options::default()).unwrap(), ExactTable::new(&input.exact()));
    let (mut values, mut lo) = ([0.0; 19], [0.0; 19]);
    table.copy_column(Kind::Q, 1, &mut values, Some(&mut lo)).unwrap().strict().unwrap();
    for n in 0..19 {
        let exact = exact.get(Kind::Q, 1, n).unwrap();
        assert!(((big(values[n]) + big(lo[n]) - exact) / exact).to_f64().value().abs() <= 4.0 * U * U);
    }
}

#[test]
fn rebuilt_and_truncated_tables_agree_with_fresh_whole_ones() {
    let mut random = fastrand::Rng::with_seed(5);
    for max_columns in [0, 1, 2, 5] {
        let mut options = Options::default();
        options.max_columns = max_columns;
        let mut table = Table::new(Input::random(9, &mut random).get(), &options).unwrap();
        for len in [40, 2, 17, 3, 41, 10, 11, 9] {
            let input = Input::random(len, &mut random);
            table.rebuild(input.get()).unwrap();
            let (copy, whole) =
                (table.try_clone().unwrap(), Table::new(input.get(), &Options::default()).unwrap());
            for (kind, m, n) in ExactTable::new(&input.exact()).places() {
                let read = |table: &Table| {
                    table.entry(kind, m, n).ok().map(|entry| (entry.value, entry.lo, entry.error))
                };
                let expected = read(&whole).filter(|_| max_columns == 0 || m <= max_columns);
                assert_eq!([read(&table), read(&copy)], [expected; 2]);
            }
        }
    }
}
