#!/bin/sh
# Usage: subdirectory.sh [REPOSITORY]. Builds the CMake projects of docs/install.md that take compqd's sources: from
# this folder, or with FetchContent from a git repository.
set -eu
. packaging/tests/common.sh
needs "CMake's add_subdirectory" cmake || exit 0
use_prebuilt_libraries
enter_user_project

if [ $# = 0 ]; then
    ln -s "$top" compqd
    snippet "Building inside a CMake project" cmake 1 >CMakeLists.txt
    check_targets "my build"
    quietly cmake --install "my build" --prefix installed
    snippet "Linking with CMake" cmake 1 >CMakeLists.txt
    check_project found shared -DCMAKE_PREFIX_PATH="$scratch/installed"
    echo "ok: CMake's add_subdirectory, and its installation"
else
    snippet "Building inside a CMake project" cmake 2 | sed "s|URL|\"$1\"|; s|COMMIT|$(git -C "$1" rev-parse HEAD)|" \
        >CMakeLists.txt
    check_targets build
    echo "ok: CMake's FetchContent"
fi
