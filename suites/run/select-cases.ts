import { didYouMean } from '../../spec/nearest.ts';
import { requireCount } from '../require-count.ts';
import { areaOf, idMatcher, type Selection } from '../results.ts';

/** A pattern that matches nothing is an error, so that a typo cannot pass for a clean run. */
export function selectCases<Subject extends { readonly id: string }>(
  cases: readonly Subject[],
  { only = [], shard }: Selection,
): Subject[] {
  if (typeof only === 'string') throw new TypeError(`only must be a list, such as ["${only}"]`);
  if (shard) {
    requireCount('shard.count', shard.count);
    requireCount('shard.index', shard.index, shard.count);
  }
  const ids = cases.map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new Error(`Two cases have the id ${repeated}`);
  const matchers = only.map((pattern) => {
    const matcher = idMatcher(pattern);
    if (ids.some((id) => matcher.test(id))) return matcher;
    const areas = [...new Set(cases.map(areaOf))];
    const hint = didYouMean(pattern, [...areas, ...ids]) || `; the areas are ${areas.join(', ')}`;
    throw new Error(`No case matches "${pattern}"${hint}`);
  });
  return cases
    .filter(({ id }) => only.length === 0 || matchers.some((matcher) => matcher.test(id)))
    .filter((_case, position) => !shard || position % shard.count === shard.index - 1);
}
