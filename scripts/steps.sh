# shellcheck shell=bash
# What the builds of the application and of its web engine share: one lock, and one log. Needs $root as the working folder.
log=${root:?}/target/build.log

take_lock() {
    if command -v flock >/dev/null; then
        exec 9>target/build.lock
        flock 9
        return
    fi
    # Not a symbolic link, which Git Bash cannot make.
    until (set -o noclobber && echo $$ >target/build.pid) 2>/dev/null; do
        sleep 1
        kill -0 "$(cat target/build.pid 2>/dev/null)" 2>/dev/null || rm -f target/build.pid
    done
    trap 'rm -f target/build.pid' EXIT
}

logged() {
    "$@" >"$log" 2>&1 9>&- || { grep -v '^.\{0,8\}\[INFO' "$log" | head -60; echo "pento: the build failed; see $log"; exit 2; }
}
