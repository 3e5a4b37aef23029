# Where the built application is, and whether it is up to date. Needs $root.
app=$root/target/app

# A folder counts as changed when a file in it is added or removed.
app_is_current() {
    [ -f "$app/built" ] && [ -z "$(cd "$root" &&
        find pom.xml ./*/pom.xml ./*/src/main scripts -newer "$app/built" -print -quit)" ]
}
