#!/bin/sh
# Usage: install.sh install|uninstall DESTDIR PREFIX LIBDIR [relocatable]
# Installs what build.sh staged, or removes it. With `relocatable`, the pkg-config files find the prefix from
# their own place, as the CMake package always does.
set -eu
. packaging/platform.sh
umask 022

action=$1 destdir=$2 prefix=$3 libdir=$4 relocatable=${5:-}
case $prefix in
    /* | [A-Za-z]:/* | "") ;;
    \~ | \~/*) prefix=$HOME${prefix#?} ;;
    *) prefix=$PWD/$prefix ;;
esac
prefix=${prefix%/}
libdir=${libdir#"$prefix"/}
libdir=${libdir%/}
case /$libdir/ in
    *//* | */./* | */../* | *[!A-Za-z0-9_./+-]*) die "LIBDIR must be a plain path below PREFIX, such as lib64" ;;
esac
root=$destdir$prefix

# Calls `$1 HOW SOURCE PATH` for everything that is installed, with PATH relative to the prefix.
each_file() {
    $1 copy include/compqd.h include/compqd.h
    $1 copy bindings/fortran/src/compqd.f90 include/compqd.f90
    $1 copy "$stage/libcompqd.a" "$libdir/libcompqd.a"
    if [ $format = pe ]; then
        $1 program "$stage/$shared" "bin/$shared"
        $1 copy "$stage/$link_name" "$libdir/$link_name"
    else
        $1 program "$stage/$shared" "$libdir/$shared"
        $1 link "$shared" "$libdir/$soname"
        $1 link "$soname" "$libdir/$link_name"
    fi
    for name in compqd.pc compqd-static.pc; do
        $1 fill "packaging/$name.in" "$libdir/pkgconfig/$name"
    done
    for name in compqd-config.cmake compqd-config-version.cmake; do
        $1 fill "packaging/$name.in" "$libdir/cmake/compqd/$name"
    done
    for name in LICENSE-APACHE LICENSE-MIT; do
        $1 copy $name share/doc/compqd/$name
    done
}

fill() {
    up=$(echo "$libdir" | sed 's|[^/][^/]*|..|g')
    if [ -n "$relocatable" ]; then
        pc_prefix="\${pcfiledir}/../$up"
    else
        # Quoted first for pkg-config, then for the sed below.
        pc_prefix=$(printf '%s\n' "$prefix" | sed -e "s/[ #']/\\\\&/g" -e 's/[\\&|]/\\&/g')
    fi
    system_libs=$(cat "$stage/system-libs")
    sed -e "s|@VERSION@|$version|g" -e "s|@MAJOR@|$major|g" -e "s|@LIBDIR@|$libdir|g" -e "s|@UP@|$up|g" \
        -e "s|@SHARED@|$shared|g" -e "s|@SONAME@|$soname|g" -e "s|@LINK_NAME@|$link_name|g" \
        -e "s|@SYSTEM_LIBS@|$system_libs|g" -e "s|@SYSTEM_LIB_LIST@|$(echo "$system_libs" | tr ' ' ';')|g" \
        -e "s|@PREFIX@|$pc_prefix|g" "$1"
}

put() {
    mkdir -p "$(dirname "$root/$3")"
    # Writing over a library in place would crash the programs that have it loaded.
    rm -f "$root/$3"
    case $1 in
        copy) install -m 644 "$2" "$root/$3" ;;
        program) install -m 755 "$2" "$root/$3" ;;
        link) ln -s "$2" "$root/$3" ;;
        fill) fill "$2" >"$root/$3" ;;
    esac
    printf 'installed %s\n' "$root/$3"
}

remove() {
    if [ -e "$root/$3" ] || [ -L "$root/$3" ]; then
        rm -f "$root/$3"
        printf 'removed %s\n' "$root/$3"
    fi
}

case $action in
    install)
        each_file put
        if [ -z "$destdir" ] && [ $format = elf ]; then
            printf 'Run ldconfig if %s is a system folder; otherwise link with -Wl,-rpath.\n' "$root/$libdir"
        fi
        ;;
    uninstall)
        each_file remove
        for folder in "$root/$libdir/cmake/compqd" "$root/share/doc/compqd"; do
            if [ -d "$folder" ] && [ -z "$(ls -A "$folder")" ]; then
                rmdir "$folder"
            fi
        done
        ;;
    *) die "the action is install or uninstall, not $action" ;;
esac
