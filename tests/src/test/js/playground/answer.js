// Puts questions to the compiled analysis: node answer.js SCRIPT QUESTIONS, where that JSON file lists them with their files' texts.
import { readFileSync } from "node:fs";

const [script, questions] = process.argv.slice(2).map((file) => readFileSync(file, "utf8"));
const { ask } = new Function("exports", `${script}\nreturn exports;`)({});
/** @type {{ kind: string, language: string, path: string, text: string, offset: number }[]} */
const asked = JSON.parse(questions);
const answers = asked.map(({ kind, text, ...question }) => {
  const files = [{ path: question.path, bytes: new Int8Array(new TextEncoder().encode(text)) }];
  return ask(kind, { ...question, program: question.path, files, options: [] });
});
process.stdout.write(`[${answers.join()}]`);
