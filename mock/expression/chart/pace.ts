/** One slow lap may be a garbage collection or work done once; so many in a row are the loop. */
const LAPS = 5;
/** A loop is given up only if it would miss its time by far. */
const HOPELESS = 2;

/** How fast a loop of like steps has lately been going, against the time that it may take. */
export class Pace {
  readonly #steps: number;
  readonly #milliseconds: number;
  readonly #lapTime: number;
  readonly #timesPerStep: number[] = [];
  #lap: { readonly done: number; readonly at: number } | undefined;
  /** In the fastest of the latest laps; 0 until there have been enough. */
  #bestTimePerStep = 0;

  /** The time is measured in so many laps. */
  constructor(steps: number, milliseconds: number, laps: number) {
    this.#steps = steps;
    this.#milliseconds = milliseconds;
    this.#lapTime = milliseconds / laps;
  }

  isHopeless(done: number, at: number): boolean {
    const lap = (this.#lap ??= { done, at });
    if (at - lap.at > this.#lapTime) {
      this.#lap = { done, at };
      if (this.#timesPerStep.push((at - lap.at) / (done - lap.done)) >= LAPS)
        this.#bestTimePerStep = Math.min(...this.#timesPerStep.slice(-LAPS));
    }
    return (this.#steps - done) * this.#bestTimePerStep > HOPELESS * this.#milliseconds;
  }
}
