// Connects VS Code to `pento lsp`.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { cannotStart, pentoCommand } = require("./command.js");
const { contributes } = require("./package.json");

const OPEN_SETTINGS = "Open the setting";

/** Resolves once the process runs. */
async function spawnServer() {
  const command = pentoCommand();
  const args = ["lsp", ...vscode.workspace.getConfiguration("pento").get("serverArguments", [])];
  const cwd = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  // On Windows pento is a batch file, which only a shell can start.
  const child =
    process.platform === "win32"
      ? spawn([command, ...args].map((word) => `"${word}"`).join(" "), { cwd, shell: true })
      : spawn(command, args, { cwd });
  await once(child, "spawn").catch((error) => Promise.reject(new Error(cannotStart(command, error))));
  return child;
}

/** The language server, which starts anew when a setting changes. */
exports.Server = class {
  /** @type {Promise<LanguageClient | undefined>} */
  #client = Promise.resolve(undefined);
  #log = vscode.window.createOutputChannel("Pentomino");
  #files = vscode.workspace.createFileSystemWatcher(
    `**/*{${contributes.languages.flatMap((language) => language.extensions).join(",")}}`,
  );

  restart() {
    this.#client = this.stop().then(() => this.#start());
  }

  async stop() {
    const client = await this.#client;
    await client?.dispose().catch((error) => this.#log.appendLine(String(error)));
  }

  async #start() {
    /** @type {import("node:child_process").ChildProcess[]} */
    const spawned = [];
    try {
      // Started before the client, so that a missing pento is one plain message.
      spawned.push(await spawnServer());
    } catch (error) {
      vscode.window.showErrorMessage(/** @type {Error} */ (error).message, OPEN_SETTINGS).then((choice) => {
        if (choice) vscode.commands.executeCommand("workbench.action.openSettings", "pento.command");
      });
      return undefined;
    }
    const client = new LanguageClient("pento", "Pentomino", async () => spawned.pop() ?? spawnServer(), {
      documentSelector: contributes.languages.flatMap(({ id }) =>
        ["file", "untitled"].map((scheme) => ({ scheme, language: id })),
      ),
      initializationOptions: { images: true },
      outputChannel: this.#log,
      synchronize: { fileEvents: this.#files },
    });
    // The client shows its own failures.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
};
