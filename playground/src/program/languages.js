/** The five languages, each with its files' extensions (the usual one first) and the text that a new program starts with. */
export const LANGUAGES = [
  {
    id: "tuga",
    name: "Tuga",
    extensions: [".tuga", ".txt", ".8xp", ".83p"],
    starter: [
      '"Draws a star.',
      "PALETTE 1",
      "STO {N,36",
      "LABEL RAY",
      "  COLOR 7N",
      "  FORWARD 100",
      "  RIGHT 170",
      "  DJNZ {N,RAY",
    ],
  },
  {
    id: "ptml",
    name: "PTML",
    extensions: [".ptm"],
    starter: ["# Says hello.", "LOCATE 2,2", 'PRINT "Hello, world!"', "HALT"],
  },
  {
    id: "cgl",
    name: "CGL",
    extensions: [".cg"],
    starter: [
      "// A dot crosses the screen.",
      "~play",
      "",
      "#dot {",
      "##",
      "##",
      "}",
      "",
      "~play {",
      "  $x = [($x + 1) % !W]",
      "  clear",
      "  display #dot @ ([$x], [14])",
      "}",
    ],
  },
  {
    id: "tetriscript",
    name: "TetriScript",
    extensions: [".tsc", ".b", ".bf"],
    starter: [
      "; Prints Hi. Each line is a row to clear.",
      "R G Y ; ×72  add 72 to the cell",
      "O G B ;      print it",
      "R G Y ; ×33",
      "O G B",
    ],
  },
  {
    id: "tetromino",
    name: "TetrominoScript",
    extensions: [".t", ".mc", ".asm"],
    starter: ["# Drops three pieces. Each number is a column.", "ih 0", "o 0", "td 3"],
  },
];

/**
 * In lower case, with its dot.
 * @param {string} path
 */
export function extensionOf(path) {
  return /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

/** @param {string} path */
export function languageOf(path) {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(path)));
}
