//! The value of the function, from the convergent that has the least estimated error.
//!
//! The error has two parts. *Truncation* is read from how the convergents close in. The coefficients' *noise* is
//! measured, as the distance to the same convergent of sibling fractions, made from coefficients that were moved within
//! their noise. First-order estimates would not do: values stay good long after the terms have lost every digit.

use super::expand::{expand, has_ended};
use super::{Fraction, Term};
use crate::arith::U;
use crate::arith::complex::Complex;
use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, Number};
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::Pair;
use crate::arith::scaled::Scaled;
use crate::base::error::{Result, Status};
use crate::base::memory;
use crate::hankel::spectrum::Spectrum;
use crate::series::accuracy::{self, Noise};
use crate::series::arithmetic::rounded;
use crate::series::coefficients::Checked;

/// The largest of four distances is under a tenth of the true error about once in 10,000 times.
const SIBLINGS: usize = 4;

/// The least of many estimates is chosen, and so tends to be too small. This makes up for that.
const SAFETY: f64 = 3.0;

/// One convergent's values, at as many points as a vector holds.
type Values = [Complex; MAX_WIDTH];

impl<F: Field> Fraction<F> {
    /// The value at each point, and its error. A pole's value is NaN.
    pub(crate) fn sum(&self, points: &[Complex]) -> Result<Vec<(Complex, f64)>> {
        let mut sums = memory::with_capacity(points.len())?;
        let (terms, siblings) = (&self.terms[..], self.siblings()?);
        let is_exact = has_ended(terms, self.coefficients.get().len());
        let agrees =
            |k: usize, sibling: &Vec<Term<F>>| sibling.get(k).is_some_and(|other| is_close(&terms[k], other));
        let sound = (0..terms.len())
            .find(|&k| !siblings.iter().all(|sibling| agrees(k, sibling)))
            .unwrap_or(terms.len());
        let aligned = (3..terms.len()).find(|&k| !is_aligned(&terms[k], &terms[2])).unwrap_or(terms.len());
        // An early convergent can look better than the last sound ones only by chance. Those an eighth apart differ
        // little in merit, and keep the work in proportion to the length.
        let mut candidates = memory::filled(terms.len() - 1, 1)?;
        while let Some(&n) = candidates.last().filter(|&&n| n > 1 && n + 1 + sound / 8 >= sound && !is_exact)
        {
            memory::push(&mut candidates, n - n.div_ceil(8))?;
        }
        let longest = siblings.iter().map(Vec::len).fold(terms.len(), usize::max);
        let (mut own, mut other) =
            (memory::filled(Values::default(), terms.len())?, memory::filled(Values::default(), longest)?);
        let (mut noise, mut scratch) =
            (memory::filled([0.0; MAX_WIDTH], candidates.len())?, memory::with_capacity(terms.len())?);
        let matches =
            memory::try_collect(siblings.iter().map(|sibling| matching(terms, sibling, &candidates)))?;

        for chunk in points.chunks(MAX_WIDTH) {
            convergents(terms, chunk, &mut own);
            noise.fill([0.0; MAX_WIDTH]);
            for (sibling, matches) in siblings.iter().zip(&matches) {
                convergents(sibling, chunk, &mut other);
                for ((noise, &n), &m) in noise.iter_mut().zip(&candidates).zip(matches) {
                    (0..chunk.len()).for_each(|i| noise[i] = distance(own[n][i], other[m][i]).max(noise[i]));
                }
            }
            for (i, z) in chunk.iter().enumerate() {
                let judged = candidates.iter().zip(&noise).map(|(&n, noise)| {
                    let rest = if is_exact || z.is_zero() {
                        0.0
                    } else {
                        truncation(|m| own[m][i], n, aligned >= sound, &mut scratch)
                    };
                    (own[n][i], SAFETY * (rest + noise[i]))
                });
                let best = judged.filter(|(value, _)| value.is_finite()).min_by(|a, b| a.1.total_cmp(&b.1));
                let (value, error) = best.unwrap_or((Complex::nan(), f64::INFINITY));
                sums.push((value, error + (U * value.abs()).max(0.0)));
            }
        }
        Ok(sums)
    }

    fn siblings(&self) -> Result<&[Vec<Term<F>>]> {
        if let Some(known) = self.siblings.get() {
            return Ok(known);
        }
        let (c, precision) = (self.coefficients.get(), self.accuracy.precision);
        let shown = Spectrum::new(c, precision)?.as_ref().and_then(Spectrum::shown_noise);
        // A pair cannot hold a smaller change than this.
        let noise = Noise::stated(precision.max(4.0 * U * U)).or_shown(shown);
        let is_rounding = !self.accuracy.is_stated && noise.relative <= 4.0 * precision;
        let tracked = if is_rounding { accuracy::all_tracked(c, precision)? } else { noise.tracked(c)? };
        let mut siblings = memory::with_capacity(SIBLINGS)?;
        for sample in (0..SIBLINGS).filter(|_| c.len() > 0) {
            let sibling = rounded::<F>(tracked.iter().map(|term| term.perturbed(sample, noise.relative)))
                .and_then(|moved| expand(Checked { hi: &moved.hi, lo: Some(&moved.lo) }, self.accuracy));
            match sibling {
                Ok((terms, _)) => siblings.push(terms),
                Err(error) if error.status() == Status::OutOfMemory => return Err(error),
                // A change within the noise has put a term out of reach. The others will do.
                Err(_) => {}
            }
        }
        Ok(self.siblings.get_or_init(|| siblings))
    }
}

/// Whether noise has left a term its first digit.
fn is_close<F: Field>(a: &Term<F>, b: &Term<F>) -> bool {
    a.power == b.power && (a.value - b.value).size() <= a.value.size() / 10.0
}

/// Whether two terms point the same way, as all do in a fraction of Stieltjes' kind.
fn is_aligned<F: Field>(a: &Term<F>, b: &Term<F>) -> bool {
    let direction = |term: &Term<F>| Pair::exact(term.value).split().0.hi;
    a.power == b.power && (direction(a) * direction(b).conjugate()).part(0) > 0.0
}

/// For each candidate, the last convergent of `sibling` that uses no more coefficients.
fn matching<F>(terms: &[Term<F>], sibling: &[Term<F>], candidates: &[usize]) -> Result<Vec<usize>> {
    memory::collect(candidates.iter().map(|&n| {
        let mut left = Some(terms[..=n].iter().map(|term| term.power).sum::<usize>());
        let fits = |term: &&Term<F>| {
            left = left.and_then(|left| left.checked_sub(term.power));
            left.is_some()
        };
        sibling.iter().take_while(fits).count() - 1
    }))
}

/// Infinite if either is NaN.
fn distance(a: Complex, b: Complex) -> f64 {
    (a - b).abs().min(f64::INFINITY)
}

/// How far convergent n has still to go.
///
/// Its distances to the last quarter of the convergents, and to the quarter before, give a rate, and the rest of the
/// way is a geometric series at that rate. Medians pass over the convergents that happen to have a pole nearby. An
/// estimate that leaves no digit is believed only of a fraction of Stieltjes' kind, whose convergents enclose the
/// value.
fn truncation(value: impl Fn(usize) -> Complex, n: usize, is_stieltjes: bool, scratch: &mut Vec<f64>) -> f64 {
    let mut median = |window: std::ops::Range<usize>, from: Complex| {
        scratch.clear();
        scratch.extend(window.map(|m| distance(value(m), from)));
        let middle = scratch.len() / 2;
        if scratch.is_empty() {
            f64::INFINITY
        } else {
            *scratch.select_nth_unstable_by(middle, f64::total_cmp).1
        }
    };
    // An even width treats alike the odd and the even convergents, which may close in from different sides.
    let width = if n < 4 { 1 } else { (n / 8 * 2).max(2) };
    let [start, middle] = [2 * width, width].map(|back| n.saturating_sub(back));
    let (near, far) = (median(middle..n, value(n)), median(start..middle, value(n)));
    // The slowest rate is that of a convergence like 1 / n^(1/4).
    let rate = if near < far { (near / far).min(0.9) } else { 0.9 };
    let rest = (near * rate.sqrt() / (1.0 - rate)).max(median(n.saturating_sub(1)..n, value(n)));
    if is_stieltjes && n > 2 || rest <= median(start..n + 1, Complex::ZERO) / 4.0 {
        rest
    } else {
        f64::INFINITY
    }
}

/// The values of all the convergents, by the forward recurrence for their numerators and denominators.
fn convergents<F: Field>(terms: &[Term<F>], points: &[Complex], values: &mut [Values]) {
    vectorized!(|lanes| for first in (0..points.len()).step_by(lanes.width()) {
        let z = Scaled::<Complex, _>::exact(Complex::gather(lanes, points, first, 0.0));
        let (zero, one) = (
            Scaled::constant(lanes, Pair::default()),
            Scaled::constant(lanes, Pair::exact(Complex::from_real(1.0))),
        );
        let (mut num, mut den) = ([one, Scaled::constant(lanes, terms[0].pair())], [zero, one]);
        for (term, values) in terms.iter().zip(values.iter_mut()) {
            if term.power > 0 {
                let factor = Scaled::constant(lanes, term.pair()).times(z.raised_to(term.power));
                num = [num[1], num[1].plus(factor.times(num[0]))];
                den = [den[1], den[1].plus(factor.times(den[0]))];
            }
            values[first..first + lanes.width()]
                .copy_from_slice(&num[1].over(den[1]).rounded()[..lanes.width()]);
        }
    });
}
