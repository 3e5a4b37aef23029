// Steps of using the playground.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, textShown } from "../browser.js";

/** @import { Page } from "puppeteer-core" */

export const SITE = join(ROOT, "target/site");
export const ON_DISK = pathToFileURL(join(SITE, "index.html")).href;

/**
 * Clicks the button that can be seen and starts with that label. While a dialog is open, it is one of that dialog's.
 * @param {Page} page
 * @param {string} label
 */
export async function click(page, label) {
  const found = await page.waitForFunction(
    (label) =>
      [...(document.querySelector("dialog[open]") ?? document).querySelectorAll("button")].find(
        (button) =>
          button.checkVisibility({ visibilityProperty: true }) &&
          !button.disabled &&
          button.textContent.startsWith(label),
      ),
    { polling: 20 },
    label,
  );
  await /** @type {import("puppeteer-core").ElementHandle} */ (found).click();
}

/**
 * Loads the page anew, even if only the fragment differs.
 * @param {Page} page
 * @param {string} url
 */
export async function visit(page, url) {
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(url);
  await page.waitForSelector("#tabs button");
}

/**
 * @param {Page} page
 * @param {import("puppeteer-core").KeyInput} key
 */
export async function pressWithControl(page, key) {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

/**
 * Puts a text in the place of the editor's, as pasting does.
 * @param {Page} page
 * @param {string} text
 */
export async function replaceText(page, text) {
  await page.focus(".cm-content");
  await pressWithControl(page, "a");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const paste = Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData });
    document.querySelector(".cm-content")?.dispatchEvent(paste);
  }, text);
}

/**
 * @param {Page} page
 * @param {string} language its name
 * @param {string} [text] in the place of the one that it starts with
 */
export async function startProgram(page, language, text) {
  await click(page, "Programs");
  await click(page, language);
  if (text !== undefined) await replaceText(page, text);
}

/**
 * @param {Page} page
 * @param {string[]} paths
 */
export async function openFiles(page, ...paths) {
  await click(page, "Programs");
  await (await page.waitForSelector("input[type=file]"))?.uploadFile(...paths);
}

/**
 * Waits for a text in the editor.
 * @param {Page} page
 * @param {string} text
 */
export function codeShown(page, text) {
  return textShown(page, ".cm-content", text);
}

/**
 * Waits until the program has drawn or printed something, or has failed, and gives its error if it has one.
 * @param {Page} page
 */
export async function errorOfRun(page) {
  const shown = ".pento-screen canvas:not([hidden]), .pento-output:not(:empty), .pento-error:not([hidden])";
  await page.waitForSelector(`body:is([data-run=running], [data-run=ended]) :is(${shown})`);
  return page.$eval(".pento-error", (error) => error.textContent);
}

/**
 * The texts of the main files of all stored programs that have one, in the order of the alphabet.
 * @param {Page} page
 */
export function storedTexts(page) {
  return page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith("pento.program:"))
      .map((key) => JSON.parse(localStorage[key]).files?.[0].text)
      .filter(Boolean)
      .sort(),
  );
}
