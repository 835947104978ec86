//! Allocation that fails with an error. Nothing else in the library may grow a `Vec`: that would abort the host.

use crate::arith::lanes::MAX_WIDTH;
use crate::base::error::{Fault, Result};

/// An empty vector that takes `capacity` pushes without allocating.
#[inline]
pub(crate) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).map_err(|_| out_of_memory::<T>(capacity))?;
    Ok(items)
}

#[inline]
pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    items.resize(len, value);
    Ok(items)
}

/// Collects an iterator that knows an upper bound on its length.
#[inline]
pub(crate) fn collect<T>(source: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let source = source.into_iter();
    let mut items = with_capacity(source.size_hint().1.unwrap_or(usize::MAX))?;
    items.extend(source);
    Ok(items)
}

/// As [`collect`], stopping at the first error.
pub(crate) fn try_collect<T>(source: impl ExactSizeIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    for item in source {
        items.push(item?);
    }
    Ok(items)
}

pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    items.try_reserve(1).map_err(|_| out_of_memory::<T>(2 * items.len() + 1))?;
    items.push(item);
    Ok(())
}

/// Makes the capacity at least `capacity`.
#[inline]
pub(crate) fn reserve<T>(items: &mut Vec<T>, capacity: usize) -> Result<()> {
    Ok(items
        .try_reserve_exact(capacity.saturating_sub(items.len()))
        .map_err(|_| out_of_memory::<T>(capacity))?)
}

fn out_of_memory<T>(count: usize) -> Fault {
    Fault::OutOfMemory(count.saturating_mul(size_of::<T>()))
}

/// `len` rounded up to whole vectors of the widest kind.
#[inline]
pub(crate) const fn padded(len: usize) -> usize {
    len.next_multiple_of(MAX_WIDTH)
}

/// Doubles that start on a cache line.
#[derive(Debug, Default)]
pub(crate) struct Aligned {
    storage: Vec<f64>,
    start: usize,
}

impl Aligned {
    /// At least `len` zeros.
    #[inline]
    pub(crate) fn new(len: usize) -> Result<Self> {
        let storage = filled(0.0, len + MAX_WIDTH - 1)?;
        let start = (storage.as_ptr().addr() / size_of::<f64>()).wrapping_neg() % MAX_WIDTH;
        Ok(Self { storage, start })
    }

    /// A replacement if this holds fewer than `len` doubles.
    #[inline]
    pub(crate) fn larger(&self, len: usize) -> Result<Option<Self>> {
        (self.storage.len() < len + MAX_WIDTH - 1).then(|| Self::new(len)).transpose()
    }

    /// Takes on what [`Self::larger`] returned. The two steps let a caller allocate all before it changes any.
    #[inline]
    pub(crate) fn replace_with(&mut self, larger: Option<Self>) {
        if let Some(larger) = larger {
            *self = larger;
        }
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[f64] {
        &self.storage[self.start..]
    }

    #[inline]
    pub(crate) fn as_mut_slice(&mut self) -> &mut [f64] {
        &mut self.storage[self.start..]
    }
}

/// Cuts `N` arrays of `len` items from the front of `space`.
#[inline(always)]
pub(crate) fn carve<'a, T, const N: usize>(space: &mut &'a mut [T], len: usize) -> [&'a mut [T]; N] {
    std::array::from_fn(|_| {
        let (head, rest) = std::mem::take(space).split_at_mut(len);
        *space = rest;
        head
    })
}
