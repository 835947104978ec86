//! Picks out the zeros of a denominator that stay put from one approximant to the next.
//!
//! A true pole settles geometrically. The zeros that imitate an entire factor or a branch cut move, at each step,
//! by some 1/m of their spacing. A k-fold pole shows as k zeros that never settle, round a mean that does.

use super::descent::Descent;
use crate::arith::U;
use crate::arith::complex::Complex;
use crate::base::error::Result;
use crate::base::memory;

/// A pole drifts by less than this share of the distance to its nearest neighbour.
const SETTLED: f64 = 1e-3;
/// The same for the last steps of a pole that contracts: one that has come from CONTRACTION times further than it
/// would have at its present pace.
const SETTLING: f64 = 0.02;
const CONTRACTION: f64 = 4.0;
/// The same for the members of a group that has settled as a whole, and so is known not to be a cut.
const RESOLVED: f64 = 0.03;
/// The zeros of a multiple pole lie within this share of that distance.
const COMPACT: f64 = 0.05;
const MAX_MULTIPLICITY: usize = 16;
/// The reported error over the observed drift.
const SAFETY: f64 = 3.0;

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub centre: Complex,
    pub multiplicity: usize,
    pub error: f64,
    /// The distance to the nearest other zero, or to the origin.
    pub clearance: f64,
    /// How far the centre moves between approximants.
    drift: f64,
    settled: bool,
}

/// The settled poles of a descent, in the upper half plane or on the real axis.
pub(super) fn candidates(descent: &Descent) -> Result<Vec<Candidate>> {
    let mut found: Vec<Candidate> = memory::with_capacity(2 * descent.last.len())?;
    for &z in descent.last.iter().filter(|z| z.is_finite() && z.im >= 0.0) {
        if found.iter().any(|known| (known.centre - z).abs() <= known.clearance / 2.0) {
            continue;
        }
        let mut groups = (1..=MAX_MULTIPLICITY).filter_map(|count| assess(descent, z, count));
        let Some(group) = groups.find(|group| group.settled) else { continue };
        let members = Nearest::new(&descent.last, z, group.multiplicity);
        let resolved =
            |z: &Complex| assess(descent, *z, 1).filter(|one| one.drift < RESOLVED * one.clearance);
        if group.multiplicity > 1 && members.zeros().iter().all(|z| resolved(z).is_some()) {
            for one in members.zeros().iter().filter(|z| z.im >= 0.0).filter_map(resolved) {
                memory::push(&mut found, one)?;
            }
        } else {
            memory::push(&mut found, group)?;
        }
    }
    Ok(found)
}

/// Follows the `count` zeros nearest to `z` through the neighbouring approximants.
fn assess(descent: &Descent, z: Complex, count: usize) -> Option<Candidate> {
    let (mut centre, spread) = Nearest::new(&descent.last, z, count).group(count)?;
    if centre.im.abs() <= spread {
        centre.im = 0.0;
    }
    let next = Nearest::new(&descent.last, centre, count + 1);
    let clearance = next.zeros().get(count).map_or(f64::INFINITY, |&z| (z - centre).abs()).min(centre.abs());
    if spread > COMPACT * clearance || clearance == 0.0 {
        return None;
    }
    let follow = |zeros: &Vec<Complex>| Nearest::new(zeros, centre, count).group(count);
    let mut widest = spread;
    let mut drift_in = |approximants: &[Vec<Complex>]| {
        approximants.iter().try_fold(0.0f64, |drift, zeros| {
            let (other, other_spread) = follow(zeros)?;
            widest = widest.max(other_spread);
            Some(drift.max((other - centre).abs()))
        })
    };
    let noise = drift_in(&descent.disturbed)?.max(drift_in(descent.beyond.as_slice())?);
    let recent = drift_in(&descent.previous)?;
    let mut truncation = recent;
    let mut settled = noise.max(recent) <= SETTLED * clearance;
    if let Some(far) = &descent.far {
        let distance = (follow(&far.zeros)?.0 - centre).abs();
        // Near a block of the Padé table, neighbours agree without being right. So the drift is also extrapolated
        // from further back, as if convergence had been geometric from the start.
        truncation = recent.max(centre.abs() * libm::pow(distance / centre.abs(), far.order_ratio));
        settled &= truncation <= SETTLED * clearance;
        if descent.beyond.is_some() && distance >= CONTRACTION * far.steps as f64 * recent {
            // It was closing in fast when it reached the noise, so the last two steps removed most of the error.
            // That is less sure of a pole that has only just appeared.
            truncation =
                (recent / 10.0).max(if distance > clearance / 10.0 { distance / 200.0 } else { 0.0 });
            settled = noise <= 2.0 * SETTLED * clearance && recent <= SETTLING * clearance;
        }
    }
    let drift = noise.max(truncation);
    let mut best = descent.beyond.as_ref().and_then(follow).map_or(centre, |(mean, _)| mean);
    if centre.im == 0.0 {
        best.im = 0.0;
    }
    // Distinct poles closer than the spread would look the same, so the spread is part of the error.
    let error = SAFETY * drift + widest + 4.0 * U * centre.abs();
    (widest <= clearance / 2.0).then_some(Candidate {
        centre: best,
        multiplicity: count,
        error,
        clearance,
        drift,
        settled,
    })
}

/// The zeros nearest to a point, in order.
struct Nearest {
    zeros: [Complex; MAX_MULTIPLICITY + 2],
    len: usize,
}

impl Nearest {
    fn new(zeros: &[Complex], to: Complex, count: usize) -> Self {
        let mut nearest = Self { zeros: [Complex::default(); MAX_MULTIPLICITY + 2], len: 0 };
        for &z in zeros.iter().filter(|z| z.is_finite()) {
            let distance = (z - to).abs();
            let place = nearest
                .zeros()
                .iter()
                .rposition(|&known| (known - to).abs() <= distance)
                .map_or(0, |i| i + 1);
            nearest.zeros.copy_within(place..nearest.len, place + 1);
            nearest.zeros[place] = z;
            nearest.len = (nearest.len + 1).min(count);
        }
        nearest
    }

    fn zeros(&self) -> &[Complex] {
        &self.zeros[..self.len]
    }

    /// Their mean and greatest distance from it, if there are `count` of them.
    fn group(&self, count: usize) -> Option<(Complex, f64)> {
        let first = *self.zeros().first().filter(|_| self.len == count)?;
        let offsets = self.zeros().iter().fold(Complex::default(), |sum, &z| sum + (z - first));
        let mean = first + offsets.times(1.0 / count as f64);
        Some((mean, self.zeros().iter().fold(0.0, |far: f64, &z| far.max((z - mean).abs()))))
    }
}
