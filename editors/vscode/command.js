// Finds pento, for the language server and the debugger.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");

/** The setting, or else the pento of the checkout or package that this folder is in, or else the PATH's. */
exports.pentoCommand = () => {
  const home = path.join(fs.realpathSync(__dirname), "..", "..");
  const beside = [path.join(home, "pento"), path.join(home, "bin", "pento")];
  const found = beside.find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  return vscode.workspace.getConfiguration("pento").get("command", "") || found || "pento";
};

/**
 * @param {string} command
 * @param {Error} error
 */
exports.cannotStart = (command, error) => `Cannot start ${command} (${error.message}). Set pento.command to the path of pento.`;
