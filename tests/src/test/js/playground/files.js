// Opening files, and downloading them.
import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { ROOT, textShown } from "../browser.js";
import { endOf } from "../game.js";
import { click, codeShown, errorOfRun, openFiles, pressWithControl, replaceText, startProgram } from "./steps.js";

/** @param {import("./site.test.js").Setting} setting */
export function testFiles({ open, served, scratch }) {
  /**
   * @param {import("puppeteer-core").Page} page
   * @param {string} choice
   * @param {string} name
   */
  const download = async (page, choice, name) => {
    const file = join(scratch.folder, "downloads", name);
    await click(page, "Download");
    await click(page, choice);
    for (let tries = 0; tries < 3000 && !(existsSync(file) && readFileSync(file).length > 0); tries++)
      await setTimeout(20);
    return file;
  };

  test("a calculator's file opens as text and runs, and a damaged one is refused", async (t) => {
    scratch.write("LINE.tuga", "LEFT 90\nFORWARD 42\n");
    await scratch.pento("tuga", "convert", "LINE.tuga", "-o", "LINE.8xp");
    writeFileSync(join(scratch.folder, "CUT.8xp"), readFileSync(join(scratch.folder, "LINE.8xp")).subarray(0, 60));
    const page = await open(t, served);
    await openFiles(page, join(scratch.folder, "CUT.8xp"));
    await textShown(page, ".dialog-fault", "Cannot open CUT.8xp: it is cut short");
    await click(page, "Close");
    await openFiles(page, join(scratch.folder, "LINE.8xp"));
    await codeShown(page, "FORWARD 42");
    await click(page, "Run");
    assert.equal(await errorOfRun(page), "");
  });

  test("a program of several files runs, and comes back from its downloaded source", async (t) => {
    const page = await open(t, served);
    await openFiles(
      page,
      ...["nand", "not", "nor", "xnor", "fullAdder"].map((name) => join(ROOT, `examples/tetromino/${name}.t`)),
    );
    await codeShown(page, "A full adder");
    await textShown(page, "#problem-count", "No problems");
    const archive = await download(page, "Source", "fullAdder.zip");
    await startProgram(page, "CGL");
    await openFiles(page, archive);
    await codeShown(page, "A full adder");
    await click(page, "Run");
    assert.equal(await errorOfRun(page), "");
  });

  test("an edited file keeps its encoding and its line ends", async (t) => {
    writeFileSync(join(scratch.folder, "old.ptm"), 'PRINT "caf\xe9 \x80"\r\n', "latin1");
    const page = await open(t, served);
    await openFiles(page, join(scratch.folder, "old.ptm"));
    await codeShown(page, "café €");
    await page.focus(".cm-content");
    await pressWithControl(page, "End");
    await page.keyboard.type("#\n");
    assert.equal(readFileSync(await download(page, "Source", "old.ptm"), "latin1"), 'PRINT "caf\xe9 \x80"\r\n#\r\n');
  });

  test("a downloaded game plays with the file that was added, and one with an error is refused", async (t) => {
    const page = await open(t, served);
    await startProgram(page, "PTML", 'CALL fill\nEXIT\nINCL "lib/part.ptm"\n');
    await click(page, "Download");
    await click(page, "Game");
    await textShown(page, ".dialog-fault", "main.ptm:");
    await click(page, "Close");

    await click(page, "Files");
    await page.type('[aria-label="Name of a new file"]', "lib/part.ptm");
    await click(page, "Create");
    await replaceText(page, 'fill:\nVAR text,"</script>"\nRET\n');
    await download(page, "Game", "main.html");
    await page.goto(scratch.urlOf("downloads/main.html"));
    assert.equal((await endOf(page)).variables.text, "</script>");
  });
}
