//! Text to the nearest `hi + lo` pair: `syntax` reads it, and `rounding` does the arithmetic.

mod rounding;
mod scanner;
mod syntax;

use crate::base::error::{Fault, Result, require};

/// The longest text, in bytes.
pub(crate) const MAX_TEXT: usize = 1_000_000;

/// The nearest double to a number or a ratio, as programs print them and papers typeset them, and the nearest double
/// to the rest. Blanks may surround the text.
pub fn parse(text: &str) -> Result<(f64, f64)> {
    parse_bytes(text.as_bytes())
}

pub(crate) fn parse_bytes(text: &[u8]) -> Result<(f64, f64)> {
    require(text.len() <= MAX_TEXT, Fault::TextTooLong("is longer than the limit of 1000000 bytes"))?;
    let text = str::from_utf8(text)
        .map_err(|error| Fault::Syntax(error.valid_up_to(), "a byte is neither ASCII nor UTF-8"))?;
    rounding::round(&syntax::read(text)?)
}
