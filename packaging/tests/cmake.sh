#!/bin/sh
# Usage: cmake.sh PREFIX. Builds the CMake projects of docs/install.md against that installation.
set -eu
. packaging/tests/common.sh
needs "linking with CMake" cmake || exit 0
prefix=$1
enter_user_project
snippet "Linking with CMake" cmake 1 >C.txt
sed 's/(main C)/(main CXX)/; s/main\.c)/main.cpp)/' C.txt >C++.txt
snippet "Linking with CMake" cmake 2 >Fortran.txt

# check_project FOLDER shared|static
check_project() {
    quietly cmake -S . -B "$1" -DCMAKE_PREFIX_PATH="$prefix"
    found=$(sed -n 's/^compqd_DIR:PATH=//p' "$1/CMakeCache.txt")
    same "the package found" "$(cd "$prefix/lib/cmake/compqd" && pwd -P)" "$(cd "$found" && pwd -P)"
    quietly cmake --build "$1"
    check_program "$1/main" "$2"
    echo "ok: CMake, $1, $2"
}

for language in C C++ Fortran; do
    has_compiler $language || continue
    cp $language.txt CMakeLists.txt
    check_project $language shared
    sed 's/compqd::compqd/compqd::static/' $language.txt >CMakeLists.txt
    rm $language/main
    check_project $language static
done

# finds REQUEST: whether find_package accepts this release.
finds() {
    printf 'cmake_minimum_required(VERSION 3.13)\nproject(p NONE)\nfind_package(compqd %s REQUIRED)\n' "$1" \
        >CMakeLists.txt
    rm -rf versions
    if cmake -S . -B versions -DCMAKE_PREFIX_PATH="$prefix" >/dev/null 2>&1; then echo yes; else echo no; fi
}
for request in "" "$major" "$version EXACT"; do
    same "find_package(compqd $request)" yes "$(finds "$request")"
done
for request in "$major.999" "$((major + 1))"; do
    same "find_package(compqd $request)" no "$(finds "$request")"
done
echo "ok: CMake version requests"
