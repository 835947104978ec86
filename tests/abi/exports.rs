//! The shared library's dynamic symbols.
#![cfg(unix)]

use std::collections::BTreeSet;
use std::env::consts::DLL_SUFFIX;
use std::process::Command;

use crate::header::Header;

#[test]
fn the_shared_library_exports_exactly_the_headers_functions() {
    let library = std::env::current_exe().unwrap().with_file_name(format!("libcompqd{DLL_SUFFIX}"));
    let (options, prefix) =
        if cfg!(target_vendor = "apple") { (["-g", "-U"], "_") } else { (["-D", "--defined-only"], "") };
    let listing = crate::output_of(Command::new("nm").args(options).arg(library));
    let exported: BTreeSet<_> =
        listing.lines().filter_map(|line| line.split_whitespace().last()).map(str::to_owned).collect();
    let declared = Header::read().functions.iter().map(|f| format!("{prefix}{}", f.name)).collect();
    assert_eq!(exported, declared);
}
