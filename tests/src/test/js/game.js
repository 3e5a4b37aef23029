// Steps of playing an exported page.

/** @import { Page } from "puppeteer-core" */

/** @param {Page} page */
export async function pictureShown(page) {
  await page.waitForSelector("canvas:not([hidden])");
}

/**
 * Waits for more than the blank screen that a game starts with.
 * @param {Page} page
 */
export async function drawingShown(page) {
  await page.waitForFunction(() => {
    const canvas = document.querySelector("canvas");
    const image = canvas?.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
    return image && new Uint32Array(image.data.buffer).some((pixel, _, all) => pixel !== all[0]);
  });
}

/**
 * Clicks the button with that label.
 * @param {Page} page
 * @param {string} label
 */
export async function press(page, label) {
  await page.mouse.click(...(await centreOf(page, label)));
}

/**
 * @param {Page} page
 * @param {string} label a button's
 * @returns {Promise<[number, number]>}
 */
export async function centreOf(page, label) {
  const box = await (await page.waitForSelector(`::-p-xpath(//button[. = "${label}"])`, { visible: true }))?.boundingBox();
  if (!box) throw new Error(`no button says ${label}`);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/**
 * The state dump, once the run has ended.
 * @param {Page} page
 * @returns {Promise<{ status: string, variables: Record<string, unknown> } & Record<string, unknown>>}
 */
export async function endOf(page) {
  return JSON.parse(String(await page.evaluate("pento.ended")));
}
