#!/bin/sh
# `make check-wine`: builds for Windows with MinGW, runs the C tests under Wine against both libraries, and compares
# the digest with this system's. Debian has no Rust runtime for Windows to match rustc-web, so that is built too.
set -eu
. packaging/tests/common.sh

windows=x86_64-pc-windows-gnu
gcc=x86_64-w64-mingw32-gcc
runtime=/usr/lib/rustlib/src/rust/library
for file in /usr/bin/cargo /usr/bin/rustc /usr/bin/$gcc /usr/bin/wine $runtime; do
    [ -e "$file" ] || die "$file is missing. On Debian 12, run
    apt-get install --no-install-recommends rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64-win32 wine wine64"
done
mkdir -p "$target_dir/wine"
work=$(cd "$target_dir/wine" && pwd)
built=$work/$windows/release

# Debian's tools are named in full, since rustup's come first on the PATH. RUSTC_BOOTSTRAP allows -Zbuild-std.
debian() {
    env -u CC -u CFLAGS -u AR -u RUSTFLAGS RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 "$@"
}
# -Zbuild-std leaves out two start-up objects, which the linker then looks for in its library folders.
for object in rsbegin rsend; do
    debian /usr/bin/rustc --target $windows -O --emit obj $runtime/rtstartup/$object.rs -o "$work/$object.o"
done
debian /usr/bin/cargo build --release --locked --target $windows --target-dir "$work" -Zbuild-std=std,panic_unwind \
    --config "target.$windows.rustflags=['-L', '$work']"

# The overrides keep Wine from offering downloads and from adding menu entries.
export WINEPREFIX="$work/prefix" WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=
cp "$built/compqd.dll" "$scratch"
cc -std=c11 -O1 -Iinclude c_tests/digest.c c_tests/support/*.c -o "$scratch/digest" \
    "$release/libcompqd.a" -lpthread -lm -ldl
cd "$scratch"
quietly wine wineboot
$gcc -shared "$top/packaging/tests/bcryptprimitives.c" -o bcryptprimitives.dll

compile() {
    $gcc -std=c11 -O1 -Wall -Wextra -Wpedantic -Werror -I"$top/include" "$@"
}
compile -c "$top"/c_tests/support/*.c "$top/packaging/tests/mingw_fenv.c"

# link SOURCE: makes shared.exe and static.exe. -static is for MinGW's own thread library.
link() {
    set -- "$1" ./*.o -static -Wl,--wrap=fesetenv
    compile "$@" -o shared.exe "$built/libcompqd.dll.a" -lpthread &&
        compile "$@" -o static.exe "$built/libcompqd.a" -lpthread -lntdll -luserenv -lws2_32 -ldbghelp
}

passed=0 failed=0 skipped=0
# report TEST STATUS, with the test's output in the file `printed`.
report() {
    if [ "$2" = 77 ]; then
        skipped=$((skipped + 1)) && echo "skipped: $1: $(cat printed)"
    elif [ "$2" = 0 ] && [ ! -s printed ]; then
        passed=$((passed + 1)) && echo "ok: $1"
    else
        failed=$((failed + 1)) && echo "FAILED: $1, with status $2" && cat printed
    fi
}

for source in "$top"/c_tests/*.c; do
    name=$(basename "$source" .c)
    case $name in
        # As in tests/c_programs/suite.rs, these are not tests of the library by themselves.
        digest | guard | unfused_fma) continue ;;
        allocations | lengths | memory_cap)
            echo "it needs mmap, setrlimit or a replaceable malloc" >printed
            report "$name" 77
            continue
            ;;
    esac
    link "$source" >printed 2>&1 || { report "building $name" 1 && continue; }
    for kind in shared static; do
        status=0
        wine $kind.exe >printed 2>&1 || status=$?
        report "$name, $kind" $status
    done
done

link "$top/c_tests/digest.c"
for isa in scalar avx2 avx512; do
    export COMPQD_ISA=$isa
    ./digest >expected
    for kind in shared static; do
        status=0
        wine $kind.exe | tr -d '\r' | diff expected - >printed || status=$?
        report "$(($(wc -l <expected) - 1)) digests on $(head -n 1 expected), $kind" $status
    done
done
echo "$passed passed, $failed failed, $skipped skipped"
[ $failed = 0 ]
