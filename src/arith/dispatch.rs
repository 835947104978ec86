//! The run-time choice of instruction set.

use std::ffi::CStr;
use std::sync::OnceLock;

use fearless_simd::Level;

/// An instruction set with fused multiply-add, or the portable route.
#[derive(Clone, Copy)]
pub(crate) enum Isa {
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
    Scalar,
}

impl Isa {
    /// The widest set that the processor has and `COMPQD_ISA` allows. Decided once per process.
    #[inline]
    pub(crate) fn current() -> Self {
        static CHOSEN: OnceLock<Isa> = OnceLock::new();
        *CHOSEN.get_or_init(|| Self::widest(Level::new(), allowed_width()))
    }

    #[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
    fn widest(level: Level, width: usize) -> Self {
        #[cfg(target_arch = "x86_64")]
        match (level.as_avx512(), level.as_avx2()) {
            (Some(simd), _) if width >= 8 => return Self::Avx512(simd),
            (_, Some(simd)) if width >= 4 => return Self::Avx2(simd),
            _ => {}
        }
        #[cfg(target_arch = "aarch64")]
        if let Some(simd) = level.as_neon().filter(|_| width >= 2) {
            return Self::Neon(simd);
        }
        Self::Scalar
    }

    pub(crate) fn name(self) -> &'static CStr {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => c"avx512",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => c"avx2",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => c"neon",
            Self::Scalar => c"scalar",
        }
    }
}

/// The most lanes that `COMPQD_ISA` allows. A name that this architecture does not have is ignored.
/// `std::env::var` would allocate, and abort if that failed.
#[allow(unsafe_code)]
fn allowed_width() -> usize {
    // SAFETY: getenv returns NULL or a terminated string, which is read at once and not kept.
    let name = unsafe {
        let value = libc::getenv(c"COMPQD_ISA".as_ptr());
        if value.is_null() { c"" } else { CStr::from_ptr(value) }
    };
    match name.to_bytes() {
        name if name.eq_ignore_ascii_case(b"scalar") => 1,
        name if name.eq_ignore_ascii_case(b"avx2") => 4,
        _ => usize::MAX,
    }
}

/// Asks for the cache line 16 KiB on, which may be past the end of the array.
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
#[inline(always)]
pub(crate) fn prefetch_ahead(from: *const f64) {
    use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
    // SAFETY: every x86-64 processor has the instruction, and it never faults, whatever the address.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(from.wrapping_add(2048).cast()) }
}

/// Evaluates `$body` with `$lanes` bound to a zero vector of the current instruction set.
///
/// Only code inlined into `$body` is compiled for that set, so whatever takes a `Lanes` must be
/// `#[inline(always)]`, and must not hand vectors to closures.
macro_rules! vectorized {
    (|$lanes:ident| $body:expr) => {
        match $crate::arith::dispatch::Isa::current() {
            #[cfg(target_arch = "x86_64")]
            $crate::arith::dispatch::Isa::Avx512(simd) => vectorized!(@with simd, $lanes, $body),
            #[cfg(target_arch = "x86_64")]
            $crate::arith::dispatch::Isa::Avx2(simd) => vectorized!(@with simd, $lanes, $body),
            #[cfg(target_arch = "aarch64")]
            $crate::arith::dispatch::Isa::Neon(simd) => vectorized!(@with simd, $lanes, $body),
            $crate::arith::dispatch::Isa::Scalar => {
                let $lanes = 0.0f64;
                $body
            }
        }
    };
    (@with $simd:ident, $lanes:ident, $body:expr) => {
        fearless_simd::Simd::vectorize(
            $simd,
            #[inline(always)]
            || {
                let $lanes = $crate::arith::lanes::Vector::zero($simd);
                $body
            },
        )
    };
}
pub(crate) use vectorized;
