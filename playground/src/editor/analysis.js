import { loadAsset } from "../assets.js";
import { questionOf } from "../program/program.js";

/** @import { Answers, Program } from "../types.js" */

const PATIENCE_MILLIS = 60_000;

/** @typedef {{ answer?: unknown, refusal?: string }} Reply */

/** Asks the languages' own checkers and editor support. They run in a worker, since a check can take long. */
export class Analysis {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {string | undefined} */
  #scriptUrl;
  /** @type {((reply: Reply) => void)[]} in the order in which the worker replies */
  #waiting = [];

  /**
   * Rejects with the reason if the program's files or options are at fault.
   * @template {keyof Answers} Kind
   * @param {Kind} kind
   * @param {Program} program
   */
  async ask(kind, program, path = program.main, offset = 0) {
    const script = await loadAsset("analysis");
    this.#scriptUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.#worker ??= this.#start(this.#scriptUrl);
    this.#worker.postMessage([kind, questionOf(program, path, offset)]);
    const timer = setTimeout(() => this.#abandon("checking it takes too long"), PATIENCE_MILLIS);
    /** @type {Reply} */
    const { answer, refusal } = await new Promise((resolve) => this.#waiting.push(resolve));
    clearTimeout(timer);
    if (refusal !== undefined) throw new Error(refusal);
    return /** @type {Answers[Kind]} */ (answer);
  }

  /** @param {string} scriptUrl */
  #start(scriptUrl) {
    const worker = new Worker(scriptUrl);
    worker.onmessage = ({ data }) => this.#waiting.shift()?.(JSON.parse(data));
    worker.onerror = (event) => {
      event.preventDefault();
      this.#abandon(`the checker failed (${event.message})`);
    };
    return worker;
  }

  /**
   * The next question gets a new worker.
   * @param {string} refusal
   */
  #abandon(refusal) {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const reply of this.#waiting.splice(0)) reply({ refusal });
  }
}
