#!/bin/sh
# Usage: prefix.sh PREFIX. Every test that applies to a finished installation.
set -eu
sh packaging/tests/isolation.sh "$1"
sh packaging/tests/link_lines.sh "$1"
sh packaging/tests/cmake.sh "$1" C C++ Fortran
