//! Groups of points whose discs overlap.

use super::certificate::Certificate;
use super::points::{Point, Points};
use crate::arith::{ROUND_UP, U, pow2};
use crate::base::error::Result;
use crate::base::memory;

/// The connected sets of `n` items, under `touch`, that contain the items `seeds`.
pub(super) fn connected(
    n: usize,
    seeds: &[usize],
    touch: impl Fn(usize, usize) -> bool,
) -> Result<Vec<Vec<usize>>> {
    let mut taken = memory::filled(false, n)?;
    let mut groups = memory::with_capacity(seeds.len())?;
    for &seed in seeds {
        if std::mem::replace(&mut taken[seed], true) {
            continue;
        }
        let mut group = memory::filled(seed, 1)?;
        let mut visited = 0;
        while let Some(&i) = group.get(visited) {
            for (j, taken) in taken.iter_mut().enumerate() {
                if !*taken && touch(i, j) {
                    *taken = true;
                    memory::push(&mut group, j)?;
                }
            }
            visited += 1;
        }
        groups.push(group);
    }
    Ok(groups)
}

/// The radius n |W_i| of the disc round point i, divided by 2^k. The other terms cover the rounding of distances
/// between low parts, and underflow.
fn radius_in_frame(points: &Points, certificate: &Certificate, i: usize, k: f64) -> f64 {
    let relative = certificate.reach(i) * points.n as f64 * ROUND_UP + 8.0 * U * U;
    (points.get(i).in_frame(k).abs() + pow2(-1000)) * relative + pow2(-1000)
}

/// The connected groups of discs that contain the points `seeds`. Discs that nearly touch may be joined too,
/// which keeps the count of roots in a group right.
pub(super) fn groups(points: &Points, certificate: &Certificate, seeds: &[usize]) -> Result<Vec<Vec<usize>>> {
    connected(points.n, seeds, |i, j| {
        let k = points.get(i).k.max(points.get(j).k);
        let radius = |i| radius_in_frame(points, certificate, i, k);
        points.offset(i, j, k).abs() <= radius(i) + radius(j)
    })
}

/// The radius, relative to `centre`, of a disc round it that covers the whole group.
pub(super) fn cover(points: &Points, certificate: &Certificate, group: &[usize], centre: Point) -> f64 {
    let farthest = group.iter().fold(0.0, |farthest: f64, &j| {
        let tail = Point { z: points.tail(j).unwrap_or_default(), k: points.get(j).k }.in_frame(centre.k);
        let offset = (points.get(j).in_frame(centre.k) - centre.z) + tail;
        // A point far enough to overflow gives NaN.
        farthest.max(f64::INFINITY.min(offset.abs() + radius_in_frame(points, certificate, j, centre.k)))
    });
    farthest / centre.z.abs() * ROUND_UP
}
