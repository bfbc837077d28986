import { realTime } from '../expression/chart/deadline.ts';

/** Rows' worth of work between two pauses. */
export const WORK_PER_PAUSE = 16_384;
const MILLISECONDS_PER_PAUSE = 50;
/** A look at the clock costs as much as a cheap row. */
const MOST_WORK_PER_LOOK = 32;

/** Breaks long work up. A loop says `if (pacer.tick()) await pacer.pause()`. */
export class Pacer {
  readonly #pause: (bytes: number) => void | Promise<void>;
  #work = 0;
  #nextLook = 0;
  #workPerLook = 1;
  #lookedAt = realTime();
  #pausedAt = this.#lookedAt;

  /** `pause` lets others run, and throws to end the work. */
  constructor(pause: (bytes: number) => void | Promise<void> = () => {}) {
    this.#pause = pause;
  }

  /** Counts work, in rows, and says whether a pause is due. */
  tick(work = 1): boolean {
    return (this.#work += work) >= this.#nextLook && this.#isDue();
  }

  /** `bytes` is the heap that the work may take before its next pause. */
  async pause(bytes = 0): Promise<void> {
    await this.#pause(bytes);
    this.#work = this.#nextLook = 0;
    this.#pausedAt = this.#lookedAt = realTime();
  }

  /** Before a step that has no break. A small one needs no pause. */
  async prepare(bytes: number): Promise<void> {
    if (this.tick(bytes / 64)) await this.pause(bytes);
  }

  #isDue(): boolean {
    const now = realTime();
    const isSlow = now - this.#lookedAt > 1;
    this.#workPerLook = isSlow ? 1 : Math.min(this.#workPerLook * 2, MOST_WORK_PER_LOOK);
    this.#lookedAt = now;
    if (this.#work >= WORK_PER_PAUSE || now - this.#pausedAt >= MILLISECONDS_PER_PAUSE) return true;
    this.#nextLook = this.#work + this.#workPerLook;
    return false;
  }
}
