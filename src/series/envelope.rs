//! The size of a series: straight lines over the logarithms of its coefficients.

use std::ops::Range;

use super::coefficients::Checked;
use crate::arith::field::Field;
use crate::arith::wide::WideNumber;
use crate::base::error::Result;
use crate::base::memory;

/// The size 2^(height + slope k) at power k.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line {
    pub height: f64,
    pub slope: f64,
}

impl Line {
    pub(crate) fn at(self, k: f64) -> f64 {
        self.height + self.slope * k
    }
}

/// log2 |c_k| for every k.
pub(crate) struct Heights(pub Vec<f64>);

/// The neighbourhood of a coefficient. It has two nonzero ones even in a series in z^4, and is short enough for a line
/// to follow a factorial to within two digits.
const NEARBY: usize = 9;

impl Heights {
    pub(crate) fn new<F: Field>(c: Checked<F>) -> Result<Self> {
        memory::collect((0..c.len()).map(|k| c.wide(k).log2())).map(Self)
    }

    /// The lowest line of this slope that no coefficient in `powers` is above, and the one that it touches.
    pub(crate) fn cover_at(&self, slope: f64, powers: Range<usize>) -> (Line, usize) {
        let heights = powers.map(|k| (self.0[k] - slope * k as f64, k));
        let (height, k) = heights.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::NEG_INFINITY, 0));
        (Line { height, slope }, k)
    }

    /// The covering line that is lowest in the middle of the nonzero coefficients, by the simplex method: a chord
    /// across the middle gives up one of its ends for the coefficient that is highest above it.
    pub(crate) fn cover(&self, powers: Range<usize>) -> Line {
        let mut nonzero = powers.clone().filter(|&k| self.0[k].is_finite());
        let (Some(mut left), Some(mut right)) = (nonzero.next(), nonzero.next_back()) else {
            return self.cover_at(0.0, powers).0;
        };
        let middle = left.midpoint(right);
        loop {
            let slope = (self.0[right] - self.0[left]) / (right - left) as f64;
            let (line, highest) = self.cover_at(slope, powers.clone());
            // A hundredth of a bit is well above the rounding of these logarithms, and too little to matter.
            if line.at(left as f64) <= self.0[left] + 0.01 {
                return line;
            }
            *(if highest <= middle { &mut left } else { &mut right }) = highest;
        }
    }

    /// log2 of the size of the series near power k.
    pub(crate) fn near(&self, k: usize) -> f64 {
        let end = (k.saturating_sub(NEARBY / 2) + NEARBY).min(self.0.len());
        self.cover(end.saturating_sub(NEARBY)..end).at(k as f64)
    }
}
