import { setMaxListeners } from 'node:events';
import type { Case } from '../case/define-case.ts';
import { allCases } from '../cases/index.ts';
import { backOff } from '../client/back-off.ts';
import { Endpoint, type Target } from '../client/endpoint.ts';
import { withoutSecrets } from '../client/secrets.ts';
import { requireCount } from '../require-count.ts';
import type { CaseResult, Profile, Report, Selection } from '../results.ts';
import { type Against, otherEngine } from './other-engine.ts';
import { probe } from './probe.ts';
import { runCase } from './run-case.ts';
import { selectCases } from './select-cases.ts';
import { INTERRUPTED, startReport } from './start-report.ts';

export interface SuiteOptions extends Target, Selection {
  /** Default: the built-in cases. */
  readonly cases?: readonly Case[];
  /** Default: detected. */
  readonly profile?: Profile;
  readonly seed?: number;
  /** Inputs for each property. Default: 20. */
  readonly runs?: number;
  /** Cases at a time. Default: 4, or 2 on the enterprise profile. */
  readonly concurrency?: number;
  /** The id of a stored app that cases may open and read. */
  readonly storedApp?: string;
  /** An engine for the differential cases. It has a sign-in of its own, and none by default. */
  readonly against?: Against;
  /** Stops the run, which still cleans up and gives its report. */
  readonly signal?: AbortSignal;
  readonly onStart?: (cases: readonly Case[]) => void;
  readonly onResult?: (result: CaseResult) => void;
}

/** So many cases in a row without an answer mean that the engine is gone. */
const MOST_LOSSES = 6;

/** Runs cases against an engine. It throws only if it cannot begin, as with a `ConnectionError`. */
export async function runSuite(options: SuiteOptions): Promise<Report> {
  const { storedApp, seed = 1, runs = 20 } = options;
  requireCount('runs', runs);
  requireCount('concurrency', options.concurrency ?? 1);
  const cases = selectCases(options.cases ?? allCases, options);
  const endpoint = new Endpoint(options);
  const finish = startReport(endpoint, seed, options);
  const halt = new AbortController();
  const signal = AbortSignal.any([halt.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);

  const engine = await backOff(() => probe(endpoint, signal, options.profile), signal).catch(
    (error: unknown) => {
      if (!signal.aborted) throw withoutSecrets(error, endpoint.secrets);
    },
  );
  if (!engine) return finish({ results: [], stopped: INTERRUPTED });
  const against = options.against && (await otherEngine(options.against, endpoint, signal));

  options.onStart?.(cases);
  const settings = { endpoint, profile: engine.profile, seed, runs, storedApp, against, signal };
  const results: CaseResult[] = [];
  const queue = cases.entries();
  let losses = 0;
  const work = async (): Promise<void> => {
    for (const [position, subject] of queue) {
      const { result, lostEngine } = await runCase(subject, settings);
      results[position] = result;
      options.onResult?.(result);
      if (result.verdict !== 'skip') losses = lostEngine ? losses + 1 : 0;
      if (losses === MOST_LOSSES) halt.abort(`The engine stopped answering. ${result.message}`);
    }
  };
  // Windows allows a user five sessions, and a case holds up to two.
  const concurrency = options.concurrency ?? (engine.profile === 'enterprise' ? 2 : 4);
  await Promise.all(Array.from({ length: concurrency }, work));
  const stopped = options.signal?.aborted
    ? INTERRUPTED
    : (halt.signal.reason as string | undefined);
  return finish({ ...engine, results, stopped });
}
