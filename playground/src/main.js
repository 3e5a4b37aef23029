// The script of the playground's page: joins the session, the editor, the screen and the buttons.
import { loadAsset } from "./assets.js";
import { showDownload } from "./dialogs/download.js";
import { showFiles } from "./dialogs/files.js";
import { showOptions } from "./dialogs/options.js";
import { showPrograms } from "./dialogs/programs.js";
import { showShare } from "./dialogs/share.js";
import { byId } from "./dom.js";
import { Analysis } from "./editor/analysis.js";
import { Editor } from "./editor/editor.js";
import { Problems } from "./editor/problems.js";
import { followSession, makeDividerMovable, showPane } from "./layout.js";
import { attempt, notify } from "./notices.js";
import { programOf, readFiles } from "./program/opening.js";
import { droppedFiles } from "./program/picking.js";
import { RunPane } from "./run-pane.js";
import { Session } from "./session.js";

/** @import { PickedFile } from "./types.js" */

async function startPlayground() {
  const catalog = await loadAsset("catalog");
  const session = new Session(catalog);
  const analysis = new Analysis();
  const editor = new Editor(session, analysis, catalog.syntaxes);
  const problems = new Problems(session, analysis, editor);
  const runPane = new RunPane(({ error }) => problems.showRunError(error));
  // On a phone that would bring up the keyboard unasked.
  const focusEditor = () => matchMedia("(pointer: fine)").matches && editor.focus();

  const run = () => {
    showPane("screen");
    problems.showRunError("");
    return runPane.run(session.program, `playground#${session.name}`);
  };
  /** @param {PickedFile[]} picked */
  const openFiles = async (picked) => {
    const { files, remarks } = await readFiles(picked, analysis);
    session.create(programOf(files, picked[0]));
    notify("action", remarks.join(" "));
  };

  // An example or a link is there to be seen; one's own program may be half written.
  session.addEventListener("open", () => {
    runPane.clear();
    if (!session.id) return void attempt(run);
    showPane("code");
    focusEditor();
  });
  followSession(session, focusEditor);
  makeDividerMovable();
  listenForDrops(openFiles);
  listenForShortcuts({ enter: run, s: () => showDownload(session.program, analysis) });
  listenToButtons({
    run,
    "run-large": run,
    stop: () => runPane.stop(),
    programs: () => showPrograms(session, catalog, openFiles),
    share: () => showShare(session.program),
    download: () => showDownload(session.program, analysis),
    files: () => showFiles(session, analysis),
    options: () => showOptions(session, analysis),
    "show-code": () => showPane("code"),
    "show-screen": () => showPane("screen"),
  });
  await session.openAddress();
}

/** @param {Record<string, () => unknown>} actions by the button's id */
function listenToButtons(actions) {
  for (const [id, action] of Object.entries(actions)) byId(id).onclick = () => attempt(action);
}

/**
 * These come before the editor's keys and the game's.
 * @param {Record<string, () => unknown>} actions by the key, in lower case, that goes with Ctrl or Command
 */
function listenForShortcuts(actions) {
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const action = (event.ctrlKey || event.metaKey) && !event.altKey && actions[event.key.toLowerCase()];
    if (!action || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    event.stopPropagation();
    void attempt(action);
  };
  addEventListener("keydown", onKey, { capture: true });
}

/** @param {(files: PickedFile[]) => Promise<void>} openFiles */
function listenForDrops(openFiles) {
  /** @param {DragEvent} event */
  const onDrag = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== "drop") return;
    const dropped = droppedFiles(event.dataTransfer);
    document.querySelector("dialog")?.close();
    void attempt(async () => {
      const files = await dropped;
      if (files.length === 0) throw new Error("Cannot open what was dropped: it holds no files.");
      await openFiles(files);
    });
  };
  addEventListener("dragover", onDrag, { capture: true });
  addEventListener("drop", onDrag, { capture: true });
}

void attempt(startPlayground);
