//! What the Taylor series at the centre of a group of points says of the group's roots.

use std::f64::consts::TAU;

use super::points::Points;
use super::taylor::{Precision, Term, expand};
use crate::arith::complex::Complex;
use crate::arith::field::Field;
use crate::arith::wide::Wide;
use crate::arith::wide::WideNumber;
use crate::arith::{U, pow2};
use crate::base::error::Result;
use crate::series::coefficients::Checked;

/// Larger groups are not examined: pairs cannot hold a root of half this multiplicity.
const MAX_MULTIPLICITY: usize = 256;
/// Convergence is quadratic, so a centre that takes more steps than this is not that of a cluster.
const MAX_NEWTON_STEPS: usize = 12;
/// A centre that is off by e makes a k-fold root look k e wide. This keeps that well inside the least circle.
const CENTRED: f64 = pow2(-90);

/// k roots round a zero of the (k-1)-th derivative. Lengths are relative to its modulus.
pub(super) struct Cluster {
    pub centre: Complex<Wide>,
    /// The bits that it took to see the roots.
    pub precision: Precision,
    /// At least half the distance from the centre to the farthest root.
    extent: f64,
    /// Within this distance p is rounding error.
    blur: f64,
    /// k points at distance d from a k-fold root have discs that reach (1 + n/k) d. At this d, that is u/16.
    least: f64,
    /// How far the farthest of the group's points is from their mean.
    scatter: f64,
}

impl Cluster {
    /// Runs Newton's method on the derivative from the mean of the group, with more bits until rounding error hides
    /// nothing that matters. `None` if it does not converge there.
    pub(super) fn examine<F: Field>(
        a: Checked<F>,
        points: &Points,
        group: &[usize],
        mut precision: Precision,
    ) -> Result<Option<Self>> {
        let (count, first) = (group.len(), points.get(group[0]));
        let offsets = group.iter().map(|&i| points.offset(group[0], i, first.k));
        let mean = offsets.clone().fold(Complex::default(), |sum, z| sum + z).times(1.0 / count as f64);
        let scatter = offsets.fold(0.0, |far: f64, z| far.max((z - mean).abs())) / (first.z + mean).abs();
        if !(2..=MAX_MULTIPLICITY).contains(&count) || !mean.is_finite() || !(0.0..1.0).contains(&scatter) {
            return Ok(None);
        }
        let mut start = points.wide(group[0]) + Complex::widen(mean, first.k as i64);
        if F::PARTS == 1 && start.im.ratio(start.modulus()) <= scatter {
            start.im = Wide::ZERO;
        }
        let (mut centre, mut steps) = (start, 0);
        let least = U / 16.0 / (1.0 + points.n as f64 / count as f64);
        loop {
            let terms = expand(a, centre, count, precision)?;
            let slope = terms[count].value.times(Wide::from(count as f64));
            if slope.is_zero() {
                return Ok(None);
            }
            let step = terms[count - 1].value / slope;
            if !is_noise(&terms[count - 1]) && step.modulus().ratio(centre.modulus()) > CENTRED {
                (centre, steps) = (centre - step, steps + 1);
                if steps == MAX_NEWTON_STEPS
                    || (centre - start).modulus().ratio(start.modulus()) > 4.0 * scatter
                {
                    return Ok(None);
                }
                continue;
            }
            let (extent, blur) = extent_and_blur(&terms, centre.modulus());
            match precision.doubled() {
                Some(more) if blur > least.max(extent / 4.0) => precision = more,
                _ => return Ok(Some(Self { centre, precision, extent, blur, least, scatter })),
            }
        }
    }

    /// Whether the centre is each of the roots, to the last bit.
    pub(super) fn is_one_root(&self) -> bool {
        self.extent <= U / 4.0 && self.blur < 0.5
    }

    /// Whether the roots coincide, as far as the centre's own error lets that be seen.
    pub(super) fn is_multiple_root(&self) -> bool {
        self.extent <= MAX_MULTIPLICITY as f64 * CENTRED
    }

    /// Whether the roots are much closer together than the points, which would close in only linearly.
    pub(super) fn is_tighter_than_points(&self) -> bool {
        4.0 * self.circle() < self.scatter
    }

    /// The least useful circle that is outside the roots and clear of noise.
    fn circle(&self) -> f64 {
        (1.5 * self.extent).max(1.1 * self.blur).max(self.least)
    }

    /// Spaces the group's points evenly round the centre, which also gives the smallest discs.
    pub(super) fn surround(&self, points: &mut Points, group: &[usize]) {
        for (turn, &i) in group.iter().enumerate() {
            let (sin, cos) = libm::sincos((0.7 + TAU * turn as f64) / group.len() as f64);
            let offset = Complex::widen(Complex::new(cos, sin).times(self.circle()), 0);
            points.place(i, self.centre + self.centre * offset);
        }
    }
}

fn is_noise(term: &Term) -> bool {
    term.value.modulus().ratio(term.noise) <= 1.0
}

/// The greatest distance, over `modulus`, at which a lower term matches the last; and the same for their noise.
fn extent_and_blur(terms: &[Term], modulus: Wide) -> (f64, f64) {
    let count = terms.len() - 1;
    let top = terms[count].value.modulus().log2();
    let distance =
        |j: usize, size: Wide| libm::exp2((size.log2() - top) / (count - j) as f64 - modulus.log2());
    terms[..count].iter().enumerate().fold((0.0, 0.0), |(extent, blur), (j, term)| {
        let seen = if is_noise(term) { 0.0 } else { distance(j, term.value.modulus()) };
        (seen.max(extent), distance(j, term.noise).max(blur))
    })
}
