import { toNumber } from '../coerce.ts';
import { family } from '../functions/function-table.ts';
import { sum } from '../statistics/descriptive.ts';
import { nthSmallest } from '../statistics/nth-smallest.ts';
import * as summaries from '../statistics/summaries.ts';
import type { Reducer } from './aggregation.ts';
import { numberParameter, summarising, valuesOf } from './columns.ts';

/** Equal numbers share a rank, so `Max(Year, 2)` is the year before the last. */
const ranked =
  (extreme: summaries.Summary, direction: 1 | -1): Reducer =>
  (input, { locale, spend }) => {
    const rank = Math.round(numberParameter(input, 1, locale, 1));
    const values = valuesOf(input);
    if (rank === 1) return extreme(values, locale);
    const numbers = [...new Set(summaries.numbersOf(values, locale))];
    const wanted = nthSmallest(numbers, direction > 0 ? rank - 1 : numbers.length - rank, spend);
    return extreme(
      values.filter((value) => toNumber(value, locale) === wanted),
      locale,
    );
  };

/** A tie gives null. Inferred: with DISTINCT, the first loaded row of each weight stands for it. */
const firstSortedValue: Reducer = (input, { locale, spend }) => {
  const [values = [], weights = []] = input.columns;
  const weighted = values
    .map((value, row) => ({ value, weight: toNumber(weights[row] ?? null, locale) }))
    .filter(({ value, weight }) => value !== null && !Number.isNaN(weight));
  const rows = input.distinct ? summaries.distinctBy(weighted, (row) => row.weight) : weighted;
  const at = Math.round(numberParameter(input, 2, locale, 1)) - 1;
  const wanted = nthSmallest(
    rows.map((row) => row.weight),
    at,
    spend,
  );
  const found = rows.filter((row) => row.weight === wanted);
  return found.length === 1 ? found[0]!.value : null;
};

export const basicAggregations = family<Reducer>('AGGR', {
  'Sum(expr)': summarising(summaries.ofNumbers(sum)),
  'Min(expr, rank?)': ranked(summaries.min, 1),
  'Max(expr, rank?)': ranked(summaries.max, -1),
  'Only(expr)': summarising(summaries.only),
  'Mode(expr)': summarising(summaries.mode),
  'FirstSortedValue(value, sort_weight, rank?)': firstSortedValue,
  'Count(expr)': summarising(summaries.count),
  'NumericCount(expr)': summarising(summaries.numericCount),
  'TextCount(expr)': summarising(summaries.textCount),
  'NullCount(expr)': summarising(summaries.nullCount),
  'MissingCount(expr)': summarising(summaries.missingCount),
});
