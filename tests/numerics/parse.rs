//! Reading numbers.

use compqd::{Status, parse};

use crate::exact::{Input, RBig, number, ratio, rational};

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
fn programs_and_papers() {
    let spellings: [(&str, &[&str]); 8] = [
        ("1.234567e-101", &["0.1234567-100"]),
        ("3.14e114", &["3.14+114", "3.14E114_dp"]),
        (
            "1.5",
            &[
                "1.5Q0", "1.5_dp", "1.5_8", "1.500_16", "1.5d0", "1.5f", "1.5L", "1.5f0", "0x1.8p+0",
                "0X.Cp1L", "0.15E 01",
            ],
        ),
        ("1/3", &["1 / 3", "1//3", "1.0/3.0", "1.d0/3.d0", "1._wp / 3._wp", "1\u{2044}3", "0.1e-400/3e-401"]),
        ("-0.125", &["-0x1p-3", "\u{2212}0.125", "\u{feff}\u{a0}\u{2013} .125\u{a0}\r\n", "-1.25e\u{2212}1"]),
        (
            "1.5e-12",
            &[
                "1.5×10⁻¹²",
                "1.5 x 10^-12",
                "1.5\\times10^{-12}",
                "1.5*10**(-12)",
                "1.5*^-12",
                "1.5 · 10\u{2212}12",
            ],
        ),
        ("1e6", &["1_000_000", "1\u{202f}000\u{202f}000", "10^6", "10⁶"]),
        ("3.1415926535", &["3.14159\u{2009}26535", "3.141_592_653_5"]),
    ];
    for (exact, texts) in spellings {
        texts.iter().for_each(|text| assert_nearest(text, number(exact)));
    }
    assert_nearest("0x1.fffffffffffffp1023", rational(f64::MAX));
    assert_nearest("0x0.0000000000001p-1022", rational(5e-324));
    assert_nearest("0x1.5555555555555555555555555555p-2", (RBig::ONE - RBig::from(4).pow(-57)) * ratio(1, 3));
    let (p, q) = (format!("{}e-3692", "7".repeat(4000)), format!("9.{}", "1".repeat(3999)));
    assert_nearest(&format!("{p}/{q}"), number(&p) / number(&q));
}

#[test]
fn bad_text_is_refused() {
    let status = |text: &str| parse(text).unwrap_err().status();
    for (text, cause) in [
        ("", "nothing but blanks"),
        (" \u{feff}", "nothing but blanks"),
        (".", "ends where digits"),
        ("-", "ends where digits"),
        ("1/", "ends where digits"),
        ("1e", "exponent has no digits"),
        ("1.0D+", "exponent has no digits"),
        ("e5", "a letter"),
        ("12x4", "not of the form"),
        ("1.5×103", "not of the form"),
        ("/2", "a symbol"),
        ("--1", "a sign"),
        ("1 2", "a blank"),
        ("1 1/2", "a blank"),
        ("1\u{a0}2", "a blank"),
        ("1,5", "text[1], a comma"),
        ("1,000.5", "a comma"),
        ("12-1", "text[2], a sign has no exponent letter"),
        ("12-100", "no exponent letter"),
        ("1.5-3", "no exponent letter"),
        ("1_8", "an underscore"),
        ("1.2.3", "a decimal point"),
        ("1/2/3", "a second slash"),
        ("1/2 x 10^3", "the ratio or its denominator"),
        ("0x10", "no exponent p"),
        ("1.25(3)", "an uncertainty"),
        ("(1.0,2.0)", "complex"),
        ("2.5im", "imaginary"),
        ("3.14159...", "dots"),
        ("*******", "Fortran's field"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(
            error.status() == Status::InvalidArgument && error.to_string().contains(cause),
            "{text}: {error}"
        );
    }
    for text in ["1e999999999", "0x1p1024", "1e300/1e-300", "1/0", "0/0", "1.7976931348623159e308"] {
        assert_eq!(status(text), Status::Undefined, "{text}");
    }
    for text in ["NaN", "-inf", "+Infinity", "-nan(ind)", "Inf32", "1.#QNAN0", "−∞"] {
        assert_eq!(status(text), Status::NotFinite, "{text}");
    }
    assert_eq!(
        [status(&"1".repeat(1_000_001)), status(&format!("1/{}", "1".repeat(4001)))],
        [Status::TooLarge; 2]
    );
}
