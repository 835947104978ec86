//! Groups of points whose discs overlap, and what the Taylor series at a group's centre says of its roots.

use std::f64::consts::TAU;

use super::certificate::Certificate;
use super::points::{Point, Points};
use super::taylor::WidePolynomial;
use crate::arith::complex::Complex;
use crate::arith::wide::Wide;
use crate::arith::{ROUND_UP, U, pow2};
use crate::base::error::Result;
use crate::base::memory;

/// Larger groups are not examined: 106-bit coefficients cannot hold a root of half this multiplicity.
const MAX_MULTIPLICITY: usize = 256;
const MAX_NEWTON_STEPS: usize = 12;

/// The disc of radius n |W_i| round point i, divided by 2^k. The last term covers underflow.
fn disc_in_frame(points: &Points, certificate: &Certificate, i: usize, k: f64) -> (Complex, f64) {
    let centre = points.get(i).in_frame(k);
    (centre, (centre.abs() + pow2(-1000)) * certificate.reach(i) * points.n as f64 * ROUND_UP + pow2(-1000))
}

/// The connected groups of discs that contain the points `seeds`. Discs that nearly touch may be joined too,
/// which keeps the count of roots in a group right.
pub(super) fn groups(points: &Points, certificate: &Certificate, seeds: &[usize]) -> Result<Vec<Vec<usize>>> {
    let touch = |i: usize, j: usize| {
        let k = points.get(i).k.max(points.get(j).k);
        let (a, b) = (disc_in_frame(points, certificate, i, k), disc_in_frame(points, certificate, j, k));
        (a.0 - b.0).abs() <= a.1 + b.1
    };
    let mut taken = memory::filled(false, points.n)?;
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

/// The radius, relative to `centre`, of a disc round it that covers the whole group.
pub(super) fn cover(points: &Points, certificate: &Certificate, group: &[usize], centre: Point) -> f64 {
    let farthest = group.iter().fold(0.0, |farthest: f64, &j| {
        let (z, radius) = disc_in_frame(points, certificate, j, centre.k);
        farthest.max((z - centre.z).abs() + radius)
    });
    farthest / centre.z.abs() * ROUND_UP
}

/// k roots round a zero of the (k-1)-th derivative. Lengths are relative to its modulus.
pub(super) struct Cluster {
    pub centre: Point,
    /// About how far the farthest root is from the centre; 0 if wide arithmetic sees one k-fold root.
    extent: f64,
    /// Within this distance p is rounding error even in wide arithmetic.
    blur: f64,
    /// The same for double-double.
    pair_blur: f64,
    /// How far the farthest of the group's points is from their mean.
    scatter: f64,
}

impl Cluster {
    /// Runs Newton's method on the derivative from the mean of the group. `None` if it does not converge there.
    pub(super) fn examine(p: &mut WidePolynomial, points: &Points, group: &[usize]) -> Option<Self> {
        let (count, k) = (group.len(), points.get(group[0]).k);
        let members = group.iter().map(|&i| points.get(i).in_frame(k));
        let mean = members.clone().fold(Complex::default(), |sum, z| sum + z).times(1.0 / count as f64);
        let scatter = members.fold(0.0, |far: f64, z| far.max((z - mean).abs())) / mean.abs();
        if !(2..=MAX_MULTIPLICITY).contains(&count) || !mean.is_finite() || !(0.0..1.0).contains(&scatter) {
            return None;
        }
        let real = mean.im.abs() <= scatter * mean.abs();
        let start = Complex::widen(Complex::new(mean.re, if real { 0.0 } else { mean.im }), k as i64);
        let (mut centre, relative_noise) = (start, Wide::from(p.relative_noise()));
        for _ in 0..MAX_NEWTON_STEPS {
            let terms = p.expand(centre, count);
            let (top, modulus) = (terms[count].value, centre.modulus());
            let step = terms[count - 1].value.checked_div(top.times(Wide::from(count as f64)))?;
            if step.modulus().ratio(modulus) > pow2(-70) {
                centre = centre - step;
                if (centre - start).modulus().ratio(start.modulus()) > 4.0 * scatter + 1e-12 {
                    return None;
                }
                continue;
            }
            // The distance at which term j, if it were of this size, would match the top term.
            let distance = |j: usize, size: Wide| {
                libm::exp2((log2(size) - log2(top.modulus())) / (count - j) as f64 - log2(modulus))
            };
            let (mut extent, mut blur) = (0.0f64, 0.0f64);
            for (j, term) in terms[..count].iter().enumerate() {
                let (size, noise) = (term.value.modulus(), term.size * relative_noise);
                blur = blur.max(distance(j, noise));
                if size.ratio(noise) > 1.0 {
                    extent = extent.max(distance(j, size));
                }
            }
            let pair_blur = distance(0, terms[0].size * Wide::from(U * U));
            let k = centre.magnitude_exponent()?;
            return Some(Self {
                centre: Point { z: centre.narrow(k), k: k as f64 },
                extent,
                blur,
                pair_blur,
                scatter,
            });
        }
        None
    }

    /// Whether the centre should stand for every root. It does if it is each of them to the last bit. It also does if
    /// iteration is `stuck` in noise, and the roots are closer together than double-double could tell apart.
    pub(super) fn is_one_root(&self, stuck: bool) -> bool {
        self.extent <= if stuck { U.max(self.pair_blur / 2.0) } else { U } && self.blur < 0.5
    }

    /// Whether the roots are much closer together than the points, which would close in only linearly.
    pub(super) fn is_tighter_than_points(&self, count: usize) -> bool {
        4.0 * self.circle(count) < self.scatter
    }

    /// The least circle on which the points are distinct doubles, outside the roots and clear of noise.
    fn circle(&self, count: usize) -> f64 {
        (1.5 * self.extent).max(1.1 * self.blur).max(4.0 * U * count as f64)
    }

    /// Spaces the group's points evenly round the centre, which also gives the smallest discs.
    pub(super) fn surround(&self, points: &mut Points, group: &[usize]) {
        let Point { z, k } = self.centre;
        for (turn, &i) in group.iter().enumerate() {
            let (sin, cos) = libm::sincos((0.7 + TAU * turn as f64) / group.len() as f64);
            points.set(i, Point { z: z + z * Complex::new(cos, sin).times(self.circle(group.len())), k });
        }
    }
}

fn log2(x: Wide) -> f64 {
    libm::log2(x.leading()) + x.exponent() as f64
}
