// Makes programs of the files that a user picks or drops.
import { unzipSync } from "fflate";
import { messageOf } from "../dom.js";
import { extensionOf, languageOf, LANGUAGES } from "./languages.js";
import { isPlainPath, MOST_BYTES, nameOf, stemOf } from "./program.js";
import { bytesOf, isBinary, textOf } from "./text.js";

/**
 * @import { Analysis } from "../editor/analysis.js"
 * @import { GameFile, PickedFile, Program } from "../types.js"
 */

const CALCULATOR_PROGRAM = /\.(8xp|83p)$/i;
const HIDDEN = /(^|\/)(\.|__MACOSX\/)/;

/**
 * The files among these and in their zip files, but for hidden ones. A calculator's program becomes a text.
 * @param {PickedFile[]} picked
 * @param {Analysis} analysis
 * @returns {Promise<{ files: GameFile[], remarks: string[] }>}
 */
export async function readFiles(picked, analysis) {
  const found = withoutCommonFolder(await unpacked(picked));
  /** @type {GameFile[]} */
  const files = [];
  /** @type {string[]} */
  const remarks = [];
  for (const file of found) {
    if (!isPlainPath(file.path)) throw new Error(`Cannot open ${file.path}: a program's file cannot have that name.`);
    const path = file.path.replace(CALCULATOR_PROGRAM, ".tuga");
    const isTaken = path !== file.path && found.some((other) => other.path === path);
    if (isTaken || !languageOf(path) || (path === file.path && !isBinary(file.bytes))) {
      files.push(file);
      continue;
    }
    const { text, warnings } = await analysis
      .ask("text", { main: file.path, files: [file], options: {} })
      .catch((fault) => Promise.reject(new Error(`Cannot open ${file.path}: ${messageOf(fault)}.`)));
    files.push({ path, bytes: text.includes("\0") ? file.bytes : bytesOf(text) });
    remarks.push(...warnings.map((warning) => `${file.path}: ${warning}.`));
  }
  return { files: [...new Map(files.map((file) => [file.path, file])).values()], remarks };
}

/**
 * The main file is the one named after its folder or zip file, or `main`; or else the largest that no other file mentions.
 * @param {GameFile[]} files
 * @param {PickedFile} first the first of those that were picked
 * @returns {Program}
 */
export function programOf(files, first) {
  const [origin] = first.path.split("/");
  const sources = files.filter(({ path, bytes }) => languageOf(path) && !isBinary(bytes));
  if (sources.length === 0) {
    const known = LANGUAGES.flatMap(({ extensions }) => extensions).join(" ");
    throw new Error(`Cannot open ${origin}: no program is there. A program's name ends in one of ${known}`);
  }
  const words = sources.map(({ bytes }) => new Set(textOf(bytes).match(/[\w-]+/g)));
  const names = ["main", origin !== first.path ? origin : extensionOf(origin) === ".zip" ? stemOf(origin) : ""];
  const ranked = sources.map(({ path, bytes }, index) => ({
    path,
    merits: [
      names.indexOf(stemOf(path)),
      // Nothing uses an assembly program, and a .txt is often only notes.
      Number(extensionOf(path) === ".asm") - Number(extensionOf(path) === ".txt"),
      Number(!words.some((mentioned, other) => other !== index && mentioned.has(stemOf(path)))),
      Number(path === nameOf(path)),
      bytes.length,
    ],
  }));
  ranked.sort((a, b) => b.merits.map((merit, index) => merit - a.merits[index]).find(Boolean) ?? 0);
  return { main: ranked[0].path, files, options: {} };
}

/** @param {PickedFile[]} picked */
async function unpacked(picked) {
  /** @type {GameFile[]} */
  const files = [];
  let total = 0;
  /** @type {(path: string, size: number) => boolean} */
  const admit = (path, size) => {
    if (HIDDEN.test(path) || path.endsWith("/")) return false;
    total += size;
    if (total > MOST_BYTES) throw new Error(`a program's files may hold ${MOST_BYTES >> 20} MiB in all`);
    return true;
  };
  for (const { path, file } of picked) {
    try {
      if (!admit(path, file.size)) continue;
      const bytes = new Uint8Array(await file.arrayBuffer());
      const isArchive = extensionOf(path) === ".zip" && path === file.name;
      const contents = isArchive
        ? unzipSync(bytes, { filter: (entry) => admit(entry.name, entry.originalSize) })
        : { [path]: bytes };
      files.push(...Object.entries(contents).map(([path, content]) => ({ path, bytes: new Uint8Array(content) })));
    } catch (cause) {
      throw new Error(`Cannot open ${file.name}: ${messageOf(cause).replace(/\.$/, "")}.`, { cause });
    }
  }
  return files;
}

/** @param {GameFile[]} files */
function withoutCommonFolder(files) {
  const folder = /^[^/]+\//.exec(files[0]?.path ?? "")?.[0] ?? "";
  const isCommon = files.every(({ path }) => path.startsWith(folder));
  return isCommon ? files.map(({ path, bytes }) => ({ path: path.slice(folder.length), bytes })) : files;
}
