//! Every C block of the README and of `docs` is a whole program, and prints what the page says.

use std::fs;

use crate::library::Library;
use crate::program::{Object, Program};
use crate::toolchain::{root, scratch};
use crate::{files_in, stem, test_each};

/// The longest line of prose that may stand between a program and its output.
const SHORT_LINE: usize = 120;

struct Block<'a> {
    language: &'a str,
    /// The line of the opening fence, counted from 1.
    line: usize,
    text: String,
    /// The lines since the previous block that are not blank.
    lead_in: Vec<&'a str>,
}

impl Block<'_> {
    fn is_output(&self) -> bool {
        self.language == "text"
            && match self.lead_in[..] {
                [] => true,
                [prose] => prose.chars().count() <= SHORT_LINE && !prose.starts_with('#'),
                _ => false,
            }
    }
}

fn blocks(page: &str) -> Vec<Block<'_>> {
    let (mut blocks, mut lead_in) = (Vec::new(), Vec::new());
    let mut lines = page.lines().zip(1..);
    while let Some((opening, line)) = lines.next() {
        let trimmed = opening.trim_start();
        if !trimmed.starts_with("```") {
            lead_in.extend((!trimmed.is_empty()).then_some(trimmed));
            continue;
        }
        let indent = &opening[..opening.len() - trimmed.len()];
        let (fence, info) = trimmed.split_at(trimmed.len() - trimmed.trim_start_matches('`').len());
        let mut text = String::new();
        loop {
            let (next, _) = lines.next().unwrap_or_else(|| panic!("the block at line {line} is not closed"));
            if next.trim() == fence {
                break;
            }
            text.extend([next.strip_prefix(indent).unwrap_or(next), "\n"]);
        }
        let language = info.split_whitespace().next().unwrap_or("");
        blocks.push(Block { language, line, text, lead_in: std::mem::take(&mut lead_in) });
    }
    blocks
}

/// Returns the number of programs, and of outputs compared.
fn test_page(name: &str, page: &str) -> (usize, usize) {
    let blocks = blocks(page);
    let (mut programs, mut outputs) = (0, 0);
    for (i, block) in blocks.iter().enumerate().filter(|(_, block)| block.language == "c") {
        let source = scratch().join(format!("{name}-{}.c", block.line));
        fs::write(&source, format!("#line {} \"{name}.md\"\n{}", block.line + 1, block.text)).unwrap();
        let program =
            Program::link(&Object::compile(&source, "page", "c11", &[]), &[], Some(Library::Shared));
        let printed = program.run();
        program.run_in_valgrind();
        programs += 1;
        if let Some(shown) = blocks.get(i + 1).filter(|next| next.is_output()) {
            assert!(printed == shown.text, "{name}.md:{}: the program prints\n{printed}", shown.line);
            outputs += 1;
        }
    }
    (programs, outputs)
}

#[test]
fn every_c_block_runs_as_shown() {
    let mut pages = vec![root().join("README.md")];
    if root().join("docs").is_dir() {
        pages.extend(files_in("docs", "md"));
    }
    test_each(&pages, |page| {
        test_page(stem(page), &fs::read_to_string(page).unwrap());
    });
}

const PRINTS_ONE: &str = "```c\n#include <stdio.h>\nint main(void) { puts(\"1\"); }\n```\n";

#[test]
fn only_a_text_block_close_behind_is_output() {
    let page = [
        "\n```text\n1\n```\n",
        "\nIt prints:\n\n  ```text\n  1\n  ```\n",
        "Two lines\nof prose.\n```text\n2\n```\n",
        "## A heading\n```text\n2\n```\n",
        "```sh\nmake\n```\n```text\n2\n```\n",
    ]
    .map(|rest| format!("{PRINTS_ONE}{rest}"));
    assert_eq!(test_page("sample", &page.concat()), (5, 2));
}

#[test]
#[should_panic(expected = "wrong_sample.md:5: the program prints")]
fn wrong_output_fails() {
    test_page("wrong_sample", &format!("{PRINTS_ONE}```text\n2\n```\n"));
}

#[test]
#[should_panic(expected = "exit status: 3")]
fn a_failing_program_fails() {
    test_page("failing_sample", "```c\nint main(void) { return 3; }\n```\n");
}
