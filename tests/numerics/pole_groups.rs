//! The paper's two pole tables, for exp(z)/((z-1)(z-2)(z-3)(z-4)).

use compqd::{Coefficients, Complex, Kind, Options, Series, Status, Table, parse, pole_group};

use crate::exact::{Input, U};
use crate::functions::{exp_over, integers, over};

/// N, the poles in exact arithmetic (the rows "Symqd"), and the paper's Compqd's, NaN where it has none.
type Row = (usize, [f64; 3], [f64; 3]);

const FIRST_TABLE: [Row; 4] = [
    (
        24,
        [1.999360213958358, 2.993916792495087, 4.019757154976143],
        [1.999360213958358, 2.993916792495087, 4.019757154976143],
    ),
    (
        34,
        [1.99998880538487, 2.999576789137349, 4.001093405610383],
        [1.99998880538487, 2.999576789137349, 4.001093405615016],
    ),
    (
        44,
        [1.99999980576601, 2.99997470642637, 4.000061511186811],
        [1.99999980576601, 2.999974706425002, 4.000063369400147],
    ),
    (
        54,
        [1.999999996631584, 2.999998550118171, 4.00000346371118],
        [1.999999996631584, 2.999998762542696, f64::NAN],
    ),
];

const SECOND_TABLE: [Row; 4] = [
    (
        24,
        [1.999999129884058, 2.999452305326858, 4.001220145895103],
        [1.999999129884058, 2.999452305326862, 4.001220145895098],
    ),
    (
        34,
        [1.99999999998454, 2.999999453378657, 4.000001214856524],
        [1.999999999984543, 2.999999453378646, 4.000001214856552],
    ),
    (
        44,
        [2.0, 2.999999999465995, 4.000000001186681],
        [2.000000000000001, 2.999999999461029, 4.000000079545716],
    ),
    (
        54,
        [2.0, 2.999999999999479, 4.000000000001159],
        [2.000000000000006, 3.000000042940265, 3.989674221270899],
    ),
];

fn table(len: usize) -> Table {
    Table::new(Input::pairs(&exp_over(&[1, 2, 3, 4], len)).get(), &Options::default()).unwrap()
}

/// Rounding errors depend on the order of operations, so ours may be ten times the paper's, whose printed values
/// are themselves good to a few units in the last digit.
fn assert_like_the_paper(found: &[Complex], (len, exact, paper): Row) {
    for i in (0..3).filter(|&i| !paper[i].is_nan()) {
        let allowed = 10.0 * (paper[i] - exact[i]).abs() + 16.0 * U;
        assert!(found[i].im == 0.0 && (found[i].re - exact[i]).abs() <= allowed, "N = {len}: {found:?}");
    }
}

#[test]
fn first_table_from_the_last_entry_of_each_column() {
    for row in FIRST_TABLE {
        let table = table(row.0);
        let last =
            |m| pole_group(&table, m, 1, table.column_len(Kind::Q, m + 1) - 1).unwrap().strict().unwrap()[0];
        assert_like_the_paper(&[1, 2, 3].map(last), row);
    }
}

#[test]
fn second_table_from_a_group_of_three_columns() {
    for row in SECOND_TABLE {
        assert_like_the_paper(&pole_group(&table(row.0), 1, 3, row.0 - 10).unwrap().strict().unwrap(), row);
    }
}

#[test]
fn our_own_series_calls_are_accurate_enough_for_it() {
    let factorials = (0..24u128).map(|k| (1..=k).product::<u128>());
    let (hi, lo): (Vec<f64>, Vec<f64>) = factorials.map(|f| parse(&format!("1/{f}")).unwrap()).unzip();
    let denominator = Coefficients::doubles(&[24.0, -50.0, 35.0, -10.0, 1.0]);
    let series = Series::quotient(Coefficients::pairs(&hi, &lo), denominator, 24).unwrap();
    let table = Table::new(series.coefficients(), &Options::default()).unwrap();
    let pole = |m: usize| Complex::new(1.0 / table.get(Kind::Q, m, 24 - 2 * m).unwrap(), 0.0);
    assert_like_the_paper(&[2, 3, 4].map(pole), FIRST_TABLE[0]);
}

#[test]
fn a_group_separates_poles_of_equal_modulus() {
    let input = Input::pairs(&over(&integers(&[1]), &integers(&[5, -2, 1]), 8));
    let table = Table::new(input.get(), &Options::default()).unwrap();
    assert_eq!(pole_group(&table, 0, 2, 3).unwrap().value, [Complex::new(1.0, -2.0), Complex::new(1.0, 2.0)]);
}

#[test]
fn groups_that_do_not_exist() {
    let table = Table::new(Coefficients::doubles(&[1.0, 2.0, 0.0, 1.0, 3.0]), &Options::default()).unwrap();
    let status = |m, j, n| pole_group(&table, m, j, n).unwrap_err().status();
    assert_eq!([status(0, 3, 0), status(usize::MAX, 2, 0), status(0, 2, 2)], [Status::OutOfRange; 3]);
    assert_eq!([status(0, 1, 1), status(0, 1, 2), status(0, 2, 0)], [Status::Undefined; 3]);
    assert_eq!(status(0, 0, 0), Status::InvalidArgument);
}
