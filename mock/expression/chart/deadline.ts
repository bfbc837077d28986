import { ExpressionError } from '../expression-error.ts';
import { checkTotalLength } from '../text-limit.ts';
import { Pace } from './pace.ts';

/** Real time, taken before a test can fake it: the limits guard the process, not the story. */
export const realTime: () => number = performance.now.bind(performance);

const TICKS_PER_CHECK = 32;
/** A call that is over sooner is served even when memory is short. */
const SMALL_CALL_MILLISECONDS = 20;
const SMALL_CALL_BYTES = 2 ** 20;
const LAPS_PER_DEADLINE = 50;

/** Says what is wrong if the process has no room for so many more bytes. */
export type Shortage = (bytes: number) => string | undefined;

/** Ends a call that would keep the process from serving others, by its time or its memory. */
export class Deadline {
  readonly #milliseconds: number;
  readonly #shortage: Shortage;
  #startedAt: number | undefined;
  #checkedAt = 0;
  #ticks = 0;
  #characters = 0;
  #failure: ExpressionError | undefined;
  #isWaived = false;

  constructor(milliseconds: number, shortage: Shortage) {
    this.#milliseconds = milliseconds;
    this.#shortage = shortage;
  }

  /** What has ended the present call. Each later check throws it again, so the rest is quick. */
  get failure(): ExpressionError | undefined {
    return this.#failure;
  }

  /** Whether this is the fault of one expression, after which the call can go on. */
  allowsGoingOn(error: unknown): error is ExpressionError {
    return error instanceof ExpressionError && error !== this.#failure;
  }

  /** The time starts with the next check. */
  restart(): void {
    this.#startedAt = this.#failure = undefined;
    this.#characters = 0;
  }

  /** For each row or cell. */
  tick(): void {
    if (++this.#ticks % TICKS_PER_CHECK === 0 || this.#failure) this.check();
  }

  /** For each long text that a row or cell makes, which would fill the heap before time is up. */
  countText(length: number): void {
    this.check();
    checkTotalLength((this.#characters += length), "The calculation's long texts");
  }

  /** For each pass over a table, with the bytes that it will take before the next check. */
  check(bytes = 0): void {
    if (this.#isWaived) return;
    if (this.#failure) throw this.#failure;
    const now = (this.#checkedAt = realTime());
    if (this.#startedAt === undefined) {
      this.#startedAt = now;
      void Promise.resolve().then(() => this.restart());
    }
    const spent = now - this.#startedAt;
    if (spent > this.#milliseconds)
      this.#fail('timeout', `The calculation goes past ${this.#name}`);
    const shortage =
      (spent > SMALL_CALL_MILLISECONDS || bytes > SMALL_CALL_BYTES) && this.#shortage(bytes);
    if (shortage) this.#fail('limit', shortage);
  }

  /**
   * For a loop of like steps; call the result after each. A loop that cannot finish in time fails
   * once its pace shows that, so that other sockets do not wait for the deadline itself.
   */
  steps(count: number): () => void {
    const pace = new Pace(count, this.#milliseconds, LAPS_PER_DEADLINE);
    let done = 0;
    return () => {
      this.tick();
      if (++done % TICKS_PER_CHECK !== 0 || !pace.isHopeless(done, this.#checkedAt)) return;
      this.#fail('timeout', `At its pace, the calculation would go far past ${this.#name}`);
    };
  }

  /** For the little work that it takes to report a failure. */
  waivedFor<Result>(work: () => Result): Result {
    const before = this.#isWaived;
    this.#isWaived = true;
    try {
      return work();
    } finally {
      this.#isWaived = before;
    }
  }

  get #name(): string {
    return `limits.calculationTime (${this.#milliseconds} ms)`;
  }

  #fail(fault: 'timeout' | 'limit', message: string): never {
    throw (this.#failure = new ExpressionError(fault, message));
  }
}
