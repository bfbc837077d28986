import { preview } from '../spec/validate/finding.ts';

/** A count that is zero or no number would give a run that checks nothing, and holds. */
export function requireCount(name: string, value: unknown, most = Infinity): void {
  if (Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most) return;
  const range = most === Infinity ? 'from 1' : `from 1 to ${most}`;
  throw new RangeError(`${name} must be a whole number ${range}, got ${preview(value)}`);
}
