// Connects VS Code to the debug adapter inside `pento run --dap`, which it starts for a launch configuration.
const { spawn } = require("node:child_process");
const vscode = require("vscode");

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 4711;
const LISTENING = /listening on .*:(\d+)\s/;

const programs = new Map();

/** Starts the program, and resolves to the port that it has chosen. */
function launch(session) {
  const { program, args = [] } = session.configuration;
  const command = vscode.workspace.getConfiguration("pento").get("command");
  const child = spawn(command, ["run", program, "--dap=0", "--dap.WaitAttached", ...args], {
    cwd: session.workspaceFolder?.uri.fsPath,
    stdio: ["ignore", "pipe", "pipe"],
  });
  programs.set(session.id, child);
  return new Promise((resolve, reject) => {
    let output = "";
    const watch = (data) => {
      output = (output + data).slice(-4000);
      const listening = LISTENING.exec(output);
      if (listening) resolve(Number(listening[1]));
    };
    child.stdout.on("data", watch);
    child.stderr.on("data", watch);
    child.on("error", reject);
    child.on("exit", () => reject(new Error(output)));
  });
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory("pento", {
      async createDebugAdapterDescriptor(session) {
        const { request, port = DEFAULT_PORT } = session.configuration;
        return new vscode.DebugAdapterServer(request === "launch" ? await launch(session) : port, LOOPBACK);
      },
    }),
    vscode.debug.onDidTerminateDebugSession((session) => {
      programs.get(session.id)?.kill();
      programs.delete(session.id);
    }),
  );
};
