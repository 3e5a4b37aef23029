#!/usr/bin/env bash
# Builds target/app: the jars, a Java runtime that takes the Graal compiler, and an AOT cache for a quick start.
set -euo pipefail
cd -P "$(dirname "$0")/.."
root=$PWD
. scripts/app.sh
. scripts/jdk.sh
. scripts/platform.sh
. scripts/steps.sh
. scripts/start/cache.sh

# Without the JDK's own, empty jdk.graal.compiler, so that the real one can sit on the ordinary module path.
runtime_modules=java.base,java.logging,java.management,java.sql,jdk.internal.vm.ci,jdk.jfr,jdk.management,jdk.net,jdk.unsupported

link_runtime() {
    local recipe
    recipe="$runtime_modules $(cat "$JAVA_HOME/release")"
    [ "$(cat "$app/runtime/recipe" 2>/dev/null)" = "$recipe" ] && return
    rm -rf "$app/runtime"
    logged "$JAVA_HOME/bin/jlink" --add-modules "$runtime_modules" --no-header-files --no-man-pages --output "$app/runtime"
    echo "$recipe" >"$app/runtime/recipe"
}

# Replaces files and never overwrites them, since a running pento has them open.
copy_jars() {
    rm -rf "${app:?}"/{pento.aot,pento.aot.made,pento.aot.lock,lib,modules,bin,examples}
    mkdir -p "$app/lib" "$app/modules" "$app/bin"
    cp launcher/target/quick/launcher-*[0-9].jar "$app/lib"
    local jar
    bundled_jars launcher/target/quick/classpath.txt | while IFS= read -r jar; do
        case ${jar#"$root"} in
            */org/graalvm/*) cp "$jar" "$app/modules" ;;
            *) cp "$jar" "$app/lib" ;;
        esac
    done
    # The AOT cache is valid for one order of jars, which a wildcard would leave to the file system.
    (cd "$app/lib" && echo 'Class-Path: ' && printf '  %s\n' *.jar) >target/manifest.txt
    logged "$JAVA_HOME/bin/jar" --create --file "$app/lib/pento.jar" --manifest target/manifest.txt
    cp scripts/start/* "$app/bin"
    (cd "$app" && ln -s ../../examples examples) # Git Bash makes a copy
}

# Truffle unpacks a native library at its first start, and has no compiler if it cannot; a package may be read-only.
unpack_resources() {
    logged "$app/bin/pento" --version
}

train_cache() {
    [ "${PENTO_AOT:-on}" = off ] && return
    home=$app cache=$app/pento.aot
    make_cache env >"$log" 2>&1 9>&- || echo "pento: no start-up cache could be made, so starting will be slower; see $log"
}

mkdir -p "$app"
take_lock
app_is_current && exit
echo "pento: building, which takes about a minute the first time"
rm -f "$app/built"
printf '%s\n' "$root" >"$app/building"
logged mvn --batch-mode -Dquick -Dmaven.test.skip --projects launcher --also-make package
link_runtime
copy_jars
unpack_resources
train_cache
mv "$app/building" "$app/built"
