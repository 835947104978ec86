//! Which entries a table has, and where they are stored.
//!
//! Columns are numbered by depth: q_m has depth 2m - 1 and e_m depth 2m. A column of depth k has `len - k`
//! rows, and its row n depends on the coefficients n to n + k.

use crate::arith::lanes::MAX_WIDTH;
use crate::base::error::{Fault, Result, at_least, require};
use crate::base::place::{Kind, Place};

const MAX_ENTRIES: usize = 1 << 28;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    /// The number of coefficients.
    pub len: usize,
    /// The depth of the last column.
    pub depth: usize,
}

impl Shape {
    #[inline]
    pub(crate) fn new(len: usize, max_columns: usize) -> Result<Self> {
        at_least(len, 2)?;
        require(len - 1 <= MAX_ENTRIES, Fault::TableTooLarge(len))?;
        let depth = if max_columns == 0 { len - 1 } else { max_columns.saturating_mul(2).min(len - 1) };
        let entries = depth as u64 * (2 * len - depth - 1) as u64 / 2;
        require(entries <= MAX_ENTRIES as u64, Fault::TableTooLarge(len))?;
        Ok(Self { len, depth })
    }

    pub(crate) fn columns(self, kind: Kind) -> usize {
        match kind {
            Kind::Q => self.depth.div_ceil(2),
            Kind::E => self.depth / 2,
        }
    }

    /// The depth of column `m` of this kind.
    pub(crate) fn column(self, kind: Kind, m: usize) -> Result<usize> {
        let count = self.columns(kind);
        require((1..=count).contains(&m), Fault::NoColumn { kind, m, count })?;
        Ok(2 * m - usize::from(kind == Kind::Q))
    }

    /// The depth of the entry's column.
    pub(crate) fn entry(self, at: Place) -> Result<usize> {
        let depth = self.column(at.kind, at.m)?;
        require(at.n < self.rows(depth), Fault::NoRow { at, rows: self.rows(depth) })?;
        Ok(depth)
    }

    #[inline]
    pub(crate) fn rows(self, depth: usize) -> usize {
        self.len - depth
    }

    /// Where a column starts. Columns follow one another, each padded to whole vectors.
    #[inline]
    pub(crate) fn offset(self, depth: usize) -> usize {
        // The padded lengths of columns with 1, 2, ..., `rows` rows, added up.
        let total = |rows: usize| {
            let (whole, rest) = ((rows / MAX_WIDTH) as u64, (rows % MAX_WIDTH) as u64);
            (whole + 1) * (whole * MAX_WIDTH as u64 / 2 + rest) * MAX_WIDTH as u64
        };
        (total(self.len - 1) - total(self.len - depth)) as usize
    }

    /// The doubles that one part of every entry takes.
    #[inline]
    pub(crate) fn storage(self) -> usize {
        self.offset(self.depth + 1)
    }
}

/// The entry in row `n` at this depth.
pub(crate) fn place(depth: usize, n: usize) -> Place {
    Place { kind: if depth % 2 == 1 { Kind::Q } else { Kind::E }, m: depth.div_ceil(2), n }
}
