import { realTime } from '../../expression/chart/deadline.ts';
import { Pace } from '../../expression/chart/pace.ts';
import { meter } from '../../expression/work.ts';
import { Pacer } from '../pacer.ts';
import { type ReloadLimits, reloadLimits, pastLimit } from './reload-limits.ts';
import type { ReloadOptions } from './reload-options.ts';
import { fail, ScriptError } from './script-error.ts';

const LAPS_PER_RELOAD = 100;

/** Taken before a test can fake them, as `realTime` is. */
const { setTimeout: setRealTimer, clearTimeout: clearRealTimer } = globalThis;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Keeps a reload within its limits, and lets it be paused and cancelled. */
export class Budget {
  readonly limits: ReloadLimits;
  readonly pacer = new Pacer((bytes) => this.#pause(bytes));
  /** For work within one expression, which cannot pause but can be ended. */
  readonly spendWithoutPause = meter({ check: () => this.#checkTime() });
  readonly #options: ReloadOptions;
  /** By the engine's clock and by a real one, because a test's clock may stand still. */
  readonly #startedAt: { engine: number; real: number };
  #iterations = 0;
  #depth = 0;
  #longTexts = 0;

  constructor(options: ReloadOptions) {
    this.#options = options;
    this.limits = reloadLimits(options.limits);
    this.#startedAt = { engine: options.environment.now(), real: realTime() };
  }

  check(limit: keyof ReloadLimits, amount: number): void {
    if (amount > this.limits[limit]) this.exceed(limit);
  }

  /** `subject` has its verb, as in `The loop would go`. */
  exceed(limit: keyof ReloadLimits, subject?: string): never {
    throw this.#errorFor(limit, subject);
  }

  /** A computed text counts as one value for each 32 characters, or a few could fill the heap. */
  countLongText(length: number): void {
    this.check('values', (this.#longTexts += length / 32));
    this.pacer.tick(length / 32);
  }

  iterate(): void {
    this.check('iterations', ++this.#iterations);
  }

  /** For a loop that is certain to take so many more turns. */
  foreseeTurns(turns: number): void {
    if (this.#iterations + turns > this.limits.iterations)
      this.exceed('iterations', 'The loop would go');
  }

  /** For a load of so many rows; call the result now and then with those that are done. */
  foreseeTime(rows: number): (done: number) => void {
    const pace = new Pace(rows, this.limits.milliseconds, LAPS_PER_RELOAD);
    return (done) => {
      if (done < rows && pace.isHopeless(done, realTime()))
        this.exceed('milliseconds', 'At its pace, the LOAD would go far');
    };
  }

  async nested<Result>(run: () => Promise<Result>): Promise<Result> {
    this.check('depth', this.#depth + 1);
    this.#depth++;
    try {
      return await run();
    } finally {
      this.#depth--;
    }
  }

  /** Counts work in rows, and pauses if that is due. */
  async spend(work: number): Promise<void> {
    if (this.pacer.tick(work)) await this.pacer.pause();
    else this.#checkTime();
  }

  /** Waits for the user's own code or clock, but not past a cancellation or the time limit. */
  async waitFor<Result>(promise: Result | Promise<Result>): Promise<Result> {
    const left = this.limits.milliseconds - (realTime() - this.#startedAt.real);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      if (left > LONGEST_TIMER) return;
      timer = setRealTimer(() => reject(this.#errorFor('milliseconds')), left);
      (timer as { unref?(): void }).unref?.();
    });
    await this.#unlessCancelled(Promise.race([promise, late])).finally(() => clearRealTimer(timer));
    this.#checkTime();
    return promise;
  }

  /** As `waitFor`, but a person at a debugger may take any time. */
  async waitForAnswer<Result>(promise: Result | Promise<Result>): Promise<Result> {
    const { environment } = this.#options;
    const [engine, real] = [environment.now(), realTime()];
    await this.#unlessCancelled(promise);
    this.#startedAt.engine += environment.now() - engine;
    this.#startedAt.real += realTime() - real;
    this.#checkTime();
    return promise;
  }

  #errorFor(limit: keyof ReloadLimits, subject = 'The reload goes'): ScriptError {
    const fault = limit === 'milliseconds' ? 'timeout' : 'limit';
    return new ScriptError(fault, pastLimit(subject, limit, this.limits));
  }

  async #unlessCancelled(promise: unknown): Promise<void> {
    const { signal } = this.#options;
    let cancel = (): void => {};
    const cancelled = new Promise<void>((resolve) => (cancel = resolve));
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    await Promise.race([promise, cancelled]).finally(() =>
      signal?.removeEventListener('abort', cancel),
    );
  }

  async #pause(bytes: number): Promise<void> {
    await this.#options.pause?.();
    this.#checkTime();
    const shortage = this.#options.shortage?.(bytes);
    if (shortage) fail('limit', shortage);
  }

  #checkTime(): void {
    const { signal, environment } = this.#options;
    if (signal?.aborted) fail('aborted', 'The reload was cancelled');
    const { engine, real } = this.#startedAt;
    this.check('milliseconds', Math.max(environment.now() - engine, realTime() - real));
  }
}
