/** @import { Ending, FromWorker, Game, ToWorker } from "./types.js" */

/** How long a program gets to reach the end of a frame, before its worker is ended under it. */
const STOP_PATIENCE_MILLIS = 500;
const PING_MILLIS = 1000;
const MOST_UNANSWERED_PINGS = 3;
const INTERNAL_ERROR = 70;

/** One game in a worker of its own, so that nothing it does can hold up the page. */
export class Run {
  #engineUrl;
  #worker;
  #language;
  #listener;
  #hasEnded = false;
  #isClosed = false;
  #unansweredPings = 0;
  /** @type {string | undefined} the latest dump from inside the frame that is running */
  #stuckState;
  #pinging = setInterval(() => this.#ping(), PING_MILLIS);

  /**
   * @param {BlobPart} engine
   * @param {Game} game
   * @param {(message: FromWorker) => void} listener hears `ended` for each run of the program, and `closed` last
   */
  constructor(engine, game, listener) {
    this.#language = game.language;
    this.#listener = listener;
    this.#engineUrl = URL.createObjectURL(new Blob([engine], { type: "text/javascript" }));
    this.#worker = new Worker(this.#engineUrl);
    this.#worker.onmessage = (event) => this.#receive(event.data);
    this.#worker.onerror = (event) => {
      const error = `pento: error: the engine could not run in this browser: ${event.message ?? "it did not start"}`;
      this.#abort("error", INTERNAL_ERROR, error);
    };
    this.send({ type: "run", game });
  }

  /** @param {ToWorker} message */
  send(message) {
    if (!this.#isClosed) this.#worker.postMessage(message);
  }

  stop() {
    this.send({ type: "stop" });
    setTimeout(() => this.#abort("stopped", 0, "", this.#stuckState), STOP_PATIENCE_MILLIS);
  }

  /** A worker answers only between frames. */
  #ping() {
    if (this.#unansweredPings === 0) this.send({ type: "ping" });
    if (this.#unansweredPings++ === MOST_UNANSWERED_PINGS) this.#listener({ type: "busy" });
  }

  /** @param {FromWorker} message */
  #receive(message) {
    if (this.#isClosed) return;
    if (message.type === "pong") [this.#unansweredPings, this.#stuckState] = [0, undefined];
    if (message.type === "stuck") this.#stuckState = message.state;
    if (message.type === "ended" || message.type === "restarted") this.#hasEnded = message.type === "ended";
    if (message.type === "closed") {
      this.#isClosed = true;
      clearInterval(this.#pinging);
      this.#worker.terminate();
      URL.revokeObjectURL(this.#engineUrl);
    }
    this.#listener(message);
  }

  /**
   * @param {Ending["status"]} status
   * @param {number} exitStatus
   * @param {string} error
   * @param {string} [state] the machine goes with its worker, so without this the dump has only language and status
   */
  #abort(status, exitStatus, error, state) {
    state ??= `${JSON.stringify({ language: this.#language, status }, null, 2)}\n`;
    if (!this.#hasEnded) this.#receive({ type: "ended", ending: { state, status, exitStatus, error, isForced: true } });
    this.#receive({ type: "closed" });
  }
}
