import { element } from "../../web/src/main/js/dom.js";

export { button, element, showText } from "../../web/src/main/js/dom.js";

/** @param {string} id one that `index.html` has */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A sentence in which code stands between backticks.
 * @param {string} text
 */
export function prose(text) {
  return text.split("`").map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

/** @param {unknown} fault */
export function messageOf(fault) {
  return fault instanceof Error ? fault.message : String(fault);
}
