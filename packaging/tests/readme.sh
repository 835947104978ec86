#!/bin/sh
# Builds the README's program with the README's link line, against the uninstalled release library.
set -eu
. packaging/tests/common.sh

# block LANGUAGE: the README's first block in that language.
block() {
    awk -v fence="\`\`\`$1" '/^```/ { inside = ($0 == fence && !seen++); next } inside' "$top/README.md"
}

cd "$scratch"
ln -s "$top/include" include
ln -s "${release%/release}" target
block c >main.c
quietly eval "$(block sh)"
same "output of the README's program" "$(block text)" "$(./main)"
echo "ok: $(block sh)"
