import { button, element, messageOf, showText } from "../dom.js";
import { pickedFiles } from "../program/picking.js";

/** @import { PickedFile } from "../types.js" */

/** A modal box with a title. Escape, its button and a click beside it close it. */
export class Dialog {
  #body = element("div", { className: "dialog-body" });
  #fault = element("pre", { className: "dialog-fault", role: "alert", hidden: true });
  #box;

  /** @param {string} title */
  constructor(title, className = "") {
    const close = button("Close", () => this.close());
    const heading = element("header", {}, element("h2", {}, title), close);
    this.#box = element("dialog", { className, ariaLabel: title }, heading, this.#fault, this.#body);
    this.#box.onclose = () => this.#box.remove();
    this.#box.onmousedown = ({ target }) => target === this.#box && this.close();
    document.body.append(this.#box);
    this.#box.showModal();
  }

  /** @param {(Node | string)[]} content */
  show(...content) {
    this.#body.replaceChildren(...content);
  }

  close() {
    this.#box.close();
  }

  /**
   * Does what the user asked for. If that fails, the box stays open and says why.
   * @param {() => unknown} action
   */
  async attempt(action) {
    showText(this.#fault, "");
    try {
      await action();
    } catch (fault) {
      showText(this.#fault, messageOf(fault));
    }
  }
}

/**
 * A large button with a line of explanation.
 * @param {string} label
 * @param {string} about
 * @param {() => void} action
 */
export function card(label, about, action) {
  const properties = { className: "card", onclick: action };
  return element("button", properties, element("b", {}, label), element("span", { className: "muted" }, about));
}

/**
 * A button that lets the user pick files from the disk.
 * @param {string} label
 * @param {(files: PickedFile[]) => unknown} take
 */
export function filePicker(label, take, isForFolder = false) {
  const input = element("input", { type: "file", multiple: true, webkitdirectory: isForFolder, hidden: true });
  input.onchange = () => {
    const files = pickedFiles(input.files);
    input.value = "";
    if (files.length > 0) take(files);
  };
  return element(
    "span",
    {},
    input,
    button(label, () => input.click()),
  );
}
