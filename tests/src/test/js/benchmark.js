// Prints, as Markdown rows, how soon each example game's exported page shows a picture and how fast it can run.
import { join } from "node:path";
import { launchBrowser, ROOT, Scratch } from "./browser.js";
import { drawingShown } from "./game.js";

const FRAMES = 30_000;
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

/**
 * Seconds from the start of the navigation, by the page's own clock.
 * @param {string} url
 * @param {boolean} untilEnd
 */
async function secondsOfOneVisit(url, untilEnd) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.goto(url);
  await drawingShown(page);
  const frames = untilEnd ? JSON.parse(String(await page.evaluate("pento.ended"))).frames : FRAMES;
  const millis = await page.evaluate(() => performance.now());
  await context.close();
  if (frames !== FRAMES) throw new Error(`wrong result: ${url} ran ${frames} frames`);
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
