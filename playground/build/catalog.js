// Gathers the examples, and the grammars of the VS Code extension.
import { exampleOf } from "../src/program/examples.js";
import { languageOf, LANGUAGES } from "../src/program/languages.js";
import { questionOf, toRecord } from "../src/program/program.js";
import { textOf } from "../src/program/text.js";
import { filesBelow, read } from "./files.js";

/**
 * @import { Answers, Assets, Example, GameFile, Program, Syntax } from "../src/types.js"
 * @typedef {(program: Program) => Answers["needs"]} FindNeeds
 */

/** The extension has no grammar for Brainfuck, which TetriScript also reads. */
const BRAINFUCK = {
  id: "brainfuck",
  extensions: [".b", ".bf"],
  grammar: {
    scopeName: "source.brainfuck",
    repository: {},
    patterns: [
      { match: "[\\[\\]]", name: "keyword.control" },
      { match: "[.,]", name: "string.other" },
      { match: "[<>]+", name: "support.function" },
      { match: "[-+]+", name: "constant.numeric" },
      { match: "[^-+<>.,\\[\\]]+", name: "comment.block" },
    ],
  },
};

/**
 * Runs the compiled analysis here, to learn what a program uses.
 * @param {string} compiled
 * @returns {FindNeeds}
 */
export function needsFinder(compiled) {
  const { ask } = new Function("exports", `${compiled}\nreturn exports;`)({});
  return (program) => {
    const { answer, refusal } = JSON.parse(ask("needs", questionOf(program)));
    if (refusal) throw new Error(`${program.main}: ${refusal}`);
    return answer;
  };
}

/**
 * @param {FindNeeds} findNeeds
 * @returns {Assets["catalog"]}
 */
export function catalogOf(findNeeds) {
  const files = filesBelow("examples").map((path) => ({
    path: path.slice("examples/".length),
    bytes: new Uint8Array(read(path)),
  }));
  const examples = files.filter(({ path }) => languageOf(path)).map((file) => describe(file, files, findNeeds));
  const used = files.filter(({ path }) => examples.some(({ uses }) => uses.includes(path)));
  return {
    examples,
    files: toRecord({ main: "", files: used, options: {} }).files,
    syntaxes: syntaxes(),
    starters: starters(),
  };
}

function starters() {
  const texts = LANGUAGES.map(({ id, extensions }) => [
    id,
    textOf(read(`${id}-lang/src/main/resources/META-INF/pentomino/${id}/main${extensions[0]}`)),
  ]);
  return Object.fromEntries(texts);
}

/**
 * @param {GameFile} file
 * @param {GameFile[]} all
 * @param {FindNeeds} findNeeds
 * @returns {Example}
 */
function describe({ path, bytes }, all, findNeeds) {
  const needs = findNeeds({ main: path, files: all, options: {} });
  const files = all.filter((file) => needs.files.includes(file.path));
  const uses = files.map((file) => file.path);
  const folder = commonFolder(uses);
  const isListed = path.split("/").length === 2 && !needs.obstacle;
  const about = isListed ? textOf(bytes).split("\n", 1)[0].replace(/^\W+/, "") : undefined;
  const example = { path, uses, folder, about };

  // A program may also depend on a folder's being there, as TetrominoScript does on ts and mc. It then takes all around it.
  const alone = exampleOf({ examples: [example], files: toRecord({ main: path, files, options: {} }).files }, path);
  if (needs.obstacle || !findNeeds(alone).obstacle) return example;
  return { ...example, uses: all.map((file) => file.path).filter((other) => other.startsWith(folder)) };
}

/** @param {string[]} paths */
function commonFolder(paths) {
  let folder = paths[0].replace(/[^/]*$/, "");
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}

/** @returns {Syntax[]} */
function syntaxes() {
  /** @param {string} path */
  const json = (path) => JSON.parse(String(read(`editors/vscode/${path}`)));
  /**
   * @type {{
   *   languages: { id: string, extensions: string[], configuration: string }[],
   *   grammars: { language: string, path: string }[],
   * }}
   */
  const { languages, grammars } = json("package.json").contributes;
  const highlighted = languages.flatMap(({ id, extensions, configuration }) =>
    grammars
      .filter(({ language }) => language === id)
      .map(({ path }) => ({
        id,
        extensions,
        lineComment: json(configuration).comments?.lineComment,
        grammar: json(path),
      })),
  );
  return [BRAINFUCK, ...highlighted];
}
