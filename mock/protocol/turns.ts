import { realTime } from '../expression/chart/deadline.ts';

/** How long one socket's calls may follow each other while other sockets wait. */
const STRETCH_MILLISECONDS = 50;
/** After a gap this long, the process has had time for others. */
const GAP_MILLISECONDS = 5;

/** Starts one socket's calls in order, each once the one before has ended or stepped aside. */
export class Turns {
  #waiting: ((release: () => void) => void)[] = [];
  #next = 0;
  #taken = false;
  #draining = false;
  #stretchBegan = 0;
  #lastEnded = -Infinity;
  readonly #giveWay: (() => Promise<void>) | undefined;

  /** Without `giveWay`, real time has no say in the order of events. */
  constructor(giveWay?: () => Promise<void>) {
    this.#giveWay = giveWay;
  }

  take(run: (release: () => void) => void): void {
    this.#waiting.push(run);
    this.#drain();
  }

  #drain(): void {
    if (this.#draining) return;
    this.#draining = true;
    try {
      while (!this.#taken && this.#next < this.#waiting.length) {
        this.#taken = true;
        this.#startNext(this.#releaseOnce());
      }
      if (this.#next === this.#waiting.length) this.#waiting.length = this.#next = 0;
    } finally {
      this.#draining = false;
    }
  }

  #startNext(release: () => void): void {
    const now = realTime();
    if (now - this.#lastEnded > GAP_MILLISECONDS) this.#stretchBegan = now;
    if (this.#giveWay && now - this.#stretchBegan > STRETCH_MILLISECONDS) {
      this.#lastEnded = -Infinity;
      return void this.#giveWay().then(release);
    }
    this.#waiting[this.#next++]!(release);
    this.#lastEnded = realTime();
  }

  #releaseOnce(): () => void {
    let released = false;
    return () => {
      if (released) return;
      released = true;
      this.#taken = false;
      this.#drain();
    };
  }
}
