/** Runs the host's game on a new instance of the compiled engine, and calls back when there is nothing more to show. */
declare function runEngine(host: object, done: () => void): void;
