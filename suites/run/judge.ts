import { Disagreement, messageOf, Skip } from '../errors.ts';
import type { CaseResult, Grade } from '../results.ts';

export type Outcome = Pick<CaseResult, 'verdict' | 'message'> & Disagreement['details'];

/** A message may quote an engine's error, whose length is the engine's choice. */
const LONGEST_MESSAGE = 2000;

/** The verdict for whatever a check threw. */
export function judge(error: unknown, grade: Grade): Outcome {
  const whole = messageOf(error);
  const message = whole.length > LONGEST_MESSAGE ? `${whole.slice(0, LONGEST_MESSAGE)}…` : whole;
  if (error instanceof Skip) return { verdict: 'skip', message };
  if (!(error instanceof Disagreement)) return { verdict: 'error', message };
  return { verdict: grade === 'inferred' ? 'differs' : 'fail', message, ...error.details };
}
