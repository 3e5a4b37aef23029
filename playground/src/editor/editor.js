import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import * as views from "@codemirror/view";
import { byId } from "../dom.js";
import { extensionOf, languageOf } from "../program/languages.js";
import { fileOf, isSource, withFile } from "../program/program.js";
import { bytesLike, bytesOf, isBinary, textOf } from "../program/text.js";
import { assistance } from "./assistance.js";
import { Highlighter } from "./highlighter.js";
import { highlighting } from "./highlighting.js";

/**
 * @import { Text } from "@codemirror/state"
 * @import { Session } from "../session.js"
 * @import { Ask, GameFile, Problem, Span, Syntax } from "../types.js"
 * @import { Analysis } from "./analysis.js"
 */

const { EditorView } = views;

const BASICS = [
  views.lineNumbers(),
  views.highlightActiveLine(),
  views.highlightActiveLineGutter(),
  views.highlightSpecialChars(),
  views.drawSelection(),
  EditorView.lineWrapping,
  history(),
  search({ top: true }),
  highlightSelectionMatches(),
  EditorState.allowMultipleSelections.of(true),
  EditorView.darkTheme.of(true),
  EditorView.contentAttributes.of({ "aria-label": "The program's text" }),
  views.keymap.of([
    { key: "Tab", run: (view) => acceptCompletion(view) || indentMore(view), shift: indentLess },
    ...[...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap],
  ]),
];

/** Shows the session's file in CodeMirror, and hands each edit back. */
export class Editor {
  #view = new EditorView({ parent: byId("editor") });
  #session;
  #analysis;
  #syntaxes;
  #highlighter;
  /** @type {GameFile | undefined} */
  #file;
  /** @type {WeakMap<GameFile, { state: EditorState, scroll: ReturnType<views.EditorView["scrollSnapshot"]> }>} */
  #putAside = new WeakMap();

  /**
   * @param {Session} session
   * @param {Analysis} analysis
   * @param {Syntax[]} syntaxes
   */
  constructor(session, analysis, syntaxes) {
    this.#session = session;
    this.#analysis = analysis;
    this.#syntaxes = syntaxes;
    this.#highlighter = new Highlighter(syntaxes);
    session.addEventListener("change", () => this.#showFile());
  }

  focus() {
    this.#view.focus();
  }

  /**
   * Underlines the problems that are in this file.
   * @param {Problem[]} problems
   */
  mark(problems) {
    const { state } = this.#view;
    /** @type {import("@codemirror/lint").Diagnostic[]} */
    const marks = problems
      .filter(({ path }) => path === this.#file?.path)
      .map((problem) => ({
        ...rangeOf(state.doc, problem),
        severity: problem.severity === "note" ? "info" : problem.severity,
        message: [problem.summary, ...problem.notes].join("\n"),
        actions: problem.fixes.map((fix) => ({
          name: fix.title,
          apply: (view) => view.state.doc === state.doc && this.apply(fix),
        })),
      }));
    this.#view.dispatch(setDiagnostics(state, marks));
  }

  /** @param {Problem["fixes"][number]} fix */
  apply(fix) {
    this.#view.dispatch({ changes: { ...rangeOf(this.#view.state.doc, fix), insert: fix.replacement } });
  }

  /** @param {Problem} problem */
  reveal(problem) {
    const { from } = rangeOf(this.#view.state.doc, problem);
    this.#view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    this.focus();
  }

  /** A file that comes back has its cursor, its place and its history. */
  #showFile() {
    const file = fileOf(this.#session.program, this.#session.path);
    if (!file || file === this.#file) return;
    if (this.#file) this.#putAside.set(this.#file, { state: this.#view.state, scroll: this.#view.scrollSnapshot() });
    this.#file = file;
    const former = this.#putAside.get(file);
    this.#view.setState(former?.state ?? this.#stateOf(file));
    this.#view.dispatch({ effects: former?.scroll ?? EditorView.scrollIntoView(0) });
  }

  /** @param {GameFile} file */
  #stateOf({ path, bytes }) {
    if (isBinary(bytes)) {
      const notice = views.placeholder(`${path} is not text. The program can read its ${bytes.length} bytes.`);
      return EditorState.create({ extensions: [BASICS, notice, EditorState.readOnly.of(true)] });
    }
    const extensions = [BASICS, EditorView.updateListener.of(({ docChanged }) => docChanged && this.#edited(bytes))];
    if (isSource(this.#session.program, path)) {
      const syntax =
        this.#syntaxes.find(({ extensions }) => extensions.includes(extensionOf(path))) ??
        this.#syntaxes.find(({ id }) => id === languageOf(path)?.id);
      extensions.push(assistance(this.#ask), syntax ? highlighting(this.#highlighter, syntax) : []);
    }
    return EditorState.create({ doc: textOf(bytes), extensions });
  }

  /** @param {Uint8Array} original */
  #edited(original) {
    const { program, path } = this.#session;
    this.#file = { path, bytes: bytesLike(this.#view.state.doc.toString(), original) };
    this.#session.change(withFile(program, this.#file));
  }

  /**
   * Offsets count in the editor's text, whose line ends may not be the file's.
   * @type {Ask}
   */
  #ask = (kind, offset) => {
    const { program, path } = this.#session;
    return this.#analysis.ask(
      kind,
      withFile(program, { path, bytes: bytesOf(this.#view.state.doc.toString()) }),
      path,
      offset,
    );
  };
}

/**
 * @param {Text} text
 * @param {Span & { line: number }} place
 */
function rangeOf(text, { line, from, to }) {
  const { from: start, length } = text.line(Math.max(1, Math.min(line, text.lines)));
  return { from: start + Math.min(from, length), to: start + Math.min(to, length) };
}
