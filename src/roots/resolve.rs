//! The last stage, for multiple, clustered and very ill-conditioned roots: iteration in wide arithmetic.
//!
//! In double-double a multiple root is a cloud, and neighbouring clouds run together. With 256 bits they come
//! apart, so the certificate's own groups tell which points belong to which root.

use super::aberth::{self, Move};
use super::certificate::{Certificate, divisor};
use super::cluster::{Cluster, cover, groups};
use super::discs::Disc;
use super::horner::Polynomial;
use super::points::{Point, Points};
use super::taylor::WidePolynomial;
use super::{Budget, Root};
use crate::arith::dispatch::vectorized;
use crate::arith::{U, pow2};
use crate::base::error::Result;
use crate::base::memory;

/// Groups are examined again after this many sweeps.
const SWEEPS_PER_ROUND: usize = 8;

#[derive(Clone, Copy)]
enum State {
    /// Compensated evaluation proves this root to the last bit.
    Easy,
    /// It needs wide evaluation, and is still being iterated.
    Moving,
    /// It needs wide evaluation, and its last step was negligible.
    Resting,
    /// It is one of the points round a multiple root, which is given.
    Copy(Point),
}

pub(super) struct Resolver<'a, 'b> {
    p: &'a Polynomial<'b>,
    wide: WidePolynomial,
    points: &'a mut Points<'b>,
    certificate: &'a mut Certificate<'b>,
    states: Vec<State>,
}

impl<'a, 'b> Resolver<'a, 'b> {
    /// Takes over from a certificate that is current.
    pub(super) fn new(
        p: &'a Polynomial<'b>,
        points: &'a mut Points<'b>,
        certificate: &'a mut Certificate<'b>,
    ) -> Result<Self> {
        let state = |i| if certificate.tight_disc(points, i).is_some() { State::Easy } else { State::Moving };
        let states = memory::collect((0..points.n).map(state))?;
        Ok(Self { p, wide: WidePolynomial::new(p.a)?, points, certificate, states })
    }

    /// Appends all the roots, and returns whether the iteration converged within the budget.
    pub(super) fn run(mut self, budget: &mut Budget, roots: &mut Vec<Root>) -> Result<bool> {
        if budget.left() > 0 {
            for i in self.select(|state| matches!(state, State::Moving))? {
                aberth::shake(self.points, i, self.certificate.leeway(i));
            }
            self.measure();
        }
        let converged = loop {
            if budget.left() == 0 {
                break self.wake()?.is_empty();
            }
            let regrouped = self.regroup()?;
            let moving =
                if regrouped { self.select(|state| matches!(state, State::Moving))? } else { self.wake()? };
            if moving.is_empty() && !regrouped {
                break true;
            }
            let sweeps = self.iterate(&moving, budget.left().min(SWEEPS_PER_ROUND));
            budget.spend(sweeps.max(1));
            self.measure();
        };
        self.enclose(roots)?;
        Ok(converged)
    }

    fn select(&self, wanted: impl Fn(State) -> bool) -> Result<Vec<usize>> {
        memory::collect((0..self.points.n).filter(|&i| wanted(self.states[i])))
    }

    fn measure(&mut self) {
        vectorized!(|lanes| self.certificate.measure(lanes, self.p, self.points));
        for i in (0..self.points.n).filter(|&i| !matches!(self.states[i], State::Easy)) {
            self.certificate.record(self.p, self.points, i, &self.wide.evaluate(self.points.get(i), 0));
        }
        self.certificate.add_up(self.points.n);
    }

    /// Merges the groups that are one root and restarts those that are tight. Returns whether any point moved.
    fn regroup(&mut self) -> Result<bool> {
        let open = |state| matches!(state, State::Moving | State::Resting);
        let mut moved = false;
        for mut group in groups(self.points, self.certificate, &self.select(open)?)? {
            group.retain(|&i| open(self.states[i]));
            let Some(cluster) = Cluster::examine(&mut self.wide, self.points, &group) else { continue };
            let stuck = group.iter().all(|&i| matches!(self.states[i], State::Resting))
                && group.iter().any(|&i| self.certificate.is_noise(i));
            let merge = cluster.is_one_root(stuck);
            if merge || cluster.is_tighter_than_points(group.len()) {
                cluster.surround(self.points, &group);
                let state = if merge { State::Copy(cluster.centre) } else { State::Moving };
                for &i in &group {
                    self.states[i] = state;
                    self.part(i);
                }
                moved = true;
            }
        }
        Ok(moved)
    }

    /// Lets the certificate, not the size of the last step, say which points have further to go.
    fn wake(&mut self) -> Result<Vec<usize>> {
        for i in 0..self.points.n {
            let tight = self.certificate.tight_disc(self.points, i).is_some();
            let near = self.certificate.reach(i) < pow2(-40) || self.certificate.is_noise(i);
            self.states[i] = match self.states[i] {
                State::Moving if tight => State::Resting,
                State::Easy if !tight => State::Moving,
                State::Resting if !tight && !near => State::Moving,
                unchanged => unchanged,
            };
        }
        self.select(|state| matches!(state, State::Moving))
    }

    /// Aberth sweeps, each point seeing the others' newest places. Returns how many were made.
    fn iterate(&mut self, moving: &[usize], max_sweeps: usize) -> usize {
        for sweep in 0..max_sweeps {
            let mut any = false;
            for &i in moving {
                if matches!(self.states[i], State::Moving) {
                    self.step(i);
                    any = true;
                }
            }
            if !any {
                return sweep;
            }
        }
        max_sweeps
    }

    fn step(&mut self, i: usize) {
        let from = self.points.get(i);
        let at = self.wide.evaluate(from, 1);
        let Move { to, length } =
            aberth::step(from, &at, self.points.repulsion(0.0, i), self.points.scattered);
        self.points.put(i, to);
        self.part(i);
        if length <= 3.0 * U {
            self.states[i] = State::Resting;
        }
    }

    /// Roots a few units in the last place apart can draw two points onto the same double.
    fn part(&mut self, i: usize) {
        let mut amount = 2.0 * U;
        while self.points.differences(0.0, i).separation < U / 4.0 && amount < 1.0 {
            aberth::shake(self.points, i, amount);
            amount *= 2.0;
        }
    }

    /// An isolated root gets its own disc, and any other a disc that covers its group.
    fn enclose(&mut self, roots: &mut Vec<Root>) -> Result<()> {
        let (points, certificate) = (&*self.points, &*self.certificate);
        let isolated = |i: usize| match self.states[i] {
            State::Copy(_) => None,
            _ => certificate.tight_disc(points, i).or_else(|| certificate.isolated_disc(points, i)),
        };
        let mut discs = memory::collect((0..points.n).map(isolated))?;
        let crowded = memory::collect((0..points.n).filter(|&i| discs[i].is_none()))?;
        for group in groups(points, certificate, &crowded)? {
            for &i in &group {
                let (centre, spread) = match self.states[i] {
                    State::Copy(centre) => (centre, U / 8.0),
                    _ => (points.get(i), certificate.reach(i).min(certificate.leeway(i)).max(U)),
                };
                discs[i].get_or_insert_with(|| Disc {
                    centre,
                    spread,
                    radius: cover(points, certificate, &group, centre),
                });
            }
        }
        for (i, mut disc) in discs.into_iter().flatten().enumerate() {
            if !matches!(self.states[i], State::Easy) {
                disc.radius = disc.radius.max(self.resolution(i));
            }
            roots.push(disc.to_root());
        }
        share_radii(roots);
        Ok(())
    }

    /// How far, relatively, root i moves when the coefficients change by u^2. No radius claims more than that:
    /// pairs are nearly always rounded, and a tighter disc would vouch for digits that only the rounding decides.
    ///
    /// It is the r with r prod max(r, |z_i - z_j|) = u^2 size / |a_n|. In logarithms the left side is convex and
    /// piecewise linear, so Newton's method from the first-order value ends in a few steps.
    fn resolution(&mut self, i: usize) -> f64 {
        let here = self.points.get(i);
        let at = self.wide.evaluate(here, 0);
        let (divisor, _) = divisor(0.0, self.p, self.points, i);
        let first_order = libm::log2(U * U * at.size / divisor.z.abs()) + at.level - divisor.k;
        let mut radius = libm::exp2(first_order.min(1000.0));
        for _ in 0..16 {
            let distances =
                (0..self.points.n).filter(|&j| j != i).map(|j| here.relative_distance(self.points.get(j)));
            let (sum, count) = distances
                .filter(|&d| d < radius)
                .fold((first_order, 1.0), |(sum, count), d| (sum + libm::log2(d), count + 1.0));
            let next = libm::exp2(sum / count);
            if next >= 0.99 * radius || next.is_nan() {
                break;
            }
            radius = next;
        }
        radius
    }
}

/// Gives the copies of a multiple root one radius.
fn share_radii(roots: &mut [Root]) {
    roots.sort_unstable_by(|a, b| a.value.by_parts(b.value));
    for copies in roots.chunk_by_mut(|a, b| a.value == b.value) {
        let radius = copies.iter().fold(0.0, |widest: f64, root| widest.max(root.radius));
        copies.iter_mut().for_each(|root| root.radius = radius);
    }
}
