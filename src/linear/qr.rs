//! The QR factorisation by modified Gram-Schmidt. Its R is backward stable, and so are the least-squares solutions
//! and residuals that come from carrying right-hand sides along as further columns (Björck, BIT 7, 1967).

use super::matrix::Matrix;
use crate::arith::field::Field;
use crate::arith::pair::Pair;
use crate::arith::pow2;
use crate::base::error::Result;
use crate::base::memory;

/// A column shorter than this has nothing left of its own. It is given this length, so that R can be inverted.
const NOTHING: f64 = pow2(-300);

/// Makes the first `count` columns orthonormal, takes them out of the others, and returns R.
pub(crate) fn factor<F: Field>(a: &mut Matrix<F>, count: usize) -> Result<Matrix<F>> {
    let mut r = Matrix::zeros(count, a.columns)?;
    for k in 0..count {
        eliminate(a, k, |j, x| r.set(k, j, x));
    }
    Ok(r)
}

/// As [`factor`], taking the longest column first and stopping when none is longer than `negligible`. It returns
/// the conjugate transpose of R with the columns of `a` in their first order, and the diagonal, which falls.
pub(crate) fn factor_pivoted<F: Field>(a: &mut Matrix<F>, negligible: f64) -> Result<(Matrix<F>, Vec<f64>)> {
    let most = a.rows.min(a.columns);
    let (mut r, mut diagonal) = (Matrix::zeros(a.columns, most)?, memory::with_capacity(most)?);
    let mut origins = memory::collect(0..a.columns)?;
    for k in 0..most {
        let lengths = (k..a.columns).map(|j| (a.column(j).rough_norm(), j));
        let Some((length, j)) = lengths.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|x| x.0 > negligible)
        else {
            break;
        };
        a.swap_columns(k, j);
        origins.swap(k, j);
        eliminate(a, k, |j, x| r.set(origins[j], k, x.conjugate()));
        diagonal.push(length);
    }
    r.columns = diagonal.len();
    Ok((r, diagonal))
}

/// Normalises column k and takes it out of the later ones. `record` gets row k of R.
fn eliminate<F: Field>(a: &mut Matrix<F>, k: usize, mut record: impl FnMut(usize, Pair<F>)) {
    let square = a.column(k).dot(a.column(k)).part(0);
    let length = if square.hi > NOTHING * NOTHING { square.sqrt() } else { Pair::exact(NOTHING) };
    a.scale_column(k, Pair::from_real(Pair::exact(1.0).divide(length)));
    record(k, Pair::from_real(length));
    for j in k + 1..a.columns {
        let share = a.column(k).dot(a.column(j));
        a.add_own_multiple(j, -share, k);
        record(j, share);
    }
}
