//! The settings of a call.

use super::error::{Fault, Result, require};

/// The arithmetic of a qd scheme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The paper's Compqd and Compproqd.
    #[default]
    Compensated,
    /// Ordinary doubles.
    Plain,
    /// Double-double arithmetic: as accurate as `Compensated`, and slower.
    DoubleDouble,
}

/// Settings. A zero field means the default, and each call ignores the fields that do not concern it.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// A table stops after columns q and e of this number.
    pub max_columns: usize,
    /// The iteration limit.
    pub max_sweeps: usize,
    /// What this bounds is stated at each call.
    pub tolerance: f64,
    /// The arithmetic of a table or of the progressive scheme.
    pub method: Method,
}

impl Options {
    #[inline]
    pub(crate) fn tolerance_or(&self, default: f64) -> Result<f64> {
        require(self.tolerance >= 0.0, Fault::Invalid("opts->tolerance", "is negative or NaN"))?;
        Ok(if self.tolerance == 0.0 { default } else { self.tolerance })
    }

    #[inline]
    pub(crate) fn max_sweeps_or(&self, default: usize) -> usize {
        if self.max_sweeps == 0 { default } else { self.max_sweeps }
    }
}
