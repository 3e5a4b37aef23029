import { button, element, prose } from "../dom.js";
import { languageOf } from "../program/languages.js";
import { Dialog } from "./dialog.js";

/**
 * @import { Analysis } from "../editor/analysis.js"
 * @import { Session } from "../session.js"
 */

/**
 * Lets the user write the options that `pento run` would take.
 * @param {Session} session
 * @param {Analysis} analysis
 */
export function showOptions(session, analysis) {
  const dialog = new Dialog("Options");
  const language = languageOf(session.program.main);
  const lines = element("textarea", { rows: 5, ariaLabel: "Options", autocapitalize: "off", spellcheck: false });
  lines.value = Object.entries(session.program.options)
    .map(([name, value]) => `--${name}=${value}`)
    .join("\n");
  const apply = async () => {
    const program = { ...session.program, options: parsed(lines.value) };
    await analysis.ask("options", program);
    session.change(program);
    dialog.close();
  };
  const page = element("a", { href: `manual/${language?.id}.html`, target: "_blank" }, `${language?.name}'s page`);
  dialog.show(
    element(
      "p",
      {},
      ...prose("One on each line: `--seed=1` for the same random numbers at every run, and any on "),
      page,
      ".",
    ),
    lines,
    element(
      "div",
      { className: "row" },
      button("Apply", () => dialog.attempt(apply)),
    ),
  );
}

/** @param {string} text */
function parsed(text) {
  const lines = text.split("\n").filter((line) => line.trim());
  const options = lines.map((line) => {
    const [, name, value] = /^-*([\w.]+)[= ](.*)$/.exec(line.trim()) ?? [];
    if (!name) throw new Error(`"${line}" is not written as --NAME=VALUE.`);
    if (name === "seed" && !(/^-?\d+$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value))) {
      throw new Error("The seed must be a whole number that fits 64 bits.");
    }
    return [name, value];
  });
  return Object.fromEntries(options);
}
