//! Fills an array with one part, high or low, of every entry of a table.

use super::shape::Shape;
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, by_parts};
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
use crate::arith::planes::Planes;
use crate::base::memory::padded;
use crate::base::options::Method;
use crate::qd::columns::{Columns, Sink};
use crate::qd::rhombus::{Rules, with_rules};
use crate::series::coefficients::Checked;

/// Values of the parameter `LOW`.
pub(super) const HIGH_PARTS: bool = false;
pub(super) const LOW_PARTS: bool = true;

struct Part<'a, F, const LOW: bool>(Planes<'a, F>);

impl<F: Field, const LOW: bool> Sink<F> for Part<'_, F, LOW> {
    #[inline(always)]
    fn put<V: Lanes>(&mut self, row: usize, entry: Pair<F::Vector<V>>) {
        self.0.store_far(row, if LOW { entry.lo } else { entry.hi });
    }
}

/// `plane` needs `plane_len(shape)` doubles for each part, and `space` `columns::space_for(shape.len)`.
pub(super) fn fill<F: Field, const LOW: bool>(
    c: Checked<F>,
    shape: Shape,
    method: Method,
    space: &mut [f64],
    plane: &mut [f64],
) {
    with_rules!(method, R => vectorized!(|lanes| fill_with::<F, _, R, LOW>(lanes, c, shape, space, plane)));
}

/// The kernel writes a q column as long as the e column before it, so the last one may spill over.
pub(super) fn plane_len(shape: Shape) -> usize {
    shape.storage() + padded(1)
}

#[inline(always)]
fn fill_with<F: Field, V: Lanes, R: Rules, const LOW: bool>(
    lanes: V,
    c: Checked<F>,
    shape: Shape,
    space: &mut [f64],
    mut plane: &mut [f64],
) {
    let mut plane = Planes::carve(&mut plane, plane_len(shape));
    let first = plane.take(padded(shape.rows(1)));
    let mut columns = Columns::first::<V, R>(lanes, c, space, &mut Part::<F, LOW>(first));
    for depth in (2..=shape.depth).step_by(2) {
        let e_len = padded(shape.rows(depth));
        let e = plane.take(e_len);
        if depth == shape.depth {
            return columns.advance::<V, R>(lanes, &mut Part::<F, LOW>(e), &mut ());
        }
        columns.advance::<V, R>(lanes, &mut Part::<F, LOW>(e), &mut Part::<F, LOW>(plane.prefix(e_len)));
        plane.take(padded(shape.rows(depth + 1)));
    }
}

/// Number `at` of a filled array.
#[inline]
pub(super) fn read<F: Field>(plane: &[f64], shape: Shape, at: usize) -> F {
    by_parts!(F, |i| plane[i * plane_len(shape) + at])
}

/// `len` numbers of a filled array, from `at` on.
#[inline]
pub(super) fn run<F: Field>(
    plane: &[f64],
    shape: Shape,
    at: usize,
    len: usize,
) -> impl Iterator<Item = F> + Clone {
    let part = |i: usize| &plane[i * plane_len(shape) + at..][..len];
    part(0).iter().zip(part(F::PARTS - 1)).map(|(&re, &im)| F::from_parts(re, im))
}
