// What an exported game saves.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchBrowser, newPage, Scratch, serve, textShown } from "./browser.js";
import { endOf, press } from "./game.js";

const scratch = new Scratch();
const server = await serve(scratch.folder);
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  server.close();
  scratch.remove();
});

const COUNTER = [
  ...["VAR n,0", 'FILE.CHK "saves/n.dat",saved', "IF.EQ saved,1", 'CLOAD "saves/n.dat",n', "ENDIF"],
  ...["INC n", 'CSAVE "saves/n.dat",n', "TITLE n"],
];
await scratch.export("one/main.ptm", COUNTER);
await scratch.export("two/main.ptm", COUNTER);

/**
 * @param {import("puppeteer-core").Page} page
 * @param {string} url
 */
async function visit(page, url) {
  await page.goto(url);
  return Number((await endOf(page)).variables.n);
}

test("saves last across visits, apart for each game, from disk and from a server", async (t) => {
  for (const site of [`${scratch.urlOf("")}/`, server.url]) {
    const page = await newPage(t, browser);
    const counts = [];
    for (const game of ["one", "one", "two", "one"]) counts.push(await visit(page, `${site}${game}/main.ptm.html`));
    assert.deepEqual(counts, [1, 2, 1, 3]);
  }
});

test("a save of version 1 opens in a new version of its game, and one of a later form is kept", async (t) => {
  await scratch.export("new.ptm", ["# A second edition", ...COUNTER]);
  const page = await newPage(t, browser);
  const [url, key] = [`${server.url}new.ptm.html`, "pento.saves:/new.ptm.html#new.ptm"];
  /** @param {string} text */
  const store = (text) => page.evaluate((name, value) => localStorage.setItem(name, value), key, text);
  await visit(page, url);
  await store('{"version":1,"files":[["saves/n.dat","NDE="]]}');
  assert.equal(await visit(page, url), 42);

  await store('{"version":2}');
  assert.equal(await visit(page, url), 1);
  await textShown(page, ".pento-note", "cannot read");
  assert.equal(await page.evaluate((name) => localStorage.getItem(name), key), '{"version":2}');
});

test("where storage is refused the game runs, says so, and keeps its saves for the visit", async (t) => {
  const page = await newPage(t, browser);
  await page.evaluateOnNewDocument(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  assert.equal(await visit(page, `${server.url}one/main.ptm.html`), 1);
  await textShown(page, ".pento-note", "refuses to store");
  await press(page, "Restart");
  await page.waitForFunction(() => document.title === "2");
});
