import { button, element } from "./dom.js";

/** @import { Output } from "./types.js" */

const MOST_CHARACTERS_KEPT = 100_000;

/** A program's standard output and error, and a line to type its input on. It is hidden until one of them is used. */
export class Terminal {
  #text = element("pre", { className: "pento-output", role: "log", ariaLabel: "Output", tabIndex: 0 });
  #line = element("input", { ariaLabel: "Input", placeholder: "Input", autocapitalize: "off", spellcheck: false });
  #form = element("div", { className: "pento-input", hidden: true });
  element = element("div", { className: "pento-terminal", hidden: true }, this.#text, this.#form);
  #decoder = new TextDecoder();
  #kept = "";
  #isShowing = false;

  /** @param {(bytes: Uint8Array | null) => void} send takes typed input, and null at its end */
  constructor(send) {
    /** @param {string} end */
    const sendLine = (end) => {
      send(new TextEncoder().encode(this.#line.value + end));
      this.#line.value = "";
    };
    const endInput = () => {
      sendLine("");
      send(null);
      this.withdrawInput();
    };
    // Not a form, which a sandboxed frame would not submit.
    this.#line.onkeydown = (event) => void (event.key === "Enter" && !event.isComposing && sendLine("\n"));
    this.#form.append(
      this.#line,
      button("Send", () => sendLine("\n")),
      button("End input", endInput),
    );
  }

  clear() {
    this.#decoder = new TextDecoder();
    this.#kept = this.#text.textContent = "";
    this.element.hidden = this.#form.hidden = true;
  }

  /** @param {boolean} isAwaited whether the program is waiting for it */
  offerInput(isAwaited) {
    this.element.hidden = this.#form.hidden = false;
    if (isAwaited && this.element.parentElement?.matches(":focus-within")) this.#line.focus({ preventScroll: true });
  }

  withdrawInput() {
    this.#form.hidden = true;
  }

  /** @param {Output[]} output */
  print(output) {
    const text = output.map(({ bytes }) => this.#decoder.decode(bytes, { stream: true })).join("");
    this.#kept = (this.#kept + text).slice(-MOST_CHARACTERS_KEPT);
    if (text && !this.#isShowing) {
      this.#isShowing = true;
      requestAnimationFrame(() => this.flush());
    }
  }

  /** Laying out a long text is slow, so it is done once a frame, and at the end. */
  flush() {
    const shown = this.#text;
    this.#isShowing = false;
    if (shown.textContent === this.#kept) return;
    const isAtEnd = shown.scrollTop + shown.clientHeight >= shown.scrollHeight - 1;
    this.element.hidden = false;
    shown.textContent = this.#kept;
    if (isAtEnd) shown.scrollTop = shown.scrollHeight;
  }
}
