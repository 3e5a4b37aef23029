import { fromBase64, toBase64 } from "../../../web/src/main/js/packing.js";
import { languageOf, LANGUAGES } from "./languages.js";
import { bytesOf, isBinary, utf8Of } from "./text.js";

/** @import { GameFile, Program, ProgramRecord, Question } from "../types.js" */

/** The most that a program's files may hold together. */
export const MOST_BYTES = 8 << 20;

/** @param {string} path */
export function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** @param {string} path */
export function stemOf(path) {
  return nameOf(path).replace(/\.[^.]*$/, "");
}

/**
 * Whether a path stays within the program's folder, on any system that it is downloaded to.
 * @param {string} path
 */
export function isPlainPath(path) {
  return !/[\\:\p{Cc}]/u.test(path) && path.split("/").every((name) => !/^\.{0,2}$/.test(name));
}

/**
 * @param {Program} program
 * @param {string} path
 */
export function fileOf(program, path) {
  return program.files.find((file) => file.path === path);
}

/**
 * Whether a file is in the language of the program, and not its data.
 * @param {Program} program
 * @param {string} path
 */
export function isSource(program, path) {
  return languageOf(path) === languageOf(program.main);
}

/**
 * The program with a file added, or put in the place of one with its path.
 * @param {Program} program
 * @param {GameFile} file
 * @returns {Program}
 */
export function withFile(program, file) {
  const replaced = program.files.map((old) => (old.path === file.path ? file : old));
  return { ...program, files: replaced.includes(file) ? replaced : [...replaced, file] };
}

/**
 * What the player runs, and an exported page holds. As with `pento export`, other languages' options are left out.
 * @param {Program} program
 */
export function gameOf({ main, files, options: { seed, ...all } }) {
  const language = languageOf(main)?.id ?? "";
  /** @param {string} name */
  const isForAnother = (name) => LANGUAGES.some(({ id }) => id !== language && name.startsWith(`${id}.`));
  const options = Object.fromEntries(Object.entries(all).filter(([name]) => !isForAnother(name)));
  return { program: main, files, language, options, seed };
}

/**
 * @param {Program} program
 * @returns {Question}
 */
export function questionOf(program, path = program.main, offset = 0) {
  const { language, files, options } = gameOf(program);
  return {
    language,
    program: program.main,
    files: files.map(({ path, bytes }) => ({ path, bytes: new Int8Array(bytes) })),
    options: Object.entries(options).map(([name, value]) => `${name}=${value}`),
    path,
    offset,
  };
}

/**
 * @param {Program} program
 * @returns {ProgramRecord}
 */
export function toRecord({ main, files, options }) {
  const records = files.map(({ path, bytes }) => {
    const text = isBinary(bytes) ? undefined : utf8Of(bytes);
    return text === undefined ? { path, data: toBase64(bytes) } : { path, text };
  });
  return { main, files: records, options };
}

/**
 * Throws unless the record is that of a whole program, since it may come from anywhere.
 * @param {ProgramRecord} record
 * @returns {Program}
 */
export function fromRecord({ main, files, options }) {
  const paths = files.map(({ path }) => path);
  const isSound =
    paths.every(isPlainPath) &&
    new Set(paths).size === paths.length &&
    paths.includes(main) &&
    languageOf(main) &&
    files.every(({ text, data }) => typeof (text ?? data) === "string") &&
    Object.values(options).every((value) => typeof value === "string");
  if (!isSound) throw new Error("it is not a program");
  /** @param {ProgramRecord["files"][number]} file */
  const read = ({ path, text, data }) => ({ path, bytes: data === undefined ? bytesOf(text ?? "") : fromBase64(data) });
  return { main, files: files.map(read), options };
}
