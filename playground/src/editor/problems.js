import { button, byId, element, messageOf } from "../dom.js";
import { fileOf, isSource } from "../program/program.js";

/**
 * @import { Session } from "../session.js"
 * @import { Problem } from "../types.js"
 * @import { Analysis } from "./analysis.js"
 * @import { Editor } from "./editor.js"
 */

const CHECK_DELAY_MILLIS = 400;
const MOST_LISTED = 100;

/** Checks the program when typing pauses, and lists its problems below the editor. */
export class Problems {
  #session;
  #analysis;
  #editor;
  #timer = 0;
  /** @type {Problem[]} */
  #found = [];
  /** @type {Problem[]} the error that ended the last run, until the program changes */
  #fromRun = [];
  /** @type {unknown} the program that those are about */
  #program;

  /**
   * @param {Session} session
   * @param {Analysis} analysis
   * @param {Editor} editor
   */
  constructor(session, analysis, editor) {
    this.#session = session;
    this.#analysis = analysis;
    this.#editor = editor;
    session.addEventListener("open", () => {
      byId("problems").replaceChildren();
      byId("problem-count").textContent = "Checking…";
    });
    session.addEventListener("change", () => {
      if (this.#program !== session.program) this.#found = this.#fromRun = [];
      this.#program = session.program;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#check(), CHECK_DELAY_MILLIS);
    });
  }

  /** @param {string} error as the player shows it, or nothing if the run had none */
  showRunError(error) {
    const [, path, line, column, summary] = /^(.+?):(\d+):(\d+): error: (.*)/.exec(error) ?? [];
    if (!summary && this.#fromRun.length === 0) return;
    const place = { path, line: Number(line), from: Number(column) - 1, to: Infinity };
    this.#fromRun = summary ? [{ ...place, severity: "error", summary, notes: [], fixes: [] }] : [];
    this.#show();
  }

  async #check() {
    const { program, path } = this.#session;
    try {
      const found = await this.#analysis.ask("problems", program, isSource(program, path) ? path : program.main);
      if (program !== this.#session.program) return;
      this.#found = found;
      this.#show();
    } catch (fault) {
      if (program !== this.#session.program) return;
      this.#show();
      byId("problem-count").textContent = `Not checked: ${messageOf(fault)}`;
    }
  }

  #show() {
    /** @param {Problem} error */
    const isNew = (error) => !this.#found.some(({ path, line }) => path === error.path && line === error.line);
    const problems = [...this.#fromRun.filter(isNew), ...this.#found];
    const count = problems.filter(({ severity }) => severity !== "note").length;
    byId("problem-count").textContent = `${count || "No"} problem${count === 1 ? "" : "s"}`;
    byId("problems").replaceChildren(...problems.slice(0, MOST_LISTED).map((problem) => this.#itemOf(problem)));
    this.#editor.mark(problems);
  }

  /** @param {Problem} problem */
  #itemOf(problem) {
    const { program } = this.#session;
    const goThere = () => {
      if (!fileOf(this.#session.program, problem.path)) return;
      this.#session.show(problem.path);
      this.#editor.reveal(problem);
    };
    const fixes = problem.fixes.map((fix) =>
      button(fix.title, () => {
        goThere();
        // After an edit, the fix's place may be another.
        if (program === this.#session.program) this.#editor.apply(fix);
      }),
    );
    const place = program.files.length > 1 ? `${problem.path}:${problem.line}` : `line ${problem.line}`;
    const text = element(
      "button",
      { className: "problem", onclick: goThere },
      element("b", { className: problem.severity }, problem.severity),
      element("span", { className: "muted" }, ` ${place} `),
      problem.summary,
      ...problem.notes.map((note) => element("small", {}, note)),
    );
    return element("li", {}, text, ...fixes);
  }
}
