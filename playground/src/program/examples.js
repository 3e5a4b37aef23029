import { fromRecord } from "./program.js";

/** @import { Assets } from "../types.js" */

/**
 * An example with the files that it uses.
 * @param {Pick<Assets["catalog"], "examples" | "files">} catalog
 * @param {string} path from `examples`
 */
export function exampleOf({ examples, files }, path) {
  const example = examples.find((example) => example.path === path);
  if (!example) throw new Error(`There is no example called ${path}.`);
  /** @param {string} whole */
  const inFolder = (whole) => whole.slice(example.folder.length);
  return fromRecord({
    main: inFolder(path),
    files: files
      .filter((file) => example.uses.includes(file.path))
      .map((file) => ({ ...file, path: inFolder(file.path) })),
    options: {},
  });
}
