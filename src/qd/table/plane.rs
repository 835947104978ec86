//! Fills an array with one part, high or low, of every entry of a table.

use super::shape::Shape;
use crate::arith::dispatch::vectorized;
use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;
use crate::base::memory::{carve, padded};
use crate::base::options::Method;
use crate::qd::columns::{Columns, Sink};
use crate::qd::rhombus::{Rules, with_rules};
use crate::series::coefficients::Checked;

/// Values of the parameter `LOW`.
pub(super) const HIGH_PARTS: bool = false;
pub(super) const LOW_PARTS: bool = true;

struct Part<'a, const LOW: bool>(&'a mut [f64]);

impl<const LOW: bool> Sink for Part<'_, LOW> {
    #[inline(always)]
    fn put<V: Lanes>(&mut self, row: usize, entry: Pair<V>) {
        if LOW { entry.lo } else { entry.hi }.store_far(self.0, row);
    }
}

/// `plane` needs `plane_len(shape)` doubles and `space` `columns::space_for(shape.len)`.
pub(super) fn fill<const LOW: bool>(
    c: Checked,
    shape: Shape,
    method: Method,
    space: &mut [f64],
    plane: &mut [f64],
) {
    with_rules!(method, R => vectorized!(|lanes| fill_with::<_, R, LOW>(lanes, c, shape, space, plane)));
}

/// The kernel writes a q column as long as the e column before it, so the last one may spill over.
pub(super) fn plane_len(shape: Shape) -> usize {
    shape.storage() + padded(1)
}

#[inline(always)]
fn fill_with<V: Lanes, R: Rules, const LOW: bool>(
    lanes: V,
    c: Checked,
    shape: Shape,
    space: &mut [f64],
    mut plane: &mut [f64],
) {
    let [first] = carve(&mut plane, padded(shape.rows(1)));
    let mut columns = Columns::first::<V, R>(lanes, c, space, &mut Part::<LOW>(first));
    for depth in (2..=shape.depth).step_by(2) {
        let [e] = carve(&mut plane, padded(shape.rows(depth)));
        if depth == shape.depth {
            return columns.advance::<V, R>(lanes, &mut Part::<LOW>(e), &mut ());
        }
        columns.advance::<V, R>(lanes, &mut Part::<LOW>(e), &mut Part::<LOW>(plane));
        plane = &mut plane[padded(shape.rows(depth + 1))..];
    }
}
