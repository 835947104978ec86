//! Finds the libraries of this test run.
//!
//! `cargo test` builds them in `deps`, beside the test executables. The copies one folder up are left by
//! `cargo build` and may be stale, yet cargo puts that folder on the loader's search path.

use std::env;
use std::env::consts::DLL_EXTENSION;
use std::path::PathBuf;

pub const LOADER_PATH: &str = if cfg!(target_os = "macos") { "DYLD_LIBRARY_PATH" } else { "LD_LIBRARY_PATH" };

#[derive(Clone, Copy, Debug)]
pub enum Library {
    Shared,
    Static,
}

impl Library {
    pub const BOTH: [Self; 2] = [Self::Shared, Self::Static];

    pub fn path(self) -> PathBuf {
        let extension = match self {
            Self::Shared => DLL_EXTENSION,
            Self::Static => "a",
        };
        folder().join("libcompqd").with_extension(extension)
    }
}

pub fn folder() -> PathBuf {
    env::current_exe().unwrap().parent().unwrap().to_owned()
}

#[test]
fn neither_is_older_than_its_sources() {
    let modified = |path: PathBuf| path.metadata().and_then(|data| data.modified()).unwrap();
    // rustc's list of the files that it read has a line "file:" for each.
    let list = std::fs::read_to_string(folder().join("compqd.d")).unwrap();
    let sources: Vec<_> = list.lines().filter_map(|line| line.strip_suffix(':')).collect();
    assert!(sources.iter().any(|source| source.ends_with("lib.rs")), "{list}");
    for library in Library::BOTH {
        for source in &sources {
            let edited = modified(crate::toolchain::root().join(source.replace("\\ ", " ")));
            assert!(edited <= modified(library.path()), "{:?} is older than {source}", library.path());
        }
    }
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn programs_load_the_shared_library_of_this_run_or_none() {
    use crate::program::{Object, Program};
    use crate::toolchain::{output_of, root};

    let object = Object::compile(&root().join("examples_c/table.c"), "loader", "c99", &[]);
    let loaded = |library| {
        let program = Program::link(&object, &[], Some(library));
        String::from_utf8(output_of(program.command().env("LD_TRACE_LOADED_OBJECTS", "1")).stdout).unwrap()
    };
    assert!(loaded(Library::Shared).contains(Library::Shared.path().to_str().unwrap()));
    assert!(!loaded(Library::Static).contains("libcompqd"));
}
