import type { IRawGrammar } from "@shikijs/vscode-textmate";
import type { GameFile } from "../../web/src/main/js/types.js";

export type { Ending, GameFile } from "../../web/src/main/js/types.js";

/** What the playground edits and runs. It is never changed in place. */
export interface Program {
  /** The path of the file that runs, whose extension tells the language. */
  main: string;
  files: GameFile[];
  /** As on the command line, without the dashes: `{ "cgl.Width": "64", "seed": "1" }`. */
  options: Record<string, string>;
}

/** A program in a link or in storage. A file has `text` if it is UTF-8, and else `data`, in base 64. */
export interface ProgramRecord {
  main: string;
  files: { path: string; text?: string; data?: string }[];
  options: Record<string, string>;
}

/** A file on the user's disk. Its path starts with the folder that was picked, if one was. */
export interface PickedFile {
  path: string;
  file: File;
}

/** A program file below `examples`. */
export interface Example {
  /** From `examples`. */
  path: string;
  /** The paths of all that it uses, itself too, and the folder that holds them all. */
  uses: string[];
  folder: string;
  /** Its first comment, if the list of programs is to show it. */
  about?: string;
}

/** How one kind of file is highlighted. */
export interface Syntax {
  id: string;
  extensions: string[];
  lineComment?: string;
  grammar: IRawGrammar;
}

/** The site's large parts. Each is a script of its own, since a page on disk can load nothing else. */
export interface Assets {
  catalog: {
    examples: Example[];
    files: ProgramRecord["files"];
    syntaxes: Syntax[];
    /** By language, the text that `pento new` starts with. */
    starters: Record<string, string>;
  };
  /** An exported page without its game and engine. */
  page: string;
  /** The script of the worker that runs a language's programs. */
  [engine: `engine-${string}`]: string;
  /** The script of the worker that answers a {@link Question}. */
  analysis: string;
}

/** What `pentomino.web.editor.Analysis` is asked. */
export interface Question {
  language: string;
  program: string;
  files: { path: string; bytes: Int8Array }[];
  options: string[];
  path: string;
  offset: number;
}

export interface Span {
  from: number;
  to: number;
}

/** A line counts from 1, and a span lies within it. */
export interface Problem extends Span {
  severity: "error" | "warning" | "note";
  path: string;
  line: number;
  summary: string;
  notes: string[];
  fixes: (Span & { title: string; line: number; replacement: string })[];
}

export interface Answers {
  /** It is refused if one is unknown, or has a bad value. */
  options: null;
  problems: Problem[];
  /** The obstacle is why it cannot run in a page, or else empty. */
  needs: { files: string[]; obstacle: string };
  text: { text: string; warnings: string[] };
  completions: {
    typed: Span;
    items: { label: string; text: string; detail: string; help: string; isWord: boolean }[];
  } | null;
  hover: { span: Span; code: string; help: string; pictures: { width: number; colours: number[] }[] } | null;
  signature: { text: string; argument: Span; help: string } | null;
}

/** Asks about the file that is being edited, at an offset in it. */
export type Ask = <Kind extends keyof Answers>(kind: Kind, offset: number) => Promise<Answers[Kind]>;
