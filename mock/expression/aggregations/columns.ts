import type { Value } from '../../model/value.ts';
import { toNumber } from '../coerce.ts';
import type { Environment } from '../environment.ts';
import type { Locale } from '../locale.ts';
import { numberPairs, type Pair } from '../statistics/regression.ts';
import { distinctBy, identity, type Summary } from '../statistics/summaries.ts';
import type { AggregationInput, Reducer } from './aggregation.ts';

/** The first argument's values, after DISTINCT. */
export function valuesOf({ columns: [values = []], distinct }: AggregationInput): readonly Value[] {
  return distinct ? distinctBy(values, identity) : values;
}

export const summarising =
  (summary: Summary): Reducer =>
  (input, { locale }) =>
    summary(valuesOf(input), locale);

/** A parameter that is the same in every row, such as a delimiter; undefined if it is left out. */
export function parameter({ columns }: AggregationInput, index: number): Value | undefined {
  const column = columns[index];
  return column && (column.find((value) => value !== null) ?? null);
}

export function numberParameter(
  input: AggregationInput,
  index: number,
  locale: Locale,
  fallback = NaN,
): number {
  const value = parameter(input, index);
  return value === undefined ? fallback : toNumber(value, locale);
}

/** The numbers of the argument at `index` and of the next one, row by row. */
export function pairsOf(
  input: AggregationInput,
  index: number,
  { locale, spend }: Environment,
): Pair[] {
  const [firsts = [], seconds = []] = input.columns.slice(index);
  const pairs = numberPairs(firsts, seconds, locale);
  if (!input.distinct) return pairs;
  return distinctBy(pairs, (pair) => {
    spend?.(1);
    return String(pair);
  });
}
