import { element } from "./dom.js";

/** @import { Input } from "./types.js" */

/**
 * The console's name for each position, where that is not just the browser's in capitals.
 * @type {Record<string, string>}
 */
const POSITIONS = {
  ShiftLeft: "SHIFT",
  ShiftRight: "RIGHT_SHIFT",
  ControlLeft: "CTRL",
  ControlRight: "RIGHT_CTRL",
  AltLeft: "ALT",
  AltRight: "RIGHT_ALT",
  CapsLock: "CAPS_LOCK",
  PageUp: "PAGE_UP",
  PageDown: "PAGE_DOWN",
  Equal: "EQUALS",
  BracketLeft: "LEFT_BRACKET",
  BracketRight: "RIGHT_BRACKET",
  Quote: "APOSTROPHE",
  Backquote: "GRAVE",
  IntlBackslash: "INTL_BACKSLASH",
  NumpadAdd: "PLUS",
  NumpadSubtract: "MINUS",
  NumpadMultiply: "STAR",
  NumpadDivide: "SLASH",
  NumpadDecimal: "PERIOD",
};
const PLAIN_POSITION = new RegExp(
  "^(?:Key|Digit|Numpad|Arrow)?([A-Z0-9]|F[1-9]|F1[012]|Left|Right|Up|Down|Space|Enter|Escape|Backspace|Tab|Delete" +
    "|Insert|Home|End|Minus|Backslash|Semicolon|Comma|Period|Slash)$",
);

/** @param {string} code */
function positionOf(code) {
  return POSITIONS[code] ?? PLAIN_POSITION.exec(code)?.[1].toUpperCase();
}

/**
 * Reloading, zooming, the address bar, the tools, and Shift+Tab as the way out of the game.
 * @param {KeyboardEvent} event
 */
function isTheBrowsers({ key, ctrlKey, shiftKey, altKey, metaKey }) {
  const chord = ctrlKey && !altKey && (shiftKey ? key.length === 1 : /^[rl+=0-]$/i.test(key));
  return metaKey || chord || key === "F11" || key === "F12" || (shiftKey && key === "Tab");
}

/**
 * The keyboard. Keys go to an unseen text field, since only there do dead keys, input methods and a phone's keyboard
 * make text. The engine decides what a key means; it is told each position, and the symbol that the layout has there.
 */
export class Keys {
  element = element("input", {
    className: "pento-keys",
    ariaLabel: "Keys for the program",
    inputMode: "none",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  #send;
  /** @type {Map<string, string>} */
  #symbols = new Map();
  /** @type {Set<string>} */
  #held = new Set();

  /** @param {(input: Input) => void} send */
  constructor(send) {
    this.#send = send;
    const field = this.element;
    field.onkeydown = (event) => this.#down(event);
    field.onkeyup = (event) => this.#release(event.code || event.key);
    field.onblur = () => this.#held.forEach((id) => this.#release(id));
    field.addEventListener("input", (event) => (event instanceof InputEvent && event.isComposing) || this.#takeText());
    field.addEventListener("compositionend", () => this.#takeText());
    this.#askForLayout();
  }

  /** Tells a new engine what is known of the layout. */
  restart() {
    this.#held.clear();
    this.#symbols.forEach((text, name) => this.#send({ kind: "symbol", name, text }));
  }

  focus() {
    this.element.focus({ preventScroll: true });
  }

  toggleScreenKeyboard() {
    this.element.inputMode = this.element.inputMode === "none" ? "text" : "none";
    this.element.blur();
    this.focus();
  }

  /** Only Chromium tells, and not in every frame. Elsewhere each key's symbol is learnt as it is pressed. */
  async #askForLayout() {
    const { keyboard } = /** @type {{ keyboard?: { getLayoutMap(): Promise<Map<string, string>> } }} */ (navigator);
    const layout = await keyboard?.getLayoutMap().catch(() => undefined);
    layout?.forEach((symbol, code) => {
      const position = positionOf(code);
      if (position && symbol && !this.#symbols.has(position)) this.#learn(position, symbol);
    });
  }

  /** @param {KeyboardEvent} event */
  #down(event) {
    const isCharacter = [...event.key].length === 1;
    // A phone's keyboard has no positions, and its characters come as text.
    const id = event.code || (isCharacter ? "" : event.key);
    const name = positionOf(id);
    if (!name || isTheBrowsers(event) || (event.isComposing && event.key !== "Dead")) return;
    if (event.key !== "Dead" && event.key !== "Process") event.preventDefault();
    if (event.repeat) return;

    const altGraph = event.getModifierState("AltGraph");
    const text = isCharacter && (altGraph || !event.ctrlKey) ? event.key : "";
    this.#held.add(id);
    if (name !== "CAPS_LOCK") this.#send({ kind: "capsLock", on: event.getModifierState("CapsLock") });
    if (id.startsWith("Numpad") && name !== "ENTER") {
      this.#send({ kind: "keypad", id, name, text, on: isCharacter });
      return;
    }
    const symbol = event.key.toLowerCase();
    const isUnshiftedSymbol = !event.shiftKey || symbol !== event.key.toUpperCase();
    if (isCharacter && isUnshiftedSymbol && !altGraph && !event.altKey) this.#learn(name, symbol);
    this.#send({ kind: "key", id, name, text });
  }

  /** @param {string} id */
  #release(id) {
    if (this.#held.delete(id)) this.#send({ kind: "release", id });
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #learn(name, text) {
    if (this.#symbols.get(name) !== text) {
      this.#symbols.set(name, text);
      this.#send({ kind: "symbol", name, text });
    }
  }

  #takeText() {
    const text = this.element.value;
    this.element.value = "";
    if (text) this.#send({ kind: "text", text });
  }
}
