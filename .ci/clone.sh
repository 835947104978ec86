#!/usr/bin/env bash
# A new user's path: clone, make, make install. The clone is deleted before programs are built against the result.
# Then the build systems that fetch the repository themselves. All reuse the libraries of `make check`.
set -euo pipefail
. packaging/tests/common.sh
export COMPQD_SKIPPED=$scratch/skipped
touch "$COMPQD_SKIPPED"

git clone --quiet "file://$top" "$scratch/clone"
(
    use_prebuilt_libraries
    cd "$scratch/clone"
    unset CARGO_TARGET_DIR
    make
    make install PREFIX="$scratch/prefix" CARGO=false
    same "files that the build changed" "" "$(git status --porcelain)"
)
rm -rf "$scratch/clone"
# Programs are also linked straight from target/release, where no versioned name exists.
same "SONAME in target/release" "" "$(objdump -p "$release/libcompqd.so" | awk '$1 == "SONAME"')"

sh packaging/tests/link_lines.sh "$scratch/prefix"
sh packaging/tests/subdirectory.sh "$top"
sh packaging/tests/fpm.sh "$top" "$scratch/prefix"
same "skipped tests" "" "$(cat "$COMPQD_SKIPPED")"
