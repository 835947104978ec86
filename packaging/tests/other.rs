//! Someone else's static library, with its own copy of the Rust runtime and a use for its unwinder.

#[unsafe(no_mangle)]
pub extern "C" fn other_catches_its_panic() -> i32 {
    let caught = std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(7_u8)));
    i32::from(caught.is_err_and(|payload| payload.downcast_ref() == Some(&7_u8)))
}
