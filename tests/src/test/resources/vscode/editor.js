// Stands in for VS Code: runs the file in the last argument through the extension, and prints what the Debug Console would.
const Module = require("node:module");

const [extension, program] = process.argv.slice(2);
const registered = {};
const vscode = {
  EventEmitter: class {
    event = (listener) => (this.fire = listener);
  },
  DebugAdapterInlineImplementation: function (adapter) {
    return adapter;
  },
  window: { createOutputChannel() {} },
  workspace: {
    getConfiguration: () => ({ get: (_name, fallback) => fallback }),
    createFileSystemWatcher() {},
    onDidChangeConfiguration() {},
  },
  debug: {
    activeDebugConsole: { append: (text) => process.stdout.write(text) },
    registerDebugConfigurationProvider: (_type, provider) => (registered.provider = provider),
    registerDebugAdapterDescriptorFactory: (_type, factory) => (registered.factory = factory),
    onDidTerminateDebugSession() {},
  },
};
// Greets the server that the extension starts, and prints what that calls itself.
class LanguageClient {
  constructor(_id, _name, startServer) {
    this.start = async () => {
      const server = await startServer();
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
      let answer = "";
      server.stdout.on("data", (text) => (answer += text));
      server.on("close", () => console.log(`\n${/"serverInfo":{[^}]*}/.exec(answer)}`));
      server.stdin.end(`Content-Length: ${body.length}\r\n\r\n${body}`);
    };
  }
}
const standIns = { vscode, "vscode-languageclient/node": { LanguageClient } };
const load = Module._load;
Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);
require(extension).activate({ subscriptions: [] });

const configuration = { ...registered.provider.resolveDebugConfiguration(undefined, { noDebug: true }), program };
registered.factory.createDebugAdapterDescriptor({ id: "1", configuration }).then((adapter) => {
  let seq = 0;
  let answered = false;
  const request = (command, body) => adapter.handleMessage({ seq: ++seq, type: "request", command, arguments: body });
  adapter.onDidSendMessage((message) => {
    answered ||= message.command === "initialize";
    if (!answered) console.log(`too early: ${message.event}`);
    if (message.command === "initialize") request("launch", configuration);
    if (message.command === "launch") request("configurationDone", {});
    if (message.event === "output") process.stdout.write(message.body.output);
    if (message.event === "terminated") adapter.dispose();
  });
  request("initialize", { adapterID: "pento" });
});
