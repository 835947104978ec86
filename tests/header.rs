//! The checked-in header is the generated one, and compiles as C99 and as C++.

#[path = "c_programs/toolchain.rs"]
mod toolchain;

use std::process::Command;
use std::{env, fs};

use toolchain::{compiler, root, scratch, skip, succeed};

const GENERATED: &str = include_str!(concat!(env!("OUT_DIR"), "/compqd.h"));

/// Includes the header twice, and before anything else.
const USER: &str = "#include <compqd.h>
#include <compqd.h>
const char *version(void) { return compqd_version(); }
";

#[test]
fn is_current() {
    let path = root().join("include/compqd.h");
    if env::var_os("COMPQD_UPDATE_HEADER").is_some() {
        fs::write(&path, GENERATED).unwrap();
    }
    let checked_in = fs::read_to_string(&path).unwrap();
    let line = 1 + checked_in.lines().zip(GENERATED.lines()).take_while(|(a, b)| a == b).count();
    assert!(checked_in == GENERATED, "include/compqd.h is stale from line {line}; run `make header`");
}

/// Compiles against the generated text, as `is_current` may be rewriting the checked-in copy.
fn compile(standard: &str, file: &str, text: &str) {
    let source = scratch().join(file);
    fs::write(&source, text).unwrap();
    let object = source.with_extension(format!("{standard}.o"));
    succeed(compiler(standard).args(["-I", env!("OUT_DIR"), "-c"]).arg(source).arg("-o").arg(object));
}

#[test]
fn compiles_as_c99() {
    compile("c99", "header.c", USER);
}

#[test]
fn compiles_as_cpp() {
    let program = compiler("c++11").get_program().to_owned();
    if Command::new(&program).arg("--version").output().is_err() {
        return skip("the header as C++", &format!("there is no C++ compiler ({})", program.display()));
    }
    // The redeclaration is an error unless the header gives its functions C linkage.
    compile("c++11", "header.cpp", &format!("{USER}extern \"C\" const char *compqd_version(void);\n"));
}
