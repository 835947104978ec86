//! A ratio of polynomials at a vector of points, by Horner's rule in double-double with exponents of its own.

use crate::arith::dispatch::vectorized;
use crate::arith::field::Field;
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
use crate::arith::scaled::Scaled;

/// Replaces each point by the value there, or by NaN at a zero of `den` or on overflow.
pub(crate) fn in_place<F: Field>(num: &[F], den: &[F], points: &mut [F]) {
    vectorized!(|lanes| for chunk in points.chunks_mut(lanes.width()) {
        let z = Scaled::exact(F::gather(lanes, chunk, 0, 0.0));
        chunk.copy_from_slice(&horner(num, z).over(horner(den, z)).rounded()[..chunk.len()]);
    });
}

#[inline(always)]
fn horner<F: Field, V: Lanes>(terms: &[F], z: Scaled<F, V>) -> Scaled<F, V> {
    let mut sum = Scaled::constant(z.exponent, Pair::default());
    for &term in terms.iter().rev() {
        sum = sum.times(z).plus(Scaled::constant(z.exponent, Pair::exact(term)));
    }
    sum
}
