//! Calls that describe the library and its statuses.

use std::ffi::{CStr, c_char};

use super::boundary::last_message;
use crate::arith::dispatch::Isa;

/// The library's version, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn compqd_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// A few words for a status, or "unknown status". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn compqd_status_string(status: i32) -> *const c_char {
    const NAMES: [&CStr; 11] = [
        c"ok",
        c"invalid argument",
        c"input is not finite",
        c"index out of range",
        c"result is undefined",
        c"no convergence",
        c"less accurate than the tolerance",
        c"buffer too small",
        c"problem too large",
        c"out of memory",
        c"internal error",
    ];
    usize::try_from(status).ok().and_then(|index| NAMES.get(index)).unwrap_or(&c"unknown status").as_ptr()
}

/// The message of this thread's latest status other than COMPQD_OK, such as "compqd_build: c[7] is NaN", or ""
/// if there has been none. The thread's next failure overwrites it.
#[unsafe(no_mangle)]
pub extern "C" fn compqd_last_error() -> *const c_char {
    last_message()
}

/// The instruction set in use: "avx512", "avx2", "neon" or "scalar". It is the widest that the processor has,
/// unless the environment variable COMPQD_ISA names a narrower one when the library is first used.
#[unsafe(no_mangle)]
pub extern "C" fn compqd_isa() -> *const c_char {
    Isa::current().name().as_ptr()
}
