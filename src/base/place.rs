//! The name of an entry of a qd table.

use std::fmt;

/// The two kinds of column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Quotients: q_m has `len - 2m + 1` rows.
    Q,
    /// Differences: e_m has `len - 2m` rows.
    E,
}

impl Kind {
    pub(crate) fn letter(self) -> char {
        if self == Self::Q { 'q' } else { 'e' }
    }
}

/// Names an entry of a qd table in messages.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub kind: Kind,
    pub m: usize,
    pub n: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}_{}^({})", self.kind.letter(), self.m, self.n)
    }
}
