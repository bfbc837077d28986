import { toNumber, toText } from '../coerce.ts';
import { family } from '../functions/function-table.ts';
import { compareTexts } from '../operators.ts';
import { distinctBy, maxString, minString } from '../statistics/summaries.ts';
import { checkTextLength } from '../text-limit.ts';
import type { Reducer } from './aggregation.ts';
import { parameter, summarising } from './columns.ts';

/** Sorts by weight, then by text. Inferred: a weight that is no number sorts last. */
const concat: Reducer = (input, { locale, spend }) => {
  const [values = [], , weights = []] = input.columns;
  const rows = values.flatMap((value, row) => {
    if (value === null) return [];
    spend?.(1);
    const weight = toNumber(weights[row] ?? null, locale);
    return { text: toText(value, locale), weight: Number.isNaN(weight) ? Infinity : weight };
  });
  const delimiter = toText(parameter(input, 1) ?? '', locale);
  const checkLength = (parts: typeof rows): void =>
    checkTextLength(
      parts.reduce((length, { text }) => length + text.length + delimiter.length, 0),
      'Concat',
    );
  // Before the sort where that is possible, so that the error is quick.
  if (!input.distinct) checkLength(rows);
  rows.sort((a, b) => {
    spend?.(1 + Math.min(a.text.length, b.text.length));
    return a.weight - b.weight || compareTexts(a.text, b.text, locale);
  });
  const kept = input.distinct ? distinctBy(rows, ({ text }) => text) : rows;
  if (input.distinct) checkLength(kept);
  return kept.map(({ text }) => text).join(delimiter);
};

export const stringAggregations = family<Reducer>('AGGR', {
  'Concat(text, delimiter?, sort_weight?)': concat,
  'MinString(expr)': summarising(minString),
  'MaxString(expr)': summarising(maxString),
  'FirstValue(expr)': summarising((values) => values[0] ?? null),
  'LastValue(expr)': summarising((values) => values.at(-1) ?? null),
});
