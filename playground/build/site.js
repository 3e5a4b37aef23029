// Writes the site. Takes the folder of the built page and engines, the compiled analysis, and the folder to make.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES } from "../src/program/languages.js";
import { catalogOf, needsFinder } from "./catalog.js";
import { escapeHtml, filled, read, ROOT, write } from "./files.js";
import { licensesOf } from "./licenses.js";
import { Manual } from "./manual.js";
import { MarkdownRenderer } from "./markdown.js";

/** @import { Assets } from "../src/types.js" */

const [webFolder, analysisFile, site] = process.argv.slice(2);

/** @param {string} text */
const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** @param {string} name */
const built = (name) => readFileSync(join(webFolder, name), "utf8");

const compiled = readFileSync(analysisFile, "utf8");
const findNeeds = needsFinder(compiled);
/** @type {Assets} */
const assets = {
  catalog: catalogOf(findNeeds),
  page: built("page.html"),
  ...Object.fromEntries(LANGUAGES.map(({ id }) => [`engine-${id}`, built(`${id}.js`)])),
  analysis: `const exports = {};\n${compiled}\nonmessage = ({ data }) => postMessage(exports.ask(...data));\n`,
};
const versions = Object.entries(assets).map(([name, asset]) => {
  const script = `document.currentScript.asset = ${JSON.stringify(asset)};\n`;
  write(join(site, `assets/${name}.js`), script);
  return [name, hashOf(script)];
});

// A page on disk cannot load modules, so they become one classic script.
const { metafile, outputFiles } = await build({
  absWorkingDir: ROOT,
  entryPoints: [
    { in: "playground/src/main.js", out: "playground" },
    { in: "playground/src/styles/playground.css", out: "playground" },
    { in: "playground/src/styles/manual.css", out: "manual" },
  ],
  outdir: join(site, "assets"),
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  metafile: true,
  write: false,
});
for (const { path, contents } of outputFiles) write(path, contents);
const version = hashOf(outputFiles.map(({ text }) => text).join(""));

const page = filled("playground/src/index.html", {
  version,
  versions: escapeHtml(JSON.stringify(Object.fromEntries(versions))),
});
write(join(site, "index.html"), page);
write(join(site, "assets/icon.svg"), read("playground/src/icon.svg"));
write(join(site, "licenses.txt"), licensesOf(Object.keys(metafile.inputs)));
await new Manual(site, assets.catalog.examples, new MarkdownRenderer(assets.catalog, findNeeds), version).write();
