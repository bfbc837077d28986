import { finite } from '../../model/value.ts';
import { family } from '../functions/function-table.ts';
import * as statistics from '../statistics/descriptive.ts';
import { numbersOf, ofNumbers } from '../statistics/summaries.ts';
import type { Reducer } from './aggregation.ts';
import { numberParameter, summarising, valuesOf } from './columns.ts';

const describing = (statistic: statistics.Statistic): Reducer => summarising(ofNumbers(statistic));

const atFraction =
  (fractile: typeof statistics.fractile, fixed?: number): Reducer =>
  (input, { locale, spend }) => {
    const fraction = numberParameter(input, 1, locale, fixed);
    return finite(fractile(numbersOf(valuesOf(input), locale), fraction, spend));
  };

export const statisticalAggregations = family<Reducer>('AGGR', {
  'Avg(expr)': describing(statistics.mean),
  'Median(expr)': atFraction(statistics.fractile, 0.5),
  'Fractile(expr, fraction)': atFraction(statistics.fractile),
  'FractileExc(expr, fraction)': atFraction(statistics.fractileExclusive),
  'Stdev(expr)': describing(statistics.stdev),
  'Sterr(expr)': describing(statistics.sterr),
  'Skew(expr)': describing(statistics.skew),
  'Kurtosis(expr)': describing(statistics.kurtosis),
});
