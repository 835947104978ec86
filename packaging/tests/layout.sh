#!/bin/sh
# What `make install` writes and `make uninstall` removes.
set -eu
. packaging/tests/common.sh

# CARGO=false stands for a root who has no Rust.
run_make() { ${MAKE:-make} CARGO=false DESTDIR="$scratch/dest dir" PREFIX=/opt/qd LIBDIR=lib/arch "$@"; }
listing() { (cd "$root" && find . ! -type d | sed 's|^\./||' | LC_ALL=C sort); }
root="$scratch/dest dir/opt/qd"
lib=$root/lib/arch

(umask 077 && quietly run_make install && quietly run_make install)
if [ $format = pe ]; then dynamic=bin/$shared; else dynamic="lib/arch/$shared lib/arch/$soname"; fi
examples=$(find examples_c bindings/fortran/example -type f -name '[!.]*.*' | sed 's|.*/|share/doc/compqd/examples/|')
# shellcheck disable=SC2086
same "installed files" "$(printf '%s\n' include/compqd.h include/compqd.f90 include/compqd77.f90 \
    include/compqd_toms.f90 $dynamic "lib/arch/$link_name" $examples \
    lib/arch/libcompqd.a lib/arch/libcompqd-static.a lib/arch/pkgconfig/compqd.pc lib/arch/pkgconfig/compqd-static.pc \
    lib/arch/cmake/compqd/compqd-config.cmake lib/arch/cmake/compqd/compqd-config-version.cmake \
    share/doc/compqd/LICENSE-APACHE share/doc/compqd/LICENSE-MIT | LC_ALL=C sort)" "$(listing)"
same "files that others cannot read" "" "$(find "$root" ! -type l ! -perm -004)"
same "DESTDIR or unfilled names" "" "$(grep -r -E 'dest.* dir|@[A-Z_]+@' "$lib/pkgconfig" "$lib/cmake")"
same "pkg-config's prefix" prefix=/opt/qd "$(grep '^prefix=' "$lib/pkgconfig/compqd.pc")"
if [ $format = elf ]; then
    same "links" "$soname $shared" "$(readlink "$lib/$link_name") $(readlink "$lib/$soname")"
    same "SONAME" "$soname" "$(objdump -p "$lib/$shared" | awk '$1 == "SONAME" { print $2 }')"
fi
echo "ok: make install with DESTDIR and LIBDIR, and without cargo"

touch "$root/include/other.h" "$lib/libcompqd.so.99"
quietly run_make uninstall
quietly run_make uninstall
same "files left" "$(printf '%s\n' include/other.h lib/arch/libcompqd.so.99)" "$(listing)"
same "folders left" "" "$(find "$root" -type d -name compqd)"
echo "ok: make uninstall"

for outside in /usr/lib64 ../lib; do
    same "refusals of LIBDIR=$outside" 1 "$(run_make install LIBDIR=$outside 2>&1 | grep -c 'LIBDIR must be')"
done
echo "ok: a LIBDIR outside the prefix is refused"

# shellcheck disable=SC2016
set -- prefix=/usr 'libdir=$(prefix)/lib64/' includedir=/opt/include docdir=/usr/doc
root="$scratch/dest dir"
rm -rf "$root"
quietly run_make install "$@"
same "files under GNU's folders" "$(printf '%s\n' opt/include/compqd.h usr/doc/LICENSE-MIT usr/lib64/libcompqd.a)" \
    "$(listing | grep -e '/compqd\.h$' -e MIT -e '/libcompqd\.a$')"
for name in compqd compqd-static; do
    same "folders of $name.pc" "prefix=/usr libdir=\${prefix}/lib64 includedir=/opt/include" \
        "$(grep '^[a-z]*=' "$root/usr/lib64/pkgconfig/$name.pc" | paste -s -d ' ' -)"
done
quietly run_make uninstall "$@"
same "files left under GNU's folders" "" "$(listing)"

quietly run_make install DESTDIR= prefix="$scratch/a" libdir="$scratch/b/lib" includedir="$scratch/c"
sh packaging/tests/cmake.sh "$scratch/b" C
echo "ok: prefix, libdir and includedir, each in a place of its own"

prefix="$scratch/my libraries"
quietly run_make install DESTDIR= PREFIX="$prefix" LIBDIR="$prefix/lib"
sh packaging/tests/cmake.sh "$prefix" C
if needs "linking with pkg-config" pkg-config; then
    enter_user_project
    flags=$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs compqd-static)
    check_link_line "cc main.c -o main $flags" static
fi
echo "ok: a prefix with spaces"
