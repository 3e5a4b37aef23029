const js = require("@eslint/js");
const { browser, node, worker } = require("globals");

const globals = (...names) => ({ globals: Object.fromEntries(names.map((name) => [name, "readonly"])) });

module.exports = [
  js.configs.recommended,
  {
    files: [".ci/**", "editors/**", "tests/**"],
    languageOptions: { sourceType: "commonjs", ...globals("Buffer", "__dirname", "console", "process") },
  },
  { files: ["web/**"], ignores: ["**/worker.js"], languageOptions: { globals: browser } },
  { files: ["web/**/worker.js"], languageOptions: { sourceType: "script", globals: { ...worker, runEngine: "readonly" } } },
  { files: ["playground/src/**"], languageOptions: { globals: browser } },
  { files: ["playground/build/**"], languageOptions: { globals: node } },
  // These run under Node.js, and send some of their functions to the browser.
  { files: ["tests/src/test/js/**"], languageOptions: { sourceType: "module", globals: { ...node, ...browser } } },
  { files: ["examples/**"], languageOptions: globals("pento", "Polyglot") },
  {
    files: ["bench/**"],
    languageOptions: { sourceType: "script", ...globals("console", "contestants", "rounds") },
    // The benchmark runner reads it.
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^result$" }] },
  },
];
