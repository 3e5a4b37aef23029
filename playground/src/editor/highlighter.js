import { createJavaScriptRegexEngine } from "@shikijs/engine-javascript";
import { INITIAL, Registry } from "@shikijs/vscode-textmate";

/** @import { Span, Syntax } from "../types.js" */

const LONGEST_LINE = 2000;

/** Highlights lines with the grammars of the VS Code extension, in none of which a token outlasts its line. */
export class Highlighter {
  #registry;

  /** @param {Syntax[]} syntaxes */
  constructor(syntaxes) {
    const engine = createJavaScriptRegexEngine();
    this.#registry = new Registry({
      onigLib: {
        createOnigScanner: (patterns) => engine.createScanner(patterns),
        createOnigString: (text) => engine.createString(text),
      },
      loadGrammar: (scope) => syntaxes.find(({ grammar }) => grammar.scopeName === scope)?.grammar,
    });
  }

  /**
   * The class of a token is `token-` and the first word of its scope, such as `token-comment`.
   * @param {Syntax} syntax
   * @param {string} line
   * @returns {(Span & { className: string })[]}
   */
  tokensOf({ grammar }, line) {
    const shown = line.slice(0, LONGEST_LINE);
    const tokens = this.#registry.loadGrammar(grammar.scopeName)?.tokenizeLine(shown, INITIAL).tokens ?? [];
    return tokens
      .filter(({ scopes, startIndex }) => scopes.length > 1 && startIndex < shown.length)
      .map(({ startIndex, endIndex, scopes }) => ({
        from: startIndex,
        to: Math.min(endIndex, shown.length),
        className: `token-${scopes[scopes.length - 1].split(".")[0]}`,
      }));
  }
}
