# shellcheck shell=bash
# Finds Maven and a JDK 25, whatever the default java is, and exports JAVA_HOME. Needs $root, which must suit them.

# shellcheck source=scripts/start/folder.sh
. "${root:?}/scripts/start/folder.sh"
require_usable_folder "$root"
case $root in
    *\\* | *[[:cntrl:]]*) refuse_folder "$root" "the build cannot work below a name with a backslash or a control character" ;;
esac

is_jdk_25() {
    [ -x "$1/bin/javac" ] && grep -qs '^JAVA_VERSION="25[".]' "$1/release"
}

find_jdk() {
    local candidate javac
    javac=$(readlink -f "$(command -v javac)" 2>/dev/null || true)
    if [ -n "${PENTO_JDK:-}" ]; then
        set -- "$PENTO_JDK"
    else
        set -- "${JAVA_HOME:-}" "${javac%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/* /opt/java/* \
            "${HOME:-}"/.jdks/* "${HOME:-}"/.sdkman/candidates/java/* \
            /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
            "${PROGRAMFILES:-/nonexistent}"/*/jdk-25*
    fi
    for candidate; do
        if is_jdk_25 "$candidate"; then
            export JAVA_HOME=$candidate
            return
        fi
    done
    echo "pento: building needs a JDK 25, and none was found${PENTO_JDK:+ at $PENTO_JDK}." >&2
    echo "Install Eclipse Temurin 25 or your system's OpenJDK 25 package (such as openjdk-25-jdk)." >&2
    echo "If it is in an unusual place, set JAVA_HOME or PENTO_JDK to its folder." >&2
    exit 2
}

find_jdk
if ! command -v mvn >/dev/null; then
    echo "pento: building needs Apache Maven; install your system's maven package." >&2
    exit 2
fi
