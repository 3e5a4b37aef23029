import { element, showText } from "./dom.js";

/** @import { Input, Picture } from "./types.js" */

/** What a wheel's notch is in each of WheelEvent's units: pixels, lines and pages. */
const UNITS_PER_NOTCH = [100, 3, 1];

/** The picture, enlarged by a whole number of the display's own pixels unless it has to shrink; and the pointer over it. */
export class GameScreen {
  #canvas = element("canvas", { hidden: true, role: "img", ariaLabel: "The program's screen" });
  #notice = element("p", { className: "pento-notice", hidden: true });
  element = element("div", { className: "pento-screen" }, this.#canvas, this.#notice);

  /** @param {(input: Input) => void} send */
  constructor(send) {
    new ResizeObserver(() => this.#fit()).observe(this.element);
    addEventListener("resize", () => this.#fit());

    const canvas = this.#canvas;
    /** @type {(name: "PRESS" | "DRAG" | "RELEASE" | "SCROLL", event: MouseEvent, amount?: number) => void} */
    const point = (name, event, amount = 0) => {
      const box = canvas.getBoundingClientRect();
      const x = Math.floor(((event.clientX - box.left) * canvas.width) / box.width);
      const y = Math.floor(((event.clientY - box.top) * canvas.height) / box.height);
      send({ kind: "pointer", name, x, y, amount });
    };
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      point("PRESS", event);
    };
    canvas.onpointermove = (event) => canvas.hasPointerCapture(event.pointerId) && point("DRAG", event);
    canvas.onpointerup = canvas.onpointercancel = (event) => point("RELEASE", event);
    canvas.addEventListener(
      "wheel",
      (event) => {
        // A page around the player must still scroll until someone has clicked the game.
        if (!event.ctrlKey && document.hasFocus() && this.element.matches(":focus-within")) {
          event.preventDefault();
          point("SCROLL", event, event.deltaY / UNITS_PER_NOTCH[event.deltaMode]);
        }
      },
      { passive: false },
    );
  }

  /** @param {Picture} picture */
  show({ pixels, width, height, notice }) {
    const canvas = this.#canvas;
    if (canvas.hidden || canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height, hidden: false });
      this.#fit();
    }
    canvas.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
    showText(this.#notice, notice);
  }

  hideNotice() {
    showText(this.#notice, "");
  }

  clear() {
    this.#canvas.hidden = true;
    this.hideNotice();
  }

  #fit() {
    const { width, height, style } = this.#canvas;
    const room = this.element.getBoundingClientRect();
    const fit = devicePixelRatio * Math.min(room.width / width, room.height / height);
    const scale = fit >= 1 ? Math.floor(fit) : fit;
    /** @type {(available: number, size: number) => string} */
    const margin = (available, size) =>
      `${Math.floor((available * devicePixelRatio - size * scale) / 2) / devicePixelRatio}px`;
    style.width = `${(width * scale) / devicePixelRatio}px`;
    style.height = `${(height * scale) / devicePixelRatio}px`;
    style.left = margin(room.width, width);
    style.top = margin(room.height, height);
    style.imageRendering = fit >= 1 ? "pixelated" : "auto";
  }
}
