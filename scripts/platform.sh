# shellcheck shell=bash
# What the build does differently on each system. On Windows it runs in Git Bash, MSYS2 or Cygwin.

case $(uname -s) in
    Darwin) system=darwin ;;
    MINGW* | MSYS* | CYGWIN*) system=windows ;;
    *) system=$(uname -s | tr '[:upper:]' '[:lower:]') ;;
esac

# The suffix of this platform's LWJGL jars.
natives() {
    case "$system $(uname -m)" in
        'darwin arm64') echo macos-arm64 ;;
        darwin*) echo macos ;;
        *' aarch64' | *' arm64') echo "$system-arm64" ;;
        'linux arm'*) echo linux-arm32 ;;
        *) echo "$system" ;;
    esac
}

# Prints the jars of a class path file that belong in the application, one a line. The natives for Windows always do, for pento.cmd.
bundled_jars() {
    local jar platform separator=:
    platform=$(natives)
    [ "$system" = windows ] && separator=';'
    while IFS= read -r -d "$separator" jar || [ -n "$jar" ]; do
        [ "$system" = windows ] && jar=${jar//\\//}
        case ${jar##*/} in
            lwjgl*-natives-"$platform".jar | lwjgl*-natives-windows.jar) ;;
            lwjgl*-natives-*) continue ;;
        esac
        printf '%s\n' "$jar"
    done <"$1"
}
