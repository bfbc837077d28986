import { type Arbitrary, asyncProperty, check, PreconditionFailure } from 'fast-check';
import type { TraceEntry } from '../../spec/trace/trace-entry.ts';
import { backOff } from '../client/back-off.ts';
import type { Endpoint } from '../client/endpoint.ts';
import { Disagreement } from '../errors.ts';
import type { Sockets } from './sockets.ts';

export interface Depth {
  readonly seed: number;
  /** Inputs for each property. */
  readonly runs: number;
}

export interface ForAllOptions<Value> {
  /** How many of the run's inputs one of these counts for. Default: 1. */
  readonly weight?: number;
  /** The input as JSON for the report, after the law has run. Default: the input itself. */
  readonly describe?: (value: Value) => unknown;
}

interface Setting<Value> extends Depth, ForAllOptions<Value> {
  readonly sockets: Sockets;
  readonly endpoint: Endpoint;
  readonly signal: AbortSignal;
}

interface Failure {
  readonly error: Disagreement;
  readonly value: unknown;
  readonly frames: readonly TraceEntry[];
}

/** Each try costs round trips to an engine that others may be using. */
const MOST_SHRINK_TRIES = 500;
/** No new try begins after shrinking has taken as long as so many calls may. */
const SHRINK_TIMEOUTS = 3;

/** Checks a law on generated inputs; a disagreement carries the seed, the shrunk input and its trace. */
export async function forAll<Value>(
  inputs: Arbitrary<Value>,
  law: (value: Value) => Promise<void>,
  setting: Setting<Value>,
): Promise<void> {
  const { seed, runs, weight = 1, describe = (value) => value, sockets, signal } = setting;
  const { log } = sockets;
  const forgetLastTry = log.mark();
  const tryOnce = (value: Value): Promise<void> =>
    sockets.briefly(async () => {
      forgetLastTry();
      await law(value);
      if (log.fault) throw new Disagreement(log.fault);
    });

  let smallest: Failure | undefined;
  let triesLeft = Infinity;
  let deadline = Infinity;
  const property = asyncProperty(inputs, async (value) => {
    if (triesLeft-- <= 0 || performance.now() > deadline) throw new PreconditionFailure(true);
    await backOff(() => tryOnce(value), signal).catch((error: unknown) => {
      if (error instanceof Disagreement) {
        smallest = { error, value: describe(value), frames: [...log.entries] };
        triesLeft = Math.min(triesLeft, MOST_SHRINK_TRIES);
        const limit = performance.now() + SHRINK_TIMEOUTS * setting.endpoint.timeoutMs;
        deadline = Math.min(deadline, limit);
      } else if (!PreconditionFailure.isFailure(error)) triesLeft = 0;
      throw error;
    });
  });
  const outcome = await check(property, { seed, numRuns: Math.ceil(runs / weight) });
  if (!outcome.failed) return;
  if (!smallest) throw outcome.errorInstance ?? new Error('The law set too many inputs aside');
  const { error, value, frames } = smallest;
  const counterexample = { seed, value, shrinks: outcome.numShrinks };
  throw error.amended({ counterexample, frames });
}
