import { remembered } from '../../../spec/once.ts';
import { finite, type Value } from '../../model/value.ts';
import { toNumber } from '../coerce.ts';
import { family } from '../functions/function-table.ts';
import { sum } from '../statistics/descriptive.ts';
import { chiSquaredAbove } from '../statistics/distributions.ts';
import { identity } from '../statistics/summaries.ts';
import type { Spend } from '../work.ts';
import type { Reducer } from './aggregation.ts';

function totalsBy(
  keys: readonly unknown[],
  numbers: readonly number[],
  spend?: Spend,
): Map<unknown, number> {
  const totals = new Map<unknown, number>();
  keys.forEach((key, at) => {
    spend?.(1);
    totals.set(key, (totals.get(key) ?? 0) + numbers[at]!);
  });
  return totals;
}

/** Numbers the different values from 0, so that a pair of them can be one number. */
function numbered(values: readonly Value[], spend?: Spend): number[] {
  const numbers = new Map<unknown, number>();
  return values.map((value) => {
    spend?.(1);
    return remembered(numbers, identity(value), () => numbers.size);
  });
}

/** Inferred: rows for one cell add up, and a cell with no row was observed 0 times. */
const chi2Test =
  (figure: (chi2: number, df: number) => number): Reducer =>
  ({ columns: [colValues = [], rowValues = [], actualValues = [], given] }, { locale, spend }) => {
    const numbers = (values: readonly Value[]): number[] =>
      values.map((value) => toNumber(value, locale));
    const actual = numbers(actualValues);
    const cols = numbered(colValues, spend);
    const rows = numbered(rowValues, spend);
    const cells = cols.map((col, at) => col * rows.length + rows[at]!);
    const colTotals = totalsBy(cols, actual, spend);
    const rowTotals = totalsBy(rows, actual, spend);
    const total = sum(actual);
    const fromMargins = (at: number): number =>
      (colTotals.get(cols[at])! * rowTotals.get(rows[at])!) / total;
    const expected = given
      ? totalsBy(cells, numbers(given), spend)
      : new Map<unknown, number>(cells.map((cell, at) => [cell, fromMargins(at)]));
    const complete = given || expected.size === colTotals.size * rowTotals.size;
    let chi2 = complete ? 0 : total - sum([...expected.values()]);
    for (const [cell, observed] of totalsBy(cells, actual, spend)) {
      chi2 += (observed - expected.get(cell)!) ** 2 / expected.get(cell)!;
    }
    if (actual.length === 0 || Number.isNaN(chi2)) return null;
    const df = (colTotals.size - 1) * (rowTotals.size - 1) || expected.size - 1;
    return finite(figure(chi2, df));
  };

export const chi2Aggregations = family<Reducer>('AGGR', {
  'Chi2Test_chi2(col, row, actual_value, expected_value?)': chi2Test((chi2) => chi2),
  'Chi2Test_df(col, row, actual_value, expected_value?)': chi2Test((_, df) => df),
  'Chi2Test_p(col, row, actual_value, expected_value?)': chi2Test(chiSquaredAbove),
});
