import { fromRecord, toRecord } from "./program.js";

/** @import { Program } from "../types.js" */

/** Each program is an entry of local storage: its record, with this `version` and the `time` of its last change. */
const STORE_FORMAT = 1;
const KEY_PREFIX = "pento.program:";

/** @typedef {{ id: string, time: number, program?: Program }} Entry one with no program cannot be read */

/** The user's own programs. Those that the browser will not store last until the page is left. */
export class ProgramStore {
  /** @type {Map<string, string>} */
  #unstored = new Map();
  /** @type {Map<string, string | null>} each entry as this page last opened or wrote it */
  #known = new Map();

  get hasUnstored() {
    return this.#unstored.size > 0;
  }

  newId() {
    return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
  }

  /** @returns {Entry[]} the latest first */
  list() {
    const keys = unlessRefused(() => Object.keys(localStorage)) ?? [];
    const ids = keys.filter((key) => key.startsWith(KEY_PREFIX)).map((key) => key.slice(KEY_PREFIX.length));
    return [...new Set([...ids, ...this.#unstored.keys()])]
      .map((id) => this.#entry(id))
      .sort((a, b) => b.time - a.time);
  }

  /** @param {string} id */
  open(id) {
    const { program } = this.#entry(id);
    this.#known.set(id, stored(id));
    if (program) return program;
    throw new Error(
      stored(id) === null
        ? "This address names a program that this browser does not have. To send someone a program, use Share."
        : "That program is stored in a form that this playground cannot read, and is left as it is.",
    );
  }

  /**
   * Whether the browser has the latest version.
   * @param {string} id
   */
  holds(id) {
    return !this.#unstored.has(id);
  }

  /**
   * Whether another tab has written the entry since this one did.
   * @param {string} id
   */
  isChangedElsewhere(id) {
    const text = stored(id);
    return text !== null && text !== this.#known.get(id);
  }

  /**
   * @param {string} id
   * @param {Program} program
   * @returns {boolean} whether the browser took it
   */
  save(id, program) {
    const text = JSON.stringify({ version: STORE_FORMAT, time: Date.now(), ...toRecord(program) });
    try {
      localStorage.setItem(KEY_PREFIX + id, text);
    } catch {
      this.#unstored.set(id, text);
      return false;
    }
    this.#known.set(id, text);
    this.#unstored.delete(id);
    return true;
  }

  /** @param {string} id */
  remove(id) {
    this.#unstored.delete(id);
    unlessRefused(() => localStorage.removeItem(KEY_PREFIX + id));
  }

  /**
   * @param {string} id
   * @returns {Entry}
   */
  #entry(id) {
    try {
      const record = JSON.parse(this.#unstored.get(id) ?? stored(id) ?? "");
      return {
        id,
        time: Number(record.time) || 0,
        program: record.version === STORE_FORMAT ? fromRecord(record) : undefined,
      };
    } catch {
      return { id, time: 0 };
    }
  }
}

/** @param {string} id */
function stored(id) {
  return unlessRefused(() => localStorage.getItem(KEY_PREFIX + id));
}

/**
 * The user hears of a refusal at the first change.
 * @template T
 * @param {() => T} access
 */
function unlessRefused(access) {
  try {
    return access();
  } catch {
    return null;
  }
}
