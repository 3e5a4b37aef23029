#!/usr/bin/env bash
# Builds target/app: the jars, a Java runtime that takes the Graal compiler, and an AOT cache for a quick start.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd -P)
cd "$root"
. scripts/app.sh
. scripts/jdk.sh

# Without the JDK's own, empty jdk.graal.compiler, so that the real one can sit on the ordinary module path.
runtime_modules=java.base,java.logging,java.management,java.sql,jdk.internal.vm.ci,jdk.jfr,jdk.management,jdk.net,jdk.unsupported
log=$root/target/build.log

take_lock() {
    if command -v flock >/dev/null; then
        exec 9>target/build.lock
        flock 9
        return
    fi
    until ln -s $$ target/build.pid 2>/dev/null; do
        kill -0 "$(readlink target/build.pid)" 2>/dev/null || rm -f target/build.pid
        sleep 1
    done
    trap 'rm -f target/build.pid' EXIT
}

logged() {
    "$@" >"$log" 2>&1 9>&- || { grep -v '^.\{0,8\}\[INFO' "$log" | head -60; echo "pento: the build failed; see $log"; exit 2; }
}

link_runtime() {
    local recipe
    recipe="$runtime_modules $(cat "$JAVA_HOME/release")"
    [ "$(cat "$app/runtime/recipe" 2>/dev/null)" = "$recipe" ] && return
    rm -rf "$app/runtime"
    logged "$JAVA_HOME/bin/jlink" --add-modules "$runtime_modules" --no-header-files --no-man-pages --output "$app/runtime"
    echo "$recipe" >"$app/runtime/recipe"
}

# The suffix of this platform's LWJGL jars. Those for Windows are kept too, for pento.cmd.
natives() {
    case "$(uname -s) $(uname -m)" in
        'Darwin arm64') echo macos-arm64 ;;
        Darwin*) echo macos ;;
        'Linux aarch64') echo linux-arm64 ;;
        'Linux arm'*) echo linux-arm32 ;;
        Linux*) echo linux ;;
        *) echo windows ;;
    esac
}

# Replaces files and never overwrites them, since a running pento has them open.
copy_jars() {
    rm -rf "${app:?}"/{pento.aot,lib,modules,bin}
    mkdir -p "$app/lib" "$app/modules" "$app/bin"
    cp launcher/target/quick/launcher-*[0-9].jar "$app/lib"
    local jar platform
    platform=$(natives)
    while IFS= read -r -d : jar || [ -n "$jar" ]; do
        case $jar in
            */org/graalvm/*) cp "$jar" "$app/modules" ;;
            */lwjgl*-natives-"$platform".jar | */lwjgl*-natives-windows.jar) cp "$jar" "$app/lib" ;;
            */lwjgl*-natives-*) ;;
            *) cp "$jar" "$app/lib" ;;
        esac
    done <launcher/target/quick/classpath.txt
    # The AOT cache is valid for one order of jars, which a wildcard would leave to the file system.
    (cd "$app/lib" && echo 'Class-Path: ' && printf '  %s\n' *.jar) >target/manifest.txt
    logged "$JAVA_HOME/bin/jar" --create --file "$app/lib/pento.jar" --manifest target/manifest.txt
    cp scripts/start/* "$app/bin"
    ln -sfn ../../examples "$app/examples"
}

# Truffle unpacks a native library at its first start, and has no compiler if it cannot; a package may be read-only.
unpack_resources() {
    logged "$app/bin/pento" --version
}

train_cache() {
    [ "${PENTO_AOT:-on}" = off ] && return
    if PENTO_TRAIN="$app/pento.aot.new" "$app/bin/pento" >"$log" 2>&1 9>&- && [ -f "$app/pento.aot.new" ]; then
        mv "$app/pento.aot.new" "$app/pento.aot"
        touch "$app/pento.aot.made"
    else
        echo "pento: no start-up cache could be made, so starting will be slower; see $log"
    fi
}

mkdir -p "$app"
take_lock
app_is_current && exit
echo "pento: building, which takes about a minute the first time"
rm -f "$app/built"
echo "$root" >"$app/building"
logged mvn --batch-mode -Dquick -Dmaven.test.skip --projects launcher --also-make package
link_runtime
copy_jars
unpack_resources
train_cache
mv "$app/building" "$app/built"
