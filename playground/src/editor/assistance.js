// Completion, hover and signature help. They stay silent when the analysis fails, since the list of problems says why.
import { autocompletion } from "@codemirror/autocomplete";
import { hoverTooltip, showPanel } from "@codemirror/view";
import { element, prose } from "../dom.js";

/**
 * @import { EditorView } from "@codemirror/view"
 * @import { Ask } from "../types.js"
 */

const SIGNATURE_DELAY_MILLIS = 120;

/** @param {Ask} ask */
export function assistance(ask) {
  return [completion(ask), hover(ask), showPanel.of((view) => signaturePanel(view, ask))];
}

/** @param {Ask} ask */
function completion(ask) {
  /** @type {import("@codemirror/autocomplete").CompletionSource} */
  const source = async ({ pos, explicit, state }) => {
    const found = await ask("completions", pos).catch(() => null);
    if (!found || (found.typed.from === pos && !explicit)) return null;
    // After a whole word, Enter should start a new line.
    const typed = state.sliceDoc(found.typed.from, pos).toLowerCase();
    if (!explicit && found.items.some(({ label }) => label.toLowerCase() === typed)) return null;
    const options = found.items.map(({ label, text, detail, help, isWord }) => ({
      label,
      apply: text,
      detail: detail.startsWith(label) ? detail.slice(label.length) : detail,
      info: help ? () => element("p", {}, ...prose(help)) : undefined,
      boost: isWord ? 0 : 1,
    }));
    return { from: found.typed.from, options };
  };
  return autocompletion({ override: [source], icons: false });
}

/** @param {Ask} ask */
function hover(ask) {
  return hoverTooltip(
    async (_, offset) => {
      const found = await ask("hover", offset).catch(() => null);
      if (!found) return null;
      const dom = element("div", { className: "hover" }, ...found.pictures.map(canvasOf));
      if (found.code) dom.append(element("pre", {}, found.code));
      dom.append(element("p", {}, ...prose(found.help)));
      return { pos: found.span.from, end: found.span.to, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
}

/** @param {{ width: number, colours: number[] }} picture */
function canvasOf({ width, colours }) {
  const canvas = element("canvas", { width, height: colours.length / width });
  const pixels = colours.flatMap((rgb) => [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, 255]);
  canvas.getContext("2d")?.putImageData(new ImageData(Uint8ClampedArray.from(pixels), width), 0, 0);
  return canvas;
}

/**
 * A line below the editor about the word at the cursor. A phone has no hover, so there it is the only help.
 * @param {EditorView} view
 * @param {Ask} ask
 * @returns {import("@codemirror/view").Panel}
 */
function signaturePanel(view, ask) {
  const dom = element("p", { className: "signature" });
  let timer = 0;
  /** @param {number} offset */
  const describe = async (offset) => {
    const signature = await ask("signature", offset);
    if (signature) {
      const { text, argument, help } = signature;
      const current = element("b", {}, text.slice(argument.from, argument.to));
      return [element("code", {}, text.slice(0, argument.from), current, text.slice(argument.to)), " ", ...prose(help)];
    }
    const word = await ask("hover", offset);
    return word ? [element("code", {}, word.code.split("\n")[0]), " ", ...prose(word.help)] : [];
  };
  const refresh = async () => dom.replaceChildren(...(await describe(view.state.selection.main.head).catch(() => [])));
  return {
    dom,
    update({ docChanged, selectionSet }) {
      if (!docChanged && !selectionSet) return;
      clearTimeout(timer);
      timer = setTimeout(refresh, SIGNATURE_DELAY_MILLIS);
    },
    destroy: () => clearTimeout(timer),
  };
}
