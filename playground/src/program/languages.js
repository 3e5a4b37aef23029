/** The five languages, each with its files' extensions, the usual one first. */
export const LANGUAGES = [
  { id: "tuga", name: "Tuga", extensions: [".tuga", ".txt", ".8xp", ".83p"] },
  { id: "ptml", name: "PTML", extensions: [".ptm"] },
  { id: "cgl", name: "CGL", extensions: [".cg"] },
  { id: "tetriscript", name: "TetriScript", extensions: [".tsc", ".b", ".bf"] },
  { id: "tetromino", name: "TetrominoScript", extensions: [".t", ".mc", ".asm"] },
];

/**
 * In lower case, with its dot.
 * @param {string} path
 */
export function extensionOf(path) {
  return /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

/** @param {string} path */
export function languageOf(path) {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(path)));
}
