//! The singular values of the Hankel matrix, in the view and at the size that suit the series.
//!
//! The values are the diagonal of Stewart's QLP factorisation (SIAM J. Sci. Comput. 20, 1999): two pivoted QR
//! factorisations, which follow the singular values to within a small factor and part the subspaces at every gap.

use super::rank::{Evidence, Ranks};
use super::view::View;
use crate::arith::U;
use crate::arith::field::Field;
use crate::arith::pair::Pair;
use crate::base::error::Result;
use crate::base::memory;
use crate::linear::matrix::Matrix;
use crate::linear::qr::factor_pivoted;
use crate::series::accuracy::{self, Noise};
use crate::series::coefficients::Checked;
use crate::series::envelope::{Heights, Line};

/// The most coefficients that are looked at.
pub(crate) const MAX_LEN: usize = 4096;

/// The sizes to try, as (columns one power apart, coefficients). A rank is believed only if it is less than the
/// first, and the second keeps the work, len * columns^2, within a second.
const SIZES: [(usize, usize); 3] = [(24, MAX_LEN), (96, MAX_LEN), (257, 1024)];

/// Further columns, at powers that grow geometrically to half the length. They part close modes nearly as well as
/// all the columns between them would.
const FAR_COLUMNS: usize = 24;

/// What the arithmetic here adds to the coefficients' own error.
pub(super) const OWN_NOISE: f64 = 8.0 * U * U;

pub(crate) struct Spectrum<F: Field> {
    /// How many leading zeros were passed over. They move no pole.
    pub start: usize,
    pub view: View<F>,
    /// Column j of the matrix starts at power `lags[j]`.
    lags: Vec<usize>,
    /// The right singular vectors.
    pub vectors: Matrix<F>,
    pub ranks: Ranks,
    /// The error of an entry of the view: what the format and the values past `seen` show, and what was stated.
    pub noise: f64,
    pub stated_noise: f64,
    /// The value that a relative error of 1 in every coefficient would give.
    scale: f64,
    /// Whether the view is the one that follows the series' own size.
    is_relative: bool,
    /// For a rational function, whether the noise leaves the series half its digits everywhere. Where the series sags
    /// far below the view's line, the matrix is blind to coefficients that may be quite accurate.
    pub sees_all: bool,
}

impl<F: Field> Spectrum<F> {
    /// The spectrum in the view that leaves the least noise, which is the most likely model of it. The candidates are
    /// noise in proportion to the series; the same throughout, as in measurements; and along the tail, as from an FFT
    /// on a circle. `precision` is the stated relative accuracy. `None` if fewer than three coefficients count.
    pub(crate) fn new(c: Checked<F>, precision: f64) -> Result<Option<Self>> {
        let c = accuracy::full_part(c);
        let Some((start, last)) = c.support() else { return Ok(None) };
        let end = if accuracy::fades_to_zeros(c, last) { last + 1 } else { c.len() };
        let c = c.part(start..end.min(start + MAX_LEN));
        let (len, heights) = (c.len(), Heights::new(c)?);
        if len < 3 {
            return Ok(None);
        }
        let relative = heights.cover(0..len);
        let mut best = Self::at_size(c, precision, relative, SIZES[0].0)?;
        // Slopes that part by less than two bits over the whole series give the same view.
        let mut tried = [relative.slope; 2];
        for slope in [0.0, heights.cover(len - len.div_ceil(3)..len).slope] {
            if tried.iter().all(|known| (known - slope).abs() * len as f64 > 2.0) {
                tried[1] = slope;
                let other = Self::at_size(c, precision, heights.cover_at(slope, 0..len).0, SIZES[0].0)?;
                if other.shows_noise() && other.merit() > best.merit() {
                    best = other;
                }
            }
        }
        for (narrow, (near, most)) in SIZES.iter().map(|size| size.0).zip(&SIZES[1..]) {
            if best.lags.len() < len.div_ceil(2) && (best.ranks.clear == 0 || best.ranks.seen >= narrow) {
                let wider = Self::at_size(c.part(0..len.min(*most)), precision, best.view.line, *near)?;
                if wider.ranks.clear > 0 || best.ranks.seen >= narrow {
                    best = wider;
                }
            }
        }
        let is_seen = |k: usize| {
            c.is_zero(k) || 2.0 * (heights.near(k) - best.view.line.at(k as f64)) > libm::log2(best.noise)
        };
        let sees_all = best.ranks.is_rational() && (0..len).all(is_seen);
        Ok(Some(Self { start, sees_all, is_relative: best.view.line.slope == relative.slope, ..best }))
    }

    /// The number of rows of the matrix.
    pub(crate) fn rows(&self) -> usize {
        self.view.data.len() / 2 + 1
    }

    /// The matrix of these numbers, in place of the view's.
    pub(super) fn hankel(&self, entry: impl Fn(usize) -> Pair<F>) -> Result<Matrix<F>> {
        Matrix::from_fn(self.rows(), self.lags.len(), |i, j| entry(i + self.lags[j]))
    }

    /// The relative error in every coefficient that would account for the values past `seen`.
    pub(crate) fn relative_noise(&self) -> f64 {
        self.noise * (self.rows() as f64).sqrt() / self.scale
    }

    /// The noise, if the series shows any: a plateau that something stands clear of. Without that it is merely random.
    pub(crate) fn shown_noise(&self) -> Option<Noise> {
        let Line { height, slope } = self.view.line;
        let level = Line { height: height + libm::log2(self.noise) - slope * self.start as f64, slope };
        let noise = Noise { relative: self.relative_noise(), level: (!self.is_relative).then_some(level) };
        (self.ranks.clear > 0 && self.ranks.plateau.is_some()).then_some(noise)
    }

    /// Whether the series shows a noise that its own size does not explain, so that its small coefficients are noise.
    pub(crate) fn has_level_noise(&self) -> bool {
        self.shown_noise().is_some_and(|noise| noise.level.is_some())
    }

    /// Whether the plateau is beyond chance: it follows a clear gap, or has most of the values.
    fn shows_noise(&self) -> bool {
        self.ranks
            .plateau
            .is_some_and(|start| 2 * start <= self.lags.len() || start > 0 && start == self.ranks.clear)
    }

    /// Orders views: by the modes before a clear gap, then by the length of the plateau, then by the noise in the
    /// middle.
    fn merit(&self) -> (usize, usize, f64) {
        let noise = libm::log2(self.ranks.floor) + self.view.line.at(self.view.data.len() as f64 / 2.0);
        (
            if self.ranks.clear == self.ranks.seen { self.ranks.clear } else { 0 },
            self.ranks.plateau.map_or(0, |start| self.lags.len() - start),
            -noise,
        )
    }

    fn at_size(c: Checked<F>, precision: f64, line: Line, near: usize) -> Result<Self> {
        let (view, lags) = (View::new(c, line)?, lags(c.len().div_ceil(2), near)?);
        let (rows, columns) = (c.len() / 2 + 1, lags.len());
        let mut hankel = Matrix::from_fn(rows, columns, |i, j| view.data[i + lags[j]])?;
        let scale = (0..columns).map(|j| hankel.column(j).rough_norm()).fold(0.0, f64::max);
        let rounding = accuracy::rounding(c).max(OWN_NOISE) * scale;
        let (mut vectors, _) = factor_pivoted(&mut hankel, OWN_NOISE * scale / 4.0)?;
        let (_, mut values) = factor_pivoted(&mut vectors, 0.0)?;
        memory::reserve(&mut values, columns)?;
        values.resize(columns, 0.0);

        // The pencil has one row less, and sparse columns alone may be dependent by aliasing.
        let (stated, most) = (precision * scale, (rows - 1).min(SIZES[2].0 - 1));
        let ranks = Ranks::new(
            &values,
            Evidence { rounding, stated, len: c.len(), zeros: longest_run_of_zeros(c), most },
        );
        let Ranks { seen, has_ended, .. } = ranks;
        let rest: f64 = values[seen..].iter().map(|value| value * value).sum();
        let remainder =
            if has_ended { (rest / ((rows - seen) * (columns - seen)) as f64).sqrt() } else { 0.0 };
        let per_entry = |value: f64| value / (rows as f64).sqrt();
        Ok(Self {
            start: 0,
            ranks,
            noise: remainder.max(per_entry(rounding / 2.0)),
            stated_noise: per_entry(stated / 2.0),
            view,
            lags,
            vectors,
            scale,
            is_relative: true,
            sees_all: false,
        })
    }
}

/// The powers, below `end`, at which the columns start: `near` neighbours, then [`FAR_COLUMNS`] more.
fn lags(end: usize, near: usize) -> Result<Vec<usize>> {
    if end <= near + FAR_COLUMNS {
        return memory::collect(0..end);
    }
    let far = |j: usize| {
        let spare = (end - near - FAR_COLUMNS + 1) as f64;
        let share = (j + 1) as f64 / FAR_COLUMNS as f64;
        let growth = (libm::pow(end as f64 / near as f64, share) - 1.0) / (end as f64 / near as f64 - 1.0);
        near + j + ((spare * growth) as usize).min(end - near - FAR_COLUMNS)
    };
    memory::collect((0..near).chain((0..FAR_COLUMNS).map(far)))
}

/// The most zeros that have a nonzero coefficient after them.
fn longest_run_of_zeros<F: Field>(c: Checked<F>) -> usize {
    let step = |(longest, run): (usize, usize), k| {
        if c.is_zero(k) { (longest, run + 1) } else { (longest.max(run), 0) }
    };
    (0..c.len()).fold((0, 0), step).0
}
