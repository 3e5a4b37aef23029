// Starts the language server, and connects VS Code to the debug adapter inside `pento run --dap`.
const { spawn } = require("node:child_process");
const path = require("node:path");
const vscode = require("vscode");
const { cannotStart, pentoCommand } = require("./command.js");
const { Relay } = require("./relay.js");
const { Server } = require("./server.js");

const DEFAULT_PORT = 4711;
const LISTENING = /listening on .*:(\d+)\s/;
/** What the adapter prints when a program ends well. */
const FAREWELL = /^\[Graal DAP\] Error: null\s*/m;
const OPEN_FILE = { type: "pento", request: "launch", name: "Debug this program", program: "${file}" };

/** @type {Map<string, import("node:child_process").ChildProcess>} */
const programs = new Map();

/** @type {InstanceType<typeof Server> | undefined} */
let server;

/**
 * Starts the program, and resolves to the port that it has chosen.
 * @param {vscode.DebugSession} session
 * @returns {Promise<number>}
 */
function launch(session) {
  const { program, args = [], noDebug = false } = session.configuration;
  const command = pentoCommand();
  const debugging = ["--dap=0", "--dap.WaitAttached", `--dap.Suspend=${!noDebug}`];
  const child = spawn(command, ["run", program, ...debugging, ...args], {
    cwd: session.workspaceFolder?.uri.fsPath ?? path.dirname(program),
    stdio: ["ignore", "pipe", "pipe"],
  });
  programs.set(session.id, child);
  return new Promise((resolve, reject) => {
    let output = "";
    let errors = "";
    /** @type {string | undefined} */
    let port;
    child.stdout.setEncoding("utf8").on("data", (text) => {
      output = (output + text).slice(-4000);
      port ??= LISTENING.exec(output)?.[1];
      if (port) resolve(Number(port));
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      errors = (errors + text).slice(-4000);
      if (port) vscode.debug.activeDebugConsole.append(text.replace(FAREWELL, ""));
    });
    child.on("error", (error) => reject(new Error(cannotStart(command, error))));
    child.on("close", () => reject(new Error(errors)));
  });
}

/** @param {vscode.ExtensionContext} context */
exports.activate = (context) => {
  server = new Server();
  server.restart();
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("pento") && server?.restart()),
    vscode.debug.registerDebugConfigurationProvider("pento", {
      // With no launch.json, the configuration is empty.
      resolveDebugConfiguration: (_folder, given) => (given.request ? given : { ...given, ...OPEN_FILE }),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("pento", {
      async createDebugAdapterDescriptor(session) {
        const { request, port = DEFAULT_PORT } = session.configuration;
        // Only the process's own standard error has the launcher's report of a fault, so that takes the adapter's place.
        const relay = request === "launch" ? new Relay(await launch(session), "stderr") : new Relay(port);
        return new vscode.DebugAdapterInlineImplementation(relay);
      },
    }),
    vscode.debug.onDidTerminateDebugSession((session) => {
      programs.get(session.id)?.kill();
      programs.delete(session.id);
    }),
  );
};

exports.deactivate = () => server?.stop();
