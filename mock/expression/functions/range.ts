import { finite, type Value } from '../../model/value.ts';
import { toNumber } from '../coerce.ts';
import { formatter } from '../formats/formatter.ts';
import type { Locale } from '../locale.ts';
import { dated, internalRate, periodic, presentValue } from '../statistics/cash-flow.ts';
import * as statistics from '../statistics/descriptive.ts';
import { correlation, numberPairs, type Pair } from '../statistics/regression.ts';
import * as summaries from '../statistics/summaries.ts';
import { type EagerFunction, family } from './function-table.ts';

const { numbersOf } = summaries;

const over =
  (summary: summaries.Summary): EagerFunction =>
  (args, { locale }) =>
    summary(args, locale);

const describing = (statistic: statistics.Statistic): EagerFunction =>
  over(summaries.ofNumbers(statistic));

/** The first argument is a parameter, and the rest are the range. */
const withParameter = (
  body: (parameter: number, range: readonly Value[], locale: Locale) => Value,
): EagerFunction =>
  over(([first = null, ...range], locale) => body(toNumber(first, locale), range, locale));

const atFraction = (fractile: typeof statistics.fractile): EagerFunction =>
  withParameter((fraction, range, locale) => finite(fractile(numbersOf(range, locale), fraction)));

const inPairs = (range: readonly Value[], locale: Locale): Pair[] =>
  numberPairs(
    range.filter((_, at) => at % 2 === 0),
    range.filter((_, at) => at % 2 === 1),
    locale,
  );

/** All are eager, because a chart spreads the values of `Above(x, 0, 3)` into their arguments. */
export const rangeFunctions = family<EagerFunction>('RNG', {
  'RangeSum(expr, ...more)': describing(statistics.sum),
  'RangeAvg(expr, ...more)': describing(statistics.mean),
  'RangeStdev(expr, ...more)': describing(statistics.stdev),
  'RangeSkew(expr, ...more)': describing(statistics.skew),
  'RangeKurtosis(expr, ...more)': describing(statistics.kurtosis),
  'RangeMin(expr, ...more)': over(summaries.min),
  'RangeMax(expr, ...more)': over(summaries.max),
  'RangeMinString(expr, ...more)': over(summaries.minString),
  'RangeMaxString(expr, ...more)': over(summaries.maxString),
  'RangeOnly(expr, ...more)': over(summaries.only),
  'RangeMode(expr, ...more)': over(summaries.mode),
  'RangeCount(expr, ...more)': over(summaries.count),
  'RangeNumericCount(expr, ...more)': over(summaries.numericCount),
  'RangeTextCount(expr, ...more)': over(summaries.textCount),
  'RangeNullCount(expr, ...more)': over(summaries.nullCount),
  'RangeMissingCount(expr, ...more)': over(summaries.missingCount),
  'RangeFractile(fraction, expr, ...more)': atFraction(statistics.fractile),
  'RangeFractileExc(fraction, expr, ...more)': atFraction(statistics.fractileExclusive),
  'RangeCorrel(x, y, ...more)': over((range, locale) =>
    finite(correlation(inPairs(range, locale))),
  ),
  'RangeIRR(value, ...more)': (range, { locale, spend }) =>
    finite(internalRate(periodic(numbersOf(range, locale)), spend)),
  'RangeXIRR(value, date, ...more)': (range, { locale, spend }) =>
    finite(internalRate(dated(inPairs(range, locale)), spend)),
  'RangeNPV(discount_rate, value, ...more)': withParameter((rate, range, locale) =>
    formatter('M', locale)(presentValue(rate, periodic(numbersOf(range, locale)))),
  ),
  'RangeXNPV(discount_rate, value, date, ...more)': withParameter((rate, range, locale) =>
    formatter('M', locale)(presentValue(rate, dated(inPairs(range, locale)))),
  ),
});
