//! The binary interface: the header against its pin, the shared library against the header, and the Julia
//! package's declarations against the header.

mod exports;
mod header;
mod julia;
mod pin;

use std::fs;
use std::path::Path;
use std::process::Command;

/// A file of the project, by its path from the top.
fn read(path: impl AsRef<Path>) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// What a command that must succeed prints.
fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("UTF-8 output")
}
