import { zipSync } from "fflate";
import { assemblePage } from "../../../web/src/main/js/page-format.js";
import { loadAsset } from "../assets.js";
import { element } from "../dom.js";
import { gameOf, nameOf, stemOf } from "../program/program.js";
import { card, Dialog } from "./dialog.js";

/**
 * @import { Analysis } from "../editor/analysis.js"
 * @import { Program } from "../types.js"
 */

const DOWNLOAD_MILLIS = 60_000;

/**
 * Offers the program's source, and the page that `pento export` would make of it.
 * @param {Program} program
 * @param {Analysis} analysis
 */
export function showDownload(program, analysis) {
  const dialog = new Dialog("Download");
  const { main, files } = program;
  const stem = stemOf(main);

  /** @type {(label: string, name: string, about: string, make: () => Promise<Uint8Array> | Uint8Array) => HTMLElement} */
  const offer = (label, name, about, make) =>
    card(label, `${name}: ${about}`, () =>
      dialog.attempt(async () => {
        download(name, await make());
        dialog.close();
      }),
    );
  const page = async () => {
    const { obstacle } = await analysis.ask("needs", program);
    if (obstacle) throw new Error(`This program cannot be exported.\n\n${obstacle}`);
    const game = gameOf(program);
    return assemblePage(await loadAsset("page"), await loadAsset(`engine-${game.language}`), game, stem);
  };
  const archive = () => zipSync(Object.fromEntries(files.map(({ path, bytes }) => [path, bytes])));

  dialog.show(
    files.length === 1
      ? offer("Source", nameOf(main), "to keep, or to run with pento.", () => files[0].bytes)
      : offer("Source", `${stem}.zip`, "to keep, or to run with pento.", archive),
    offer("Game", `${stem}.html`, "one web page that plays from disk or any host.", page),
    offer("Game for itch.io", `${stem}-web.zip`, "that page as index.html.", async () =>
      zipSync({ "index.html": await page() }),
    ),
    element("p", { className: "muted" }, `Each holds ${files.map(({ path }) => path).join(", ")}.`),
  );
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLIS);
}
