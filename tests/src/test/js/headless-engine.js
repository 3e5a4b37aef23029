// Runs games in the built engines, whose folder it takes, with this process in place of a Web Worker. Each line of standard input is a game
// as JSON, with its bytes in base 64; each line of standard output is what that game did.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { gzipSync } from "node:zlib";

/** @import { FromWorker, Game, ToWorker } from "../../../../web/src/main/js/types.js" */

/** @type {Record<string, Function>} */
const engines = {};

/** @param {Uint8Array | Uint8ClampedArray} bytes */
const base64 = (bytes) => Buffer.from(bytes).toString("base64");

/**
 * @param {Game} game
 * @param {Uint8Array} input
 */
function run(game, input) {
  /** @type {Uint8Array[][]} */
  const [out, err] = [[], []];
  /** @type {Record<string, string>} */
  const saves = {};
  const result = {};
  return new Promise((resolve) => {
    const worker = {
      /** @type {(event: { data: ToWorker }) => void} */
      onmessage: () => {},
      /** @param {FromWorker} message */
      postMessage(message) {
        if (message.type === "writes") {
          message.output.forEach(({ isError, bytes }) => (isError ? err : out).push(bytes));
          message.saves.forEach(({ path, bytes }) => (saves[path] = base64(bytes)));
        } else if (message.type === "picture") {
          Object.assign(result, message.picture, { pixels: base64(gzipSync(message.picture.pixels, { level: 1 })) });
        } else if (message.type === "ended") {
          Object.assign(result, message.ending);
          err.push(Buffer.from(message.ending.error && `${message.ending.error}\n`));
        } else if (message.type === "closed") {
          resolve({ ...result, saves, out: base64(Buffer.concat(out)), err: base64(Buffer.concat(err)) });
        }
      },
    };
    engines[game.language] ??= new Function("self", readFileSync(join(process.argv[2], `${game.language}.js`), "utf8"));
    engines[game.language](worker);
    worker.onmessage({ data: { type: "stdin", bytes: input } });
    worker.onmessage({ data: { type: "stdin", bytes: null } });
    worker.onmessage({ data: { type: "run", game } });
  });
}

for await (const line of createInterface({ input: process.stdin })) {
  /** @type {Omit<Game, "files"> & { files: Record<string, string>, stdin: string }} */
  const { files, stdin, ...settings } = JSON.parse(line);
  const decoded = Object.entries(files).map(([path, data]) => ({ path, bytes: Buffer.from(data, "base64") }));
  console.log(JSON.stringify(await run({ ...settings, files: decoded, headless: true }, Buffer.from(stdin, "base64"))));
}
