#!/bin/sh
# Writes into $stage what the pkg-config and CMake packages need to know of the target, without building the crate.
set -eu
. packaging/platform.sh

# rustup's cargo finds the rustc beside it even when that is not on the PATH.
rustc=${RUSTC:-$(command -v rustc || echo "$(dirname "${CARGO:-cargo}")/rustc")}
set -- ${triple:+--target "$triple"}
mkdir -p "$stage"

bits=$("$rustc" "$@" --print cfg | sed -n 's/^target_pointer_width="\(.*\)"$/\1/p')
[ -n "$bits" ] || die "$rustc does not describe the target"
echo $((bits / 8)) >"$stage/pointer-bytes"

# The crate needs the system libraries of Rust's runtime and no others, as build.sh proves by linking with these.
said=$("$rustc" "$@" --crate-type staticlib --print "native-static-libs=$stage/native-libs" -o "$stage/empty.a" - \
    </dev/null 2>&1) || die "$said"
# The compiler driver adds libc and the unwinder itself, and naming libgcc_s would rule out cc -static.
tr ' ' '\n' <"$stage/native-libs" | grep -v -x -e -lc -e -lgcc_s -e -lSystem | paste -s -d ' ' - >"$stage/system-libs"
rm "$stage/empty.a" "$stage/native-libs"
