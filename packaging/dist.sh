#!/bin/sh
# Packs a relocatable installation into $target_dir/dist.
set -eu
. packaging/platform.sh

name=compqd-$version-$(uname -s | sed 's/_.*//' | tr '[:upper:]' '[:lower:]')-$(uname -m)
dist=$target_dir/dist
rm -rf "${dist:?}/$name"
sh packaging/install.sh install "$dist" "/$name" lib relocatable >/dev/null

# Unpacked by root, the files would otherwise belong to whoever has the builder's user id.
if tar --version 2>/dev/null | grep -q GNU; then
    set -- --owner=0 --group=0
else
    set -- --uid 0 --gid 0
fi
(cd "$dist" && tar "$@" --numeric-owner -czf "$name.tar.gz" "$name")
rm -rf "${dist:?}/$name"
echo "$dist/$name.tar.gz"
