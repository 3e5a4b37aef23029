import { EditorState, RangeSetBuilder } from "@codemirror/state";
import { Decoration, ViewPlugin } from "@codemirror/view";

/**
 * @import { EditorView } from "@codemirror/view"
 * @import { Syntax } from "../types.js"
 * @import { Highlighter } from "./highlighter.js"
 */

/**
 * Colours the lines that are in view, and tells the editor how to write a comment.
 * @param {Highlighter} highlighter
 * @param {Syntax} syntax
 */
export function highlighting(highlighter, syntax) {
  /** @param {EditorView} view */
  const decorate = ({ state: { doc }, viewport }) => {
    /** @type {RangeSetBuilder<Decoration>} */
    const marks = new RangeSetBuilder();
    for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
      const line = doc.line(number);
      for (const { from, to, className } of highlighter.tokensOf(syntax, line.text)) {
        marks.add(line.from + from, line.from + to, Decoration.mark({ class: className }));
      }
    }
    return marks.finish();
  };
  const colours = ViewPlugin.define(
    (view) => ({
      marks: decorate(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.marks = decorate(view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
  return [colours, EditorState.languageData.of(() => [{ commentTokens: { line: syntax.lineComment } }])];
}
