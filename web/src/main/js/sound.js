/** How far ahead of the speaker sound is queued: enough for the next piece to arrive in time, and never very far. */
const LEAD_SECONDS = 0.05;
const LONGEST_LEAD_SECONDS = 0.3;
const FULL_SCALE = 32768;
/** The console's rate. At another, the browser would resample each piece apart, and the joins would click. */
const SAMPLE_RATE = 44100;

/** Plays the engine's samples. A browser allows that from the first key, click or touch; until then they are dropped. */
export class Speaker {
  /** @type {AudioContext | undefined} */
  #context;
  #queuedUntil = 0;
  muted = false;

  constructor() {
    for (const gesture of ["keydown", "pointerdown", "pointerup"]) {
      addEventListener(gesture, () => this.#wake(), { capture: true });
    }
  }

  /**
   * @param {Int16Array} samples
   * @param {number} sampleRate
   */
  play(samples, sampleRate) {
    const context = this.#context;
    if (this.muted || context?.state !== "running") return;
    if (this.#queuedUntil > context.currentTime + LONGEST_LEAD_SECONDS) return;
    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.copyToChannel(
      Float32Array.from(samples, (sample) => sample / FULL_SCALE),
      0,
    );
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    const start = this.#queuedUntil > context.currentTime ? this.#queuedUntil : context.currentTime + LEAD_SECONDS;
    source.start(Math.round(start * sampleRate) / sampleRate);
    this.#queuedUntil = start + buffer.duration;
  }

  #wake() {
    if (typeof AudioContext === "undefined") return;
    this.#context ??= new AudioContext({ sampleRate: SAMPLE_RATE });
    // Without a sound device the game goes on in silence.
    if (this.#context.state !== "running") this.#context.resume().catch(() => {});
  }
}
