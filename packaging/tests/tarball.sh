#!/bin/sh
# The tarball from `make dist` works wherever it is unpacked.
set -eu
. packaging/tests/common.sh

quietly "${MAKE:-make}" --no-print-directory dist
tar -xzf "$(tail -n 1 "$scratch/log")" -C "$scratch"
mv "$scratch/compqd-$version"-* "$scratch/moved"
sh packaging/tests/prefix.sh "$scratch/moved"
