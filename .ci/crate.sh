#!/usr/bin/env bash
# The .crate builds and installs by itself.
set -euo pipefail
. packaging/tests/common.sh

cargo package --locked --allow-dirty --no-verify
tar -xzf "$target_dir/package/compqd-$version.crate" -C "$scratch"
env -u CARGO_TARGET_DIR make -C "$scratch/compqd-$version" install PREFIX="$scratch/prefix"
sh packaging/tests/link_lines.sh "$scratch/prefix"
