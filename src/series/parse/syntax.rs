//! The spellings of a number. A spelling is read only if it has one meaning.

use super::scanner::{SLASH, SUPERSCRIPTS, Scanner, is_blank, is_sign};
use crate::base::error::{Fault, Result, require};

/// Marks between groups of digits: Julia's underscore, and the no-break, figure, thin and narrow spaces. An ordinary
/// blank is not one, as it may separate two numbers.
const GROUP_MARKS: &str = "_\u{a0}\u{2007}\u{2009}\u{202f}";

/// No count of digits can make up for an exponent beyond this.
const EXPONENT_LIMIT: i64 = 1 << 40;

/// A whole text: a literal, or a ratio of two decimal ones.
pub(super) struct Written<'a> {
    pub negative: bool,
    pub literal: Literal<'a>,
    pub divisor: Option<Literal<'a>>,
}

/// `whole.fraction` times 10^exponent, or in radix 16 times 2^exponent. The digits may have marks between them.
pub(super) struct Literal<'a> {
    whole: &'a str,
    fraction: &'a str,
    pub radix: u32,
    pub exponent: i64,
}

impl<'a> Literal<'a> {
    /// The digits, from the first that is not zero.
    pub(super) fn digits(&self) -> impl Iterator<Item = u32> + Clone + use<'a> {
        values(self.whole).chain(values(self.fraction)).skip_while(|&digit| digit == 0)
    }

    /// How many of those are before the point. It is negative if zeros follow the point.
    pub(super) fn places(&self) -> i64 {
        self.digits().count() as i64 - values(self.fraction).count() as i64
    }
}

fn values(digits: &str) -> impl Iterator<Item = u32> + Clone {
    digits.chars().filter_map(|c| c.to_digit(16))
}

pub(super) fn read(text: &str) -> Result<Written<'_>> {
    let s = &mut Scanner { text, at: 0 };
    let mut negative = s.skip_blanks().sign();
    require(!is_not_finite(s.skip_blanks().rest().trim_end_matches(is_blank)), Fault::TextNotFinite)?;
    let (mut literal, mut divisor) = (literal(s)?, None);
    if literal.radix == 10 {
        if s.attempt(|s| s.skip_blanks().accept(SLASH).then_some(())).is_some() {
            // Julia's rationals have two slashes.
            s.accept("/");
            negative ^= s.skip_blanks().sign();
            divisor = Some(decimal(s.skip_blanks())?);
            s.expect(
                power_of_ten(&mut s.clone()).is_none(),
                "a power of ten may multiply the ratio or its denominator",
            )?;
        } else if let Some(power) = s.attempt(power_of_ten) {
            literal.exponent += power;
        }
    }
    if !s.skip_blanks().rest().is_empty() {
        return Err(s.leftover().into());
    }
    Ok(Written { negative, literal, divisor })
}

/// NaN and infinity, as C, Fortran, Julia and Microsoft's C library print them.
fn is_not_finite(text: &str) -> bool {
    let word = text.split('(').next().unwrap_or(text).trim_end_matches(|c: char| c.is_ascii_digit());
    ["nan", "nanq", "nans", "inf", "infinity", "∞", "1.#inf", "1.#ind", "1.#qnan", "1.#snan"]
        .iter()
        .any(|known| word.eq_ignore_ascii_case(known))
}

fn literal<'a>(s: &mut Scanner<'a>) -> Result<Literal<'a>> {
    if let Some(exponent) = s.attempt(|s| s.accept_word("10").then(|| raised(s)).flatten()) {
        return Ok(Literal { whole: "1", fraction: "", radix: 10, exponent });
    }
    if !s.accept_word("0x") {
        return decimal(s);
    }
    let whole = s.take_while(|c| c.is_ascii_hexdigit());
    let fraction = if s.accept(".") { s.take_while(|c| c.is_ascii_hexdigit()) } else { "" };
    s.expect(whole.len() + fraction.len() > 0, "0x has no hexadecimal digits after it")?;
    let has_exponent = s.accept("pP");
    s.expect(
        has_exponent,
        "a hexadecimal number has no exponent p, so it may be an integer or a double's bits",
    )?;
    let exponent = signed(s);
    s.expect(exponent.is_some(), "an exponent has no digits")?;
    s.accept("fFlL");
    Ok(Literal { whole, fraction, radix: 16, exponent: exponent.unwrap_or(0) })
}

fn decimal<'a>(s: &mut Scanner<'a>) -> Result<Literal<'a>> {
    let whole = grouped(s, |before, after| before <= 3 && after == 3);
    let has_point = s.accept(".");
    let fraction =
        if has_point { grouped(s, |before, after| matches!(before, 3 | 5) && after <= before) } else { "" };
    if whole.is_empty() && fraction.is_empty() {
        return Err(s.no_number().into());
    }
    let mut exponent = s.attempt(lettered_exponent);
    // Fortran's E format drops the letter to make room for a third digit. It always prints a point.
    if has_point && exponent.is_none() {
        exponent = s.attempt(|s| {
            let start = s.at;
            signed(s).filter(|exponent| {
                (100..10_000).contains(&exponent.abs()) && s.text[start..].starts_with(is_sign)
            })
        });
    }
    s.expect(exponent.is_some() || !s.clone().accept("eEdD"), "an exponent has no digits")?;
    // C's suffixes, or a Fortran kind. After an integer, a numbered kind could be more digits.
    if !s.accept("fFlLqQ") {
        s.attempt(|s| kind(s).filter(|&numbered| !numbered || has_point || exponent.is_some()));
    }
    Ok(Literal { whole, fraction, radix: 10, exponent: exponent.unwrap_or(0) })
}

/// Digits, with a mark wherever the lengths of the groups before and after it are `regular`.
fn grouped<'a>(s: &mut Scanner<'a>, regular: fn(usize, usize) -> bool) -> &'a str {
    let start = s.at;
    let mut before = s.take_while(|c| c.is_ascii_digit()).len();
    // A lone underscore before 4, 8, 10 or 16 is a kind.
    let mut more = before > 0 && kind(&mut s.clone()).is_none();
    while more {
        let group =
            |s: &mut Scanner| s.accept(GROUP_MARKS).then(|| s.take_while(|c| c.is_ascii_digit()).len());
        let after = s.attempt(|s| group(s).filter(|&after| after > 0 && regular(before, after)));
        (more, before) = (after.is_some(), after.unwrap_or(0));
    }
    &s.text[start..s.at]
}

/// A Fortran kind, and whether it is a number rather than a name.
fn kind(s: &mut Scanner) -> Option<bool> {
    let name = s.accept("_").then(|| s.take_while(|c| c.is_ascii_alphanumeric() || c == '_'))?;
    let numbered = ["4", "8", "10", "16"].contains(&name);
    (numbered || name.starts_with(|c: char| c.is_ascii_alphabetic())).then_some(numbered)
}

/// E, Fortran's D and Q, or Julia's f. Old Fortran prints a blank for the plus sign.
fn lettered_exponent(s: &mut Scanner) -> Option<i64> {
    s.accept("eEdDqQf").then_some(())?;
    let blank_for_plus = |s: &mut Scanner| {
        s.accept(" ")
            .then(|| s.take_while(|c| c.is_ascii_digit()))
            .filter(|digits| digits.len() == 2)
            .map(|digits| integer(values(digits)))
    };
    s.attempt(blank_for_plus).or_else(|| signed(s))
}

fn signed(s: &mut Scanner) -> Option<i64> {
    let sign = if s.sign() { -1 } else { 1 };
    let digits = s.take_while(|c| c.is_ascii_digit());
    (!digits.is_empty()).then(|| sign * integer(values(digits)))
}

fn integer(digits: impl Iterator<Item = u32>) -> i64 {
    digits.fold(0, |size, digit| (10 * size + i64::from(digit)).min(EXPONENT_LIMIT))
}

/// The exponent of a factor such as `x 10^3`, `\times 10^{3}` or Mathematica's `*^3`.
fn power_of_ten(s: &mut Scanner) -> Option<i64> {
    if s.accept_word("*^") {
        return signed(s);
    }
    (s.skip_blanks().accept("×xX*·⋅") || s.accept_word("\\times") || s.accept_word("\\cdot")).then_some(())?;
    s.skip_blanks().accept_word("10").then_some(())?;
    // Copying from a PDF file lowers a superscript. A true minus sign still shows where it began.
    if s.rest().starts_with('\u{2212}') { signed(s) } else { raised(s) }
}

/// An exponent in superscript, or after `^` or `**`.
fn raised(s: &mut Scanner) -> Option<i64> {
    if s.accept("^") || s.accept_word("**") {
        let closing = [("{", "}"), ("(", ")")].into_iter().find(|(opening, _)| s.accept(opening));
        return signed(s).filter(|_| closing.is_none_or(|(_, closing)| s.accept(closing)));
    }
    let sign = if !s.accept("⁺") && s.accept("⁻") { -1 } else { 1 };
    let digits = s.take_while(|c| SUPERSCRIPTS.contains(c));
    let value =
        |c: char| SUPERSCRIPTS.chars().zip(0..).find_map(|(known, value)| (known == c).then_some(value));
    (!digits.is_empty()).then(|| sign * integer(digits.chars().filter_map(value)))
}
