#!/usr/bin/env bash
# Packs the VS Code extension as target/pentomino-VERSION.vsix, and prints that path.
set -euo pipefail
cd -P "$(dirname "$0")/.."
command -v npm >/dev/null || { echo "pento: making the extension needs Node.js 20 or later, with npm" >&2; exit 2; }

# In a copy, so that no node_modules lands in editors, which the package takes whole.
stage=target/vsix
rm -rf "$stage"
mkdir -p target
cp -R editors/vscode "$stage"
(cd "$stage" && npm run --silent package) >&2
mv "$stage"/*.vsix target
echo "$PWD/target/pentomino-$(node -p 'require("./editors/vscode/package.json").version').vsix"
