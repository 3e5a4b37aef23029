// A file stays in UTF-8 or Windows-1252, whichever it came in, since that decides the bytes of PTML's strings.

const WINDOWS = new TextDecoder("windows-1252");
const WINDOWS_CHARACTERS = WINDOWS.decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));

/**
 * @param {Uint8Array} bytes
 * @returns {string | undefined} with any byte-order mark; nothing if the bytes are not UTF-8
 */
export function utf8Of(bytes) {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** @param {Uint8Array} bytes */
export function isBinary(bytes) {
  return bytes.includes(0);
}

/**
 * A file as the editor has it, with plain line ends.
 * @param {Uint8Array} bytes
 */
export function textOf(bytes) {
  return (utf8Of(bytes) ?? WINDOWS.decode(bytes)).replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/** @param {string} text */
export function bytesOf(text) {
  return new TextEncoder().encode(text);
}

/**
 * An edited text with the line ends that its file had and, if that has all its characters, the encoding.
 * @param {string} text
 * @param {Uint8Array} former
 */
export function bytesLike(text, former) {
  const lines = former[former.indexOf(10) - 1] === 13 ? text.replaceAll("\n", "\r\n") : text;
  if (utf8Of(former) !== undefined) return bytesOf(lines);
  const codes = Array.from(lines, (character) => WINDOWS_CHARACTERS.indexOf(character));
  return codes.includes(-1) ? bytesOf(lines) : Uint8Array.from(codes);
}
