import { element } from "./dom.js";

/** @import { Input } from "./types.js" */

const GAMEPAD_PERIOD_MILLIS = 8;
const STICK_THRESHOLD = 0.5;
/** The index of each of the console's buttons in the standard gamepad layout. */
const GAMEPAD_BUTTONS = { SOUTH: 0, EAST: 1, WEST: 2, NORTH: 3, BACK: 8, START: 9, UP: 12, DOWN: 13, LEFT: 14, RIGHT: 15 };

/** Three rows of three. A corner of the direction pad holds two buttons. */
const DIRECTION_CELLS = ["UP LEFT", "UP", "UP RIGHT", "LEFT", "", "RIGHT", "DOWN LEFT", "DOWN", "DOWN RIGHT"];
const FACE_CELLS = ["", "NORTH", "", "WEST", "", "EAST", "", "SOUTH", ""];
/** @type {Record<string, string>} */
const KEY_LABELS = { LEFT: "←", UP: "↑", RIGHT: "→", DOWN: "↓", PLUS: "+", MINUS: "−", ESCAPE: "Esc" };

/** Sends the changes between one set of held buttons and the next. */
class HeldButtons {
  #send;
  /** @type {Map<string, string[]>} */
  #byHolder = new Map();

  /** @param {(input: Input) => void} send */
  constructor(send) {
    this.#send = send;
  }

  /**
   * @param {string} holder
   * @param {string[]} names
   */
  set(holder, names) {
    const before = this.#byHolder.get(holder) ?? [];
    for (const name of before.filter((held) => !names.includes(held))) {
      this.#send({ kind: "release", id: `${holder} ${name}` });
    }
    for (const name of names.filter((wanted) => !before.includes(wanted))) {
      this.#send({ kind: "button", id: `${holder} ${name}`, name });
    }
    if (names.length > 0) this.#byHolder.set(holder, names);
    else this.#byHolder.delete(holder);
  }

  get names() {
    return [...this.#byHolder.values()].flat();
  }
}

/** @param {Gamepad} pad */
function buttonsHeldOn({ buttons, axes: [x, y] }) {
  /** @type {Record<string, number>} */
  const stick = { LEFT: -x, RIGHT: x, UP: -y, DOWN: y };
  return Object.entries(GAMEPAD_BUTTONS)
    .filter(([name, index]) => buttons[index]?.pressed || stick[name] > STICK_THRESHOLD)
    .map(([name]) => name);
}

/**
 * Turns all gamepads into one, for as long as the page lives.
 * @param {(input: Input) => void} send
 */
export function listenToGamepads(send) {
  const held = new HeldButtons(send);
  const timer = setInterval(() => {
    try {
      held.set("gamepad", [...new Set([...navigator.getGamepads()].flatMap((pad) => (pad ? buttonsHeldOn(pad) : [])))]);
    } catch {
      clearInterval(timer); // This frame may not use gamepads.
    }
  }, GAMEPAD_PERIOD_MILLIS);
}

/** A gamepad on the screen, whose buttons are labelled with their keys. A finger may slide from one to the next. */
export class TouchPad {
  #directions = element("div", { className: "pento-pad pento-directions" });
  #faces = element("div", { className: "pento-pad pento-faces" });
  #extras = element("div", { className: "pento-pad pento-extras" });
  elements = [this.#directions, this.#extras, this.#faces];
  #held;

  /** @param {(input: Input) => void} send */
  constructor(send) {
    this.#held = new HeldButtons(send);
    for (const part of this.elements) {
      part.onpointerdown = (event) => {
        part.setPointerCapture(event.pointerId);
        this.#touch(event, true);
      };
      part.onpointermove = (event) => part.hasPointerCapture(event.pointerId) && this.#touch(event, true);
      part.onpointerup = part.onpointercancel = (event) => this.#touch(event, false);
      part.oncontextmenu = (event) => event.preventDefault();
    }
  }

  /** @param {Record<string, string>} keys the key of each button that the program's language has */
  show(keys) {
    /** @type {Set<string>} */
    const shown = new Set();
    /** @param {string} names */
    const cell = (names) => {
      const key = keys[names];
      const isButton = key !== undefined && !shown.has(key);
      shown.add(key);
      const label = isButton ? (KEY_LABELS[key] ?? key[0] + key.slice(1).toLowerCase()) : "";
      const made = isButton ? element("button", { type: "button", tabIndex: -1 }, label) : element("span");
      if (isButton || (names.includes(" ") && keys.UP)) made.dataset.buttons = names;
      return made;
    };
    this.#directions.replaceChildren(...DIRECTION_CELLS.map(cell));
    this.#faces.replaceChildren(...FACE_CELLS.map(cell));
    this.#extras.replaceChildren(...["BACK", "START"].map(cell));
  }

  /**
   * @param {PointerEvent} event
   * @param {boolean} isDown
   */
  #touch({ pointerId, clientX, clientY }, isDown) {
    const target = isDown ? document.elementFromPoint(clientX, clientY) : null;
    const names = target instanceof HTMLElement ? target.dataset.buttons : undefined;
    this.#held.set(`finger ${pointerId}`, names?.split(" ") ?? []);
    for (const shown of this.elements.flatMap((part) => [...part.querySelectorAll("button")])) {
      shown.classList.toggle("pento-held", this.#held.names.includes(shown.dataset.buttons ?? ""));
    }
  }
}
