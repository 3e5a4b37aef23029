// The keyboard, touch, gamepads and the pointer in exported pages.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { IS_FIREFOX, launchBrowser, newPage, PHONE, ROOT, Scratch, textShown } from "./browser.js";
import { centreOf, endOf, pictureShown, press } from "./game.js";

/** @import { Page } from "puppeteer-core" */

const scratch = new Scratch();
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  scratch.remove();
});

/** Ends once Left and Space are held together, and have both been let go. */
const chord = await scratch.export("chord.ptm", [
  ...["wait:", "VSYNC", 'IF.KEY "LEFT"', 'IF.KEY "SPACE"', "GOTO held", "ENDIF", "ENDIF", "GOTO wait"],
  ...["held:", 'TITLE "held"', "VSYNC"],
  ...["LEFT", "SPACE"].flatMap((key) => [`IF.KEY "${key}"`, "GOTO held", "ENDIF"]),
]);
const typing = await scratch.export("typing.ptm", ["INPUT name,20"]);

/**
 * @param {Page} page
 * @param {() => Promise<unknown>} hold
 * @param {() => Promise<unknown>} letGo
 */
async function playChord(page, hold, letGo) {
  await page.goto(chord);
  await pictureShown(page);
  await hold();
  await page.waitForFunction(() => document.title === "held");
  await letGo();
  assert.equal((await endOf(page)).status, "finished");
}

test("keys are held until they go up, or the page loses the keyboard", async (t) => {
  const page = await newPage(t, browser);
  const hold = () => page.keyboard.down("ArrowLeft").then(() => page.keyboard.down(" "));
  const letGo = () => page.keyboard.up("ArrowLeft").then(() => page.keyboard.up(" "));
  await playChord(page, hold, letGo);
  await playChord(page, hold, () => page.focus(".pento-bar button"));
});

test("two fingers hold two buttons", async (t) => {
  const page = await newPage(t, browser, PHONE);
  /** @type {import("puppeteer-core").TouchHandle[]} */
  const fingers = [];
  await playChord(
    page,
    async () => {
      if (IS_FIREFOX) await page.touchscreen.tap(9, 9); // It cannot pose as a phone, so the buttons come at a touch.
      for (const label of ["←", "Space"]) fingers.push(await page.touchscreen.touchStart(...(await centreOf(page, label))));
    },
    async () => {
      for (const finger of fingers) await finger.end();
    },
  );
});

test("a gamepad's stick and buttons are keys", async (t) => {
  const page = await newPage(t, browser);
  /** @type {(x: number, pressed: boolean) => Promise<unknown>} */
  const setPad = (x, pressed) =>
    page.evaluate(`navigator.getGamepads = () => [null, { axes: [${x}, 0], buttons: [{ pressed: ${pressed} }] }]`);
  await playChord(
    page,
    () => setPad(-0.9, true),
    () => setPad(-0.1, false),
  );
});

test("typed text reaches INPUT", async (t) => {
  const page = await newPage(t, browser);
  await page.goto(typing);
  await pictureShown(page);
  await page.keyboard.type("Hi 5x");
  await page.keyboard.press("Backspace");
  // As from an input method or a phone's keyboard, with no key.
  await page.evaluate(() => document.execCommand("insertText", false, "?"));
  await page.keyboard.press("Enter");
  assert.equal((await endOf(page)).variables.name, "Hi 5?");
});

test("letters go by the layout, and by position where it has no Latin ones", async (t) => {
  const handlers = ["A", "X", "Y"].flatMap((name, i) => [`@${name} {`, `$seen = [$seen * 10 + ${i + 1}]`, "}"]);
  const url = await scratch.export("letters.cg", ["~a", "~a {", ...handlers, "@START {", "$end = [1 / 0]", "}", "}"]);
  const page = await newPage(t, browser);
  /** @type {[string, string[][], number][]} */
  const layouts = [
    ["German", [["KeyY", "z"], ["KeyZ", "y"], ["KeyX", "x"]], 32],
    ["French", [["KeyA", "q"], ["KeyQ", "a"], ["KeyY", "y"]], 13],
    ["Russian", [["KeyX", "ч"], ["KeyA", "ф"], ["KeyY", "н"]], 213],
  ];
  for (const [layout, keys, seen] of layouts) {
    await page.goto(url);
    await pictureShown(page);
    await page.evaluate((strokes) => {
      for (const [code, key] of [...strokes, ["Space", " "]]) {
        for (const type of ["keydown", "keyup"]) document.activeElement?.dispatchEvent(new KeyboardEvent(type, { code, key }));
      }
    }, keys);
    assert.equal((await endOf(page)).variables.seen, seen, layout);
  }
});

test("a click flips a circuit's input, and the pile is built again", async (t) => {
  await scratch.pento("export", join(ROOT, "examples/tetromino/not.t"), "-o", "not.html");
  const page = await newPage(t, browser);
  await page.goto(scratch.urlOf("not.html"));
  await textShown(page, ".pento-output", "o=1\n");
  const box = await (await page.$("canvas"))?.boundingBox();
  assert.ok(box);
  await page.mouse.click(box.x + box.width * 0.5, box.y + box.height * 0.955);
  await textShown(page, ".pento-output", "o=1\no=0\n");
});

test("a paused game goes on, and a finished one runs again", async (t) => {
  const page = await newPage(t, browser);
  await page.goto(await scratch.export("again.tuga", [":0", "IFKEYUP 24", "GOTO 0", "INC A", "IF A=2", "EVAL 1/0"]));
  await pictureShown(page);
  await press(page, "Pause");
  await page.keyboard.down("ArrowLeft");
  await press(page, "Go on");
  assert.equal((await endOf(page)).variables.A, 1);
  await page.keyboard.press("Enter");
  await textShown(page, ".pento-error", "again.tuga:6:1: error: divide by 0");
});
