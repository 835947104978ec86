//! Reconciles the sightings of each pole from the different descents.
//!
//! A descent that stops at the noise can settle on a wrong value and look sure of it. Other descents do not
//! repeat such a value, so a sighting counts only if some agree with it and not many contradict it.

use super::candidates::Candidate;
use crate::arith::complex::Complex;
use crate::base::error::Result;
use crate::base::memory;

/// Each pole once, from its best sightings.
pub(super) fn reconcile(mut sightings: Vec<Candidate>) -> Result<Vec<Candidate>> {
    sightings.sort_unstable_by(|a, b| a.error.total_cmp(&b.error));
    let mut poles: Vec<Candidate> = Vec::new();
    for best in &sightings {
        if poles.iter().any(|known| same_pole(known, best)) {
            continue;
        }
        let others = sightings.iter().filter(|other| same_pole(best, other));
        let contradictions = others.clone().filter(|other| !consistent(best, other)).count();
        let agreeing = memory::collect(others.filter(|other| agree(best, other)).copied())?;
        if agreeing.len() >= 2 && agreeing.len() > contradictions / 2 {
            memory::push(&mut poles, combine(best, agreeing))?;
        }
    }
    Ok(poles)
}

fn distance(a: &Candidate, b: &Candidate) -> f64 {
    (a.centre - b.centre).abs()
}

fn consistent(a: &Candidate, b: &Candidate) -> bool {
    distance(a, b) <= a.error + b.error
}

fn same_pole(a: &Candidate, b: &Candidate) -> bool {
    consistent(a, b) || distance(a, b) <= 0.1 * a.clearance.min(b.clearance)
}

fn agree(a: &Candidate, b: &Candidate) -> bool {
    consistent(a, b) && a.multiplicity == b.multiplicity && (a.centre.im == 0.0) == (b.centre.im == 0.0)
}

/// The median of the sightings that are about as good as the best, as their noise differs. `agreeing` is in order
/// of error and includes `best`; the error covers the first two.
fn combine(best: &Candidate, mut agreeing: Vec<Candidate>) -> Candidate {
    let error = best.error.max(distance(&agreeing[0], &agreeing[1]));
    agreeing.retain(|other| other.error <= 3.0 * best.error);
    let mut median = |part: fn(&Complex) -> f64| {
        agreeing.sort_unstable_by(|a, b| part(&a.centre).total_cmp(&part(&b.centre)));
        part(&agreeing[(agreeing.len() - 1) / 2].centre).midpoint(part(&agreeing[agreeing.len() / 2].centre))
    };
    let mut pole = *best;
    pole.centre = Complex::new(median(|z| z.re), median(|z| z.im));
    pole.error = error + distance(&pole, best);
    pole
}
