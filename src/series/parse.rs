//! Text to the nearest `hi + lo` pair, in exact integer arithmetic.
//!
//! Every double, and every midpoint between two, is a multiple of 2^-1075. So the number is first reduced to a
//! count of units of 2^-1076, made odd if anything was cut off, and that count rounds exactly as the number does.

use crate::arith::scale;
use crate::base::error::{Fault, Result, require};

type Integer = ruint::Uint<14400, 225>;

/// The longest text, in bytes.
pub(crate) const MAX_TEXT: usize = 1_000_000;
/// The most digits on either side of a ratio: 10^4000 * 2^UNIT_BITS must fit in an `Integer`.
const MAX_RATIO_DIGITS: usize = 4000;
/// A multiple of 2^-1076 below 10^309 has fewer significant digits than this, so later ones only break ties.
const DECISIVE_DIGITS: usize = 1400;
const UNIT_BITS: usize = 1076;

const OVERFLOW: Fault = Fault::Undefined("text is beyond the range of doubles");

/// The nearest double to a decimal (with an `E` or `D` exponent) or to a ratio of integers `p/q`, and the
/// nearest double to the rest. Blanks may surround the text.
pub fn parse(text: &str) -> Result<(f64, f64)> {
    parse_bytes(text.as_bytes())
}

pub(crate) fn parse_bytes(text: &[u8]) -> Result<(f64, f64)> {
    require(text.len() <= MAX_TEXT, Fault::TextTooLong("is longer than the limit of 1000000 characters"))?;
    let text = text.trim_ascii_end();
    let mut scanner = Scanner { text, at: text.len() - text.trim_ascii_start().len() };
    let mut negative = scanner.sign();
    let special = ["nan", "inf", "infinity"]
        .iter()
        .any(|word| text[scanner.at..].eq_ignore_ascii_case(word.as_bytes()));
    require(!special, Fault::TextNotFinite)?;
    let whole = scanner.digits();
    let units = if !whole.is_empty() && scanner.accept(b"/") {
        negative ^= scanner.sign();
        let divisor = scanner.digits();
        scanner.expect(!divisor.is_empty() && scanner.at_end())?;
        ratio_units(whole, divisor)?
    } else {
        let fraction = if scanner.accept(b".") { scanner.digits() } else { &[] };
        scanner.expect(whole.len() + fraction.len() > 0)?;
        let exponent = scanner.exponent()?;
        scanner.expect(scanner.at_end())?;
        decimal_units(whole, fraction, exponent)?
    };
    let (hi, lo) = nearest_pair(&units);
    require(hi.is_finite(), OVERFLOW)?;
    Ok(if negative { (-hi, 0.0 - lo) } else { (hi, lo) })
}

struct Scanner<'a> {
    text: &'a [u8],
    at: usize,
}

impl<'a> Scanner<'a> {
    fn accept(&mut self, any_of: &[u8]) -> bool {
        let found = self.text.get(self.at).is_some_and(|byte| any_of.contains(byte));
        self.at += usize::from(found);
        found
    }

    /// Whether there is a minus sign.
    fn sign(&mut self) -> bool {
        !self.accept(b"+") && self.accept(b"-")
    }

    fn digits(&mut self) -> &'a [u8] {
        let start = self.at;
        while self.accept(b"0123456789") {}
        &self.text[start..self.at]
    }

    /// The exponent, held within bounds that no count of digits can make up for.
    fn exponent(&mut self) -> Result<i64> {
        if !self.accept(b"eEdD") {
            return Ok(0);
        }
        let negative = self.sign();
        let digits = self.digits();
        self.expect(!digits.is_empty())?;
        let size = digits.iter().fold(0, |size, digit| (10 * size + i64::from(digit - b'0')).min(1 << 40));
        Ok(if negative { -size } else { size })
    }

    fn at_end(&self) -> bool {
        self.at == self.text.len()
    }

    fn expect(&self, condition: bool) -> Result<()> {
        require(condition, Fault::Syntax(self.at))
    }
}

fn ratio_units(p: &[u8], q: &[u8]) -> Result<Integer> {
    let [p, q] = [p, q].map(|digits| &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]);
    let too_long = Fault::TextTooLong("is a ratio with more than 4000 digits on one side");
    require(p.len().max(q.len()) <= MAX_RATIO_DIGITS, too_long)?;
    require(!q.is_empty(), Fault::Undefined("text is a ratio with a zero denominator"))?;
    Ok(units(&integer(p.iter().copied()), &integer(q.iter().copied())))
}

fn decimal_units(whole: &[u8], fraction: &[u8], exponent: i64) -> Result<Integer> {
    let digits = whole.iter().chain(fraction).copied().skip_while(|&digit| digit == b'0');
    let count = digits.clone().count();
    // The number is 0.d1 d2 ... times 10^magnitude.
    let magnitude = exponent + count as i64 - fraction.len() as i64;
    if count == 0 || magnitude < -330 {
        return Ok(Integer::ZERO);
    }
    require(magnitude <= 309, OVERFLOW)?;
    let tie_breaker = digits.clone().skip(DECISIVE_DIGITS).find(|&digit| digit != b'0');
    let kept = digits.take(DECISIVE_DIGITS).chain(tie_breaker);
    let power = magnitude - kept.clone().count() as i64;
    let zeros = |count: i64| std::iter::repeat_n(b'0', count.max(0) as usize);
    Ok(units(&integer(kept.chain(zeros(power))), &integer([b'1'].into_iter().chain(zeros(-power)))))
}

fn integer(digits: impl Iterator<Item = u8>) -> Integer {
    let mut value = Integer::ZERO;
    let (mut group, mut base) = (0u64, 1u64);
    let mut digits = digits.peekable();
    while let Some(digit) = digits.next() {
        (group, base) = (10 * group + u64::from(digit - b'0'), 10 * base);
        if base > u64::MAX / 10 || digits.peek().is_none() {
            value *= Integer::from(base);
            value += Integer::from(group);
            (group, base) = (0, 1);
        }
    }
    value
}

fn units(numerator: &Integer, denominator: &Integer) -> Integer {
    let (mut count, remainder) = (*numerator << UNIT_BITS).div_rem(*denominator);
    if !remainder.is_zero() {
        count.set_bit(0, true);
    }
    count
}

fn nearest_pair(units: &Integer) -> (f64, f64) {
    let (hi, hi_units) = nearest(units);
    let (lo, _) = nearest(&units.abs_diff(hi_units));
    (hi, if hi_units > *units { 0.0 - lo } else { lo })
}

/// The nearest double, ties to even, and its own count of units. A double's last place is at least 4 units.
fn nearest(units: &Integer) -> (f64, Integer) {
    let cut = units.bit_len().saturating_sub(53).max(2);
    let kept = (*units >> cut).as_limbs()[0];
    let round_up = units.bit(cut - 1) && (units.trailing_zeros() < cut - 1 || kept % 2 == 1);
    let significand = kept + u64::from(round_up);
    (scale(significand as f64, cut as i64 - UNIT_BITS as i64), Integer::from(significand) << cut)
}
