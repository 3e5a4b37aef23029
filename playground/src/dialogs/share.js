import { button, element } from "../dom.js";
import { toLink } from "../program/link.js";
import { Dialog } from "./dialog.js";

/** @import { Program } from "../types.js" */

/** Chat programs cut a message at about this length. */
const LONG_LINK = 2000;
/** Firefox opens no longer address. */
const LONGEST_LINK = 1_000_000;

/**
 * Shows the link that holds a program.
 * @param {Program} program
 */
export async function showShare(program) {
  const link = new URL(`#${await toLink(program)}`, location.href).href;
  if (link.length > LONGEST_LINK) throw new Error("This program is too large for a link. Download it instead.");
  const dialog = new Dialog("Share");
  const field = element("input", { value: link, readOnly: true, ariaLabel: "Link", onfocus: () => field.select() });
  const copy = button("Copy", () =>
    dialog.attempt(async () => {
      field.focus();
      if (!(await copied(link))) {
        throw new Error("The browser does not let the page copy. The link is selected for you to copy.");
      }
      copy.textContent = "Copied";
    }),
  );
  const remarks = [
    link.length > LONG_LINK &&
      `It has ${link.length.toLocaleString("en")} characters, and some chat programs cut long links.`,
    location.protocol === "file:" &&
      "This playground is a folder on your disk, so the link works only on this computer.",
  ];
  dialog.show(
    element("p", {}, "The link itself holds the program as it is now. Nothing is uploaded."),
    element("div", { className: "row" }, field, copy),
    element("p", { className: "muted" }, remarks.filter(Boolean).join(" ")),
  );
  copy.focus();
}

/** @param {string} text which is also selected */
async function copied(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A host without HTTPS, as in a school's own network, has only the older way.
    return document.execCommand("copy");
  }
}
