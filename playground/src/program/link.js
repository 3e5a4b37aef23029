import { fromBase64, gzip, toBase64 } from "../../../web/src/main/js/packing.js";
import { fromRecord, MOST_BYTES, toRecord } from "./program.js";
import { bytesOf } from "./text.js";

/** @import { Program } from "../types.js" */

/** A link's fragment is `program=1.DATA`: the program's record as JSON, gzipped, in base 64 for URLs with no padding. */
const LINK_FORMAT = 1;

/** JSON may spell a byte with six characters. */
const MOST_JSON_BYTES = 6 * MOST_BYTES;

/**
 * The fragment that holds a program, without its `#`.
 * @param {Program} program
 */
export async function toLink(program) {
  const data = toBase64(await gzip(bytesOf(JSON.stringify(toRecord(program)))));
  return `program=${LINK_FORMAT}.${data.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * @param {string} text what follows `program=`
 * @returns {Promise<Program>}
 */
export async function fromLink(text) {
  const [version, data] = text.split(".");
  if (Number(version) > LINK_FORMAT) {
    throw new Error(`This link has format ${version}, and needs a newer playground than this one.`);
  }
  try {
    return fromRecord(JSON.parse(await gunzip(fromBase64(data.replaceAll("-", "+").replaceAll("_", "/")))));
  } catch (cause) {
    throw new Error("This link is damaged, perhaps cut short when it was copied.", { cause });
  }
}

/**
 * Gives up at a limit, since a short link can unpack to gigabytes.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function gunzip(bytes) {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const pieces = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > MOST_JSON_BYTES) throw new Error("it is too large");
    pieces.push(next.value);
  }
  return new Blob(pieces).text();
}
