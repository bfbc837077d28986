/** One slow lap may be a garbage collection or work done once; so many in a row are the loop. */
const LAPS = 5;

/** How fast a loop has lately been going. */
export class Pace {
  readonly #lapTime: number;
  readonly #timesPerStep: number[] = [];
  #lap: { readonly done: number; readonly at: number } | undefined;
  #best = 0;

  constructor(lapTime: number) {
    this.#lapTime = lapTime;
  }

  /** In the fastest of the latest laps; 0 until there have been enough. */
  bestTimePerStep(done: number, at: number): number {
    const lap = (this.#lap ??= { done, at });
    if (at - lap.at > this.#lapTime) {
      this.#lap = { done, at };
      if (this.#timesPerStep.push((at - lap.at) / (done - lap.done)) >= LAPS)
        this.#best = Math.min(...this.#timesPerStep.slice(-LAPS));
    }
    return this.#best;
  }
}
