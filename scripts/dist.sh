#!/usr/bin/env bash
# Packs target/app, with the examples, the docs and the licences, as target/pento-VERSION-PLATFORM.tar.gz, and prints that path.
set -euo pipefail
cd -P "$(dirname "$0")/.."
root=$PWD
. scripts/app.sh
. scripts/jdk.sh
. scripts/platform.sh

# Few jars hold the text of their licence, so the texts come from CycloneDX's copy of the SPDX list.
write_licenses() {
    local version=10.2.1 texts
    texts=target/cyclonedx-core-java-$version.jar
    [ -f "$texts" ] || mvn --batch-mode --quiet --non-recursive dependency:copy \
        "-Dartifact=org.cyclonedx:cyclonedx-core-java:$version" -DoutputDirectory=target >&2
    bundled_jars launcher/target/quick/classpath.txt | grep -av '/target/quick/[^/]*$' >"$stage/libraries.txt"
    "$JAVA_HOME/bin/java" scripts/Licenses.java "$stage/libraries.txt" scripts/licenses.txt "$texts" "$1"
}

version=$(./pento --version | sed -n '1s/^pento //p')
bash scripts/web.sh >&2
name=pento-$version-$system-$(uname -m)
stage=$(mktemp -d target/dist.XXXXXX)
trap 'rm -rf "$root/$stage"' EXIT
mkdir "$stage/$name"

cp -pR "$app/bin" "$app/lib" "$app/modules" "$app/resources" "$app/runtime" README.md docs editors examples "$stage/$name"
mkdir "$stage/$name/web"
cp -p "$app/web/page.html" "$app"/web/*.js "$stage/$name/web"
write_licenses "$stage/$name/licenses"
echo "$name $(date -u +%Y-%m-%dT%H:%M:%SZ)" >"$stage/$name/package-id"
rm -rf "$stage/$name"/examples/*/target "$stage/$name"/examples/*/*.dat
# Truffle unpacks its native library for its owner alone, and without that another user would have no compiler.
chmod -R u+w,go=rX "$stage/$name"
tar -C "$stage" -cf - "$name" | gzip --fast >"$stage/$name.tar.gz"
mv "$stage/$name.tar.gz" target
echo "$root/target/$name.tar.gz"
