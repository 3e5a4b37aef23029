// The engine's host inside a Web Worker; Host.java says what each method is for. This is a classic script, since a page
// that was opened from disk cannot start a module worker. The build puts the engine before it, as runEngine.

/** @import { FromWorker, Game, GameFile, Input, Output, Picture, ToWorker } from "./types.js" */

const SHORTEST_PICTURE_MILLIS = 8;
const SOUND_PERIOD_MILLIS = 20;
/** Sound that a long frame has held up for longer than this is skipped. */
const LONGEST_SOUND_MILLIS = 200;
/** Output waits for the page only up to this much, which bounds the memory of a program that never yields. */
const MOST_WAITING_OUTPUT_BYTES = 1 << 20;
const END_OF_INPUT = -1;
const NOT_YET = -2;

// The languages leave a state or a loop by an exception, whose trace would cost more than all the rest.
Object.assign(Error, { stackTraceLimit: 0 });

/** @param {FromWorker} message */
const post = (message) => self.postMessage(message);

/** @param {Int8Array} bytes */
const copyOf = (bytes) => new Uint8Array(bytes);

/** Has one picture on its way at a time, and leaves out those that show nothing new. */
class Pictures {
  /** @type {Picture | undefined} */
  #latest;
  #isNew = false;
  #isOnItsWay = false;
  #offeredAt = -Infinity;

  get wanted() {
    return !this.#isOnItsWay && performance.now() - this.#offeredAt >= SHORTEST_PICTURE_MILLIS;
  }

  /**
   * @param {Int32Array} colours
   * @param {Omit<Picture, "pixels">} look
   */
  offer(colours, look) {
    const old = this.#latest;
    const fits = old?.width === look.width && old.height === look.height;
    const pixels = fits ? old.pixels : new Uint8ClampedArray(4 * colours.length);
    const words = new Int32Array(pixels.buffer);
    let difference = 0;
    for (let i = 0; i < words.length; i++) {
      const colour = colours[i];
      const word = 0xff000000 | ((colour & 0xff) << 16) | (colour & 0xff00) | ((colour >> 16) & 0xff);
      difference |= words[i] ^ word;
      words[i] = word;
    }
    this.#isNew ||= difference !== 0 || old?.title !== look.title || old.notice !== look.notice;
    this.#latest = { pixels, ...look };
    this.#offeredAt = performance.now();
    if (!this.#isOnItsWay) this.send();
  }

  send() {
    this.#isOnItsWay = this.#isNew;
    if (this.#isNew && this.#latest) post({ type: "picture", picture: this.#latest });
    this.#isNew = false;
  }
}

/** Gathers output and saves while the page is busy with the last ones, so that no program can swamp it. */
class Writes {
  /** @type {Output[]} */
  #output = [];
  #outputBytes = 0;
  /** @type {Map<string, GameFile>} */
  #saves = new Map();
  #isOnItsWay = false;

  /** @param {Output} output */
  print(output) {
    this.#output.push(output);
    this.#outputBytes += output.bytes.length;
    if (this.#outputBytes > MOST_WAITING_OUTPUT_BYTES || !this.#isOnItsWay) this.send();
  }

  /** @param {GameFile} file */
  save(file) {
    this.#saves.set(file.path, file);
    if (!this.#isOnItsWay) this.send();
  }

  send() {
    this.#isOnItsWay = this.#output.length + this.#saves.size > 0;
    if (this.#isOnItsWay) post({ type: "writes", output: this.#output, saves: [...this.#saves.values()] });
    this.#output = [];
    this.#outputBytes = 0;
    this.#saves.clear();
  }
}

class StandardInput {
  /** @type {number[]} */
  #bytes = [];
  #next = 0;
  #hasEnded = false;
  #hasAsked = false;

  get available() {
    return this.#bytes.length - this.#next;
  }

  /** @param {Uint8Array | null} bytes null ends the input */
  add(bytes) {
    this.#hasEnded ||= bytes === null;
    this.#bytes = [...this.#bytes.slice(this.#next), ...(bytes ?? [])];
    this.#next = 0;
    this.#hasAsked = false;
  }

  read() {
    if (this.available > 0) return this.#bytes[this.#next++];
    if (this.#hasEnded) return END_OF_INPUT;
    if (!this.#hasAsked) post({ type: "wantsStdin" });
    this.#hasAsked = true;
    return NOT_YET;
  }
}

const pictures = new Pictures();
const writes = new Writes();
const stdin = new StandardInput();
/** @type {Input[]} */
const inputs = [];
let stopRequested = false;
let showingMessage = false;

/**
 * A timer of 0 ms would take 4.
 * @param {() => void} callback
 */
function afterWaitingMessages(callback) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

/**
 * @param {number} sampleRate
 * @param {(count: number) => Int16Array} render
 */
function startSound(sampleRate, render) {
  const start = performance.now();
  let rendered = 0;
  setInterval(() => {
    const due = Math.floor(((performance.now() - start) * sampleRate) / 1000);
    const samples = render(due - rendered).slice((-LONGEST_SOUND_MILLIS * sampleRate) / 1000);
    rendered = due;
    if (samples.some((sample) => sample !== 0)) post({ type: "sound", sampleRate, samples });
  }, SOUND_PERIOD_MILLIS);
}

/** @param {Game} game */
function hostOf(game) {
  const settings = {
    program: game.program,
    language: game.language,
    files: game.files.map(({ path, bytes }) => ({ path, bytes: new Int8Array(bytes) })),
    options: Object.entries(game.options ?? {}).map(([name, value]) => `${name}=${value}`),
    arguments: game.arguments ?? [],
    seed: game.seed ?? null,
    frames: game.frames ?? null,
    keys: game.keys ?? null,
    speed: game.speed === "max" ? Infinity : (game.speed ?? 1),
    headless: game.headless ?? false,
  };
  return {
    game: () => settings,
    isStopRequested: () => stopRequested,
    /** @type {(milliseconds: number, callback: () => void) => void} */
    sleep: (milliseconds, callback) =>
      void (milliseconds > 0 ? setTimeout(callback, Math.ceil(milliseconds)) : afterWaitingMessages(callback)),
    wantsPicture: () => pictures.wanted,
    /** @type {(colours: Int32Array, width: number, height: number, title: string, notice: string) => void} */
    showPicture: (colours, width, height, title, notice) => pictures.offer(colours, { width, height, title, notice }),
    /** @type {(help: string, buttonsAndKeys: string[]) => void} */
    showControls: (help, buttonsAndKeys) =>
      post({ type: "controls", help, keys: Object.fromEntries(buttonsAndKeys.map((pair) => pair.split("="))) }),
    /** @param {string} text */
    showMessage(text) {
      showingMessage = true;
      post({ type: "message", text });
    },
    isShowingMessage: () => showingMessage,
    nextInput: () => inputs.shift() ?? null,
    bytesToRead: () => stdin.available,
    readByte: () => stdin.read(),
    /** @type {(isError: number, bytes: Int8Array) => void} */
    write: (isError, bytes) => writes.print({ isError: Boolean(isError), bytes: copyOf(bytes) }),
    /** @type {(path: string, bytes: Int8Array) => void} */
    save: (path, bytes) => writes.save({ path, bytes: copyOf(bytes) }),
    startSound,
    /** @param {string} state */
    stuck: (state) => post({ type: "stuck", state }),
    /** @type {(state: string, status: "finished" | "stopped" | "error", exitStatus: number, error: string) => void} */
    ended(state, status, exitStatus, error) {
      pictures.send();
      writes.send();
      post({ type: "ended", ending: { state, status, exitStatus, error } });
    },
    restarted: () => post({ type: "restarted" }),
  };
}

/** @param {MessageEvent<ToWorker>} event */
self.onmessage = ({ data: message }) => {
  switch (message.type) {
    case "run":
      return runEngine(hostOf(message.game), () => post({ type: "closed" }));
    case "input":
      return void inputs.push(message.input);
    case "stdin":
      return stdin.add(message.bytes);
    case "stop":
      return void (stopRequested = true);
    case "ping":
      return post({ type: "pong" });
    case "dismiss":
      return void (showingMessage = false);
    case "pictureTaken":
      return pictures.send();
    case "writesTaken":
      return writes.send();
  }
};
