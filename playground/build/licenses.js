import { readdirSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "./files.js";

const COMPILED = `The engines and the checker (assets/engine-*.js, assets/analysis.js) hold parts of TeaVM's class library
(https://teavm.org, Apache License 2.0, https://www.apache.org/licenses/LICENSE-2.0) and of GraalVM's Truffle API
(https://www.graalvm.org, Universal Permissive License 1.0, https://oss.oracle.com/licenses/upl).

The editor (assets/playground.js) holds the following libraries.`;

/**
 * The licence of each library that is in the bundle.
 * @param {string[]} inputs the bundle's source files
 */
export function licensesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(String(read(`${folder}/package.json`)));
    const file = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${name} has no licence file`);
    return `${name} ${version}\n\n${String(read(`${folder}/${file}`)).trim()}`;
  });
  return `${[COMPILED, ...notices].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
