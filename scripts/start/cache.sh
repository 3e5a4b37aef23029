# shellcheck shell=sh
# The AOT cache, which makes the JVM start quickly. Needs $home, and sets $cache.
# FILE.made, beside a cache, holds the times and sizes of the files that it was made from.

# The JVM ignores a cache, in silence, if a jar's time or size has changed in either direction. Sets $jars.
describe_jars() {
    if [ -d /System/Library/Frameworks ]; then set -- /usr/bin/stat -f '%m %z'; else set -- stat -c '%Y %s'; fi
    # shellcheck disable=SC2046 # split, to make one line of it
    set -- $(exec "$@" "${home:?}"/lib/*.jar "$home"/modules/*.jar "$home/runtime/lib/modules" 2>/dev/null)
    jars=$*
    [ -n "$jars" ]
}

# A damaged cache could crash the JVM, whose own checksum would slow every start; so one written to since it was made is not used.
# shellcheck disable=SC3013 # every sh in use has -nt
cache_is_current() {
    [ -f "$cache" ] && [ -f "$cache.made" ] && ! [ "$cache" -nt "$cache.made" ] &&
        { read -r made_from <"$cache.made"; } 2>/dev/null && describe_jars && [ "$jars" = "$made_from" ]
}

# Trains under the command given, such as nice. The lock is a folder.
# One that a failure leaves behind puts the next attempt off by ten minutes.
make_cache() (
    describe_jars && mkdir -p "${cache%/*}" || exit
    find "$cache.lock" -prune -mmin +10 -exec rm -r {} + 2>/dev/null || true
    mkdir "$cache.lock" && cd "$cache.lock" || exit
    # A relative name, since the JVM gives ':' and '%' in this one a meaning.
    if PENTO_JAVA_OPTS='' PENTO_TRAIN=new "$@" "$home/bin/pento" && echo "$jars" >made &&
        rm -f "$cache.made" && mv new "$cache" && mv made "$cache.made"; then
        cd / && rm -r "$cache.lock"
    else
        rm -f new* made
        exit 1
    fi
)

# A checkout has its own cache, which its build makes. An unpacked package, which may be read-only, has one in the
# user's cache folder. Succeeds if that cache can be used, and otherwise starts making it in the background.
find_cache() {
    cache=$home/pento.aot
    if [ -f "$home/package-id" ]; then
        [ "${PENTO_AOT:-on}" != off ] && read -r package <"$home/package-id" || return
        key=$(exec 2>/dev/null && exec cksum <<END
$home
$package
END
        ) || return
        case ${XDG_CACHE_HOME:-} in /*) cache=$XDG_CACHE_HOME ;; *) cache=${HOME:-/nonexistent}/.cache ;; esac
        cache=$cache/pento/${key%% *}.aot
    elif ! [ -f "$cache" ]; then
        return 1
    fi
    cache_is_current && return
    [ "${PENTO_AOT:-on}" = off ] || { (exec </dev/null >/dev/null 2>&1 && make_cache nice) & }
    return 1
}
