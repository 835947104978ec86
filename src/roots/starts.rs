//! Starting values: from the Newton polygon, improved by progressive qd sweeps where those separate the roots.

use std::f64::consts::FRAC_PI_4;

use super::points::{Point, Points};
use crate::arith::complex::Complex;
use crate::arith::dispatch::vectorized;
use crate::arith::field::Field;
use crate::arith::{exponent, scale};
use crate::base::error::Result;
use crate::base::memory::{Aligned, carve, padded};
use crate::qd::progressive::Row;
use crate::qd::rhombus::Plain;
use crate::series::coefficients::Checked;

/// The upper convex hull of the points (j, log2 |a_j|). An edge of width w and slope s stands for w roots of
/// modulus near 2^-s.
pub(super) struct Polygon<'a> {
    powers: &'a [f64],
    heights: &'a [f64],
}

impl<'a> Polygon<'a> {
    pub(super) fn space_for(len: usize) -> usize {
        2 * padded(len)
    }

    #[inline(always)]
    pub(super) fn new<F: Field>(a: Checked<F>, space: &mut &'a mut [f64]) -> Self {
        let [powers, heights] = carve(space, padded(a.len()));
        let mut count = 0;
        for j in 0..a.len() {
            let size = a.pair(j).hi.modulus().min(f64::MAX);
            if size == 0.0 {
                continue;
            }
            let (power, height) = (j as f64, rough_log2(size));
            while count >= 2 {
                let (before, last) = (count - 2, count - 1);
                let rise = (heights[last] - heights[before]) * (power - powers[before]);
                if rise > (height + 1e-3 - heights[before]) * (powers[last] - powers[before]) {
                    break;
                }
                count -= 1;
            }
            (powers[count], heights[count]) = (power, height);
            count += 1;
        }
        Self { powers: &powers[..count], heights: &heights[..count] }
    }

    fn edges(&self) -> usize {
        self.powers.len() - 1
    }

    #[inline(always)]
    fn log_modulus(&self, edge: usize) -> f64 {
        (self.heights[edge] - self.heights[edge + 1]) / (self.powers[edge + 1] - self.powers[edge])
    }

    /// Whether some root may be too far from 1 to do without an exponent of its own.
    #[inline(always)]
    pub(super) fn is_scattered(&self) -> bool {
        self.log_modulus(0) < -30.0 || self.log_modulus(self.edges() - 1) > 30.0
    }

    /// Gives each edge the roots of its two end terms, in order of modulus. They are turned an eighth of their
    /// spacing, because an iteration that starts symmetric about the real axis stays so.
    #[inline(always)]
    pub(super) fn place<F: Field>(&self, a: Checked<F>, points: &mut Points) {
        for edge in 0..self.edges() {
            let (first, end) = (self.powers[edge] as usize, self.powers[edge + 1] as usize);
            let (sin, cos) = libm::sincos(FRAC_PI_4 / (end - first) as f64);
            let eighth = Complex::new(cos, if edge % 2 == 0 { sin } else { -sin });
            let quarter = eighth * eighth;
            let half = quarter * quarter;
            let log_modulus = self.log_modulus(edge);
            let k = if points.scattered { log_modulus as i64 as f64 } else { 0.0 };
            let mut z = match a.as_reals() {
                Some(a) if (a.pair(first).hi < 0.0) == (a.pair(end).hi < 0.0) => eighth * half,
                Some(_) => eighth,
                None => {
                    eighth
                        * direction(
                            -a.pair(first).split().0.hi.over(a.pair(end).split().0.hi).to_complex(),
                            end - first,
                        )
                }
            }
            .times(libm::exp2(log_modulus - k));
            for i in first..end {
                points.set(i, Point { z, k });
                z = z * (half * half);
            }
        }
    }
}

/// A unit number whose power `width` points as `z` does.
fn direction(z: Complex, width: usize) -> Complex {
    if width == 1 {
        return z.times(1.0 / z.abs());
    }
    let (sin, cos) = libm::sincos(libm::atan2(z.im, z.re) / width as f64);
    Complex::new(cos, sin)
}

/// log2 x to within 0.008.
#[inline(always)]
fn rough_log2(x: f64) -> f64 {
    let whole = exponent(x);
    let fraction = scale(x, -whole) - 1.0;
    whole as f64 + fraction + 0.346 * fraction * (1.0 - fraction)
}

/// Below this degree the sweeps cost as much as the iterations that they save.
const MIN_QD_DEGREE: usize = 7;

/// Whether qd sweeps are worth their time. They are when the roots are real and of one sign, and the cheap mark
/// of that is Newton's inequalities: a_j^2 j (n-j) >= a_(j-1) a_(j+1) (j+1) (n-j+1) > 0.
#[inline(always)]
pub(super) fn favours_qd(a: Checked) -> bool {
    let n = a.len() - 1;
    n >= MIN_QD_DEGREE
        && (1..n).all(|j| {
            let ratio = (a.pair(j - 1).hi / a.pair(j).hi) * (a.pair(j + 1).hi / a.pair(j).hi);
            ratio > 0.0 && ratio * ((j + 1) as f64 * (n - j + 1) as f64) <= j as f64 * (n - j) as f64
        })
}

/// Makes as many plain sweeps as the degree, and takes each q that has come apart from both its neighbours.
pub(super) fn improve_by_qd(a: Checked, points: &mut Points) -> Result<()> {
    let degree = points.n;
    let mut space = Aligned::new(Row::space_for(a.len()))?;
    let mut row = Row::first::<Plain>(a, space.as_mut_slice());
    if vectorized!(|lanes| row.iterate::<_, Plain>(lanes, 0.0, degree).is_err()) {
        return Ok(());
    }
    for i in 0..degree {
        let (q, unsettled) = (row.q(i), row.e(i).abs() + row.e(i + 1).abs());
        if unsettled < 0.3 * q.abs() {
            let off_axis = (unsettled + 1e-4 * q.abs()) * if i % 2 == 0 { 0.25 } else { -0.2 };
            points.set(degree - 1 - i, Point { z: Complex::new(q, off_axis), k: 0.0 });
        }
    }
    Ok(())
}
