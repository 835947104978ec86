//! The polynomial in wide arithmetic, for the few points that double-double cannot settle.

use super::horner::Evaluation;
use crate::arith::complex::Complex;
use crate::arith::field::Field;
use crate::arith::float::Float;
use crate::arith::wide::{Wide, WideNumber};
use crate::arith::{ROUND_UP, U};
use crate::base::error::Result;
use crate::base::memory;
use crate::series::coefficients::Checked;

/// A number of bits to work with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Precision(usize);

impl Precision {
    pub(super) const LEAST: Self = Self(256);

    /// Twice as many bits, up to 8,192. Proving a k-fold root to the last bit takes about 60k of them, and pairs
    /// cannot hold a k above 112.
    pub(super) fn doubled(self) -> Option<Self> {
        (self.0 < 8192).then_some(Self(2 * self.0))
    }
}

/// A Taylor coefficient, and a bound on its error.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub value: Complex<Wide>,
    pub noise: Wide,
}

/// The Taylor coefficients at `z`, up to `order`, which is at most the degree.
pub(super) fn expand<F: Field>(
    a: Checked<F>,
    z: Complex<Wide>,
    order: usize,
    precision: Precision,
) -> Result<Vec<Term>> {
    match precision.0 {
        256 => expand_in::<F, 256, 4>(a, z, order),
        512 => expand_in::<F, 512, 8>(a, z, order),
        1024 => expand_in::<F, 1024, 16>(a, z, order),
        2048 => expand_in::<F, 2048, 32>(a, z, order),
        4096 => expand_in::<F, 4096, 64>(a, z, order),
        _ => expand_in::<F, 8192, 128>(a, z, order),
    }
}

/// Horner's rule for every order at once, beside the same rule on the moduli, which gives each term's size. A step
/// errs by less than 8 units of the sizes: 2 for the coefficient, 2 for the four products, 2 for their two sums and
/// 2 for the last.
#[inline(never)]
fn expand_in<F: Field, const BITS: usize, const LIMBS: usize>(
    a: Checked<F>,
    z: Complex<Wide>,
    order: usize,
) -> Result<Vec<Term>> {
    let zero = Float::<BITS, LIMBS>::ZERO;
    let (modulus, z) = (z.modulus(), Complex::new(z.re.resized(), z.im.resized()));
    let mut terms = memory::filled((Complex::new(zero, zero), Wide::ZERO), order + 1)?;
    for power in (0..a.len()).rev() {
        for j in (1..=order.min(a.len() - 1 - power)).rev() {
            terms[j] = (terms[j].0 * z + terms[j - 1].0, terms[j].1 * modulus + terms[j - 1].1);
        }
        let (coefficient, (value, size)) = (a.pair(power).to_complex(), &mut terms[0]);
        *value = *value * z + Complex::new(coefficient.part(0).into(), coefficient.part(1).into());
        *size = *size * modulus + Wide::from(coefficient.hi.re.abs()) + Wide::from(coefficient.hi.im.abs());
    }
    let unit = Wide::from(8.0 * a.len() as f64 * ROUND_UP).scale(Float::<BITS, LIMBS>::LOG_UNIT);
    memory::collect(terms.iter().map(|(value, size)| Term {
        value: Complex::new(value.re.resized(), value.im.resized()),
        noise: *size * unit,
    }))
}

/// p at a point, with a bound on its error, and z p' if `order` is 1.
pub(super) fn evaluate<F: Field>(
    a: Checked<F>,
    z: Complex<Wide>,
    order: usize,
    precision: Precision,
) -> Result<Evaluation<f64>> {
    let terms = expand(a, z, order, precision)?;
    let slope = terms.get(1).map_or(WideNumber::ZERO, |term| term.value * z);
    let Term { value, noise } = terms[0];
    // The largest of the three sets the level. What underflows beside it is covered by the other two terms.
    let level = (value.modulus() + slope.modulus() + noise).exponent();
    let value = value.narrow(level);
    let noise = (noise.scale(-level).to_f64() + U * value.abs_sum()) * ROUND_UP;
    Ok(Evaluation { value, slope: slope.narrow(level), noise, size: 1.0, level: level as f64 })
}
