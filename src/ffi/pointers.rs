//! Checked conversions of C pointers.
//!
//! Outputs stay raw pointers and are written after the work is done, so a caller's output may overlap its input.

use std::alloc::{Layout, alloc};
use std::ops::Range;
use std::ptr;

use crate::arith::field::Field;
use crate::base::error::{Fault, Result, at_most, require};
use crate::series::coefficients::{Given, Names, require_finite};

fn check<T>(name: &'static str, pointer: *const T) -> Result<()> {
    require(!pointer.is_null(), Fault::Invalid(name, "is NULL"))?;
    require(pointer.is_aligned(), Fault::Invalid(name, "is misaligned"))
}

/// # Safety
/// `pointer` is NULL, or valid for `'a`.
pub(super) unsafe fn reference<'a, T>(name: &'static str, pointer: *const T) -> Result<&'a T> {
    check(name, pointer)?;
    // SAFETY: it is not NULL, so the caller vouches for it.
    Ok(unsafe { &*pointer })
}

/// # Safety
/// `pointer` is NULL, or valid for `'a` and not otherwise in use.
pub(super) unsafe fn exclusive<'a, T>(name: &'static str, pointer: *mut T) -> Result<&'a mut T> {
    check(name, pointer)?;
    // SAFETY: it is not NULL, so the caller vouches for it.
    Ok(unsafe { &mut *pointer })
}

/// # Safety
/// `pointer` is NULL, or valid for `len` items for `'a`.
pub(super) unsafe fn array<'a, T>(name: &'static str, pointer: *const T, len: usize) -> Result<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    at_most("count", len, isize::MAX as usize / size_of::<T>())?;
    check(name, pointer)?;
    // SAFETY: it is aligned, not NULL and not too long, and the caller vouches for the rest.
    Ok(unsafe { std::slice::from_raw_parts(pointer, len) })
}

/// # Safety
/// As [`array`], for both pointers. `len` has been checked against the call's limit.
pub(super) unsafe fn coefficients<'a, F>(
    names: Names,
    hi: *const F,
    lo: *const F,
    len: usize,
) -> Result<Given<'a, F>> {
    // SAFETY: passed on to the caller.
    unsafe {
        Ok(Given {
            hi: array(names[0], hi, len)?,
            lo: (!lo.is_null()).then(|| array(names[1], lo, len)).transpose()?,
        })
    }
}

/// Where results go. If the pointer was optional and NULL, writing does nothing.
pub(super) struct Output<T> {
    pointer: *mut T,
    capacity: usize,
}

impl<T> Output<T> {
    /// # Safety
    /// `pointer` is NULL, or writable for `capacity` items while this exists.
    pub(super) unsafe fn required(name: &'static str, pointer: *mut T, capacity: usize) -> Result<Self> {
        if capacity > 0 {
            check(name, pointer)?;
        }
        Ok(Self { pointer, capacity })
    }

    /// # Safety
    /// As [`Self::required`].
    pub(super) unsafe fn optional(name: &'static str, pointer: *mut T, capacity: usize) -> Result<Self> {
        // SAFETY: passed on to the caller.
        unsafe { Self::required(name, pointer, if pointer.is_null() { 0 } else { capacity }) }
    }

    pub(super) fn is_wanted(&self) -> bool {
        self.capacity > 0
    }

    /// Writes as many of the items as fit.
    pub(super) fn write(&self, items: impl IntoIterator<Item = T>) {
        self.write_at(0, items);
    }

    /// As [`Self::write`], from place `start` on.
    #[inline(always)]
    pub(super) fn write_at(&self, start: usize, items: impl IntoIterator<Item = T>) {
        for (i, item) in (start..self.capacity).zip(items) {
            // SAFETY: i is below the capacity that the constructor's caller vouched for.
            unsafe { self.pointer.add(i).write(item) };
        }
    }

    pub(super) fn addresses(&self) -> Range<usize> {
        self.pointer.addr()..self.pointer.wrapping_add(self.capacity).addr()
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        let (own, others) = (self.addresses(), other.addresses());
        self.is_wanted() && other.is_wanted() && own.start < others.end && others.start < own.end
    }

    /// # Safety
    /// Nothing else refers to the array for `'a`.
    pub(super) unsafe fn into_slice<'a>(self) -> &'a mut [T] {
        if !self.is_wanted() {
            return &mut [];
        }
        // SAFETY: the constructor checked the pointer, and the caller vouches for exclusive use.
        unsafe { std::slice::from_raw_parts_mut(self.pointer, self.capacity) }
    }
}

/// Sets `*out` to NULL, and then to a new handle if `make` succeeds. `Box::new` would abort on failure.
///
/// # Safety
/// `out` is NULL or writable.
pub(super) unsafe fn construct<T>(out: *mut *mut T, make: impl FnOnce() -> Result<T>) -> Result<()> {
    // SAFETY: passed on to the caller.
    let out = unsafe { Output::required("out", out, 1) }?;
    out.write([ptr::null_mut()]);
    let value = make()?;
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout's size is not zero.
    let handle = unsafe { alloc(Layout::new::<T>()) }.cast::<T>();
    require(!handle.is_null(), Fault::OutOfMemory(size_of::<T>()))?;
    // SAFETY: the allocation is fresh and has T's layout.
    unsafe { handle.write(value) };
    out.write([handle]);
    Ok(())
}

/// # Safety
/// `handle` is NULL, or came from [`construct`] and is not used again.
pub(super) unsafe fn destroy<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: it was allocated with the global allocator and T's layout, as a Box is.
        drop(unsafe { Box::from_raw(handle) });
    }
}

/// Copies `count` finite points to `value`, which may overlap them, once they and whatever `check` tests have passed.
///
/// # Safety
/// Each pointer is NULL or valid for `count` items, and nothing else refers to `value` for `'a`.
pub(super) unsafe fn copy_points<'a, T: Field>(
    name: &'static str,
    points: *const T,
    count: usize,
    value: *mut T,
    check: impl FnOnce() -> Result<()>,
) -> Result<&'a mut [T]> {
    // SAFETY: passed on to the caller. `copy` allows overlap, and the points are not read after it.
    unsafe {
        let (source, output) = (array(name, points, count)?, Output::required("value", value, count)?);
        check()?;
        require_finite(name, source)?;
        if count > 0 {
            ptr::copy(points, value, count);
        }
        Ok(output.into_slice())
    }
}
