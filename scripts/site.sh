#!/usr/bin/env bash
# Makes target/site: the playground and the manual, as static files.
set -euo pipefail
cd -P "$(dirname "$0")/.."
root=$PWD
command -v npm >/dev/null || { echo "pento: building the site needs Node.js 20 or later, with npm" >&2; exit 2; }

bash scripts/web.sh
. scripts/app.sh
. scripts/jdk.sh
. scripts/steps.sh
take_lock

# It lies outside the engine's folder, all of which goes into the package.
analysis=target/playground/analysis.js
if [ ! "$analysis" -nt "$app/web/built" ]; then
    echo "pento: building the playground's checker"
    logged "$JAVA_HOME/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms512m --class-path "$(<"$app/web/classpath.txt")" \
        pentomino.web.build.EngineCompiler pentomino.web.editor.Analysis "$analysis.part"
    mv "$analysis.part" "$analysis"
fi
if [ ! playground/node_modules/.installed -nt playground/package.json ]; then
    logged npm install --prefix playground --no-package-lock --ignore-scripts --no-audit --no-fund
    touch playground/node_modules/.installed
fi

rm -rf target/playground/site
logged node playground/build/site.js "$app/web" "$analysis" "$root/target/playground/site"
rm -rf target/site
mv target/playground/site target/site
echo "wrote target/site; open target/site/index.html, or publish the folder"
