import { button, byId } from "./dom.js";
import { languageOf } from "./program/languages.js";
import { nameOf } from "./program/program.js";

/** @import { Session } from "./session.js" */

const NARROWEST_PERCENT = 20;
const PERCENT_PER_KEY = 5;

/**
 * A narrow window shows one pane at a time. A wide one shows both, whatever is chosen.
 * @param {"code" | "screen"} pane
 */
export function showPane(pane) {
  document.body.dataset.pane = pane;
  for (const name of ["code", "screen"]) byId(`show-${name}`).ariaPressed = String(name === pane);
}

/** Lets the line between the panes be dragged, or moved by the arrow keys. */
export function makeDividerMovable() {
  const divider = byId("divider");
  /** @param {number} percent */
  const moveTo = (percent) => {
    const width = Math.min(100 - NARROWEST_PERCENT, Math.max(NARROWEST_PERCENT, percent));
    divider.ariaValueNow = String(Math.round(width));
    document.body.style.setProperty("--code-width", `${width}%`);
  };
  divider.onpointerdown = (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = (event) =>
    divider.hasPointerCapture(event.pointerId) && moveTo((100 * event.clientX) / innerWidth);
  divider.onkeydown = ({ key }) =>
    moveTo(
      Number(divider.ariaValueNow) + PERCENT_PER_KEY * (Number(key === "ArrowRight") - Number(key === "ArrowLeft")),
    );
}

/**
 * Keeps the title, the files' tabs and the status line up to date.
 * @param {Session} session
 * @param {() => void} onChosen called when a tab has been chosen
 */
export function followSession(session, onChosen) {
  let shown = "";
  session.addEventListener("change", () => {
    const { program, path, id, isStored } = session;
    const own = isStored ? "Saved in this browser" : "Not saved";
    byId("storage-state").textContent = id ? own : "Edit it to make it yours";
    byId("options").classList.toggle("marked", Object.keys(program.options).length > 0);

    const paths = [...new Set([program.main, ...program.files.map((file) => file.path).sort()])];
    if (shown === JSON.stringify([path, paths])) return;
    shown = JSON.stringify([path, paths]);
    const language = languageOf(program.main);
    document.title = `${nameOf(program.main)} · Pentomino`;
    Object.assign(byId("language"), { textContent: language?.name, href: `manual/${language?.id}.html` });
    const tabs = paths.map((name) => {
      const tab = button(name, () => {
        session.show(name);
        onChosen();
      });
      tab.ariaPressed = String(name === path);
      return tab;
    });
    byId("tabs").replaceChildren(...tabs);
    tabs[paths.indexOf(path)].scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}
