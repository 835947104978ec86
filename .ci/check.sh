#!/usr/bin/env bash
# `make check`, which includes the programs built against the tarball. Only Julia may be skipped: Debian has none.
set -euo pipefail

COMPQD_VALGRIND=1 make check
if [[ ! -f target/skipped.txt ]] || grep -v '^Julia ' target/skipped.txt; then
    echo "make check skipped more than Julia" >&2
    exit 1
fi
make demo
