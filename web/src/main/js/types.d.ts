/** A file of a game. A relative path starts at the program's folder. */
export interface GameFile {
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** A program, and what `pento run` would be told about it. */
export interface Game {
  /** The path of the main file, which is one of `files`. */
  program: string;
  files: GameFile[];
  /** Its id, which must be that of the engine. */
  language: string;
  /** Language options, such as `{ "cgl.Width": "64" }`. */
  options?: Record<string, string>;
  /** The numbers that follow a CGL file. */
  arguments?: string[];
  /** In decimal, as is `frames`: a number cannot hold every 64-bit value. */
  seed?: string;
  frames?: string;
  /** The text of a key script. */
  keys?: string;
  speed?: number | "max";
  /** Shows only the last frame and never waits, as `--headless` does. For tests and benchmarks. */
  headless?: boolean;
}

/** How a run ended. */
export interface Ending {
  /** The text of the state dump. */
  state: string;
  status: "finished" | "stopped" | "error";
  exitStatus: number;
  /** As on the desktop: `FILE:LINE:COLUMN: error: MESSAGE`, the line and a caret. Empty if there was none. */
  error: string;
  /** Whether its worker had to be ended under it. */
  isForced?: boolean;
}

export interface Picture {
  /** RGBA, for `ImageData`. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
  title: string;
  notice: string;
}

/** What a person did. An `id` names the thing that holds a key down, and comes again in its `release`. */
export type Input =
  | { kind: "symbol"; name: string; text: string }
  | { kind: "key"; id: string; name: string; text: string }
  | { kind: "keypad"; id: string; name: string; text: string; on: boolean }
  | { kind: "button"; id: string; name: string }
  | { kind: "release"; id: string }
  | { kind: "text"; text: string }
  | { kind: "capsLock" | "pause"; on: boolean }
  | { kind: "pointer"; name: "PRESS" | "DRAG" | "RELEASE" | "SCROLL"; x: number; y: number; amount: number };

export type ToWorker =
  | { type: "run"; game: Game }
  | { type: "input"; input: Input }
  | { type: "stdin"; bytes: Uint8Array | null }
  | { type: "stop" | "ping" | "dismiss" | "pictureTaken" | "writesTaken" };

export interface Output {
  isError: boolean;
  bytes: Uint8Array;
}

export type FromWorker =
  | { type: "picture"; picture: Picture }
  | { type: "controls"; help: string; keys: Record<string, string> }
  | { type: "writes"; output: Output[]; saves: GameFile[] }
  | { type: "sound"; sampleRate: number; samples: Int16Array }
  | { type: "message"; text: string }
  | { type: "stuck"; state: string }
  | { type: "ended"; ending: Ending }
  | { type: "wantsStdin" | "restarted" | "closed" | "pong" }
  /** `Run` makes this one, while its pings go unanswered. */
  | { type: "busy" };
