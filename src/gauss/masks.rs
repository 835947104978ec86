//! Conditions that differ from lane to lane, as vectors of ones and zeros. A product is their "and".

use crate::arith::lanes::Lanes;
use crate::arith::pair::Pair;

/// Where a < b, which excludes NaN.
#[inline(always)]
pub(super) fn less<V: Lanes>(a: V, b: V) -> V {
    a.if_less(b, a.splat(1.0), a.splat(0.0))
}

/// Where `index` is below `count`.
#[inline(always)]
pub(super) fn among<V: Lanes>(index: usize, count: V) -> V {
    less(count.splat(index as f64), count)
}

#[inline(always)]
pub(super) fn not<V: Lanes>(mask: V) -> V {
    mask.splat(1.0) - mask
}

#[inline(always)]
pub(super) fn any<V: Lanes>(mask: V) -> bool {
    mask.splat(0.0).any_less(mask)
}

#[inline(always)]
pub(super) fn select<V: Lanes>(mask: V, yes: V, no: V) -> V {
    mask.splat(0.0).if_less(mask, yes, no)
}

#[inline(always)]
pub(super) fn select_pair<V: Lanes>(mask: V, yes: Pair<V>, no: Pair<V>) -> Pair<V> {
    Pair { hi: select(mask, yes.hi, no.hi), lo: select(mask, yes.lo, no.lo) }
}
