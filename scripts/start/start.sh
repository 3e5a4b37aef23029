# shellcheck shell=sh
# Replaces the shell with the JVM of the application in $home, and passes the shell's arguments on.
# Every process that is started on the way here delays every run.

# shellcheck source=scripts/start/folder.sh
. "${home:?}/bin/folder.sh"
# shellcheck source=scripts/start/cache.sh
. "$home/bin/cache.sh"
require_usable_folder "$home"

if [ -n "${PENTO_TRAIN:-}" ]; then
    set -- "-XX:AOTCacheOutput=$PENTO_TRAIN" pentomino.launcher.Training
elif find_cache; then
    case $cache in *[:%]*) exec 8<"$cache" && cache=/dev/fd/8 ;; esac # the JVM gives these characters a meaning
    [ -f "$home/runtime/bin/java.exe" ] && cache=$(cygpath -m "$cache")
    set -- "-XX:AOTCache=$cache" pentomino.launcher.Main "$@"
else
    set -- pentomino.launcher.Main "$@"
fi

# Without a window there is memory to spare, and fewer collections take a twentieth off a run that keeps the compiler busy.
case "${PENTO_JAVA_OPTS:-} $* " in
    *-Xm[nsx]* | *HeapSize=*) ;;
    *' --headless '*) PENTO_JAVA_OPTS="-Xms64m -Xmn32m ${PENTO_JAVA_OPTS:-}" ;;
esac

java=$home/runtime/bin/java
if [ -d /System/Library/Frameworks ]; then
    set -- -XstartOnFirstThread "$@" # GLFW on macOS
elif [ -f "$java.exe" ]; then
    home=$(cygpath -m "$home") # Git Bash, MSYS2 or Cygwin
else
    # The compilers' threads (C1's, and Truffle's at Java priority 10) are nice, so that on two cores the program keeps one.
    PENTO_JAVA_OPTS="-XX:+UseTransparentHugePages -XX:ThreadPriorityPolicy=1 -XX:CompilerThreadPriority=5
        -XX:JavaPriority10_To_OSPriority=5 -XX:JavaPriority9_To_OSPriority=0 -XX:JavaPriority8_To_OSPriority=0 ${PENTO_JAVA_OPTS:-}"
    # Java reads file names in the locale's encoding. In the plain C locale, which also stands in for one that is
    # not installed, it cannot open a file with an accent.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
        *[Uu][Tt][Ff]-8* | *[Uu][Tt][Ff]8* | '' | C | POSIX) export LC_ALL=C.UTF-8 ;;
        *) case $(locale charmap 2>&1) in *ANSI_X3.4* | *ASCII*) export LC_ALL=C.UTF-8 ;; esac ;;
    esac
fi
# OpenAL should be silent without a device, and one malloc arena keeps the compilers' scratch memory small.
export ALSOFT_LOGLEVEL="${ALSOFT_LOGLEVEL:-0}" MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
# SDL should report a Nintendo pad's buttons by place, not by label.
export SDL_GAMECONTROLLER_USE_BUTTON_LABELS="${SDL_GAMECONTROLLER_USE_BUTTON_LABELS:-0}"

set -f
# shellcheck disable=SC2086 # PENTO_JAVA_OPTS is a list of words
exec "$java" "@$home/bin/jvm.options" ${PENTO_JAVA_OPTS:-} \
    --module-path "$home/modules" --class-path "$home/lib/pento.jar" \
    "-Dpolyglot.engine.userResourceCache=$home/resources" "-Dpento.examples=$home/examples" "-Dpento.web=$home/web" "$@"
