import { fromBase64, toBase64 } from "./packing.js";

/** @import { GameFile } from "./types.js" */

/** A game's saves are one entry of local storage: `{ "version": 1, "files": [[PATH, BASE64], ...] }`. */
const SAVE_FORMAT = 1;

/** The files that one game has written. Those that the browser will not store last until the page is left. */
export class Saves {
  #key;
  /** @type {Map<string, GameFile>} */
  #unstored = new Map();

  /** @param {string} game a name that no other game on this site has */
  constructor(game) {
    this.#key = `pento.saves:${game}`;
  }

  /** @returns {GameFile[]} in order, a later file hiding an earlier one of its path */
  load() {
    const unstored = [...this.#unstored.values()];
    try {
      return [...[...this.#stored()].map(([path, data]) => ({ path, bytes: fromBase64(data) })), ...unstored];
    } catch {
      return unstored; // The player hears of it when the game saves.
    }
  }

  /**
   * @param {GameFile[]} files
   * @returns {string} what to tell the player if they could not be stored, or else nothing
   */
  store(files) {
    for (const file of files) this.#unstored.set(file.path, file);
    try {
      // Read anew, since another tab may have saved meanwhile.
      const stored = this.#stored();
      this.#unstored.forEach(({ path, bytes }) => stored.set(path, toBase64(bytes)));
      localStorage.setItem(this.#key, JSON.stringify({ version: SAVE_FORMAT, files: [...stored] }));
      this.#unstored.clear();
      return "";
    } catch (fault) {
      const reason =
        fault instanceof SyntaxError
          ? "Its stored saves are in a form that this page cannot read, and are left as they are"
          : "The browser refuses to store its saves";
      return `The game goes on, but what it saves is lost when you leave. ${reason}.`;
    }
  }

  /** @returns {Map<string, string>} */
  #stored() {
    const text = localStorage.getItem(this.#key);
    const saved = text === null ? { version: SAVE_FORMAT, files: [] } : JSON.parse(text);
    if (saved?.version !== SAVE_FORMAT || !Array.isArray(saved.files)) throw new SyntaxError("unknown save format");
    return new Map(saved.files);
  }
}
