#!/bin/sh
# Usage: fpm.sh REPOSITORY PREFIX. Builds fpm projects against that installation, which `fpm install` must not harm.
set -eu
. packaging/tests/common.sh
repository=$1 prefix=$2
export LIBRARY_PATH="$prefix/lib" LD_LIBRARY_PATH="$prefix/lib"
same "versions in fpm's manifests" "version = \"$version\"" "$(grep -h '^version' fpm.toml bindings/fortran/fpm.toml | uniq)"
enter_user_project
mkdir app
mv main.f90 app

check_dependency() {
    rm -rf bin
    quietly fpm install --prefix .
    check_program bin/main shared
    echo "ok: fpm, $(tail -n 1 fpm.toml)"
}
snippet "Linking with fpm" toml 1 | sed "s|URL|$repository|" >fpm.toml
check_dependency
mv build/dependencies/compqd-fortran clone
rm -rf build
printf 'name = "main"\n[dependencies]\ncompqd = { path = "clone/bindings/fortran" }\n' >fpm.toml
check_dependency

cp "$prefix/lib/libcompqd.a" before.a
(cd clone && quietly fpm install --prefix "$prefix")
[ -f "$prefix/include/compqd.mod" ] || die "fpm did not install the module"
# This one has nothing to install, which fpm calls an error.
(cd clone/bindings/fortran && fpm install --prefix "$prefix" >/dev/null 2>&1) || true
cmp before.a "$prefix/lib/libcompqd.a" || die "fpm install overwrote libcompqd.a"
echo "ok: fpm install leaves libcompqd.a alone"
