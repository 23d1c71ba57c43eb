#!/bin/bash
# Runs make, with these arguments, on the committed code in a new Debian 13 root. It needs root.
set -euo pipefail

root=${DEBIAN_ROOT:-/var/tmp/corridor-review-trixie}
command -v debootstrap >/dev/null || apt-get install -qy debootstrap
[[ -x $root/usr/bin/make ]] || debootstrap --include=git,make,ca-certificates trixie "$root"
mountpoint -q "$root/proc" || { mount -t proc proc "$root/proc" && trap 'umount "$root/proc"' EXIT; }
# Behind a proxy, the new root must trust what this machine trusts.
cp -r /usr/local/share/ca-certificates "$root/usr/local/share/"
chroot "$root" update-ca-certificates >/dev/null
rm -rf "$root/checkout"
git clone -q "$(dirname "$0")/.." "$root/checkout"
chroot "$root" env LANG=C.UTF-8 make -C /checkout "$@"
