//! The choice of a route from coefficients to terms, and of where the fraction ends.

use super::general::{self, Expansion};
use super::{Term, compensated, regular};
use crate::arith::field::Field;
use crate::base::error::Result;
use crate::hankel::rational::Rational;
use crate::hankel::spectrum::{MAX_LEN, Spectrum};
use crate::series::accuracy::Noise;
use crate::series::coefficients::Checked;
use crate::series::estimate::Estimate;
use crate::series::tracked::{NOISE_MARGIN, Tracked};

/// What is known of the coefficients' error.
#[derive(Clone, Copy, Debug)]
pub(super) struct Accuracy {
    pub precision: f64,
    /// Whether that is a tolerance, and not the rounding of the format.
    pub is_stated: bool,
}

/// The terms, with their estimates if those came on the way.
pub(super) type Expanded<F> = (Vec<Term<F>>, Option<Vec<Estimate>>);

pub(super) fn expand<F: Field>(c: Checked<F>, accuracy: Accuracy) -> Result<Expanded<F>> {
    let Accuracy { precision, is_stated } = accuracy;
    let general = |expansion| general::terms(expansion).map(|(terms, estimates)| (terms, Some(estimates)));
    if is_stated {
        return general(match rational(c, accuracy, usize::MAX)? {
            Some(expansion) => expansion,
            None => Expansion::new(Noise::stated(precision).tracked(c)?, &[Tracked::ONE], precision)?,
        });
    }
    if let Some(terms) = regular::terms(c)? {
        return Ok((terms, None));
    }
    if let Some(terms) = compensated::terms(c)? {
        return Ok((terms, None));
    }
    let expanded = general(Expansion::of_rounded(c, precision)?)?;
    // A remainder a little above the format's rounding gives some terms of noise, even if the fraction ends after them.
    let most_modes =
        if has_ended(&expanded.0, c.len()) { expanded.0.len().saturating_sub(2) / 2 } else { usize::MAX };
    rational(c, accuracy, most_modes)?.map_or(Ok(expanded), general)
}

/// Whether more of the `len` coefficients are to spare than the series' own pattern of zeros accounts for.
pub(super) fn has_ended<F>(terms: &[Term<F>], len: usize) -> bool {
    let powers = terms.iter().map(|term| term.power);
    powers.clone().sum::<usize>() + powers.max().unwrap_or(0).max(1) < len
}

/// The rational function, if the series is one to within its accuracy. Each mode gives two terms.
fn rational<F: Field>(
    c: Checked<F>,
    Accuracy { precision, is_stated }: Accuracy,
    most_modes: usize,
) -> Result<Option<Expansion<F>>> {
    // Coefficients that were computed, as cos(1.6 k) is, are off by many units in the last place.
    let margin = if is_stated { NOISE_MARGIN } else { NOISE_MARGIN * NOISE_MARGIN };
    let is_within = |spectrum: &Spectrum<F>| {
        spectrum.ranks.seen <= most_modes
            && spectrum.relative_noise() <= margin * precision
            && (spectrum.sees_all || is_stated && spectrum.has_level_noise())
    };
    let spectrum = if c.len() <= MAX_LEN { Spectrum::new(c, precision)? } else { None };
    let Some(spectrum) = spectrum.filter(is_within) else { return Ok(None) };
    Rational::new(&spectrum)?.map(|found| Expansion::of_rational(found, c.len())).transpose()
}
