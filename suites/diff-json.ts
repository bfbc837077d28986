import { escapeStep, isRecord, member } from '../spec/json.ts';
import type { Difference } from './results.ts';

export const MOST_DIFFERENCES = 50;

export interface DiffOptions {
  /** Objects of the actual value may have more members. */
  readonly subset?: boolean;
  readonly ignores?: (path: string) => boolean;
  /** Whether two values that are not the same agree all the same. */
  readonly fits?: (expected: unknown, actual: unknown) => boolean;
}

/** The first places where two JSON values disagree. Member order does not count. */
export function diffJson(left: unknown, right: unknown, options: DiffOptions = {}): Difference[] {
  const found: Difference[] = [];
  const visit = (expected: unknown, actual: unknown, path: string): void => {
    if (expected === actual || found.length === MOST_DIFFERENCES || options.ignores?.(path)) return;
    if (Array.isArray(expected) && Array.isArray(actual)) {
      for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
        visit(expected[index], actual[index], `${path}/${index}`);
      }
    } else if (isRecord(expected) && isRecord(actual)) {
      for (const name of Object.keys(options.subset ? expected : { ...expected, ...actual })) {
        visit(member(expected, name), member(actual, name), `${path}/${escapeStep(name)}`);
      }
    } else if (!options.fits?.(expected, actual)) {
      found.push({ path: path || '/', expected, actual });
    }
  };
  visit(left, right, '');
  return found;
}
