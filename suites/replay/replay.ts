import { TraceError, type TraceEntry } from '../../spec/trace/trace-entry.ts';
import { Endpoint, type Target } from '../client/endpoint.ts';
import { isEngineCloseCode } from '../client/refusal.ts';
import { withoutSecrets } from '../client/secrets.ts';
import { ConnectionError, messageOf, NoAnswer, unanswered, UnsafeCall } from '../errors.ts';
import type { CaseResult, Report } from '../results.ts';
import { judge } from '../run/judge.ts';
import { INTERRUPTED, startReport } from '../run/start-report.ts';
import { judgeStep } from './judge-step.ts';
import { ReplaySockets } from './replay-sockets.ts';
import type { Step } from './socket-replay.ts';
import { ignoreRules } from './volatile.ts';

export interface ReplayOptions extends Target {
  /** More values to leave out of the comparison, each as `[Method:]path`. */
  readonly ignore?: readonly string[];
  /** The trace's name in the report. */
  readonly name?: string;
  readonly signal?: AbortSignal;
  readonly onResult?: (result: CaseResult) => void;
}

type Entry = TraceEntry & { readonly line?: number };

export const REPLAY_RULE = 'The engine answers as it did in the recording.';

/** Sends a trace's requests to an engine. The report has a result for each recorded answer. */
export async function replay(
  trace: Iterable<Entry> | AsyncIterable<Entry>,
  options: ReplayOptions,
): Promise<Report> {
  const { signal, name: source = 'trace' } = options;
  const entries = await readWhole(trace);
  const endpoint = new Endpoint(options);
  const finish = startReport(endpoint, 0);
  const ignores = ignoreRules(options.ignore ?? []);
  const sockets = new ReplaySockets(endpoint, signal);
  const results: CaseResult[] = [];
  /** A HAR file or a JSON array may have many answers on a line, and ids must differ. */
  const answersOn = new Map<number, number>();
  let stopped: string | undefined;
  let hasAnswered = false;

  const compare = async (step: Step, line: number): Promise<void> => {
    const started = performance.now();
    const outcome = await judgeStep(step, (path) => ignores(step.name, path)).then(
      () => ({ verdict: 'pass' as const }),
      (error: unknown) => {
        if (error instanceof ConnectionError || signal?.aborted) throw error;
        if (error instanceof NoAnswer && !hasAnswered) throw unanswered(endpoint.label, error);
        if (error instanceof NoAnswer) stopped = `The engine did not answer at line ${line}`;
        return judge(error, 'recorded');
      },
    );
    const turn = (answersOn.get(line) ?? 0) + 1;
    answersOn.set(line, turn);
    const result: CaseResult = {
      id: `replay/line-${line}${turn > 1 ? `.${turn}` : ''}/${step.name}`,
      rule: REPLAY_RULE,
      evidence: 'recorded',
      source: `${source}:${line}`,
      ...endpoint.secrets.hide(outcome),
      verdict: outcome.verdict,
      methods: step.name.includes('.') ? [step.name] : [],
      durationMs: Math.round(performance.now() - started),
    };
    results.push(result);
    hasAnswered ||= step.isReply && result.verdict !== 'skip';
    options.onResult?.(result);
  };

  const close = (): void => void sockets.close();
  signal?.addEventListener('abort', close);
  let line = 0;
  try {
    for (const [index, entry] of entries.entries()) {
      if (signal?.aborted || stopped) break;
      line = entry.line ?? index + 1;
      const step = await sockets.play(entry, recordedRefusal(entries, index));
      if (step) await compare(step, line);
    }
  } catch (cause) {
    const remedy = '; --allow-writes (allowWrites) lets it through';
    if (cause instanceof UnsafeCall) throw new TraceError(line, cause.message + remedy, { cause });
    if (!signal?.aborted && !hasAnswered) throw withoutSecrets(cause, endpoint.secrets);
    stopped = `${messageOf(cause)} (line ${line})`;
  } finally {
    signal?.removeEventListener('abort', close);
    await sockets.close();
  }
  return finish({ results, stopped: signal?.aborted ? INTERRUPTED : stopped });
}

/** A broken line must show before anything is sent. */
async function readWhole(trace: Iterable<Entry> | AsyncIterable<Entry>): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of trace) entries.push(entry);
  if (!entries.some(({ dir }) => dir === 'send' || dir === 'open')) {
    throw new Error('The trace holds no request, so there is nothing to replay');
  }
  if (!entries.some(({ dir }) => dir === 'recv' || dir === 'close')) {
    throw new Error('The trace holds no answer, so there is nothing to compare');
  }
  return entries;
}

/** The code with which the recorded engine closed a new socket before it said anything. */
function recordedRefusal(entries: readonly Entry[], index: number): number | undefined {
  const opening = entries[index]!;
  if (opening.dir !== 'open') return undefined;
  for (let later = index + 1; later < entries.length; later++) {
    const next = entries[later]!;
    if (next.socket !== opening.socket || next.dir === 'send') continue;
    return next.dir === 'close' && isEngineCloseCode(next.code ?? 0) ? next.code : undefined;
  }
  return undefined;
}
