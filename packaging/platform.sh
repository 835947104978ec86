# shellcheck shell=sh disable=SC2034
# The version, and what this system calls the libraries. Sourced from the top of the checkout; needs no Rust.

version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml | head -n 1)
major=${version%%.*}
target_dir=${CARGO_TARGET_DIR:-target}
stage=$target_dir/install/stage

# shared is the file, soname the name that programs record, and link_name the one that -lcompqd finds.
case $(uname -s) in
    Darwin)
        format=macho
        shared=libcompqd.$version.dylib soname=libcompqd.$major.dylib link_name=libcompqd.dylib
        ;;
    MINGW* | MSYS*)
        format=pe
        shared=compqd.dll soname=compqd.dll link_name=libcompqd.dll.a
        ;;
    *)
        format=elf
        shared=libcompqd.so.$version soname=libcompqd.so.$major link_name=libcompqd.so
        ;;
esac

die() {
    echo "$0: $*" >&2
    exit 1
}

# The names of the functions that the header declares, sorted, one a line.
header_functions() {
    sed -n 's/^[a-z][a-z0-9_ ]*[ *]\(comp[a-z0-9_]*\)(.*/\1/p' include/compqd.h | LC_ALL=C sort
}
