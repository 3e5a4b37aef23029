#!/usr/bin/env bash
# Builds target/app/web, unless it is up to date: each language's engine for browsers, and the page that pento export fills in.
set -euo pipefail
cd -P "$(dirname "$0")/.."
root=$PWD
. scripts/app.sh

web_is_current() {
    [ -f "$app/web/built" ] && [ -z "$(find "$app/built" web/pom.xml web/src/main -newer "$app/web/built" -print -quit)" ]
}

app_is_current || bash scripts/assemble.sh
web_is_current && exit
. scripts/jdk.sh
. scripts/platform.sh
. scripts/steps.sh
take_lock
web_is_current && exit

echo "pento: building the engine for browsers, which takes about a minute"
rm -rf "${app:?}/web"
mkdir -p "$app/web"
touch "$app/web/building"
logged mvn --batch-mode -Dquick -Dmaven.test.skip --projects web --also-make package

# Ours comes first, so that its substitutes win over TeaVM's own. The paths are relative, since a folder's name may hold a colon.
separator=$([ "$system" = windows ] && echo ';' || echo :)
libraries=$(<web/target/quick/classpath.txt)
printf '%s\n' "web/target/quick/classes$separator${libraries//"$root/"/}" >"$app/web/classpath.txt"
logged "$JAVA_HOME/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms512m --class-path "$(<"$app/web/classpath.txt")" \
    pentomino.web.build.PageBuilder web/src/main/js target/app/web
mv "$app/web/building" "$app/web/built"
