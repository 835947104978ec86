//! Compiles, links and runs one C program.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::library::{self, LOADER_PATH, Library};
use crate::stem;
use crate::toolchain::{compiler, describe, output_of, root, scratch, skip, succeed};

/// The exit status of a program that cannot run here, and prints why. `check.h` has it too.
const SKIPPED: i32 = 77;

const VALGRIND_OPTIONS: [&str; 7] = [
    "--quiet",
    "--error-exitcode=99",
    "--leak-check=full",
    "--show-leak-kinds=all",
    "--errors-for-leak-kinds=all",
    "--fair-sched=try",
    // Keeps a program's own malloc, and watches the one beneath it.
    "--soname-synonyms=somalloc=nouserintercepts",
];

#[derive(Clone)]
pub struct Object {
    path: PathBuf,
    standard: &'static str,
    /// The linker needs this flag too.
    openmp: bool,
}

impl Object {
    /// Tests run at the same time, so each has a `group` of its own to keep their files apart.
    pub fn compile(source: &Path, group: &str, standard: &'static str, flags: &[&str]) -> Self {
        let path = scratch().join(format!("{group}-{}.o", stem(source)));
        let mut command = compiler(standard);
        command.args(flags).arg("-I").arg(root().join("include"));
        succeed(command.arg("-c").arg(source).arg("-o").arg(&path));
        Self { path, standard, openmp: flags.contains(&OPENMP) }
    }
}

#[derive(Clone)]
pub struct Program {
    path: PathBuf,
    isa: Option<&'static str>,
    argument: Option<PathBuf>,
}

impl Program {
    pub fn link(main: &Object, others: &[Object], library: Option<Library>) -> Self {
        let path = main.path.with_extension(library.map_or("alone".into(), |kind| format!("{kind:?}")));
        let mut command = compiler(main.standard);
        command.arg(&main.path).args(others.iter().map(|object| &object.path));
        command.args(library.map(Library::path)).args(main.openmp.then_some(OPENMP));
        command.args(["-lm", "-lpthread"]).args(cfg!(target_os = "linux").then_some("-ldl"));
        succeed(command.arg("-o").arg(&path));
        Self { path, isa: None, argument: None }
    }

    /// The same program, with `COMPQD_ISA` set.
    pub fn with_isa(&self, isa: &'static str) -> Self {
        Self { isa: Some(isa), ..self.clone() }
    }

    /// The same program, with a file's name as its argument.
    pub fn with_file(&self, file: &Path) -> Self {
        Self { argument: Some(file.to_owned()), ..self.clone() }
    }

    pub fn command(&self) -> Command {
        self.in_environment(Command::new(&self.path))
    }

    fn in_environment(&self, mut command: Command) -> Command {
        command.env(LOADER_PATH, library::folder()).env_remove("COMPQD_ISA");
        command.envs(self.isa.map(|isa| ("COMPQD_ISA", isa))).args(&self.argument);
        command
    }

    /// What it prints. It must succeed, and leave stderr empty.
    pub fn run(&self) -> String {
        self.printed_by(self.command())
    }

    /// What it prints under valgrind, if that was asked for. Any error or unfreed block fails.
    pub fn run_in_valgrind(&self) -> Option<String> {
        env::var_os("COMPQD_VALGRIND").filter(|value| value == "1")?;
        let mut command = Command::new("valgrind");
        command.args(VALGRIND_OPTIONS).arg(&self.path).env("UNDER_VALGRIND", "1");
        Some(self.printed_by(self.in_environment(command)))
    }

    fn printed_by(&self, mut command: Command) -> String {
        let output = output_of(&mut command);
        let printed = String::from_utf8_lossy(&output.stdout).into_owned();
        if output.status.code() == Some(SKIPPED) {
            skip(self.path.file_name().unwrap().to_str().unwrap(), printed.trim_end());
            return String::new();
        }
        assert!(output.status.success() && output.stderr.is_empty(), "{}", describe(&command, &output));
        printed
    }
}

pub const OPENMP: &str = "-fopenmp";

/// Whether the C compiler has OpenMP and its run-time library. Clang often lacks the library.
pub fn has_openmp() -> bool {
    let source = scratch().join("openmp_probe.c");
    std::fs::write(&source, "#include <omp.h>\nint main(void) { return omp_get_thread_num(); }\n").unwrap();
    output_of(compiler("c99").arg(OPENMP).arg(&source).arg("-o").arg(source.with_extension("")))
        .status
        .success()
}
