//! `COMPQD_ISA` is obeyed, and every instruction set gives the same bits, whatever `fma` the program has.

use crate::program::{Object, Program};
use crate::suite::build;
use crate::toolchain::{root, skip};

/// The instruction sets that this processor must get, narrowest first.
fn available() -> Vec<&'static str> {
    #[cfg(target_arch = "x86_64")]
    let vectors = {
        macro_rules! has {
            ($($feature:tt)*) => { $(is_x86_feature_detected!($feature))&&* };
        }
        let avx2 = has!("avx2" "fma" "bmi1" "bmi2" "f16c" "lzcnt" "movbe");
        // The AVX-512 path asks for the extensions of Ice Lake and Zen 4.
        let avx512 = has!("avx512f" "avx512bw" "avx512cd" "avx512dq" "avx512vl" "avx512ifma" "avx512vbmi")
            && has!("avx512vbmi2" "avx512vnni" "avx512bitalg" "avx512vpopcntdq" "gfni" "vaes" "vpclmulqdq" "sha");
        [("avx2", avx2), ("avx512", avx512)]
    };
    #[cfg(not(target_arch = "x86_64"))]
    let vectors = [("neon", cfg!(target_arch = "aarch64"))];

    let mut names = vec!["scalar"];
    for (name, present) in vectors {
        if present {
            names.push(name);
        } else {
            skip(&format!("the bits on {name}"), "this processor does not have it");
        }
    }
    names
}

/// The instruction set that `digest.c` names, and its digests.
fn split(printed: &str) -> (&str, &str) {
    printed.split_once('\n').unwrap()
}

fn assert_same(digests: &str, expected: &str, isa: &str) {
    let differing: Vec<_> = digests.lines().zip(expected.lines()).filter(|(a, b)| a != b).collect();
    assert!(digests == expected, "{isa} differs from scalar: {differing:#?}");
}

#[test]
fn all_give_the_same_bits() {
    let available = available();
    let widest = *available.last().unwrap();
    let digest = root().join("c_tests/digest.c");
    let programs = build(&digest, "isa", &[]);
    let scalar = programs[0].with_isa("scalar").run();
    let expected = split(&scalar).1;
    assert!(expected.lines().count() > 100, "{expected}");
    for line in expected.lines() {
        assert!(u64::from_str_radix(&line[..16], 16).is_ok(), "not a digest: {line}");
    }

    let check = |program: &Program, wanted: &str, what: &str| {
        let printed = program.run();
        let (isa, digests) = split(&printed);
        assert_eq!(isa, wanted, "{what}");
        assert_same(digests, expected, what);
    };
    check(&programs[1], widest, "the default");
    for asked in ["avx2", "avx512", "neon", "no such set"].into_iter().filter(|set| !available.contains(set))
    {
        check(&programs[0].with_isa(asked), widest, asked);
    }
    // Each set runs in a program whose own `fma` is wrong. The library must not call it.
    let unfused = Object::compile(&root().join("c_tests/unfused_fma.c"), "isa", "c11", &[]);
    for program in build(&digest, "unfused", &[unfused]) {
        for &isa in &available {
            check(&program.with_isa(isa), isa, &format!("{isa}, beside an unfused fma,"));
        }
    }
    // Valgrind's fused multiply-add can give a zero the wrong sign, so its bits are not compared.
    for program in [&programs[0].with_isa("scalar"), &programs[1]] {
        if let Some(printed) = program.run_in_valgrind() {
            assert_eq!(printed.lines().count(), scalar.lines().count());
        }
    }
}
