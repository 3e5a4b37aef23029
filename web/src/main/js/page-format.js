// How a game and its engine stand in a page. GamePage.java writes the same. Each is gzipped, and then in base 64, or in
// dense text if the page would else be too large. A game is a `Game` as JSON, with a `version` and each file's `size` in
// place of its bytes; a zero byte; and the files, one after another.
import { fromDenseText, isDenseText, toDenseText } from "./dense-text.js";
import { fromBase64, gunzip, gzip, toBase64 } from "./packing.js";

/** @import { Game } from "./types.js" */

const PAGE_FORMAT = 2;
const MOST_BYTES_BESIDE_FILES = 1 << 20;

/**
 * The page that `pento export` would write.
 * @param {string} template the text of the built `page.html`
 * @param {string} engine the text of the language's built script
 * @param {Game} game
 * @param {string} title
 */
export async function assemblePage(template, engine, game, title) {
  const files = game.files.map(({ path, bytes }) => ({ path, size: bytes.length }));
  const header = JSON.stringify({ version: PAGE_FORMAT, ...game, files });
  const whole = await new Blob([header, "\0", ...game.files.map(({ bytes }) => bytes)]).arrayBuffer();
  const packedGame = await gzip(new Uint8Array(whole));
  const packedEngine = await gzip(new TextEncoder().encode(engine));
  /** @param {(bytes: Uint8Array) => string} asText */
  const filled = (asText) => {
    /** @type {Record<string, string>} */
    const parts = {
      title: title.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
      game: asText(packedGame),
      engine: asText(packedEngine),
    };
    return template.replace(/@(title|game|engine)@/g, (_, name) => parts[name]);
  };
  const ordinary = new TextEncoder().encode(filled(toBase64));
  const fits = ordinary.length <= files.reduce((sum, { size }) => sum + size, MOST_BYTES_BESIDE_FILES);
  return fits ? ordinary : inUtf16(`\uFEFF${filled(toDenseText)}`);
}

/** @param {string} text */
function inUtf16(text) {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return new Uint8Array(units.buffer);
}

/** @param {string} text the game or the engine, as it stands in the page */
export function unpack(text) {
  return gunzip(isDenseText(text) ? fromDenseText(text) : fromBase64(text));
}

/**
 * @param {string} text
 * @returns {Promise<Game>}
 */
export async function readGame(text) {
  const whole = await unpack(text);
  let end = whole.indexOf(0) + 1;
  /** @type {Omit<Game, "files"> & { version: number, files: { path: string, size: number }[] }} */
  const { version, files, ...settings } = JSON.parse(new TextDecoder().decode(whole.subarray(0, end - 1)));
  if (version !== PAGE_FORMAT) throw new Error(`the game has format ${version}, and this page reads ${PAGE_FORMAT}`);
  return { ...settings, files: files.map(({ path, size }) => ({ path, bytes: whole.subarray(end, (end += size)) })) };
}
