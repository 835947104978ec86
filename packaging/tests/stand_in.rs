//! Takes the place of `src/ffi/mod.rs` in tests of the build, which need no mathematics but do need the guard.

use std::ffi::c_void;

unsafe extern "C" {
    fn cqd_in_default_fp_environment(work: extern "C" fn(*mut c_void), context: *mut c_void);
}

/// Returns once the guard has run a function.
#[unsafe(no_mangle)]
pub extern "C" fn compqd_stand_in() {
    extern "C" fn work(_: *mut c_void) {}
    // SAFETY: the guard only calls `work`, which ignores its context.
    unsafe { cqd_in_default_fp_environment(work, std::ptr::null_mut()) }
}
