//! Conditions that differ from lane to lane, as vectors of ones and zeros. A product is their "and".

use super::lanes::Lanes;
use super::pair::Pair;

/// Where a < b, which excludes NaN.
#[inline(always)]
pub(crate) fn less<V: Lanes>(a: V, b: V) -> V {
    a.if_less(b, a.splat(1.0), a.splat(0.0))
}

/// Where `index` is below `count`.
#[inline(always)]
pub(crate) fn among<V: Lanes>(index: usize, count: V) -> V {
    less(count.splat(index as f64), count)
}

#[inline(always)]
pub(crate) fn not<V: Lanes>(mask: V) -> V {
    mask.splat(1.0) - mask
}

#[inline(always)]
pub(crate) fn any<V: Lanes>(mask: V) -> bool {
    mask.splat(0.0).any_less(mask)
}

#[inline(always)]
pub(crate) fn select<V: Lanes>(mask: V, yes: V, no: V) -> V {
    mask.splat(0.0).if_less(mask, yes, no)
}

#[inline(always)]
pub(crate) fn select_pair<V: Lanes>(mask: V, yes: Pair<V>, no: Pair<V>) -> Pair<V> {
    Pair { hi: select(mask, yes.hi, no.hi), lo: select(mask, yes.lo, no.lo) }
}
