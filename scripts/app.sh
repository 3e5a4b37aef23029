# shellcheck shell=sh
# Where the built application is, and whether it is up to date. Needs $root.
app=${root:?}/target/app

# The web module is built apart, by web.sh.
# A folder counts as changed when a file in it is added or removed. A checkout that was moved needs a new AOT cache.
app_is_current() {
    [ -f "$app/built" ] && IFS='' read -r built_in <"$app/built" && [ "$built_in" = "$root" ] && [ -z "$(
        exec find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main "$root/scripts" \
            -path '*/web/src/main' -prune -o -newer "$app/built" -print -quit
    )" ]
}
