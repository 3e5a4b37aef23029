// Carries the Debug Adapter Protocol between VS Code and the socket of `pento run --dap`.
const net = require("node:net");
const vscode = require("vscode");

const HEADER = /^Content-Length: (\d+)\r\n\r\n/;
const LONGEST_HEADER = 64;

/** @typedef {{type: string, event?: string, body?: {category?: string}}} Message */

/**
 * GraalVM's adapter may send its first events before it has answered `initialize`. VS Code then never says
 * `configurationDone`, and the program never starts; so they wait here for that answer.
 */
exports.Relay = class {
  /** @type {vscode.EventEmitter<Message>} */
  #toEditor = new vscode.EventEmitter();
  /** @type {Message[] | undefined} */
  #early = [];
  #unread = Buffer.alloc(0);
  #socket;
  #muted;

  onDidSendMessage = this.#toEditor.event;

  /**
   * @param {number} port
   * @param {string} [muted] a category of output to leave out
   */
  constructor(port, muted) {
    this.#muted = muted;
    this.#socket = net.connect(port, "127.0.0.1");
    this.#socket.on("data", (data) => this.#read(data));
    this.#socket.on("error", (error) => {
      if (this.#early) vscode.window.showErrorMessage(`No pento run --dap answers on port ${port}: ${error.message}`);
    });
    this.#socket.on("close", () => this.#toEditor.fire({ type: "event", event: "terminated" }));
  }

  /** @param {vscode.DebugProtocolMessage} message */
  handleMessage(message) {
    const body = JSON.stringify(message);
    this.#socket.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  dispose() {
    this.#socket.destroy();
  }

  /** @param {Buffer} data */
  #read(data) {
    this.#unread = Buffer.concat([this.#unread, data]);
    for (;;) {
      const header = HEADER.exec(this.#unread.toString("latin1", 0, LONGEST_HEADER));
      const end = header ? header[0].length + Number(header[1]) : Infinity;
      if (!header || this.#unread.length < end) return;
      const body = this.#unread.toString("utf8", header[0].length, end);
      this.#unread = this.#unread.subarray(end);
      this.#pass(JSON.parse(body));
    }
  }

  /** @param {Message} message */
  #pass(message) {
    if (message.event === "output" && this.#muted && message.body?.category === this.#muted) return;
    if (this.#early && message.type === "event") {
      this.#early.push(message);
      return;
    }
    const early = this.#early ?? [];
    this.#early = undefined;
    for (const next of [message, ...early]) this.#toEditor.fire(next);
  }
};
