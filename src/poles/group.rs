//! The paper's two pole estimates, from a group of neighbouring q columns:
//!
//! ```text
//! p_0^(n) = 1,    p_(k+1)^(n)(z) = z p_k^(n+1)(z) - q_(m+k+1)^(n) p_k^(n)(z).
//! ```
//!
//! The poles are the reciprocals of the zeros of p_j^(n), and so the zeros of that polynomial reversed.

use super::zeros::zeros;
use crate::arith::complex::Complex;
use crate::arith::field::Field;
use crate::arith::wide::WideNumber;
use crate::base::error::{Fault, Outcome, Result, require};
use crate::base::memory;
use crate::base::place::Kind;
use crate::qd::table::Table;

/// Estimates of poles m + 1 to m + j, nearest first, from row `n` of the columns q_(m+1) to q_(m+j).
pub(crate) fn pole_group<F: Field>(
    table: &Table<F>,
    m: usize,
    j: usize,
    n: usize,
) -> Result<Outcome<Vec<Complex>>> {
    require(j >= 1, Fault::BadValue("j", 0, "at least 1"))?;
    let count = table.columns(Kind::Q);
    require(m.saturating_add(j) <= count, Fault::NoGroup { m, j, count })?;
    // This entry depends on all the others that are used.
    table.get(Kind::Q, m + j, n)?;
    let reversed = reversed_polynomial(table, m, j, n)?;
    let mut poles = zeros::<F>(&reversed)?;
    let finite = poles.value.len() == j && poles.value.iter().all(|z| z.is_finite());
    require(
        finite,
        Fault::Undefined("a q entry of the group is zero or too small, which puts a pole at infinity"),
    )?;
    poles.value.sort_unstable_by(|a, b| a.by_modulus(*b));
    Ok(poles)
}

/// p_j^(n) reversed, in j^3 / 6 steps. After pass k, `rows[i]` holds p_(k+1)^(n+i) reversed.
fn reversed_polynomial<F: Field>(table: &Table<F>, m: usize, j: usize, n: usize) -> Result<Vec<F::Wide>> {
    let mut rows = memory::try_collect((0..j).map(|i| memory::filled(F::Wide::ZERO, j + 1 - i)))?;
    rows.iter_mut().for_each(|row| row[0] = F::Wide::ONE);
    for k in 0..j {
        for i in 0..j - k {
            let q = F::Wide::from_pair(table.pair(Kind::Q, m + k + 1, n + i)?);
            for power in (1..=k + 1).rev() {
                let below = if power <= k { rows[i + 1][power] } else { F::Wide::ZERO };
                rows[i][power] = below - q * rows[i][power - 1];
            }
        }
    }
    Ok(rows.swap_remove(0))
}
