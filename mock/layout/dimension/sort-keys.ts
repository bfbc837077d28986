import type { Calculation } from '../../expression/chart/index.ts';
import { toText } from '../../expression/coerce.ts';
import { collatorFor } from '../../expression/collator-for.ts';
import { sequence } from '../../model/int-arrays.ts';
import { numberPart, type Value } from '../../model/value.ts';

/** A number for each item. Items with NaN come last in either direction (inferred). */
export interface SortKey {
  readonly values: ArrayLike<number>;
  readonly direction: number;
}

/** Compares item numbers. Ties go by the numbers themselves, in the direction of `ties`. */
export const byKeys =
  (keys: readonly SortKey[], ties = 1) =>
  (first: number, second: number): number => {
    for (let at = 0; at < keys.length; at++) {
      const { values, direction } = keys[at]!;
      const a = values[first]!;
      const b = values[second]!;
      if (a < b) return -direction;
      if (a > b) return direction;
      if (a !== b && Number.isNaN(a) !== Number.isNaN(b)) return Number.isNaN(a) ? 1 : -1;
    }
    return (first - second) * ties;
  };

/** Each value's place in the alphabetical order of the app's collation; NaN for null. */
export function textRanks(values: readonly Value[], calculation: Calculation): Float64Array {
  const { locale } = calculation.environment;
  const { compare } = collatorFor(locale.collation);
  const texts = values.map((value) => toText(value, locale));
  const sorted = Array.from(sequence(texts.length))
    .filter((at) => texts[at] !== null)
    .sort((a, b) => {
      calculation.context.deadline.tick();
      return compare(texts[a]!, texts[b]!);
    });
  const ranks = new Float64Array(texts.length).fill(NaN);
  sorted.forEach((at, rank) => {
    const previous = sorted[rank - 1] ?? -1;
    ranks[at] = texts[previous] === texts[at] ? ranks[previous]! : rank;
  });
  return ranks;
}

/** Keys for an expression's results: numbers first, then texts. */
export function valueKeys(values: readonly Value[], calculation: Calculation): Float64Array[] {
  const numbers = Float64Array.from(values, numberPart);
  return values.some((value) => typeof value === 'string')
    ? [numbers, textRanks(values, calculation)]
    : [numbers];
}
