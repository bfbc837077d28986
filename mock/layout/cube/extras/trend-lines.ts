import type { NxTrendline, NxTrendlineDef } from '../../../../spec/generated/types.ts';
import { remembered } from '../../../../spec/once.ts';
import type { Pair } from '../../../expression/statistics/regression.ts';
import { calculationError } from '../../dimension/index.ts';
import { wireNumber } from '../../wire.ts';
import type { Calculated } from '../calculate/calculate-cube.ts';
import { columnNumber } from '../calculate/column-order.ts';
import { measureColumn } from '../calculate/measure-column.ts';
import { shownGroups } from '../calculate/slices.ts';
import { type CubeColumn, isDimension } from '../calculate/sort-rows.ts';
import { type CubeDimension, TOTAL } from '../plan/cube-dimension.ts';
import type { CubeMeasure } from '../plan/cube-measure.ts';
import { fitTrend } from './fit-trend.ts';

export function trendLines(cube: Calculated, measure: CubeMeasure): NxTrendline[] {
  const { doc, context } = cube.plan;
  return (measure.definition.qTrendLines ?? []).flatMap((definition): NxTrendline[] => {
    const { qType = 'AVERAGE', qXColIx = -1, qCalcR2 } = definition;
    doc.services.deadline.check();
    const custom = context.custom(definition);
    const failed = (name: 'INVALID_DEF' | 'INVALID_MATH_ERROR'): NxTrendline => {
      const qError = calculationError(doc, `LOCERR_TRENDLINE_${name}`);
      return { qType, qError, qCoeff: [], qR2: 0, qElemNo: 0, ...custom };
    };
    const x =
      qXColIx < 0
        ? cube.down[0]
        : cube.sortOrder.find((column) => columnNumber(column, cube.plan) === qXColIx);
    if (!x) return [failed('INVALID_DEF')];
    return [...seriesOf(cube, measure, x, definition)].map(([qElemNo, points]) => {
      const trend = fitTrend(qType, points);
      if (!trend) return failed('INVALID_MATH_ERROR');
      const qCoeff = trend.coefficients.map(wireNumber);
      const qR2 = qCalcR2 ? wireNumber(trend.r2) : 0;
      return { qType, qCoeff, qR2, qExpression: trend.expression, qElemNo, ...custom };
    });
  });
}

/** The points of each line, by its value in the other dimension. */
function seriesOf(
  cube: Calculated,
  measure: CubeMeasure,
  x: CubeColumn,
  definition: NxTrendlineDef,
): Map<number, Pair[]> {
  const { whole } = cube.slices;
  const ys = measureColumn(cube, whole, measure).numbers;
  const xs = isDimension(x)
    ? positions(cube, x, definition)
    : measureColumn(cube, whole, x).numbers;
  const inner = isDimension(x) ? cube.dimensions.find((other) => other !== x) : undefined;
  const isSummed = inner !== undefined && definition.qMultiDimMode === 'Sum';
  const lines = inner && !isSummed ? whole.elements(inner) : undefined;
  const series = new Map<number, Pair[]>(lines ? [] : [[TOTAL, []]]);
  for (const row of cube.rows) {
    const point = [xs[row]!, ys[row]!] as const;
    if (!point.some(Number.isNaN)) remembered(series, lines?.[row] ?? TOTAL, () => []).push(point);
  }
  if (!isSummed) return series;
  const sums = new Map<number, number>();
  for (const [at, y] of series.get(TOTAL)!) sums.set(at, (sums.get(at) ?? 0) + y);
  return new Map([[TOTAL, [...sums]]]);
}

/** By group: the dimension's number on a continuous axis, else its place from 1, as charts draw it. */
function positions(
  { slices, rows }: Calculated,
  dimension: CubeDimension,
  { qContinuousXAxis: mode }: NxTrendlineDef,
): Float64Array {
  const { field } = dimension.resolved.dimension;
  if (mode === 'Possible' ? field.isNumeric : mode === 'Time' && field.tags.includes('$timestamp'))
    return Float64Array.from(slices.whole.elements(dimension), dimension.number);
  const slice = slices.of([dimension]);
  const places = new Float64Array(slice.cube.size);
  shownGroups(slice, rows).forEach((group, at) => (places[group] = at + 1));
  return Float64Array.from(slice.groupOf, (group) => places[group]!);
}
