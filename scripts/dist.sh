#!/usr/bin/env bash
# Packs target/app, with the examples and the docs, as target/pento-VERSION-PLATFORM.tar.gz, and prints that path.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd -P)
cd "$root"
. scripts/app.sh

version=$(./pento --version | sed -n '1s/^pento //p')
name=pento-$version-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m)
stage=$(mktemp -d target/dist.XXXXXX)
trap 'rm -rf "$root/$stage"' EXIT
mkdir "$stage/$name"

cp -pR "$app/bin" "$app/lib" "$app/modules" "$app/resources" "$app/runtime" README.md docs editors examples "$stage/$name"
echo "$name $(date -u +%Y-%m-%dT%H:%M:%SZ)" >"$stage/$name/package-id"
rm -rf "$stage/$name"/examples/*/target "$stage/$name"/examples/*/*.dat
# Truffle unpacks its native library for its owner alone, and without that another user would have no compiler.
chmod -R u+w,go=rX "$stage/$name"
tar -C "$stage" -cf - "$name" | gzip --fast >"$stage/$name.tar.gz"
mv "$stage/$name.tar.gz" target
echo "$root/target/$name.tar.gz"
