import { finite } from '../../model/value.ts';
import { formatter } from '../formats/formatter.ts';
import { family } from '../functions/function-table.ts';
import { dated, internalRate, periodic, presentValue } from '../statistics/cash-flow.ts';
import { numbersOf } from '../statistics/summaries.ts';
import type { Reducer } from './aggregation.ts';
import { numberParameter, pairsOf, valuesOf } from './columns.ts';

export const financialAggregations = family<Reducer>('AGGR', {
  'IRR(value)': (input, { locale, spend }) =>
    finite(internalRate(periodic(numbersOf(valuesOf(input), locale)), spend)),
  'XIRR(pmt, date)': (input, environment) =>
    finite(internalRate(dated(pairsOf(input, 0, environment)), environment.spend)),
  'NPV(discount_rate, value)': (input, environment) => {
    const { locale } = environment;
    const payments = periodic(pairsOf(input, 0, environment).map(([, amount]) => amount));
    const rate = numberParameter(input, 0, locale);
    return formatter('M', locale)(presentValue(rate, payments));
  },
  'XNPV(discount_rate, pmt, date)': (input, environment) => {
    const { locale } = environment;

    const rate = numberParameter(input, 0, locale);
    return formatter('M', locale)(presentValue(rate, dated(pairsOf(input, 1, environment))));
  },
});
