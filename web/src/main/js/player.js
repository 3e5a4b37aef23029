import { button, element, showText } from "./dom.js";
import { Keys } from "./keys.js";
import { listenToGamepads, TouchPad } from "./pads.js";
import { Run } from "./run.js";
import { Saves } from "./saves.js";
import { GameScreen } from "./screen.js";
import { Speaker } from "./sound.js";
import { Terminal } from "./terminal.js";

/** @import { Ending, FromWorker, Game, Input } from "./types.js" */

/** The keys and buttons that answer a message box. */
const DISMISSING = ["ENTER", "SPACE", "ESCAPE", "SOUTH", "START"];
const BUSY = "The program has not finished a frame for some seconds. If it is in an endless loop, Stop ends it.";

/**
 * Plays games inside an element, which it fills; `player.css` has its styles. It dispatches `start`, `end` with an
 * {@link Ending} as the detail, and `title` with the program's own title.
 */
export class Player extends EventTarget {
  #root;
  #screen = new GameScreen((input) => this.#sendInput(input));
  #keys = new Keys((input) => this.#sendInput(input));
  #touchPad = new TouchPad((input) => this.#sendInput(input));
  #terminal = new Terminal((bytes) => this.#run?.send({ type: "stdin", bytes }));
  #speaker = new Speaker();
  #help = element("p", { className: "pento-help" });
  #note = element("p", { className: "pento-note", role: "status", hidden: true });
  #busy = element("p", { className: "pento-note", role: "status", hidden: true }, BUSY);
  #error = element("pre", { className: "pento-error", role: "alert", hidden: true });
  #messageText = element("p");
  #message = element("div", { className: "pento-message", role: "alertdialog", hidden: true });
  #pauseButton = button("Pause", () => this.#setPaused(!this.#isPaused));
  #stopButton = button("Stop", () => this.stop());
  #muteButton = button("Mute", () => this.#toggleSound());

  /** @type {Map<string, Saves>} */
  #saves = new Map();
  /** @type {Run | undefined} */
  #run;
  /** @type {(() => unknown) | undefined} */
  #playAgain;
  #isPaused = false;
  #title = "";

  /** @param {HTMLElement} root */
  constructor(root) {
    super();
    this.#root = root;
    this.#message.append(
      this.#messageText,
      button("OK", () => this.#dismissMessage()),
    );
    this.#screen.element.append(this.#keys.element, this.#error, this.#message);
    root.classList.add("pento-player");
    root.classList.toggle("pento-touch", matchMedia("(pointer: coarse)").matches);
    root.append(this.#screen.element, this.#terminal.element, ...this.#touchPad.elements, this.#makeBar());
    root.addEventListener("pointerdown", (event) => event.pointerType === "touch" && root.classList.add("pento-touch"));
    root.addEventListener("mousedown", (event) => this.#keepKeys(event));
    listenToGamepads((input) => this.#sendInput(input));
    this.#showRunning(false);
  }

  /**
   * Starts a game in place of any other, and gives how its first run ended.
   * @param {Game} game
   * @param {BlobPart} engine the text or the bytes of the built script of its language
   * @param {string} saveName tells its saves from those of the site's other games
   * @returns {Promise<Ending>}
   */
  play(game, engine, saveName) {
    const saves = this.#saves.get(saveName) ?? new Saves(saveName);
    this.#saves.set(saveName, saves);
    this.#playAgain = () => this.play(game, engine, saveName);
    this.stop();
    this.#reset(game);
    return new Promise((resolve) => {
      const run = new Run(engine, { ...game, files: [...game.files, ...saves.load()] }, (message) => {
        if (message.type === "ended") resolve(message.ending);
        if (message.type === "writes" && message.saves.length > 0) showText(this.#note, saves.store(message.saves));
        if (run === this.#run) this.#receive(run, message);
      });
      this.#run = run;
      this.#keys.restart();
      this.#started();
    });
  }

  /** Ends the game, even in an endless loop. */
  stop() {
    this.#run?.stop();
  }

  /** Sends the keyboard to the game. */
  focus() {
    this.#keys.focus();
  }

  #makeBar() {
    const fullScreen = button("Full screen", () => this.#toggleFullScreen());
    fullScreen.hidden = !document.fullscreenEnabled;
    const keyboard = button("Keyboard", () => this.#keys.toggleScreenKeyboard());
    keyboard.className = "pento-for-touch";
    const restart = button("Restart", () => this.#playAgain?.());
    const buttons = [this.#pauseButton, this.#stopButton, restart, this.#muteButton, keyboard, fullScreen];
    return element("div", { className: "pento-bar" }, this.#note, this.#busy, this.#help, element("div", {}, ...buttons));
  }

  /**
   * A click on the screen or a button leaves the keyboard with the game. Text can still be selected.
   * @param {MouseEvent} event
   */
  #keepKeys(event) {
    if (event.target instanceof Element && !event.target.closest(".pento-terminal, .pento-error")) {
      event.preventDefault();
      this.focus();
    }
  }

  /** @param {Game} game */
  #reset(game) {
    this.#screen.clear();
    this.#terminal.clear();
    if (game.language === "tetriscript") this.#terminal.offerInput(false);
    this.#message.hidden = this.#muteButton.hidden = true;
    this.#title = this.#help.textContent = "";
    this.#setPaused(false);
  }

  /**
   * @param {Run} run
   * @param {FromWorker} message
   */
  #receive(run, message) {
    switch (message.type) {
      case "picture":
        this.#screen.show(message.picture);
        this.#setTitle(message.picture.title);
        return void requestAnimationFrame(() => run.send({ type: "pictureTaken" }));
      case "writes":
        this.#terminal.print(message.output);
        return run.send({ type: "writesTaken" });
      case "sound":
        this.#muteButton.hidden = false;
        return this.#speaker.play(message.samples, message.sampleRate);
      case "controls":
        this.#help.textContent = message.help;
        return this.#touchPad.show(message.keys);
      case "message":
        this.#messageText.textContent = message.text;
        return void (this.#message.hidden = false);
      case "wantsStdin":
        return this.#terminal.offerInput(true);
      case "busy":
      case "pong":
        return void (this.#busy.hidden = message.type === "pong");
      case "restarted":
        return this.#started();
      case "ended":
        return this.#ended(message.ending);
      case "closed":
        this.#screen.hideNotice();
        this.#terminal.withdrawInput();
        return void (this.#help.textContent = "The program has ended.");
    }
  }

  #started() {
    showText(this.#error, "");
    this.#showRunning(true);
    this.dispatchEvent(new Event("start"));
  }

  /** @param {Ending} ending */
  #ended(ending) {
    this.#terminal.flush();
    this.#message.hidden = true;
    showText(this.#error, ending.error);
    this.#setPaused(false);
    this.#showRunning(false);
    this.dispatchEvent(new CustomEvent("end", { detail: ending }));
  }

  /** @param {Input} input */
  #sendInput(input) {
    if (this.#message.hidden || !(input.kind === "key" || input.kind === "button")) {
      this.#run?.send({ type: "input", input });
    } else if (DISMISSING.includes(input.name)) {
      this.#dismissMessage();
    }
  }

  #dismissMessage() {
    this.#message.hidden = true;
    this.#run?.send({ type: "dismiss" });
  }

  /** @param {boolean} isRunning */
  #showRunning(isRunning) {
    this.#busy.hidden = true;
    this.#pauseButton.disabled = this.#stopButton.disabled = !isRunning;
  }

  /** @param {boolean} on */
  #setPaused(on) {
    this.#isPaused = on;
    this.#pauseButton.textContent = on ? "Go on" : "Pause";
    this.#sendInput({ kind: "pause", on });
  }

  /** @param {string} title */
  #setTitle(title) {
    if (title !== this.#title) this.dispatchEvent(new CustomEvent("title", { detail: title }));
    this.#title = title;
  }

  #toggleSound() {
    this.#speaker.muted = !this.#speaker.muted;
    this.#muteButton.textContent = this.#speaker.muted ? "Sound" : "Mute";
  }

  #toggleFullScreen() {
    const change = document.fullscreenElement ? document.exitFullscreen() : this.#root.requestFullscreen();
    change.catch(() => showText(this.#note, "The browser does not allow full screen here."));
  }
}
