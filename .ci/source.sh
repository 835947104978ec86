#!/usr/bin/env bash
# The source archive, which is the .crate and its dependencies, builds and installs with no registry. Generating the
# crate's code takes minutes and would prove nothing new. So cargo only checks it, and the real builds, with the flags
# that packagers use, are of a stand-in.
set -euo pipefail
. packaging/tests/common.sh

make dist-source
same "files missing from the .crate" "" "$(comm -23 <(git ls-files -- ':!.ci' ':!benches' | sort) \
    <(tar -tzf "$target_dir/package/compqd-$version.crate" | cut -d / -f 2- | sort))"
tar -xzf "$target_dir/dist/compqd-$version-source.tar.gz" -C "$scratch"
cd "$scratch/compqd-$version-source"
unset CARGO_TARGET_DIR
export CARGO_HOME=$scratch/empty CARGO_NET_OFFLINE=true

(use_prebuilt_libraries && make install PREFIX="$scratch/prefix")
sh packaging/tests/isolation.sh "$scratch/prefix"
rm -rf target
echo "ok: the source archive installs"

CARGO_BUILD_TARGET=$(rustc --print host-tuple)
export CARGO_BUILD_TARGET CFLAGS="-O2 -flto" LDFLAGS=-flto
cargo check --release --locked --offline
echo "ok: the source archive has all that the crate is compiled from"

cp packaging/tests/stand_in.rs src/ffi/mod.rs
printf '//! A stand-in.\n#[allow(unsafe_code)]\nmod ffi;\n' >src/lib.rs
echo 'void compqd_stand_in(void);' >include/compqd.h
make install PREFIX="$scratch/stand_in"
printf '#include <compqd.h>\nint main(void) { compqd_stand_in(); }\n' >main.c
for library in "$scratch"/stand_in/lib/libcompqd.{so,a} "target/$CARGO_BUILD_TARGET/release/libcompqd.so"; do
    cc main.c -o main -Iinclude "$library" -Wl,-rpath,"$scratch/stand_in/lib" -lpthread -lm -ldl
    ./main
done
echo "ok: an offline build with CARGO_BUILD_TARGET and -flto"

# fails_to_link COMMAND...
fails_to_link() {
    ! "$@" >"$scratch/log" 2>&1 || die "$* accepted an undefined symbol"
    grep -q 'undefined.*cqd_in_default_fp_environment' "$scratch/log" || die "$* said: $(cat "$scratch/log")"
}
echo 'int cqd_no_guard;' >src/ffi/fp_guard.c
fails_to_link make
# The second link has a check of its own, which shows when cargo's is turned off.
sed -i '/rustc-link-arg=/d' build.rs
make release
fails_to_link make
echo "ok: an undefined symbol fails the build"
