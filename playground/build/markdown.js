import GithubSlugger from "github-slugger";
import { Marked } from "marked";
import { Highlighter } from "../src/editor/highlighter.js";
import { toLink } from "../src/program/link.js";
import { bytesOf } from "../src/program/text.js";
import { escapeHtml } from "./files.js";

/**
 * @import { Assets, Syntax } from "../src/types.js"
 * @import { FindNeeds } from "./catalog.js"
 */

const EXAMPLE_PATH = /\bexamples\/([\w/.-]+\w)/g;

/** Turns the manual's Markdown into HTML, with its programs highlighted and linked to the playground. */
export class MarkdownRenderer {
  #catalog;
  #findNeeds;
  #highlighter;

  /**
   * @param {Assets["catalog"]} catalog
   * @param {FindNeeds} findNeeds
   */
  constructor(catalog, findNeeds) {
    this.#catalog = catalog;
    this.#findNeeds = findNeeds;
    this.#highlighter = new Highlighter(catalog.syntaxes);
  }

  /**
   * @param {string} markdown
   * @param {string} playground its address from this page
   * @param {(href: string, isImage: boolean) => string} relink gives the site's address for a link's
   */
  render(markdown, playground, relink) {
    const slugger = new GithubSlugger();
    /** @type {Map<unknown, string>} */
    const blocks = new Map();
    return new Marked({
      async: true,
      walkTokens: async (token) => {
        if (token.type === "link" || token.type === "image") token.href = relink(token.href, token.type === "image");
        if (token.type === "code") blocks.set(token, await this.#block(token.text, token.lang, playground));
      },
      renderer: {
        code: (token) => blocks.get(token) ?? "",
        heading({ tokens, depth, text }) {
          return `<h${depth} id="${slugger.slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
        },
      },
    }).parse(markdown);
  }

  /**
   * @param {string} code
   * @param {string | undefined} language
   * @param {string} playground
   */
  async #block(code, language, playground) {
    const syntax = this.#catalog.syntaxes.find(({ id }) => id === language);
    if (!syntax) return `<pre><code>${this.#withLinkedExamples(code, playground)}</code></pre>\n`;
    const html = `<pre><code>${code
      .split("\n")
      .map((line) => this.#highlighted(syntax, line))
      .join("\n")}</code></pre>\n`;
    const file = { path: `main${syntax.extensions[0]}`, bytes: bytesOf(`${code}\n`) };
    const program = { main: file.path, files: [file], options: {} };
    if (this.#findNeeds(program).obstacle) return html;
    return `${html}<p class="try"><a href="${playground}#${await toLink(program)}">Open in the playground</a></p>\n`;
  }

  /**
   * @param {string} commands
   * @param {string} playground
   */
  #withLinkedExamples(commands, playground) {
    return escapeHtml(commands).replace(EXAMPLE_PATH, (whole, path) =>
      this.#catalog.examples.some((example) => example.path === path)
        ? `<a href="${playground}#example=${path}">${whole}</a>`
        : whole,
    );
  }

  /**
   * @param {Syntax} syntax
   * @param {string} line
   */
  #highlighted(syntax, line) {
    let html = "";
    let end = 0;
    for (const { from, to, className } of this.#highlighter.tokensOf(syntax, line)) {
      html += `${escapeHtml(line.slice(end, from))}<span class="${className}">${escapeHtml(line.slice(from, to))}</span>`;
      end = to;
    }
    return html + escapeHtml(line.slice(end));
  }
}
