//! What depends on a time alone: its point z on the unit circle, and the factor that turns a sum into a value.
//!
//! Re(sum) cancels by as much as exp(shift t), so z must be as accurate as the samples, which may be pairs. The factor
//! needs only the accuracy of the result.

use std::f64::consts::{LN_2, PI};

use crate::arith::complex::Complex;
use crate::arith::field::Number;
use crate::arith::pair::Pair;

const PI_PAIR: Pair = Pair { hi: PI, lo: 1.2246467991473532e-16 };
const LN_2_PAIR: Pair = Pair { hi: LN_2, lo: 2.3190468138462996e-17 };

#[derive(Clone, Copy, Debug)]
pub(super) struct Time {
    /// Its place among the caller's times.
    pub index: usize,
    /// t / P.
    pub turn: f64,
    /// exp(abscissa t).
    pub growth: f64,
    /// exp(shift t) step / pi is `factor * 2^exponent`.
    pub factor: f64,
    pub exponent: i64,
}

impl Time {
    /// For exponents `shift t` and `abscissa t` of moderate size.
    pub(super) fn new(index: usize, t: f64, shift: f64, step: f64, abscissa: f64) -> Self {
        let power = shift.two_product(t);
        let doublings = libm::round(power.hi / LN_2);
        let rest = power - LN_2_PAIR.times(doublings);
        let head = libm::exp(rest.hi);
        let (significand, exponent) = Pair::exact(step).split();
        Self {
            index,
            turn: step * t / (2.0 * PI),
            growth: libm::exp(abscissa * t),
            factor: (Pair { hi: head, lo: head * rest.lo } * significand).divide(PI_PAIR).hi,
            exponent: exponent + doublings as i64,
        }
    }
}

/// exp(i angle), for an angle from 0 to 2 pi, to about 100 u^2.
///
/// It squares exp(i angle / 16) four times. There the sine's series may stop at x^21 / 21!, and its coefficients times
/// 21! are exact as doubles.
pub(super) fn phase(angle: Pair) -> Pair<Complex> {
    let x = angle.times_pow2(1.0 / 16.0);
    let minus_square = -(x * x);
    let (mut sum, mut coefficient) = (Pair::exact(1.0), 1.0);
    for k in (1..=10).rev() {
        coefficient *= f64::from(2 * k * (2 * k + 1));
        sum = Pair::exact(coefficient).plus_product(sum, minus_square);
    }
    let sine = (sum * x).divide(Pair::exact(coefficient));
    let mut z = Pair::<Complex>::from_parts(Pair::exact(1.0).plus_product(sine, -sine).sqrt(), sine);
    for _ in 0..4 {
        z = z * z;
    }
    z
}
