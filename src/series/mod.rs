//! Coefficients: reading them, what is known of their accuracy, and arithmetic on series.

pub(crate) mod accuracy;
pub(crate) mod arithmetic;
pub(crate) mod batch;
pub(crate) mod coefficients;
mod compensated;
pub(crate) mod envelope;
pub(crate) mod estimate;
pub(crate) mod parse;
pub(crate) mod remainders;
pub(crate) mod shadowed;
pub(crate) mod tracked;
