#!/bin/sh
# Usage: cmake.sh PREFIX LANGUAGE... Builds the CMake projects of docs/install.md against that installation.
set -eu
. packaging/tests/common.sh
needs "linking with CMake" cmake || exit 0
export CMAKE_PREFIX_PATH="$1"
package=$(cd "$1/lib/cmake/compqd" && pwd -P)
export PKG_CONFIG_PATH="$1/lib/pkgconfig"
shift
enter_user_project
snippet "Linking with CMake" cmake 1 >C.txt
sed 's/(main C)/(main CXX)/; s/main\.c)/main.cpp)/' C.txt >C++.txt
snippet "Linking with CMake" cmake 2 >Fortran.txt
# CMake fails if a source file does not exist, even one that is not built.
# shellcheck disable=SC2016
echo 'add_library(legacy EXCLUDE_FROM_ALL "${compqd_FORTRAN77_SOURCE}" "${compqd_TOMS_SOURCE}")' >>Fortran.txt

for language; do
    has_compiler "$language" || continue
    cp "$language.txt" CMakeLists.txt
    check_targets "$language"
    found=$(sed -n 's/^compqd_DIR:PATH=//p' "$language/CMakeCache.txt")
    same "the package found" "$package" "$(cd "$found" && pwd -P)"
    echo "ok: CMake, $language, shared and static"
done

if needs "CMake's FindPkgConfig" pkg-config; then
    sed -e 's/^find_package.*/find_package(PkgConfig REQUIRED)\
pkg_check_modules(qd REQUIRED IMPORTED_TARGET compqd-static)/' -e 's/compqd::compqd/PkgConfig::qd/' C.txt >CMakeLists.txt
    rm -f C/main
    check_project C static
    echo "ok: compqd-static through CMake's FindPkgConfig"
fi

# finds REQUEST [OPTION]: whether find_package accepts this release.
finds() {
    printf 'cmake_minimum_required(VERSION 3.13)\nproject(p NONE)\nfind_package(compqd %s REQUIRED)\n' "$1" \
        >CMakeLists.txt
    shift
    rm -rf versions
    if cmake -S . -B versions "$@" >/dev/null 2>&1; then echo yes; else echo no; fi
}
for request in "" "$major" "$version EXACT"; do
    same "find_package(compqd $request)" yes "$(finds "$request")"
done
for request in "$major.999" "$((major + 1))"; do
    same "find_package(compqd $request)" no "$(finds "$request")"
done
if [ "$(getconf LONG_BIT)" = 64 ]; then wrong=4; else wrong=8; fi
for request in "" "$version"; do
    same "find_package(compqd $request) with $wrong-byte pointers" no "$(finds "$request" -DCMAKE_SIZEOF_VOID_P=$wrong)"
done
echo "ok: CMake version requests and pointer sizes"
