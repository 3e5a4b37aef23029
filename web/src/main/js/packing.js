/** @import { Game } from "./types.js" */

/** The form of a game inside a page: a `Game` with this version, whose files are gzipped and in base 64. */
const PAGE_FORMAT = 1;
const BYTES_PER_CALL = 1 << 14;

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  let text = "";
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return btoa(text);
}

/** @param {string} base64 */
export function fromBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {CompressionStream | DecompressionStream} stream
 */
async function through(bytes, stream) {
  return new Uint8Array(await new Response(new Response(bytes).body?.pipeThrough(stream)).arrayBuffer());
}

/**
 * Gzip, then base 64.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export async function pack(bytes) {
  return toBase64(await through(bytes, new CompressionStream("gzip")));
}

/** @param {string} text */
export function unpack(text) {
  return through(fromBase64(text), new DecompressionStream("gzip"));
}

/**
 * The page that `pento export` would write.
 * @param {string} template the text of the built `page.html`
 * @param {Game} game
 * @param {string} title
 */
export async function assemblePage(template, game, title) {
  const files = await Promise.all(game.files.map(async ({ path, bytes }) => ({ path, data: await pack(bytes) })));
  /** @type {Record<string, string>} */
  const parts = {
    title: title.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    game: JSON.stringify({ version: PAGE_FORMAT, ...game, files }).replaceAll("<", "\\u003c"),
  };
  return template.replace(/@(title|game)@/g, (_, name) => parts[name]);
}

/**
 * @param {string} json what {@link assemblePage} put in the page
 * @returns {Promise<Game>}
 */
export async function readGame(json) {
  /** @type {Omit<Game, "files"> & { version: number, files: { path: string, data: string }[] }} */
  const { version, files, ...settings } = JSON.parse(json);
  if (version !== PAGE_FORMAT) throw new Error(`the game has format ${version}, and this page reads ${PAGE_FORMAT}`);
  return {
    ...settings,
    files: await Promise.all(files.map(async ({ path, data }) => ({ path, bytes: await unpack(data) }))),
  };
}
