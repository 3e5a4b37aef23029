const js = require("@eslint/js");

const globals = (...names) => ({ globals: Object.fromEntries(names.map((name) => [name, "readonly"])) });

module.exports = [
  js.configs.recommended,
  {
    files: [".ci/**", "editors/**", "tests/**"],
    languageOptions: { sourceType: "commonjs", ...globals("Buffer", "__dirname", "console", "process") },
  },
  { files: ["examples/**"], languageOptions: globals("pento", "Polyglot") },
  {
    files: ["bench/**"],
    languageOptions: { sourceType: "script", ...globals("console", "once", "rounds") },
    // The benchmark runner reads it.
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^result$" }] },
  },
];
