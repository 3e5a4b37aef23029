import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { LANGUAGES } from "../src/program/languages.js";
import { isBinary } from "../src/program/text.js";
import { escapeHtml, filesBelow, filled, read, ROOT, write } from "./files.js";

/**
 * @import { Example } from "../src/types.js"
 * @import { MarkdownRenderer } from "./markdown.js"
 */

/** The groups of the contents, in order. A page is in the first that it fits. */
const GROUPS = [
  { title: "", pattern: /^(README|docs\/playground)\.md$/ },
  { title: "Tutorials", pattern: /^docs\/tutorials/ },
  { title: "Languages", pattern: new RegExp(`^docs/(${LANGUAGES.map(({ id }) => id).join("|")})`) },
  { title: "Reference", pattern: /./ },
];

/**
 * Writes the README and the docs as pages of the site, and with them all that they link to: a picture as it is, another file
 * as a page of text and a folder as a list. A link to an example opens the playground. One that leads nowhere fails the build.
 */
export class Manual {
  #site;
  #examples;
  #renderer;
  #version;
  #documents = ["README.md", ...filesBelow("docs").filter((path) => path.endsWith(".md"))].sort((a, b) =>
    a.replace(/(README|index)?\.md$/, "").localeCompare(b.replace(/(README|index)?\.md$/, ""), "en"),
  );
  /** The project's files that have a page. It grows as links are followed. */
  #pages = new Set(this.#documents);

  /**
   * @param {string} site the folder to write to
   * @param {Example[]} examples
   * @param {MarkdownRenderer} renderer
   * @param {string} version that of the style sheet
   */
  constructor(site, examples, renderer, version) {
    this.#site = site;
    this.#examples = examples;
    this.#renderer = renderer;
    this.#version = version;
  }

  async write() {
    for (const source of this.#pages) {
      const page = filled("playground/src/manual.html", {
        title: escapeHtml(titleOf(source)),
        root: posix.relative(posix.dirname(pageOf(source)), "."),
        version: this.#version,
        contents: this.#contents(source),
        body: await this.#body(source),
      });
      write(join(this.#site, pageOf(source)), page);
    }
  }

  /** @param {string} source */
  #body(source) {
    if (source.endsWith(".md")) {
      const playground = addressFrom(source, "index.html");
      return this.#renderer.render(String(read(source)), playground, (href, isImage) =>
        this.#relink(source, href, isImage),
      );
    }
    const heading = `<h1>${escapeHtml(source)}</h1>\n`;
    if (!isFolder(source)) return `${heading}<pre><code>${escapeHtml(String(read(source)))}</code></pre>`;
    const links = filesBelow(source).map(
      (path) => `<li><a href="${this.#addressOf(source, path)}">${escapeHtml(posix.relative(source, path))}</a></li>`,
    );
    return `${heading}<ul>\n${links.join("\n")}\n</ul>`;
  }

  /**
   * @param {string} source
   * @param {string} href
   * @param {boolean} isImage
   */
  #relink(source, href, isImage) {
    if (/^([a-z]+:|#)/.test(href)) return href;
    const [path, anchor] = href.split("#");
    const target = posix.join(posix.dirname(source), decodeURI(path)).replace(/\/$/, "");
    if (target.startsWith("..") || !statSync(join(ROOT, target), { throwIfNoEntry: false })) {
      throw new Error(`${source} links to ${href}, which is not in the project`);
    }
    return this.#addressOf(source, target, isImage) + (anchor && target.endsWith(".md") ? `#${anchor}` : "");
  }

  /**
   * Sees to it that the site has the target.
   * @param {string} source
   * @param {string} target
   */
  #addressOf(source, target, isImage = false) {
    const example = this.#examples.find(({ path }) => `examples/${path}` === target);
    if (example) return `${addressFrom(source, "index.html")}#example=${encodeURI(example.path)}`;
    if (isImage || (!isFolder(target) && isBinary(read(target)))) {
      write(join(this.#site, placeOf(target)), read(target));
      return addressFrom(source, placeOf(target));
    }
    this.#pages.add(target);
    return addressFrom(source, pageOf(target));
  }

  /** @param {string} source */
  #contents(source) {
    /** @param {string} path */
    const link = (path) => {
      const current = path === source ? ' aria-current="page"' : "";
      return `<a href="${addressFrom(source, pageOf(path))}"${current}>${escapeHtml(titleOf(path))}</a>`;
    };
    const lines = GROUPS.flatMap((group) => {
      const members = this.#documents.filter((path) => GROUPS.find(({ pattern }) => pattern.test(path)) === group);
      return [group.title && members.length > 0 ? `<h2>${group.title}</h2>` : "", ...members.map(link)];
    });
    return lines.join("\n");
  }
}

/** @param {string} path */
function isFolder(path) {
  return statSync(join(ROOT, path)).isDirectory();
}

/**
 * Where in the site a file of the project belongs.
 * @param {string} path
 */
function placeOf(path) {
  return /^(docs\/|README\.md$)/.test(path) ? `manual/${path.replace(/^docs\//, "")}` : `manual/source/${path}`;
}

/** @param {string} path */
function pageOf(path) {
  return `${placeOf(path)
    .replace(/\/README\.md$/, "/index")
    .replace(/\.md$/, "")}.html`;
}

/**
 * @param {string} source the project's file, on whose page the address is used
 * @param {string} place in the site
 */
function addressFrom(source, place) {
  return encodeURI(posix.relative(posix.dirname(pageOf(source)), place));
}

/** @param {string} path */
function titleOf(path) {
  return (path.endsWith(".md") && /^# (.*)/m.exec(String(read(path)))?.[1].replaceAll("`", "")) || path;
}
