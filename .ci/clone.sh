#!/usr/bin/env bash
# A new user's path: clone, make, make install. The clone is deleted before programs are built against the result.
set -euo pipefail
. packaging/tests/common.sh

git clone --quiet "file://$PWD" "$scratch/clone"
(
    cd "$scratch/clone"
    unset CARGO_TARGET_DIR
    make
    make install PREFIX="$scratch/prefix" CARGO=false
    same "files that the build changed" "" "$(git status --porcelain)"
    # Programs are also linked straight from target/release, where no versioned name exists.
    same "SONAME in target/release" "" "$(objdump -p target/release/libcompqd.so | awk '$1 == "SONAME"')"
)
rm -rf "$scratch/clone"

export COMPQD_SKIPPED=$scratch/skipped
touch "$COMPQD_SKIPPED"
sh packaging/tests/prefix.sh "$scratch/prefix"
same "skipped tests" "" "$(cat "$COMPQD_SKIPPED")"
