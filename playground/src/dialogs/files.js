import { button, element } from "../dom.js";
import { extensionOf, languageOf } from "../program/languages.js";
import { readFiles } from "../program/opening.js";
import { fileOf, isPlainPath, withFile } from "../program/program.js";
import { isBinary } from "../program/text.js";
import { Dialog, filePicker } from "./dialog.js";

/**
 * @import { Analysis } from "../editor/analysis.js"
 * @import { Session } from "../session.js"
 * @import { GameFile, PickedFile, Program } from "../types.js"
 */

/**
 * Lets the user add, rename and delete the program's files, and choose the one that runs.
 * @param {Session} session
 * @param {Analysis} analysis
 */
export function showFiles(session, analysis) {
  const dialog = new Dialog("Files");
  /** @type {(action: () => unknown) => Promise<void>} */
  const change = (action) => dialog.attempt(action).then(fill);

  /** @param {GameFile} file */
  const rowOf = ({ path, bytes }) => {
    const isMain = path === session.program.main;
    const name = element("input", {
      value: path,
      ariaLabel: `Name of ${path}`,
      autocapitalize: "off",
      spellcheck: false,
    });
    name.onchange = () => change(() => rename(session, path, name.value.trim()));
    const runs = element("input", { type: "radio", name: "main", checked: isMain });
    runs.disabled = !languageOf(path) || isBinary(bytes);
    runs.onchange = () => change(() => session.change(withMain(session.program, path), path));
    const remove = button("Delete", () => {
      const files = session.program.files.filter((file) => file.path !== path);
      if (confirm(`Delete ${path}? This cannot be undone.`))
        void change(() => session.change({ ...session.program, files }));
    });
    remove.disabled = isMain;
    return element("div", { className: "row" }, name, element("label", {}, runs, " Runs"), remove);
  };

  const newName = element("input", { ariaLabel: "Name of a new file", autocapitalize: "off", spellcheck: false });
  newName.placeholder = `part${extensionOf(session.program.main)}`;
  const create = () =>
    dialog.attempt(() => {
      const path = checkedName(session.program, newName.value.trim() || newName.placeholder);
      dialog.close();
      session.change(withFile(session.program, { path, bytes: new Uint8Array() }), path);
    });
  newName.onkeyup = ({ key }) => key === "Enter" && create();

  /** @param {PickedFile[]} picked */
  const add = async (picked) => {
    const { files, remarks } = await readFiles(picked, analysis);
    const taken = files.map(({ path }) => path).filter((path) => fileOf(session.program, path));
    if (taken.length > 0 && !confirm(`Replace ${taken.join(", ")}?`)) return;
    session.change(files.reduce(withFile, session.program));
    if (remarks.length > 0) throw new Error(remarks.join("\n"));
  };

  const fill = () =>
    dialog.show(
      element(
        "p",
        { className: "muted" },
        "Type over a name to change it. It may start with a folder, as in lib/colours.ptm.",
      ),
      ...session.program.files.map(rowOf),
      element("h3", {}, "Add a file"),
      element(
        "div",
        { className: "row" },
        newName,
        button("Create", create),
        filePicker("From disk…", (picked) => change(() => add(picked))),
      ),
    );
  fill();
}

/**
 * @param {Program} program
 * @param {string} path
 */
function checkedName(program, path) {
  if (!isPlainPath(path))
    throw new Error(`"${path}" cannot be a file's name. Write one such as part.ptm or lib/part.ptm.`);
  if (fileOf(program, path)) throw new Error(`There is a file called ${path} already.`);
  return path;
}

/**
 * In another language, each file gets other highlighting and help; so to the editor it must be another file.
 * @param {Program} program
 * @param {string} main
 */
function withMain(program, main) {
  if (!languageOf(main)) throw new Error(`${main} cannot run: its extension names no language.`);
  const isSameLanguage = languageOf(main) === languageOf(program.main);
  return { ...program, main, files: isSameLanguage ? program.files : program.files.map((file) => ({ ...file })) };
}

/**
 * @param {Session} session
 * @param {string} from
 * @param {string} to
 */
function rename(session, from, to) {
  const { program, path: shown } = session;
  checkedName(program, to);
  const renamed = {
    ...program,
    files: program.files.map((file) => (file.path === from ? { ...file, path: to } : file)),
  };
  session.change(from === program.main ? withMain(renamed, to) : renamed, from === shown ? to : shown);
}
