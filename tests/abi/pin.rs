//! The header against `abi-MAJOR.txt`, which says what programs linked to that SONAME rely on.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use crate::header::Header;

/// One line for each alias, constant and function. Parameter names are no part of the binary interface.
fn declarations(header: &Header) -> Vec<String> {
    let aliases = header.aliases.iter().map(|alias| match alias.c_type == alias.name {
        true => format!("opaque {}", alias.name),
        false => format!("type {} = {}", alias.name, alias.c_type),
    });
    let constants = header.constants.iter().map(|(name, value)| format!("constant {name} = {value}"));
    let functions = header.functions.iter().map(|function| {
        let types: Vec<_> = function.parameters.iter().map(|parameter| parameter.c_type.as_str()).collect();
        format!("function {}({}) -> {}", function.name, types.join(", "), function.result)
    });
    aliases.chain(constants).chain(functions).collect()
}

/// One line for each struct and field, as the C compiler lays them out.
fn layouts(header: &Header) -> Vec<String> {
    let mut source = String::from("#include <compqd.h>\n#include <stdio.h>\nint main(void) {\n");
    for item in &header.structs {
        let name = &item.name;
        writeln!(
            source,
            r#"printf("struct {name}, size %zu, align %zu\n", sizeof({name}), _Alignof({name}));"#
        )
        .unwrap();
        for field in &item.fields {
            let (field, c_type) = (&field.name, &field.c_type);
            writeln!(
                source,
                r#"printf("field {name}.{field}: {c_type}, at %zu\n", offsetof({name}, {field}));"#
            )
            .unwrap();
        }
    }
    source.push_str("return 0;\n}\n");

    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("abi_layouts.exe");
    fs::write(program.with_extension("c"), source).unwrap();
    let compiler = cc::Build::new()
        .target(env!("COMPQD_TARGET"))
        .host(env!("COMPQD_TARGET"))
        .opt_level(0)
        .cargo_metadata(false)
        .std("c11")
        .warnings(true)
        .warnings_into_errors(true)
        .include(Path::new(env!("CARGO_MANIFEST_DIR")).join("include"))
        .get_compiler();
    crate::output_of(compiler.to_command().arg(program.with_extension("c")).arg("-o").arg(&program));
    crate::output_of(&mut Command::new(program)).lines().map(str::to_owned).collect()
}

/// The pin has the sizes and offsets of 64-bit systems. On others, the rest of a line is compared.
fn comparable(line: &str) -> &str {
    let is_layout = line.starts_with("struct ") || line.starts_with("field ");
    match line.split_once(',') {
        Some((start, _)) if is_layout && !cfg!(target_pointer_width = "64") => start,
        _ => line,
    }
}

fn missing_from(these: &[&str], wanted: &[&str]) -> String {
    wanted.iter().filter(|line| !these.contains(line)).copied().collect::<Vec<_>>().join("\n")
}

#[test]
fn the_header_matches_the_pin() {
    let header = Header::read();
    let current = [declarations(&header), layouts(&header)].concat();
    let current: Vec<_> = current.iter().map(|line| comparable(line)).collect();
    let path = concat!("tests/abi/abi-", env!("CARGO_PKG_VERSION_MAJOR"), ".txt");
    let pin = crate::read(path);
    let pinned: Vec<_> =
        pin.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(comparable).collect();

    let (broken, added) = (missing_from(&current, &pinned), missing_from(&pinned, &current));
    assert!(
        broken.is_empty(),
        "existing programs would break. {path} promises\n{broken}\nin place of\n{added}"
    );
    assert!(added.is_empty(), "add these lines to {path}:\n{added}");
}
