// Bytes as text that takes 0.4% more room in UTF-16, where base 64 takes 33% more in UTF-8. DenseText.java writes the same.
// The text is the count of bytes, a colon, and then 16 bits in each code unit, the lowest first. Where the low 15 could make
// an ASCII character or a surrogate, the unit carries only those, and its top bit is chosen so that it is neither.

const TOP_BIT = 0x8000;
const LOW_BITS = 0x7fff;

/** @param {number} low */
const mayBeAscii = (low) => low < 0x80;
/** @param {number} low */
const widthOf = (low) => (mayBeAscii(low) || (low >= 0x5800 && low < 0x6000) ? 15 : 16);

/** @param {Uint8Array} bytes */
export function toDenseText(bytes) {
  const units = new Uint16Array(Math.ceil((8 * bytes.length) / 15));
  let count = 0;
  for (let position = 0; position < 8 * bytes.length; ) {
    const at = position >> 3;
    // A byte past the end is undefined, and so counts as 0.
    const bits = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (position & 7);
    const low = bits & LOW_BITS;
    const width = widthOf(low);
    units[count++] = width === 16 ? bits : mayBeAscii(low) ? low | TOP_BIT : low;
    position += width;
  }
  return `${bytes.length}:${new TextDecoder("utf-16le", { ignoreBOM: true }).decode(units.subarray(0, count))}`;
}

/** @param {string} text */
export function isDenseText(text) {
  return /^\d+:/.test(text);
}

/** @param {string} text */
export function fromDenseText(text) {
  const bytes = new Uint8Array(parseInt(text));
  let [bits, bitCount, next] = [0, 0, text.indexOf(":") + 1];
  for (let i = 0; i < bytes.length; i++) {
    if (bitCount < 8) {
      const unit = text.charCodeAt(next++);
      const width = widthOf(unit & LOW_BITS);
      bits |= (width === 16 ? unit : unit & LOW_BITS) << bitCount;
      bitCount += width;
    }
    bytes[i] = bits;
    bits >>= 8;
    bitCount -= 8;
  }
  return bytes;
}
