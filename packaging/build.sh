#!/bin/sh
# Builds the libraries for installation, into $stage. They have a target folder of their own, because with a
# SONAME the library in target/release could not be loaded from there.
set -eu
. packaging/platform.sh

cargo=${CARGO:-cargo}
built=$target_dir/install/release
command -v "${cargo%% *}" >/dev/null ||
    die "cargo is not on the PATH. Install Rust, or run make without sudo before make install."

compile() {
    mkdir -p "$built"
    # rustc writes native-libs only when it runs, so the file stays with cargo's own output.
    $cargo rustc --locked --release --lib --crate-type cdylib,staticlib --target-dir "$target_dir/install" \
        -- --print "native-static-libs=$(cd "$built" && pwd)/native-libs" "$@"
}

# Cargo's archive defines the Rust runtime, and copies of cbrt, fmod and other libm functions, as global symbols.
# A partial link binds the library to its own copies; then all but the header's functions can be made local.
# The arguments are further options for the linker.
link_partially() {
    while read -r symbol; do
        set -- "$@" -u "$symbol"
    done <"$stage/exports"
    ${CC:-cc} -r -nostdlib -o "$stage/compqd.o" "$@" "$built/libcompqd.a"
}

rm -rf "$stage"
mkdir -p "$stage"
case $format in
    elf)
        compile -C "link-arg=-Wl,-soname,$soname"
        cp "$built/libcompqd.so" "$stage/$shared"
        header_functions >"$stage/exports"
        link_partially -Wl,--gc-sections
        # Section groups are merged by name even when their symbols are local, so another Rust library's would
        # displace ours. Embedded bitcode would show the old symbols to a linker plugin.
        ${OBJCOPY:-objcopy} --keep-global-symbols="$stage/exports" --strip-debug \
            -R .group -R .llvmbc -R .llvmcmd -R .llvm_addrsig "$stage/compqd.o"
        ${AR:-ar} rcs "$stage/libcompqd.a" "$stage/compqd.o"
        ;;
    macho)
        compile -C "link-arg=-Wl,-install_name,@rpath/$soname,-current_version,${version%%-*}"
        cp "$built/libcompqd.dylib" "$stage/$shared"
        header_functions | sed 's/^/_/' >"$stage/exports"
        link_partially "-Wl,-exported_symbols_list,$stage/exports"
        ${AR:-ar} rcs "$stage/libcompqd.a" "$stage/compqd.o"
        ;;
    pe)
        compile
        [ -f "$built/$link_name" ] || die "make install needs a Rust toolchain for MinGW, not for MSVC"
        # COFF has no dependable partial link, so the archive is cargo's own.
        cp "$built/$shared" "$built/$link_name" "$built/libcompqd.a" "$stage"
        ;;
esac

# The compiler driver adds libc and the unwinder itself, and naming libgcc_s would rule out cc -static.
tr ' ' '\n' <"$built/native-libs" | grep -v -x -e -lc -e -lgcc_s -e -lSystem | paste -s -d ' ' - \
    >"$stage/system-libs"
touch "$stage/complete"
