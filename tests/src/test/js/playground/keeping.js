// What was typed is kept, whatever happens; and links.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { textShown } from "../browser.js";
import { click, codeShown, ON_DISK, pressWithControl, replaceText, startProgram, storedTexts, visit } from "./steps.js";

/** Made by version 1. Links like it are out in the world, so it never changes. */
const LINK_OF_VERSION_1 = readFileSync(new URL("link-version-1.txt", import.meta.url), "utf8").trim();
const PRINTS_A = "; é\nR G Y ; ×65\nO G B\n";

/** @param {import("./site.test.js").Setting} setting */
export function testKeeping({ open, served }) {
  for (const [place, site] of Object.entries({ disk: ON_DISK, server: served })) {
    test(`what was typed outlasts a reload and a shared link, from ${place}`, async (t) => {
      const page = await open(t, site);
      await startProgram(page, "TetriScript", PRINTS_A);
      await click(page, "Share");
      const link = await (await page.waitForSelector("dialog input"))?.evaluate((field) => field.value);
      await click(page, "Close");
      await replaceText(page, "; min");
      await page.keyboard.type("e");
      await page.reload();
      await codeShown(page, "; mine");

      await visit(page, String(link));
      await codeShown(page, "; é");
      assert.equal(await textShown(page, ".pento-output", "A"), "A");
      assert.deepEqual(await storedTexts(page), ["; mine"]);
      await replaceText(page, "; theirs, changed");
      assert.deepEqual(await storedTexts(page), ["; mine", "; theirs, changed"]);
      await visit(page, site);
      await codeShown(page, "; theirs, changed");
    });
  }

  test("Copy puts the link on the clipboard, even where a host has no HTTPS", async (t) => {
    const page = await open(t, served);
    for (const isSecure of [true, false]) {
      await startProgram(page, "CGL", `// ${isSecure}`);
      if (!isSecure) await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
      await click(page, "Share");
      await click(page, "Copy");
      await textShown(page, "dialog button", "Copied");
      const link = await page.$eval("dialog input", (field) => field.value);
      await click(page, "Close");
      await page.focus(".cm-content");
      await pressWithControl(page, "v");
      await codeShown(page, link);
    }
  });

  test("a link of version 1 opens whole, and a damaged or later one says so and changes nothing", async (t) => {
    const page = await open(t, `${served}#${LINK_OF_VERSION_1}`);
    await textShown(page, ".pento-output", "d5");
    await codeShown(page, "; café");
    await startProgram(page, "CGL", "// mine");
    const damaged = [
      [LINK_OF_VERSION_1.slice(0, -8), "damaged"],
      [LINK_OF_VERSION_1.replace("=1.", "=2."), "newer playground"],
      ["example=../none.cg", "no example"],
    ];
    for (const [fragment, message] of damaged) {
      await visit(page, `${served}#${fragment}`);
      await textShown(page, ".notice", message);
      await codeShown(page, "// mine");
    }
    assert.deepEqual(await storedTexts(page), ["// mine"]);
  });

  test("a stored program of version 1 opens, and one of a later version is left alone", async (t) => {
    const page = await open(t, served);
    await page.evaluate(() => {
      localStorage["pento.program:a"] =
        '{"version":1,"time":1,"main":"a.cg","files":[{"path":"a.cg","text":"// old"}],"options":{}}';
      localStorage["pento.program:b"] = '{"version":2,"time":2}';
    });
    await visit(page, `${served}#saved=b`);
    await textShown(page, ".notice", "cannot read");
    await codeShown(page, "// old");
    await replaceText(page, "// new");
    assert.equal(await page.evaluate(() => localStorage["pento.program:b"]), '{"version":2,"time":2}');
  });

  test("two tabs that change one program both keep their text", async (t) => {
    const first = await open(t, served);
    await startProgram(first, "CGL", "// both");
    const second = await first.browserContext().newPage();
    await visit(second, first.url());
    await replaceText(second, "// second");
    await second.waitForFunction(() => Object.values(localStorage).join().includes("second"));
    await second.close();
    await first.waitForFunction(() => Object.values(localStorage).join().includes("second"));
    await replaceText(first, "// first");
    await textShown(first, ".notice", "Another tab");
    assert.deepEqual(await storedTexts(first), ["// first", "// second"]);
  });

  test("where storage is refused the page says so, and a reload still keeps the program", async (t) => {
    const page = await open(t, served);
    await page.evaluateOnNewDocument(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      }),
    );
    page.on("dialog", (warning) => warning.accept());
    await visit(page, `${served}#example=cgl/flap.cg`);
    await replaceText(page, "// mine");
    await textShown(page, ".notice", "refuses to store");
    await page.waitForFunction(() => location.hash.startsWith("#program="));
    await page.reload();
    await codeShown(page, "// mine");
  });
}
