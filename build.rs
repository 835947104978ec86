//! Generates the C header into `OUT_DIR` and compiles the floating-point guard.

use std::env;
use std::path::Path;

fn main() {
    let var = |name: &str| env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"));
    println!("cargo::rerun-if-changed=src/ffi");
    // The tests compile C programs for the same target.
    println!("cargo::rustc-env=COMPQD_TARGET={}", var("TARGET"));

    cc::Build::new()
        .file("src/ffi/fp_guard.c")
        .opt_level(2)
        .warnings_into_errors(true)
        .compile("compqd_fp_guard");

    let mut config = cbindgen::Config::from_file("src/ffi/cbindgen.toml").expect("a readable cbindgen.toml");
    let version = ["MAJOR", "MINOR", "PATCH"]
        .map(|part| format!("\n#define COMPQD_VERSION_{part} {}", var(&format!("CARGO_PKG_VERSION_{part}"))));
    config.after_includes = Some(version.concat());
    cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/ffi/mod.rs")
        .generate()
        .expect("a C interface that cbindgen can parse")
        .write_to_file(Path::new(&var("OUT_DIR")).join("compqd.h"));
}
