// Running programs, and the editor's help. All of this is from disk.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, saveScreenshot, textShown } from "../browser.js";
import { click, codeShown, errorOfRun, ON_DISK, pressWithControl, replaceText, startProgram } from "./steps.js";

/** @param {import("./site.test.js").Setting} setting */
export function testEditing({ open }) {
  test("a new program of each language is highlighted, has no problem and runs", async (t) => {
    const page = await open(t, ON_DISK);
    for (const language of ["Tuga", "PTML", "CGL", "TetriScript", "TetrominoScript"]) {
      await startProgram(page, language);
      await textShown(page, "#language", language);
      await page.waitForSelector(".cm-content .token-comment");
      await textShown(page, "#problem-count", "No problems");
      await click(page, "Run");
      assert.equal(await errorOfRun(page), "", language);
      if (language === "TetriScript") await textShown(page, ".pento-output", "Hi");
    }
  });

  test("a problem is underlined and listed, and its fix cures it", async (t) => {
    const page = await open(t, ON_DISK);
    await startProgram(page, "PTML", 'CLS\nPRNT "<b>hi</b>"\n');
    assert.match(await textShown(page, "#problems li", "line 2"), /warning.*PRNT/);
    await textShown(page, ".cm-lintRange-warning", "PRNT");
    await saveScreenshot(page, "playground-problem");
    await page.click("#problems .problem + button");
    await codeShown(page, 'PRINT "<b>hi</b>"');
    await textShown(page, "#problem-count", "No problems");

    await replaceText(page, "VAR x,0\nDIV x,1,x\n");
    await pressWithControl(page, "Enter");
    assert.match(await textShown(page, "#problems li", "line 2"), /zero/);
  });

  test("completion, signature help and hover come from the language", async (t) => {
    const page = await open(t, ON_DISK);
    await startProgram(page, "Tuga", "LABEL PETAL\n");
    await page.keyboard.type("FORW");
    await textShown(page, ".cm-completionInfo", "Moves ahead");
    await saveScreenshot(page, "playground-completion");
    await page.click(".cm-tooltip-autocomplete [aria-selected]");
    await page.keyboard.type(" 5");
    assert.equal(await textShown(page, ".signature b", "distance"), "distance");
    await page.keyboard.type("\nGOTO PE");
    await textShown(page, ".cm-tooltip-autocomplete", "PETAL");
    await page.keyboard.press("Escape");
    await page.hover(".cm-line:nth-child(2) .token-support");
    assert.match(await textShown(page, ".hover", "FORWARD"), /Moves ahead/);
  });

  test("an endless loop leaves the editor working, and Stop ends it with a message", async (t) => {
    const page = await open(t, ON_DISK);
    await startProgram(page, "CGL", "~a\n~a {\nwhile [1] {\n$x = [1]\n}\n}\n");
    await click(page, "Run");
    await textShown(page, ".pento-note", "endless loop");
    await replaceText(page, "// mended\n~a\n~a {\nclear\n}\n");
    await codeShown(page, "mended");
    await click(page, "Stop");
    await textShown(page, "#run-note", "endless loop");
    await click(page, "Run");
    assert.equal(await errorOfRun(page), "");
  });

  test("options reach the run, and a wrong one is refused", async (t) => {
    const page = await open(t, `${ON_DISK}#example=tetromino/mc/next.mc`);
    await click(page, "Options");
    await page.type("textarea", "--tetromino.Byte");
    await page.keyboard.type("=2a170000");
    await click(page, "Apply");
    await textShown(page, ".dialog-fault", "unknown option --tetromino.Byte");
    await page.$eval("textarea", (field) => (field.value = "--tetromino.Bytes=2a170000"));
    await click(page, "Apply");
    await page.waitForSelector("dialog", { hidden: true });
    await click(page, "Run");
    await textShown(page, ".pento-output", "2a174100");
  });

  test("a first visit runs an example, and a phone shows the screen or the code", async (t) => {
    const page = await open(t, `${ON_DISK}#`, PHONE);
    assert.equal(await errorOfRun(page), "");
    await page.waitForSelector(".cm-content", { hidden: true });
    await saveScreenshot(page, "playground-phone-screen");
    await click(page, "Code");
    await codeShown(page, "Blossom");
    await page.waitForSelector("canvas", { hidden: true });
    await saveScreenshot(page, "playground-phone-code");
    const edges = await page.$$eval(".top > *, .controls > *, .file-bar > *", (all) =>
      all.map((one) => one.getBoundingClientRect().right),
    );
    assert.ok(Math.max(...edges) <= PHONE.width);
  });
}
