#!/bin/sh
# With no cargo, or one too old, make says what to install.
set -eu
. packaging/tests/common.sh
needed=$(manifest rust-version)

# refuses TARGET PROBLEM
refuses() {
    ! ${MAKE:-make} "$1" CARGO="$scratch/cargo" CARGO_TARGET_DIR="$scratch/target" >"$scratch/log" 2>&1 ||
        die "make $1 succeeded, though cargo $2"
    grep -q "needs Rust $needed or later, but .* $2" "$scratch/log" || die "make $1 said: $(cat "$scratch/log")"
}

pretend() {
    printf '#!/bin/sh\necho "cargo %s"\n' "$1" >"$scratch/cargo"
    chmod +x "$scratch/cargo"
}

for target in all demo check install dist-source; do
    refuses $target "does not run"
done
for old in 1.65 1.9; do
    pretend $old.0
    refuses all "is version $old"
done
for recent in "$needed.0" "1.100.0-nightly (0123abc 2027-01-01)" 2.0.0; do
    pretend "$recent"
    quietly "${MAKE:-make}" release CARGO="$scratch/cargo"
done
echo "ok: make names the Rust that it needs"
