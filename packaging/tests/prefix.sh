#!/bin/sh
# Usage: prefix.sh PREFIX. Every test that applies to a finished installation.
set -eu
for test in isolation link_lines cmake; do
    sh packaging/tests/$test.sh "$1"
done
