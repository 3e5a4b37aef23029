// What the tests of the pages share: a real browser, a server on loopback, and `pento` in a scratch folder.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, dirname, extname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import puppeteer from "puppeteer-core";

/** @import { Page } from "puppeteer-core" */

export const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), "../../../..");
export const IS_FIREFOX = process.env.PENTO_BROWSER === "firefox";
export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 780, deviceScaleFactor: 3, hasTouch: true, isMobile: !IS_FIREFOX };

/** Generous, since a slow machine must not fail a test. */
const PATIENCE_MILLIS = 90_000;
/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** @param {string[]} names */
function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not installed`);
  return found;
}

/** Chromium, or with PENTO_BROWSER=firefox that. */
export function launchBrowser() {
  const settings = { timeout: PATIENCE_MILLIS, defaultViewport: DESKTOP };
  if (IS_FIREFOX) {
    return puppeteer.launch({ ...settings, browser: "firefox", executablePath: findProgram("firefox", "firefox-esr") });
  }
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update"];
  if (process.getuid?.() === 0) args.push("--no-sandbox"); // It will not start as root otherwise.
  return puppeteer.launch({ ...settings, args, executablePath: findProgram("chromium", "chromium-browser") });
}

/**
 * Serves a folder on loopback, and lists what is asked of it.
 * @param {string} folder
 */
export async function serve(folder) {
  /** @type {string[]} */
  const requests = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname.replace(/\/$/, "/index.html");
    const file = join(folder, decodeURIComponent(path));
    requests.push(path);
    if (file.startsWith(folder) && existsSync(file)) {
      response.writeHead(200, { "content-type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream" });
      response.end(readFileSync(file));
    } else {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, requests, close: () => server.close().closeAllConnections() };
}

/** A scratch folder in which `pento` runs. */
export class Scratch {
  folder = mkdtempSync(join(tmpdir(), "pento-web-"));

  /**
   * @param {string} name
   * @param {string | Uint8Array} content
   */
  write(name, content) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** @param {string} name */
  urlOf(name) {
    return pathToFileURL(join(this.folder, name)).href;
  }

  /** @param {string[]} words */
  pento(...words) {
    return promisify(execFile)(process.env.PENTO ?? join(ROOT, "pento"), words, { cwd: this.folder });
  }

  /**
   * Writes a program and exports it as NAME.html, whose address on disk it gives.
   * @param {string} name
   * @param {string[]} lines
   * @param {string[]} options
   */
  async export(name, lines, ...options) {
    this.write(name, `${lines.join("\n")}\n`);
    await this.pento("export", name, "-o", `${name}.html`, ...options);
    return this.urlOf(`${name}.html`);
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}

/**
 * Opens a page, which is closed after the test. An uncaught error in it fails the test.
 * @param {import("node:test").TestContext} test
 * @param {import("puppeteer-core").Browser | import("puppeteer-core").BrowserContext} browser
 * @param {import("puppeteer-core").Viewport} viewport
 */
export async function newPage(test, browser, viewport = DESKTOP) {
  const page = await browser.newPage();
  /** @type {unknown[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.setDefaultTimeout(PATIENCE_MILLIS);
  await page.setViewport(viewport);
  test.after(async () => {
    await page.close();
    if (errors.length > 0) throw errors[0];
  });
  return page;
}

/**
 * Waits until an element that can be seen has that text in it, and gives all its text.
 * @param {Page | import("puppeteer-core").Frame} page
 * @param {string} selector
 * @param {string} text
 */
export async function textShown(page, selector, text) {
  const shown = await page.waitForFunction(
    (selector, text) =>
      [...document.querySelectorAll(selector)].find(
        (element) => element.getClientRects().length > 0 && element.textContent.includes(text),
      )?.textContent,
    { polling: 20 },
    selector,
    text,
  );
  return String(await shown.jsonValue());
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function saveScreenshot(page, name) {
  const folder = join(ROOT, "tests/target/screenshots");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `web-${name}${IS_FIREFOX ? "-firefox" : ""}.png`), await page.screenshot());
}
