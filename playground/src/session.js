import { messageOf } from "./dom.js";
import { notify } from "./notices.js";
import { exampleOf } from "./program/examples.js";
import { fromLink, toLink } from "./program/link.js";
import { fileOf } from "./program/program.js";
import { ProgramStore } from "./program/store.js";

/** @import { Assets, Program } from "./types.js" */

const FIRST_EXAMPLE = "tuga/blossom.tuga";

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MILLIS = 400;

const REFUSED =
  "The browser refuses to store your program, or its storage is full. For now the address bar holds the program, " +
  "so a reload keeps it. Download it before you close this tab.";

/**
 * The program that is open, and the address that names it. An example or a link becomes one of the user's own programs at
 * its first change, so opening one overwrites nothing. It dispatches `open` for another program, and then `change`, as it does
 * for each edit.
 */
export class Session extends EventTarget {
  store = new ProgramStore();
  /** @type {Program} */
  program = { main: "", files: [], options: {} };
  /** The file in the editor. */
  path = "";
  /** @type {string | undefined} the program's place in the store, if it is the user's own */
  id;
  /** Whether the browser has the program's latest version. */
  isStored = false;

  #catalog;
  #openings = 0;
  #addressTimer = 0;

  /** @param {Assets["catalog"]} catalog */
  constructor(catalog) {
    super();
    this.#catalog = catalog;
    addEventListener("hashchange", () => this.openAddress());
    addEventListener("beforeunload", (event) => this.store.hasUnstored && event.preventDefault());
  }

  /** Tells this program from others, so that each has its own saves. */
  get name() {
    const hash = [...location.hash].reduce((sum, character) => (Math.imul(sum, 31) + character.charCodeAt(0)) | 0, 0);
    return this.id ?? `${this.program.main}@${(hash >>> 0).toString(36)}`;
  }

  /** Opens what the address names. Failing that, the program that is open stays, or the latest comes back. */
  async openAddress() {
    const opening = ++this.#openings;
    const [, kind, value] = /^#?([^=]*)=?(.*)$/.exec(location.hash) ?? [];
    clearTimeout(this.#addressTimer);
    notify("action", "");
    try {
      if (kind === "") return this.#openLatest();
      if (kind === "saved") return this.#open(this.store.open(value), value);
      if (kind === "example") return this.#open(exampleOf(this.#catalog, decodeURIComponent(value)));
      if (kind !== "program") throw new Error("This link is damaged: it names no program.");
      const program = await fromLink(value);
      if (opening === this.#openings) this.#open(program);
    } catch (fault) {
      if (!this.path) this.#openLatest();
      notify("action", `${messageOf(fault)} Your own programs are as you left them.`);
    }
  }

  /** @param {string} fragment */
  visit(fragment) {
    history.pushState(null, "", `#${fragment}`);
    return this.openAddress();
  }

  /**
   * Opens a program as one of the user's own.
   * @param {Program} program
   */
  create(program) {
    const id = this.store.newId();
    history.pushState(null, "", `#saved=${id}`);
    notify("action", "");
    this.#open(program, id);
    this.change(program);
  }

  /**
   * Stores a new version of the open program.
   * @param {Program} program
   * @param {string} path the file to show
   */
  change(program, path = this.path) {
    if (this.id && this.store.isChangedElsewhere(this.id)) {
      notify("action", "Another tab has changed this program, so this tab now works on a copy. Programs lists both.");
      this.id = undefined;
    }
    this.id ??= this.store.newId();
    this.program = program;
    this.isStored = this.store.save(this.id, program);
    notify("storage", this.isStored ? "" : REFUSED);
    this.#updateAddress();
    this.show(path);
  }

  /** @param {string} path */
  show(path) {
    this.path = fileOf(this.program, path) ? path : this.program.main;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} id */
  remove(id) {
    this.store.remove(id);
    if (id === this.id) {
      history.replaceState(null, "", "#");
      this.#openLatest();
    }
  }

  #openLatest() {
    const latest = this.store.list().find(({ program }) => program);
    if (latest) this.#open(this.store.open(latest.id), latest.id);
    else this.#open(exampleOf(this.#catalog, FIRST_EXAMPLE));
  }

  /**
   * @param {Program} program
   * @param {string} [id]
   */
  #open(program, id) {
    clearTimeout(this.#addressTimer);
    Object.assign(this, { program, id, path: program.main, isStored: id !== undefined && this.store.holds(id) });
    this.dispatchEvent(new Event("open"));
    this.show(program.main);
  }

  #updateAddress() {
    const { program, id } = this;
    clearTimeout(this.#addressTimer);
    if (this.isStored) {
      if (location.hash !== `#saved=${id}`) history.replaceState(null, "", `#saved=${id}`);
      return;
    }
    this.#addressTimer = setTimeout(async () => {
      const fragment = await toLink(program);
      if (program === this.program) history.replaceState(null, "", `#${fragment}`);
    }, ADDRESS_DELAY_MILLIS);
  }
}
