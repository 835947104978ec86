//! Parsing, and products and quotients of series.

use compqd::{Coefficients, Series, Status, parse};

use crate::exact::{Input, RBig, number, ratio, rational};
use crate::functions::{exp, over, times};

fn assert_nearest(text: &str, exact: RBig) {
    let expected = Input::pairs(&[exact]);
    assert_eq!(parse(text).unwrap(), (expected.hi[0], expected.lo[0]), "{text:.60}");
}

fn digits(count: usize, random: &mut fastrand::Rng) -> String {
    (0..count).map(|_| random.digit(10)).collect()
}

#[test]
fn decimals_and_ratios_give_the_nearest_pair() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let [a, b] = [(); 2].map(|()| digits(random.usize(1..60), &mut random));
        let decimal = format!("-{}.{b}e{}", &a[..1], random.i32(-330..307));
        assert_nearest(&decimal, number(&decimal));
        let fraction = format!("{a}/1{b}");
        assert_nearest(&fraction, number(&fraction));
    }
    let long = format!("1{}/7{}", digits(3999, &mut random), digits(3900, &mut random));
    assert_nearest(&long, number(&long));
    let long = format!("0.{}", digits(20_000, &mut random));
    assert_nearest(&long, number(&long));
}

#[test]
fn ties_go_to_even_unless_a_distant_digit_breaks_them() {
    let two = RBig::from(2);
    // Halfway between two high parts, two low parts, zero and the least double, and two subnormals.
    let ties = [
        RBig::ONE + two.pow(-53),
        RBig::ONE + two.pow(-60) + two.pow(-113),
        two.pow(-1075),
        two.pow(1000) + two.pow(-1075) * RBig::from(5),
    ];
    for tie in ties {
        let written = (&tie * RBig::from(10).pow(1075)).numerator().to_string();
        assert_nearest(&format!("{written}e-1075"), tie);
        let above = format!("{written}{}1e-6076", "0".repeat(5000));
        assert_nearest(&above, number(&above));
    }
}

#[test]
fn every_spelling_is_read() {
    for text in ["0.1", " \t.1\n", "+1e-1", "1.D-01", "100d-3", "1/10", "-1/-10", "001/010"] {
        assert_nearest(text, ratio(1, 10));
    }
    assert_nearest("1.7976931348623158e308", number("1.7976931348623158e308"));
    for text in ["0", "0e999999999999999999999", "1e-999999999", "0/5"] {
        assert_eq!(parse(text).unwrap(), (0.0, 0.0));
    }
}

#[test]
fn bad_text_is_refused() {
    let status = |text: &str| parse(text).unwrap_err().status();
    for text in [
        "", " ", ".", "-", "1e", "1e+", "e5", "1 2", "1,5", "1/", "/2", "1/2/3", "--1", "+-1", "0x10",
        "1.5/2",
    ] {
        assert_eq!(status(text), Status::InvalidArgument, "{text}");
    }
    for text in ["1e999999999", "1/0", "0/0", "1.7976931348623159e308"] {
        assert_eq!(status(text), Status::Undefined, "{text}");
    }
    assert_eq!([status("NaN"), status("-inf")], [Status::NotFinite; 2]);
    assert_eq!(
        [status(&"1".repeat(1_000_001)), status(&format!("1/{}", "1".repeat(4001)))],
        [Status::TooLarge; 2]
    );
}

#[test]
fn products_and_quotients_are_the_nearest_pairs() {
    let (a, b) =
        (Input::pairs(&exp(30)), Input::pairs(&[ratio(1, 3), ratio(-5, 7), ratio(0, 1), ratio(2, 9)]));
    for (computed, exact) in [
        (Series::product(a.get(), b.get(), 40), times(&a.exact(), &b.exact(), 40)),
        (Series::quotient(a.get(), b.get(), 40), over(&a.exact(), &b.exact(), 40)),
        (Series::quotient(b.get(), a.get(), 20), over(&b.exact(), &a.exact(), 20)),
    ] {
        let (computed, expected) = (computed.unwrap(), Input::pairs(&exact));
        assert_eq!((computed.hi, computed.lo), (expected.hi, expected.lo));
    }
}

#[test]
fn only_the_result_has_to_be_in_range() {
    let (a, b) = (Coefficients::doubles(&[1e300, 1e300]), Coefficients::doubles(&[1e300, 1e-300]));
    let quotient = Series::quotient(a, b, 2).unwrap();
    assert_eq!(quotient.hi, [1.0, 1.0]);
    assert_eq!(Series::product(a, b, 1).unwrap_err().status(), Status::Undefined);
    let unnormalised =
        Series::product(Coefficients::pairs(&[1e-20], &[3.0]), Coefficients::doubles(&[1.0]), 1).unwrap();
    assert_eq!(rational(unnormalised.hi[0]) + rational(unnormalised.lo[0]), rational(3.0) + rational(1e-20));
    assert_eq!(
        Series::quotient(a, Coefficients::pairs(&[1.0], &[-1.0]), 1).unwrap_err().status(),
        Status::Undefined
    );
}
