//! A number as it was written, to the nearest `hi + lo` pair, in exact integer arithmetic.
//!
//! Every double, and every midpoint between two, is a multiple of 2^-1075. So the number is first reduced to a
//! count of units of 2^-1076, made odd if anything was cut off, and that count rounds exactly as the number does.

use super::syntax::{Literal, Written};
use crate::arith::scale;
use crate::base::error::{Fault, Result, require};

/// Room for 10^MAX_RATIO_DIGITS, times the largest quotient, times 2^UNIT_BITS.
type Integer = ruint::Uint<15488, 242>;

/// The most digits on either side of a ratio.
const MAX_RATIO_DIGITS: usize = 4000;
/// A multiple of 2^-1076 below 10^309 has fewer significant digits than this, so later ones only break ties.
const DECISIVE_DIGITS: usize = 1400;
const UNIT_BITS: usize = 1076;

const OVERFLOW: Fault = Fault::Undefined("text is beyond the range of doubles");

/// The nearest double, and the nearest double to the rest.
pub(super) fn round(number: &Written) -> Result<(f64, f64)> {
    let units = match &number.divisor {
        Some(divisor) => ratio_units(&number.literal, divisor)?,
        None if number.literal.radix == 16 => hexadecimal_units(&number.literal)?,
        None => {
            let (digits, magnitude) = decisive(&number.literal, 1);
            decimal_units(digits, [1].into_iter(), magnitude - 1)?
        }
    };
    let (hi, lo) = nearest_pair(&units);
    require(hi.is_finite(), OVERFLOW)?;
    Ok(if number.negative { (-hi, 0.0 - lo) } else { (hi, lo) })
}

/// The digits d1 d2 ... that decide the rounding, and the exponent of the number as 0.d1 d2 .... One digit counts
/// for `weight` in the exponent.
fn decisive<'a>(x: &Literal<'a>, weight: i64) -> (impl Iterator<Item = u32> + Clone + 'a, i64) {
    let tie_breaker = x.digits().skip(DECISIVE_DIGITS).find(|&digit| digit != 0);
    (x.digits().take(DECISIVE_DIGITS).chain(tie_breaker), x.exponent + weight * x.places())
}

fn ratio_units(p: &Literal, q: &Literal) -> Result<Integer> {
    let too_long = Fault::TextTooLong("is a ratio with more than 4000 digits on one side");
    require(p.digits().count().max(q.digits().count()) <= MAX_RATIO_DIGITS, too_long)?;
    require(q.digits().next().is_some(), Fault::Undefined("text is a ratio with a zero denominator"))?;
    decimal_units(p.digits(), q.digits(), p.exponent + p.places() - q.exponent - q.places())
}

/// The units in 0.p1 p2 ... / 0.q1 q2 ... times 10^magnitude, where neither first digit is zero.
fn decimal_units(
    p: impl Iterator<Item = u32> + Clone,
    q: impl Iterator<Item = u32> + Clone,
    magnitude: i64,
) -> Result<Integer> {
    let (p_len, q_len) = (p.clone().count() as i64, q.clone().count() as i64);
    if p_len == 0 || magnitude < -330 {
        return Ok(Integer::ZERO);
    }
    require(magnitude <= 309, OVERFLOW)?;
    let power = magnitude - p_len + q_len;
    let zeros = |count: i64| std::iter::repeat_n(0, count.max(0) as usize);
    let (p, q) = (integer(p.chain(zeros(power)), 10), integer(q.chain(zeros(-power)), 10));
    Ok(sticky_quotient(&(p << UNIT_BITS), &q))
}

fn hexadecimal_units(x: &Literal) -> Result<Integer> {
    let (digits, magnitude) = decisive(x, 4);
    let bits = 4 * digits.clone().count() as i64;
    if bits == 0 || magnitude < -(UNIT_BITS as i64) {
        return Ok(Integer::ZERO);
    }
    require(magnitude < 1028, OVERFLOW)?;
    let shift = magnitude + UNIT_BITS as i64;
    Ok(sticky_quotient(&(integer(digits, 16) << shift as usize), &(Integer::ONE << bits as usize)))
}

fn integer(digits: impl Iterator<Item = u32>, radix: u64) -> Integer {
    let mut value = Integer::ZERO;
    let (mut group, mut base) = (0u64, 1u64);
    let mut digits = digits.peekable();
    while let Some(digit) = digits.next() {
        (group, base) = (radix * group + u64::from(digit), radix * base);
        if base > u64::MAX / radix || digits.peek().is_none() {
            value *= Integer::from(base);
            value += Integer::from(group);
            (group, base) = (0, 1);
        }
    }
    value
}

fn sticky_quotient(numerator: &Integer, denominator: &Integer) -> Integer {
    let (mut count, remainder) = numerator.div_rem(*denominator);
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
