import { fitsHidden, HIDDEN } from '../../spec/trace/secrets/hidden.ts';
import { SECRET_MEMBER } from '../client/secrets.ts';
import { diffJson, MOST_DIFFERENCES } from '../diff-json.ts';
import { Disagreement } from '../errors.ts';
import type { Step } from './socket-replay.ts';

/** Throws a `Disagreement` with the differences between a recorded frame and the one that came. */
export async function judgeStep(step: Step, ignores: (path: string) => boolean): Promise<void> {
  const { expected, actual, fault } = await step.pair();
  const differences = diffJson(expected, actual, { ignores, fits: fitsHidden }).map((found) =>
    SECRET_MEMBER.test(found.path) ? { ...found, expected: HIDDEN, actual: HIDDEN } : found,
  );
  const { length } = differences;
  if (length > 0) {
    const count = length === MOST_DIFFERENCES ? `${length} or more` : length;
    const message = `Differs from the recording in ${count} ${length === 1 ? 'place' : 'places'}`;
    throw new Disagreement(message, { differences });
  }
  if (fault) throw new Disagreement(fault);
}
