#!/bin/sh
# Usage: isolation.sh PREFIX. The installed libraries define nothing but the header's functions, so they disturb
# neither the host's libm nor another Rust library.
set -eu
. packaging/tests/common.sh
if [ $format = pe ]; then
    skip "isolation of the static library (not on Windows)"
    exit 0
fi
lib=$1/lib
include=$1/include
functions=$(header_functions)
cd "$scratch"

defined() {
    nm -g --defined-only "$@" | awk 'NF == 3 { sub(/^_/, "", $3); print $3 }' | LC_ALL=C sort
}
same "globals of the archive" "$functions" "$(defined "$lib/libcompqd.a")"
if [ $format = elf ]; then
    same "exports of the shared library" "$functions" "$(defined -D "$lib/$shared")"
else
    same "exports of the shared library" "$functions" "$(defined "$lib/$shared")"
fi
echo "ok: the libraries define the header's functions alone"

run_host() {
    cc -std=c99 -fno-builtin -I"$include" "$top/packaging/tests/host.c" -o host "$@" -lpthread -ldl
    ./host || die "the host failed when linked with $*"
}

check_libm() {
    run_host "$@"
    same "functions left to the system's libm" "cbrt floor fma fmod sqrt" \
        "$(nm -u host | sed 's/@.*//; s/.*[ _]//' | grep -x -E 'cbrt|floor|fma|fmod|sqrt' | sort | xargs)"
}
check_libm "$lib/libcompqd.a" -lm
check_libm -lm "$lib/libcompqd.a" -lm
[ $format != elf ] || check_libm -Wl,--whole-archive "$lib/libcompqd.a" -Wl,--no-whole-archive -lm
echo "ok: the host keeps its libm in any link order"

# With and without link-time optimisation, as the two lay out the runtime differently. -lm comes first, or the
# other library would replace it.
for lto in off fat; do
    (cd "$top" && ${RUSTC:-rustc} --edition 2024 --crate-type staticlib -C lto=$lto -D warnings \
        packaging/tests/other.rs -o "$scratch/libother.a")
    run_host -DOTHER_RUST -lm "$lib/libcompqd.a" libother.a -lm
    run_host -DOTHER_RUST -lm libother.a "$lib/libcompqd.a" -lm
done
echo "ok: the archive links before and after another Rust library"
