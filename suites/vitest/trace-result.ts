import { readFile } from 'node:fs/promises';
import { parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTrace } from '../../spec/trace/read-trace.ts';
import { messageOf } from '../errors.ts';
import { replay, REPLAY_RULE, type ReplayOptions } from '../replay/replay.ts';
import type { CaseResult, Report } from '../results.ts';
import type { TraceTest } from './conformance-options.ts';

export interface Trace extends TraceTest {
  readonly id: string;
  readonly file: string;
}

export function toTrace(given: string | URL | TraceTest): Trace {
  const test = typeof given === 'string' || given instanceof URL ? { file: given } : given;
  const file = typeof test.file === 'string' ? test.file : fileURLToPath(test.file);
  return { ...test, file, id: test.id ?? `trace/${parse(file).name}` };
}

/** Replays a trace and gives one result for all its lines. */
export async function traceResult(trace: Trace, target: ReplayOptions): Promise<CaseResult> {
  const { id, file, ignore, allowWrites = target.allowWrites } = trace;
  const options = { ...target, ignore, allowWrites, name: file };
  const report = await readFile(file)
    .then((bytes) => replay(readTrace(bytes), options))
    .catch((cause: unknown) => {
      throw new Error(`${file}: ${messageOf(cause)}`, { cause });
    });
  return {
    id,
    rule: REPLAY_RULE,
    evidence: 'recorded',
    source: file,
    ...outcomeOf(report),
    methods: [...new Set(report.results.flatMap(({ methods }) => methods))],
    durationMs: report.durationMs,
  };
}

function outcomeOf({
  results,
  stopped,
}: Report): Pick<CaseResult, 'verdict' | 'message' | 'differences'> {
  const step = ({ id }: CaseResult): string => id.replace(/^replay\//, '');
  const wrong = results.filter(({ verdict }) => verdict === 'fail' || verdict === 'error');
  const [first] = wrong;
  if (first) {
    const share = `${wrong.length} of ${results.length} answers did not hold`;
    return {
      verdict: wrong.some(({ verdict }) => verdict === 'fail') ? 'fail' : 'error',
      message: `${share}. The first is ${step(first)}: ${first.message}`,
      differences: wrong.flatMap((result) =>
        (result.differences ?? []).map((one) => ({ ...one, path: `${step(result)} ${one.path}` })),
      ),
    };
  }
  if (stopped) return { verdict: 'error', message: stopped };
  if (results.some(({ verdict }) => verdict === 'pass')) return { verdict: 'pass' };
  return { verdict: 'skip', message: results[0]?.message ?? 'The trace has nothing to compare' };
}
