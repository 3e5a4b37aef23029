// The manual's pages, and their links.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ROOT, saveScreenshot, textShown } from "../browser.js";
import { codeShown, errorOfRun, SITE } from "./steps.js";

/** @param {import("./site.test.js").Setting} setting */
export function testManual({ open, served }) {
  test("every link and picture of the site leads somewhere", () => {
    const pages = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".html"));
    assert.ok(pages.includes("manual/tuga.html"));
    for (const name of pages) {
      for (const [, href] of readFileSync(join(SITE, name), "utf8").matchAll(/(?:href|src)="(?!https?:)([^"]*)"/g)) {
        const url = new URL(href, pathToFileURL(join(SITE, name)));
        const [, kind, value] = /^#?(example=|program=)?(.*)/.exec(decodeURIComponent(url.hash)) ?? [];
        assert.ok(existsSync(url) && fileURLToPath(url).startsWith(SITE), `${name}: ${href}`);
        if (kind === "example=") assert.ok(existsSync(join(ROOT, "examples", value)), `${name}: ${href}`);
        if (!kind && value) assert.ok(readFileSync(url, "utf8").includes(`id="${value}"`), `${name}: ${href}`);
      }
    }
  });

  test("the manual opens its examples and its own programs in the playground", async (t) => {
    const page = await open(t, served);
    await page.goto(`${served}manual/playground.html`);
    await saveScreenshot(page, "manual");
    await page.click("main td a[href*='add8.t']");
    await textShown(page, "#tabs", "fullAdder.t");
    assert.equal(await errorOfRun(page), "");

    await page.goto(`${served}manual/tuga.html`);
    await page.click(".try a");
    await codeShown(page, "GOSUB EDGE");
    assert.equal(await errorOfRun(page), "");
  });
}
