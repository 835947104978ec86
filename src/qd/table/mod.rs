//! The qd table of a power series.
//!
//! Building computes every entry as a pair but stores only the values: writing the low parts too would make a
//! large table wait for memory. They, and the error analysis, are computed when first asked for, from the
//! table's copy of the coefficients.

mod analysis;
mod bounds;
mod breakdown;
mod plane;
pub(crate) mod shape;

use std::sync::{PoisonError, RwLock};

use analysis::Analysis;
pub use analysis::Entry;
use plane::{HIGH_PARTS, LOW_PARTS, plane_len};
use shape::Shape;

use super::columns;
use crate::base::error::{Fault, Outcome, Result, require};
use crate::base::memory::Aligned;
use crate::base::options::{Method, Options};
use crate::base::place::{Kind, Place};
use crate::series::coefficients::{Checked, Coefficients, SERIES};

/// The qd table of a series. Columns count from 1 and rows from 0.
#[derive(Debug)]
pub struct Table {
    options: Options,
    shape: Shape,
    /// The coefficients' high parts, then their low parts if `paired`.
    coefficients: Aligned,
    paired: bool,
    values: Aligned,
    space: Aligned,
    on_demand: RwLock<OnDemand>,
}

#[derive(Debug, Default)]
struct OnDemand {
    /// Kept across rebuilds, so that it is allocated only to grow.
    low_parts: Aligned,
    low_parts_current: bool,
    analysis: Analysis,
}

impl Table {
    /// Builds the table of at least two coefficients, by `options.method` and up to `options.max_columns`.
    /// A zero divisor does not fail the build; it makes the entries that depend on it undefined.
    pub fn new(c: Coefficients, options: &Options) -> Result<Self> {
        options.tolerance_or(0.0)?;
        let mut table = Self {
            options: *options,
            shape: Shape::new(c.len(), options.max_columns)?,
            coefficients: Aligned::default(),
            paired: false,
            values: Aligned::default(),
            space: Aligned::default(),
            on_demand: RwLock::default(),
        };
        table.rebuild(c)?;
        Ok(table)
    }

    /// Replaces the coefficients, allocating only to grow. On failure the table is unchanged.
    pub fn rebuild(&mut self, c: Coefficients) -> Result<()> {
        let shape = self.shape_for(c.len())?;
        let (c, len) = (c.check(SERIES)?, shape.len);
        let values = self.values.larger(plane_len(shape))?;
        let space = self.space.larger(columns::space_for(len))?;
        let coefficients = self.coefficients.larger(2 * len)?;

        self.values.replace_with(values);
        self.space.replace_with(space);
        self.coefficients.replace_with(coefficients);
        (self.shape, self.paired) = (shape, c.lo.is_some());
        plane::fill::<HIGH_PARTS>(
            c,
            shape,
            self.options.method,
            self.space.as_mut_slice(),
            self.values.as_mut_slice(),
        );
        let (hi, lo) = self.coefficients.as_mut_slice().split_at_mut(len);
        hi.copy_from_slice(c.hi);
        if let Some(source) = c.lo {
            lo[..len].copy_from_slice(source);
        }
        let on_demand = self.on_demand.get_mut().unwrap_or_else(PoisonError::into_inner);
        on_demand.low_parts_current = false;
        on_demand.analysis.clear();
        Ok(())
    }

    /// An independent copy.
    pub fn try_clone(&self) -> Result<Self> {
        let c = self.coefficients();
        Self::new(c.lo.map_or(Coefficients::doubles(c.hi), |lo| Coefficients::pairs(c.hi, lo)), &self.options)
    }

    /// The number of columns of this kind.
    pub fn columns(&self, kind: Kind) -> usize {
        self.shape.columns(kind)
    }

    /// The number of rows in a column, or 0 if there is no such column.
    pub fn column_len(&self, kind: Kind, m: usize) -> usize {
        self.shape.column(kind, m).map_or(0, |depth| self.shape.rows(depth))
    }

    /// One entry. The error for an undefined one names the zero that caused it.
    pub fn get(&self, kind: Kind, m: usize, n: usize) -> Result<f64> {
        let depth = self.shape.entry(Place { kind, m, n })?;
        let value = self.stored(depth)[n];
        if value.is_finite() { Ok(value) } else { Err(breakdown::explain(self, depth, n).into()) }
    }

    /// Copies a column to the front of `values`, and its low parts to `lo`. Undefined entries become NaN, and
    /// the shortfall explains the first of them.
    pub fn copy_column(
        &self,
        kind: Kind,
        m: usize,
        values: &mut [f64],
        lo: Option<&mut [f64]>,
    ) -> Result<Outcome<()>> {
        let depth = self.shape.column(kind, m)?;
        let stored = self.stored(depth);
        let capacity = lo.as_ref().map_or(values.len(), |lo| lo.len().min(values.len()));
        require(capacity >= stored.len(), Fault::BufferTooSmall { capacity, needed: stored.len() })?;
        let copy_defined = |target: &mut [f64], source: &[f64]| {
            for ((target, &source), value) in target.iter_mut().zip(source).zip(stored) {
                *target = if value.is_finite() { source } else { f64::NAN };
            }
        };
        if let Some(lo) = lo {
            self.with_low_parts(|plane| copy_defined(lo, &plane[self.shape.offset(depth)..]))?;
        }
        copy_defined(values, stored);
        let undefined = stored.iter().position(|x| !x.is_finite());
        Ok(Outcome { value: (), shortfall: undefined.map(|n| breakdown::explain(self, depth, n).into()) })
    }

    /// One entry with its condition number, error bound and error estimates. The first call for a column
    /// analyses the table up to that column; later calls look the answer up.
    pub fn entry(&self, kind: Kind, m: usize, n: usize) -> Result<Entry> {
        let (value, lo) = self.pair(kind, m, n)?;
        let depth = self.shape.column(kind, m)?;
        let accuracy = self
            .once_ready(|cache| cache.analysis.get(depth, n), |cache| cache.analysis.extend(self, depth))?;
        Ok(Entry::new(value, lo, accuracy))
    }

    /// One entry's value and low part.
    pub(crate) fn pair(&self, kind: Kind, m: usize, n: usize) -> Result<(f64, f64)> {
        let value = self.get(kind, m, n)?;
        let at = self.shape.offset(self.shape.column(kind, m)?) + n;
        Ok((value, self.with_low_parts(|plane| plane[at])?))
    }

    /// The shape that a rebuild from `len` coefficients would have.
    #[inline]
    pub(crate) fn shape_for(&self, len: usize) -> Result<Shape> {
        Shape::new(len, self.options.max_columns)
    }

    fn method(&self) -> Method {
        self.options.method
    }

    fn coefficients(&self) -> Checked<'_> {
        let (hi, lo) = self.coefficients.as_slice().split_at(self.shape.len);
        Checked { hi, lo: self.paired.then(|| &lo[..hi.len()]) }
    }

    /// A column's values. Those that are not finite are undefined.
    fn stored(&self, depth: usize) -> &[f64] {
        &self.values.as_slice()[self.shape.offset(depth)..][..self.shape.rows(depth)]
    }

    fn with_low_parts<T>(&self, mut read: impl FnMut(&[f64]) -> T) -> Result<T> {
        self.once_ready(
            |cache| cache.low_parts_current.then(|| read(cache.low_parts.as_slice())),
            |cache| {
                let mut space = Aligned::new(columns::space_for(self.shape.len))?;
                cache.low_parts.replace_with(cache.low_parts.larger(plane_len(self.shape))?);
                let plane = cache.low_parts.as_mut_slice();
                plane::fill::<LOW_PARTS>(
                    self.coefficients(),
                    self.shape,
                    self.method(),
                    space.as_mut_slice(),
                    plane,
                );
                cache.low_parts_current = true;
                Ok(())
            },
        )
    }

    /// What `read` finds in the cache, after `prepare` if it finds nothing at first.
    fn once_ready<T>(
        &self,
        mut read: impl FnMut(&OnDemand) -> Option<T>,
        prepare: impl FnOnce(&mut OnDemand) -> Result<()>,
    ) -> Result<T> {
        if let Some(found) = read(&self.on_demand.read().unwrap_or_else(PoisonError::into_inner)) {
            return Ok(found);
        }
        let mut cache = self.on_demand.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(found) = read(&cache) {
            return Ok(found);
        }
        prepare(&mut cache)?;
        read(&cache).ok_or(Fault::Internal.into())
    }
}
