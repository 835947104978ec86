//! Traces an undefined entry back to its cause.

use super::Table;
use super::shape::place;
use crate::arith::field::Field;
use crate::base::error::Fault;

/// The entries that row `n` at this depth is computed from, as (depth, row). For a q the divisor is first.
fn parents(depth: usize, n: usize) -> impl Iterator<Item = (usize, usize)> {
    [(depth - 1, n), (depth - 1, n + 1), (depth.saturating_sub(2), n + 1)]
        .into_iter()
        .filter(|&(depth, _)| depth > 0)
}

/// Follows undefined parents from an undefined entry to one whose parents are all defined.
#[cold]
pub(super) fn explain<F: Field>(table: &Table<F>, depth: usize, n: usize) -> Fault {
    let asked = place(depth, n);
    let mut origin = (depth, n);
    while let Some(parent) =
        parents(origin.0, origin.1).find(|&(depth, n)| !table.stored(depth, n).all_finite())
    {
        origin = parent;
    }
    match origin {
        (1, n) if table.coefficients().is_zero(n) => Fault::ZeroCoefficient(asked, n),
        (depth @ 3.., n) if depth % 2 == 1 && table.stored(depth - 1, n).is_zero() => {
            Fault::ZeroEntry(asked, place(depth - 1, n))
        }
        (depth, n) => Fault::EntryOverflows(asked, place(depth, n)),
    }
}
