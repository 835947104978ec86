//! The C and C++ compilers, and where their files go.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A folder beside this test's executable, so that profiles and targets never share one.
pub fn scratch() -> PathBuf {
    let folder = env::current_exe().unwrap().with_extension("scratch");
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// The compiler for a standard such as "c99" or "c++11", with warnings as errors.
pub fn compiler(standard: &str) -> Command {
    let mut command = cc::Build::new()
        .cpp(standard.starts_with("c++"))
        .target(env!("COMPQD_TARGET"))
        .host(env!("COMPQD_TARGET"))
        .opt_level(1)
        .debug(true)
        .cargo_metadata(false)
        .cargo_warnings(false)
        .get_compiler()
        .to_command();
    command.arg(format!("-std={standard}")).args(["-Wall", "-Wextra", "-Wpedantic", "-Werror"]);
    command
}

pub fn output_of(command: &mut Command) -> Output {
    command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"))
}

pub fn describe(command: &Command, output: &Output) -> String {
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    format!("{command:?}\n{}\n{stdout}{stderr}", output.status)
}

pub fn succeed(command: &mut Command) {
    let output = output_of(command);
    assert!(output.status.success(), "{}", describe(command, &output));
}

/// Writes to the real stderr: `eprintln!` is hidden when a test passes.
pub fn skip(what: &str, why: &str) {
    io::stderr().write_all(format!("skipped {what}: {why}\n").as_bytes()).unwrap();
}
