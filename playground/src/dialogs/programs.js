import { button, element } from "../dom.js";
import { languageOf, LANGUAGES } from "../program/languages.js";
import { nameOf } from "../program/program.js";
import { bytesOf, textOf } from "../program/text.js";
import { card, Dialog, filePicker } from "./dialog.js";

/**
 * @import { Entry } from "../program/store.js"
 * @import { Session } from "../session.js"
 * @import { Assets, PickedFile } from "../types.js"
 */

/**
 * Offers a new program, one from the disk, the user's own and the examples.
 * @param {Session} session
 * @param {Assets["catalog"]} catalog
 * @param {(files: PickedFile[]) => Promise<void>} openFiles
 */
export function showPrograms(session, { examples, starters }, openFiles) {
  const dialog = new Dialog("Programs", "wide");
  /** @param {() => void} action */
  const closingFirst = (action) => () => {
    dialog.close();
    action();
  };
  /** @param {PickedFile[]} files */
  const open = (files) => dialog.attempt(() => openFiles(files).then(() => dialog.close()));

  const newButtons = LANGUAGES.map(({ id, name, extensions }) => {
    const file = { path: `main${extensions[0]}`, bytes: bytesOf(starters[id]) };
    return button(
      name,
      closingFirst(() => session.create({ main: file.path, files: [file], options: {} })),
    );
  });

  /** @param {Entry} entry */
  const ownCard = (entry) => {
    const name = entry.program ? nameOf(entry.program.main) : "An unreadable program";
    const remove = button("Delete", () => {
      if (!confirm(`Delete ${name} from this browser? This cannot be undone.`)) return;
      session.remove(entry.id);
      fill();
    });
    const visit = closingFirst(() => session.visit(`saved=${entry.id}`));
    return element("div", { className: "own" }, card(name, aboutOwn(entry), visit), remove);
  };

  /** @param {string} id a language's */
  const exampleCards = (id) =>
    examples
      .filter(({ path, about }) => about && languageOf(path)?.id === id)
      .map(({ path, about }) =>
        card(
          nameOf(path),
          about ?? "",
          closingFirst(() => session.visit(`example=${path}`)),
        ),
      );

  const fill = () =>
    dialog.show(
      ...section("Start a new program", "row", newButtons),
      ...section("Open from your disk", "row", [
        filePicker("Files or a zip…", open),
        filePicker("A folder…", open, true),
        element("span", { className: "muted" }, "A calculator's .8xp opens as text."),
      ]),
      ...section("Your programs", "cards", session.store.list().map(ownCard)),
      ...LANGUAGES.flatMap(({ id, name }) => section(`${name} examples`, "cards", exampleCards(id))),
    );
  fill();
}

/**
 * @param {string} title
 * @param {string} className
 * @param {HTMLElement[]} items
 */
function section(title, className, items) {
  return items.length === 0 ? [] : [element("h3", {}, title), element("div", { className }, ...items)];
}

/** @param {Entry} entry */
function aboutOwn({ time, program }) {
  const main = program?.files.find(({ path }) => path === program.main);
  if (!main) return "It may be from a newer playground.";
  const date = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${date}\n${textOf(main.bytes).trimStart().split("\n", 1)[0].slice(0, 60)}`;
}
