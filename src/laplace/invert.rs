//! Takes a batch of transforms through the windows of a plan, a vector's worth at a time.

use super::level;
use super::plan::Plan;
use super::series::{self, Recipe};
use super::sum::{Sum, Summary, sum_window};
use crate::arith::complex::Complex;
use crate::arith::lanes::MAX_WIDTH;
use crate::base::error::{Error, Fault, Result};
use crate::base::memory::{self, Aligned};
use crate::series::accuracy;
use crate::series::batch::Problems;
use crate::series::coefficients::{Checked, Names};

pub(crate) const SAMPLES: Names = ["f", "f_lo"];

/// From this many times on, a window's sums outweigh its table and fill the lanes by themselves. Transforms then go
/// one by one, which keeps the working memory to one set of results.
const MANY_TIMES: usize = 128;

/// A table that magnifies its rounding more than this is made again, stirred and compensated. By chance, one table
/// in some thousands does.
const MAX_MAGNIFICATION: f64 = 4096.0;

/// Where results go. Transforms end in any order.
pub(crate) trait Results {
    fn put(&mut self, transform: usize, time: usize, value: f64, error: f64);
    fn end(&mut self, transform: usize, failure: Option<Error>);
}

impl Plan {
    /// Inverts a batch of transforms. On an error, nothing has gone to `results`.
    pub(crate) fn invert(&self, f: Problems<Complex>, results: &mut impl Results) -> Result<()> {
        let times = self.times();
        let mut work = Work::new(self, f.count)?;
        // Doubles and pairs take different arithmetic, so each kind waits for a full vector of its own.
        let mut groups = [Group::EMPTY; 2];
        for transform in 0..f.count {
            match f.get(transform).check(SAMPLES) {
                Ok(samples) => {
                    let group = &mut groups[usize::from(samples.lo.is_some())];
                    (group.index[group.len], group.samples[group.len]) = (transform, samples);
                    group.len += 1;
                    if group.len == work.width {
                        work.invert(group, results);
                    }
                }
                Err(error) => {
                    (0..times).for_each(|time| results.put(transform, time, f64::NAN, f64::NAN));
                    results.end(transform, Some(error));
                }
            }
        }
        groups.iter_mut().filter(|group| group.len > 0).for_each(|group| work.invert(group, results));
        Ok(())
    }
}

/// Transforms that are waiting, with their places in the batch.
struct Group<'a> {
    index: [usize; MAX_WIDTH],
    samples: [Checked<'a, Complex>; MAX_WIDTH],
    len: usize,
}

impl Group<'_> {
    const EMPTY: Self =
        Self { index: [0; MAX_WIDTH], samples: [Checked { hi: &[], lo: None }; MAX_WIDTH], len: 0 };
}

/// The working memory of one call.
struct Work<'a> {
    plan: &'a Plan,
    /// The transforms in a full group.
    width: usize,
    dither: Vec<Complex>,
    space: Aligned,
    sums: Vec<Sum>,
}

impl<'a> Work<'a> {
    fn new(plan: &'a Plan, batch: usize) -> Result<Self> {
        let most = |of: fn(&super::Window) -> usize| plan.windows.iter().map(of).max().unwrap_or(0);
        let times = most(|window| window.times.len());
        let width = batch.min(if times < MANY_TIMES { MAX_WIDTH } else { 1 });
        Ok(Self {
            plan,
            width,
            dither: memory::collect((0..most(|window| window.tail)).map(|k| accuracy::sample_error(k, 0)))?,
            space: Aligned::new(most(series::space_for))?,
            sums: memory::filled(Sum::default(), width * times)?,
        })
    }

    /// Inverts the transforms of a group, and empties it.
    fn invert(&mut self, group: &mut Group, results: &mut impl Results) {
        let transforms = &group.samples[..std::mem::take(&mut group.len)];
        let (settings, space) = (self.plan.settings, self.space.as_mut_slice());
        let (accuracy, pairs) = (settings.accuracy, transforms[0].lo.is_some());
        let mut verdicts = [Verdict::default(); MAX_WIDTH];
        let mut summaries = [Summary::default(); MAX_WIDTH];
        for window in &self.plan.windows {
            let recipe = Recipe { window, dither: &self.dither, accuracy, pairs, stirred: false };
            sum_window(transforms, recipe, space, &mut summaries, &mut self.sums);
            for (i, sums) in self.sums.chunks_mut(window.times.len()).take(transforms.len()).enumerate() {
                if summaries[i].magnification > MAX_MAGNIFICATION {
                    let recipe = Recipe { stirred: true, ..recipe };
                    sum_window(&transforms[i..=i], recipe, space, &mut summaries[i..=i], sums);
                }
                let verdict = &mut verdicts[i];
                verdict.size = level::finish(window, transforms[i], summaries[i], sums).max(verdict.size);
                for (sum, time) in sums.iter().zip(window.own_times()) {
                    verdict.note(time.index, *sum);
                    results.put(group.index[i], time.index, sum.value, sum.error);
                }
            }
        }
        for (verdict, &transform) in verdicts.iter().zip(&group.index[..transforms.len()]) {
            results.end(transform, verdict.failure(settings.tolerance).map(Error::from));
        }
    }
}

/// What a transform's status depends on.
#[derive(Clone, Copy, Default)]
struct Verdict {
    /// The largest |f| that its values and samples show.
    size: f64,
    /// The largest error, and its time.
    error: f64,
    index: usize,
    /// A time whose value overflowed.
    overflow: Option<usize>,
}

impl Verdict {
    fn note(&mut self, index: usize, sum: Sum) {
        if sum.error > self.error {
            (self.error, self.index) = (sum.error, index);
        }
        if sum.value.is_infinite() {
            self.overflow = Some(index);
        }
    }

    fn failure(self, tolerance: f64) -> Option<Fault> {
        let Self { size, error, index, overflow } = self;
        // Below the normal range, no share of the size could be asked for.
        let inaccurate = error > (tolerance * size.min(f64::MAX)).max(f64::MIN_POSITIVE);
        overflow
            .map(|index| Fault::UndefinedAt("value", index, "overflows"))
            .or(inaccurate.then_some(Fault::LargeError { index, error, tolerance, size }))
    }
}
