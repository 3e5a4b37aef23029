// Drives the built site. Its tests share one browser and one server, since those are slow to start.
import { dirname, join } from "node:path";
import { after } from "node:test";
import { DESKTOP, launchBrowser, newPage, Scratch, serve } from "../browser.js";
import { testEditing } from "./editing.js";
import { testFiles } from "./files.js";
import { testKeeping } from "./keeping.js";
import { testManual } from "./manual.js";
import { SITE, visit } from "./steps.js";

const scratch = new Scratch();
// The site must work below any folder of a host.
const server = await serve(dirname(SITE));
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  server.close();
  scratch.remove();
});

/** A first visit runs an example, which most tests need not wait for. */
function storeEmptyProgram() {
  const program = { version: 1, time: 0, main: "empty.cg", files: [{ path: "empty.cg", text: "" }], options: {} };
  try {
    localStorage.setItem("pento.program:empty", JSON.stringify(program));
  } catch {
    // This also runs in blank pages, which have no storage.
  }
}

/**
 * Opens the playground with storage of its own.
 * @param {import("node:test").TestContext} test
 * @param {string} url
 */
async function open(test, url, viewport = DESKTOP) {
  const downloadPath = join(scratch.folder, "downloads");
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath } });
  const page = await newPage(test, context, viewport);
  test.after(() => context.close());
  if (!url.includes("#")) await page.evaluateOnNewDocument(storeEmptyProgram);
  await visit(page, url);
  return page;
}

/** @typedef {{ open: typeof open, served: string, scratch: Scratch }} Setting */

for (const register of [testEditing, testKeeping, testFiles, testManual]) {
  register({ open, served: `${server.url}site/`, scratch });
}
