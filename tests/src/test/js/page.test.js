// Exported pages: where they open, how they end, and what they show.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { DESKTOP, IS_FIREFOX, launchBrowser, newPage, PHONE, ROOT, saveScreenshot, Scratch, serve, textShown } from "./browser.js";
import { drawingShown, endOf, pictureShown, press } from "./game.js";

const scratch = new Scratch();
const server = await serve(scratch.folder);
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  server.close();
  scratch.remove();
});

test("a replay ends as on the desktop: from disk, from a server and in a sandboxed frame", async (t) => {
  scratch.write("keys.txt", "seed 5\n10 press SPACE\n30 down UP\n45 up UP\n60 down DOWN\n");
  const run = [join(ROOT, "examples/ptml/aquarium.ptm"), "--keys=keys.txt", "--frames=300"];
  await scratch.pento("run", ...run, "--headless", "--dump-state=state.json");
  await scratch.pento("export", ...run, "--speed=max", "-o", "replay.html");
  scratch.write("frame.html", '<link rel="icon" href="data:,"><iframe sandbox="allow-scripts" src="replay.html"></iframe>');

  const page = await newPage(t, browser);
  for (const url of [scratch.urlOf("replay.html"), `${server.url}replay.html`]) {
    await page.goto(url);
    assert.equal(await page.evaluate("pento.ended"), scratch.read("state.json"));
  }
  await page.goto(`${server.url}frame.html`);
  const frame = await page.waitForFrame((found) => found.url().endsWith("replay.html"));
  assert.equal(await frame.evaluate("pento.ended"), scratch.read("state.json"));
  assert.deepEqual(new Set(server.requests), new Set(["/replay.html", "/frame.html"]));
});

test("a page with megabytes of noise keeps to its size, and plays from disk and from a server", async (t) => {
  const noise = randomBytes(5_000_000);
  scratch.write("big/a-noise.dat", noise);
  scratch.write("big/b-last.txt", "after the noise");
  const lines = ['FILE.CHK "a-noise.dat",found', 'CLOAD "b-last.txt",text'];
  const onDisk = await scratch.export("big/żółw.ptm", lines);
  assert.ok(statSync(new URL(onDisk)).size <= noise.length + (1 << 20));

  const page = await newPage(t, browser);
  for (const url of [onDisk, `${server.url}big/żółw.ptm.html`]) {
    await page.goto(url);
    assert.deepEqual((await endOf(page)).variables, { found: "1", text: "after the noise" });
    assert.match(await page.title(), /żółw/);
  }
});

test("pixels are whole numbers of the display's own, at any size and in full screen", async (t) => {
  await scratch.pento("export", join(ROOT, "examples/ptml/cavern.ptm"), "-o", "cavern.html");
  const sideways = { ...PHONE, width: PHONE.height, height: PHONE.width };
  const sizes = { desktop: DESKTOP, odd: { width: 701, height: 533, deviceScaleFactor: 1.25 }, phone: PHONE, sideways };
  for (const [name, viewport] of Object.entries(sizes)) {
    const page = await newPage(t, browser, viewport);
    await page.goto(scratch.urlOf("cavern.html"));
    await drawingShown(page);
    await textShown(page, ".pento-help", "arrows");
    await saveScreenshot(page, name);
    if (name === "desktop") {
      await press(page, "Full screen");
      await page.waitForFunction(() => document.fullscreenElement !== null);
    }
    const { scale, rendering, overflows } = await page.$eval("canvas", (canvas) => ({
      scale: (canvas.getBoundingClientRect().width * devicePixelRatio) / canvas.width,
      rendering: getComputedStyle(canvas).imageRendering,
      overflows: document.body.scrollWidth > innerWidth || document.body.scrollHeight > innerHeight,
    }));
    assert.ok(scale > 0.99 && Math.abs(scale - Math.round(scale)) < 0.001, `${name} has the scale ${scale}`);
    assert.deepEqual({ rendering, overflows }, { rendering: "pixelated", overflows: false });
  }
});

test("an endless loop can be stopped, and started again", async (t) => {
  const page = await newPage(t, browser);
  await page.goto(await scratch.export("loop.ptm", ["top:", "INC n", "GOTO top"]));
  await pictureShown(page);
  await press(page, "Stop");
  const state = await endOf(page);
  assert.equal(state.status, "stopped");
  assert.ok(Number(state.variables.n) > 0);

  await page.goto(await scratch.export("loop.cg", ["~a", "~a {", "while [1] {", "$n = [1]", "}", "}"]));
  await textShown(page, ".pento-note", "endless loop");
  await press(page, "Stop");
  const { screen, ...rest } = await endOf(page);
  assert.deepEqual(rest, { language: "cgl", frames: 0, status: "stopped", state: "a", variables: { n: 1 } });
  assert.ok(Array.isArray(screen));
  await press(page, "Restart");
  await textShown(page, "button:enabled", "Stop");
});

test("an endless flood of output leaves the page alive", async (t) => {
  const page = await newPage(t, browser);
  await page.goto(await scratch.export("flood.b", [`${"+".repeat(10)}[>${"+".repeat(7)}<-]>[.]`], "--speed=max"));
  await textShown(page, ".pento-output", "F".repeat(50_000));
  await page.evaluate("pento.stop()");
  assert.equal((await endOf(page)).status, "stopped");
});

test("an error shows its line, and a program's text stays text", async (t) => {
  const markup = "</script><!--<img src=x onerror=document.write(1)>@game@$&";
  const page = await newPage(t, browser);
  const name = "<b>&@game@.ptm";
  scratch.write("markup.keys", `900 type ${markup}\n`);
  const lines = [`TITLE "${markup}"`, "VSYNC", `DBG.MSG "${markup}"`, "CALL part", "part:", `CLOAD "${markup}",x`];
  await page.goto(await scratch.export(name, lines, "--keys=markup.keys"));
  await textShown(page, ".pento-message", markup);
  assert.equal(await page.title(), markup);
  await page.keyboard.press("Enter");

  const error = await textShown(page, ".pento-error", `${name}:6:1: error: File not found`);
  assert.ok(error.includes(`\n${lines[5]}\n${"^".repeat(lines[5].length)}\nnote: called from main at ${name}:4`), error);
  assert.equal((await endOf(page)).status, "error");
  assert.equal(await page.$("img, b"), null);
  await saveScreenshot(page, "error");
});

test("TetriScript reads typed input and shows its output", async (t) => {
  const page = await newPage(t, browser);
  await page.goto(await scratch.export("echo.b", [",[.,]"], "--speed=max"));
  await textShown(page, ".pento-notice", "waiting for standard input");
  await page.type(".pento-input input", "<i>café\n");
  await textShown(page, ".pento-output", "<i>café\n");
  await saveScreenshot(page, "terminal");
  await press(page, "End input");
  assert.equal((await endOf(page)).status, "finished");
});

/** @returns {Promise<boolean>} */
function canPlaySound() {
  const resumed = new AudioContext().resume().then(() => true);
  return Promise.race([resumed, new Promise((resolve) => setTimeout(resolve, 5000, false))]);
}

test("sound starts at the first gesture, at the program's pitch", async (t) => {
  const page = await newPage(t, browser);
  // PTML sounds an octave below the stated pitch.
  await page.goto(await scratch.export("hum.ptm", ["SOUND 882,600000", "HALT"]));
  await textShown(page, "button", "Mute");
  // A test machine has no speaker, so this listens where the samples are handed to the browser.
  const heard = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const samples = [];
    const start = AudioBufferSourceNode.prototype.start;
    /** @param {number} when */
    AudioBufferSourceNode.prototype.start = function (when) {
      this.buffer?.getChannelData(0).forEach((sample) => samples.push(sample));
      start.call(this, when);
    };
    return samples;
  });
  await page.mouse.click(10, 10);
  if (IS_FIREFOX && !(await page.evaluate(canPlaySound))) return t.skip("Firefox plays nothing without a sound device");
  await page.waitForFunction((samples) => samples.length > 4410, {}, heard);
  const rises = (await heard.jsonValue()).flatMap((sample, i, all) => (sample > 0 && all[i - 1] < 0 ? [i] : []));
  const periods = rises.slice(1).map((rise, i) => rise - rises[i]);
  assert.equal(periods.sort((a, b) => a - b)[periods.length >> 1], 44100 / 441);
});
