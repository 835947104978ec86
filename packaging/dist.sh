#!/bin/sh
# Usage: dist.sh binary|source. Packs into $target_dir/dist either a relocatable installation, or the .crate's files
# with every package that they are built from.
set -eu
. packaging/platform.sh

dist=$target_dir/dist
case $1 in
    binary) name=compqd-$version-${triple:-$(uname -s | sed 's/_.*//' | tr '[:upper:]' '[:lower:]')-$(uname -m)} ;;
    source) name=compqd-$version-source ;;
    *) die "the archive is binary or source, not $1" ;;
esac
tree=$dist/$name
rm -rf "$tree"
mkdir -p "$tree"

if [ "$1" = binary ]; then
    sh packaging/install.sh install DESTDIR="$dist" prefix="/$name" relocatable=yes >/dev/null
else
    sh packaging/cargo.sh package --locked --allow-dirty --no-verify
    tar -xzf "$target_dir/package/compqd-$version.crate" -C "$tree" --strip-components 1
    mkdir "$tree/.cargo"
    # Cargo prints the settings that make it use the copies.
    (cd "$tree" && sh packaging/cargo.sh vendor --locked --respect-source-config >vendor.toml)
    mv "$tree/vendor.toml" "$tree/.cargo/config.toml"
fi

# Unpacked by root, the files would otherwise belong to whoever has the builder's user id.
if tar --version 2>/dev/null | grep -q GNU; then
    set -- --owner=0 --group=0
else
    set -- --uid 0 --gid 0
fi
(cd "$dist" && tar "$@" --numeric-owner -czf "$name.tar.gz" "$name")
rm -rf "$tree"
echo "$tree.tar.gz"
