#!/bin/sh
# A cargo whose `build` only copies the libraries from $COMPQD_PREBUILT. common.sh sets it up.
set -eu
# shellcheck disable=SC2086
[ "$1" = build ] || exec $COMPQD_REAL_CARGO "$@"
. packaging/platform.sh

mkdir -p "$release"
cp -p "$COMPQD_PREBUILT"/*compqd.* "$release"
