//! What a handle holds: an object of real numbers, or the same of complex ones.

use crate::arith::field::Field;
use crate::base::error::{Fault, Result, require};

pub(super) enum Either<R, C> {
    Real(R),
    Complex(C),
}

/// Evaluates `$body` with `$object` bound to whichever it is.
macro_rules! either {
    ($handle:expr, |$object:ident| $body:expr) => {
        match $handle {
            $crate::ffi::handle::Either::Real($object) => $body,
            $crate::ffi::handle::Either::Complex($object) => $body,
        }
    };
}
pub(super) use either;

impl<R, C> Either<R, C> {
    /// Refuses to read complex numbers as real ones. The message goes on to name the call's twin.
    pub(super) fn readable_as<T: Field>(&self, name: &'static str) -> Result<&Self> {
        require(T::PARTS == 2 || matches!(self, Self::Real(_)), Fault::ComplexHandle(name))?;
        Ok(self)
    }
}
