import { finite } from '../../model/value.ts';
import { family } from '../functions/function-table.ts';
import { correlation, fitLine, type Line } from '../statistics/regression.ts';
import type { Reducer } from './aggregation.ts';
import { numberParameter, pairsOf } from './columns.ts';

const linest =
  (figure: keyof Line): Reducer =>
  (input, environment) => {
    const fixed = (index: number): number => numberParameter(input, index, environment.locale, 0);
    const through = input.columns.length > 2 ? ([fixed(2), fixed(3)] as const) : undefined;
    return finite(fitLine(pairsOf(input, 0, environment), through)[figure]);
  };

export const regressionAggregations = family<Reducer>('AGGR', {
  'Correl(value1, value2)': (input, environment) =>
    finite(correlation(pairsOf(input, 0, environment))),
  'SteYX(y, x)': linest('sey'),
  'Linest_M(y, x, y0?, x0?)': linest('m'),
  'Linest_B(y, x, y0?, x0?)': linest('b'),
  'Linest_R2(y, x, y0?, x0?)': linest('r2'),
  'Linest_SEM(y, x, y0?, x0?)': linest('sem'),
  'Linest_SEB(y, x, y0?, x0?)': linest('seb'),
  'Linest_SEY(y, x, y0?, x0?)': linest('sey'),
  'Linest_DF(y, x, y0?, x0?)': linest('df'),
  'Linest_F(y, x, y0?, x0?)': linest('f'),
  'Linest_SSReg(y, x, y0?, x0?)': linest('ssreg'),
  'Linest_SSResid(y, x, y0?, x0?)': linest('ssresid'),
});
