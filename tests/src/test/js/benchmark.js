// Prints, as Markdown rows, how soon each example game's exported page shows a picture and how fast it can run.
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { launchBrowser, ROOT, Scratch } from "./browser.js";
import { drawingShown } from "./game.js";

const FRAMES = 30_000;
/** A new tab starts processes of its own, which are not the page's work. */
const TAB_START_MILLIS = 1000;
const runs = Number(process.argv[2]);
/** Each game with its frames a second, and the keys that keep it in play. */
const GAMES = {
  "cgl/bricks.cg": { rate: 30, keys: ["SPACE", "LEFT", "RIGHT"] },
  "cgl/flap.cg": { rate: 30, keys: ["SPACE"] },
  "ptml/aquarium.ptm": { rate: 60, keys: ["SPACE"] },
  "ptml/cavern.ptm": { rate: 60, keys: ["SPACE", "UP", "DOWN"] },
  "tuga/garden.tuga": { rate: 60, keys: ["SPACE", "LEFT", "UP", "RIGHT", "DOWN"] },
};

const scratch = new Scratch();
const browser = await launchBrowser();

/** Runs in the page. Looking at the canvas from outside would take the processor from the engine as it starts. */
function watchForFirstPicture() {
  const { prototype } = CanvasRenderingContext2D;
  const { putImageData } = prototype;
  const firstPicture = new Promise((resolve) => {
    /**
     * @this {CanvasRenderingContext2D}
     * @param {Parameters<typeof putImageData>} values
     */
    function draw(...values) {
      putImageData.apply(this, values);
      resolve(performance.now());
    }
    Object.assign(prototype, { putImageData: draw });
  });
  Object.assign(window, { firstPicture });
}

/**
 * Seconds from the start of the navigation, by the page's own clock.
 * @param {string} url
 * @param {boolean} untilEnd
 */
async function secondsOfOneVisit(url, untilEnd) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.evaluateOnNewDocument(watchForFirstPicture);
  await setTimeout(TAB_START_MILLIS);
  await page.goto(url);
  let millis = Number(await page.evaluate("firstPicture"));
  await drawingShown(page);
  if (untilEnd) {
    const { frames } = JSON.parse(String(await page.evaluate("pento.ended")));
    if (frames !== FRAMES) throw new Error(`wrong result: ${url} ran ${frames} frames`);
    millis = await page.evaluate(() => performance.now());
  }
  await context.close();
  return millis / 1000;
}

/**
 * @param {string} name
 * @param {boolean} untilEnd
 */
async function medianSeconds(name, untilEnd) {
  const seconds = [];
  for (let run = 0; run < runs; run++) seconds.push(await secondsOfOneVisit(scratch.urlOf(name), untilEnd));
  return seconds.sort((a, b) => a - b)[runs >> 1];
}

try {
  for (const [game, { rate, keys }] of Object.entries(GAMES)) {
    const presses = Array.from({ length: FRAMES / 15 }, (_, i) => `${15 * i + 1} press ${keys[i % keys.length]}\n`);
    scratch.write("keys.txt", `seed 1\n${presses.join("")}`);
    const program = join(ROOT, "examples", game);
    await scratch.pento("export", program, "-o", "plain.html");
    await scratch.pento("export", program, "-o", "fast.html", "--speed=max", "--keys=keys.txt", `--frames=${FRAMES}`);
    const picture = await medianSeconds("plain.html", false);
    const times = FRAMES / rate / (await medianSeconds("fast.html", true));
    /** @param {boolean} isMet */
    const mark = (isMet) => (isMet ? "" : " (missed)");
    console.log(`| ${game} | ${picture.toFixed(2)} s${mark(picture <= 1)} | ${times.toFixed(0)}${mark(times >= 20)} |`);
  }
} finally {
  await browser.close();
  scratch.remove();
}
