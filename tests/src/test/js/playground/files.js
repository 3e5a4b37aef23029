// Opening files, and downloading them.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { IS_FIREFOX, ROOT, textShown } from "../browser.js";
import { endOf } from "../game.js";
import { click, codeShown, errorOfRun, ON_DISK, openFiles, pressWithControl, replaceText, startProgram, visit } from "./steps.js";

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

  test("a folder opens when it is picked or dropped, and so does a dropped file", async (t) => {
    if (IS_FIREFOX) return t.skip("Firefox's driver can neither pick a folder nor drop");
    for (const name of ["picked", "dropped"]) {
      scratch.write(`${name}/${name}.ptm`, `# ${name}\nINCL lib/part.ptm\n`);
      scratch.write(`${name}/other.ptm`, "# This is longer, but is not named after the folder.\n");
      scratch.write(`${name}/lib/part.ptm`, "EXIT\n");
      scratch.write(`${name}/.git/config`, "");
    }
    const page = await open(t, served);
    const tabs = () => page.$$eval("#tabs button", (buttons) => buttons.map((button) => button.textContent));
    const driver = await page.createCDPSession();
    /** @param {string} name */
    const drop = async (name) => {
      const data = { items: [], files: [join(scratch.folder, name)], dragOperationsMask: 1 };
      for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
        await driver.send("Input.dispatchDragEvent", { type, x: 200, y: 300, data });
      }
    };

    await click(page, "Programs");
    const [chooser] = await Promise.all([page.waitForFileChooser(), click(page, "A folder")]);
    await chooser.accept([join(scratch.folder, "picked")]);
    await codeShown(page, "# picked");
    assert.deepEqual(await tabs(), ["picked.ptm", "lib/part.ptm", "other.ptm"]);
    await drop("dropped");
    await codeShown(page, "# dropped");
    assert.deepEqual(await tabs(), ["dropped.ptm", "lib/part.ptm", "other.ptm"]);
    await drop("dropped/other.ptm");
    await codeShown(page, "This is longer");
    assert.deepEqual(await tabs(), ["other.ptm"]);
    await visit(page, ON_DISK);
    await drop("dropped");
    await textShown(page, ".notice", "Pick it in Programs");
  });

  test("a downloaded game with megabytes of noise keeps to its size, and plays", async (t) => {
    const noise = randomBytes(3_000_000);
    const files = { "noisy.ptm": 'CLOAD "last.dat",text', "noise.dat": noise, "last.dat": "after the noise" };
    for (const [name, content] of Object.entries(files)) scratch.write(name, content);
    const page = await open(t, served);
    await openFiles(page, ...Object.keys(files).map((name) => join(scratch.folder, name)));
    await codeShown(page, "CLOAD");
    assert.ok(statSync(await download(page, "Game", "noisy.html")).size <= noise.length + (1 << 20));
    await page.goto(scratch.urlOf("downloads/noisy.html"));
    assert.equal((await endOf(page)).variables.text, "after the noise");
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
