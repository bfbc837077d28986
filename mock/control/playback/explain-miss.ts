import { distance } from 'fastest-levenshtein';
import { canonical } from './call-key.ts';
import { prefer } from './prefer.ts';
import type { RecordedCall } from './recording.ts';

type Question = Pick<RecordedCall, 'target' | 'method' | 'params'>;

const SHOWN = 160;
const COMPARED = 1000;

/** Says that the trace lacks a call, and shows the most similar one that it has. */
export function explainMiss(asked: Question, calls: readonly RecordedCall[]): string {
  const text = canonical(asked.params);
  const sameMethod = prefer(calls, ({ method }) => method === asked.method);
  const sameKind = prefer(sameMethod, ({ target }) => target.kind === asked.target.kind);
  let nearest: RecordedCall | undefined;
  let least = Infinity;
  for (const call of prefer(sameKind, ({ target }) => target.kin === asked.target.kin)) {
    const other = canonical(call.params);
    const from = sharedLength(text, other);
    const rest = (whole: string): string => whole.slice(from, from + COMPARED);
    const cost = distance(call.method, asked.method) * COMPARED + distance(rest(text), rest(other));
    if (cost < least) [nearest, least] = [call, cost];
  }
  // Long parameters are shown around their first difference.
  const shared = nearest ? sharedLength(text, canonical(nearest.params)) : 0;
  const from = text.length > SHOWN ? Math.max(0, shared - SHOWN / 2) : 0;
  const miss = `The trace has no call ${describe(asked, from)}.`;
  return nearest
    ? `${miss} The nearest, on line ${nearest.line}, is ${describe(nearest, from)}.`
    : miss;
}

function describe({ target, method, params }: Question, from: number): string {
  const text = canonical(params);
  const part = `${from ? '…' : ''}${text.slice(from, from + SHOWN)}${text.length > from + SHOWN ? '…' : ''}`;
  const state = target.state && target.state !== '$' ? ` in state ${target.state}` : '';
  return `${target.kind}.${method}(${text === '{}' ? '' : part})${target.id ? ` on ${target.id}${state}` : ''}`;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
