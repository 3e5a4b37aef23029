import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's folder, at which all paths to read start. */
export const ROOT = join(dirname(fileURLToPath(import.meta.url)), "../..");

const UNPUBLISHED = /^(\..*|target|node_modules|hiscore\.dat)$/;

/** @param {string} path */
export function read(path) {
  return readFileSync(join(ROOT, path));
}

/**
 * The paths of all files below a folder, in order, but for those that are hidden or were built.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesBelow(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !UNPUBLISHED.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`]))
    .sort();
}

/**
 * @param {string} file
 * @param {string | Uint8Array} content
 */
export function write(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** @param {string} text */
export function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * A template with each `@name@` filled in.
 * @param {string} path
 * @param {Record<string, string>} parts
 */
export function filled(path, parts) {
  return String(read(path)).replace(/@(\w+)@/g, (_, name) => parts[name]);
}
