import { Player } from "../../web/src/main/js/player.js";
import { loadAsset } from "./assets.js";
import { byId, showText } from "./dom.js";
import { gameOf } from "./program/program.js";

/** @import { Ending, Program } from "./types.js" */

const STUCK = "Stopped. The program was not reaching the end of a frame, as happens in an endless loop.";

/** The screen beside the editor. */
export class RunPane {
  #note = byId("run-note");
  #onEnd;
  #player = new Player(byId("player"));
  /** Counts what has been asked for, so that a run which waits for the engine can be overtaken. */
  #requests = 0;

  /** @param {(ending: Ending) => void} onEnd */
  constructor(onEnd) {
    this.#onEnd = onEnd;
    this.#player.addEventListener("start", () => this.#setState("running"));
    this.#player.addEventListener("end", (event) => this.#ended(/** @type {CustomEvent<Ending>} */ (event).detail));
  }

  /**
   * @param {Program} program
   * @param {string} saveName
   */
  async run(program, saveName) {
    const request = ++this.#requests;
    const focused = document.activeElement;
    const game = gameOf(program);
    this.#setState("loading");
    this.#player.stop();
    const engine = await loadAsset(`engine-${game.language}`).catch((fault) => {
      if (request === this.#requests) this.#setState("idle");
      throw fault;
    });
    if (request !== this.#requests) return;
    void this.#player.play(game, engine, saveName);
    // The user may have turned to something else while the engine loaded.
    if ([focused, document.body].includes(document.activeElement)) this.#player.focus();
  }

  stop() {
    this.#requests++;
    if (document.body.dataset.run === "loading") this.#setState("idle");
    this.#player.stop();
  }

  /** Stops the program, and hides what it has shown. */
  clear() {
    this.stop();
    this.#setState("idle");
  }

  /** @param {Ending} ending */
  #ended(ending) {
    if (document.body.dataset.run !== "running") return;
    this.#setState("ended");
    if (ending.status === "stopped" && ending.isForced) showText(this.#note, STUCK);
    this.#onEnd(ending);
  }

  /** @param {"idle" | "loading" | "running" | "ended"} state */
  #setState(state) {
    showText(this.#note, "");
    document.body.dataset.run = state;
    byId("stop").toggleAttribute("disabled", state === "idle" || state === "ended");
  }
}
