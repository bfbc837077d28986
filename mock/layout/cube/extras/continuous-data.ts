import type { NxContinuousDataOptions } from '../../../../spec/generated/types.ts';
import type { Result } from '../../../../spec/method-types.ts';
import { sequence } from '../../../model/int-arrays.ts';
import { checkReplyCells } from '../../pages.ts';
import { compact } from '../../wire.ts';
import type { CubeDimension } from '../plan/cube-dimension.ts';
import { matrixOf } from '../straight/straight-page.ts';
import type { StraightTable } from '../straight/straight-table.ts';
import { axisTicks } from './axis-ticks.ts';
import { keepProfile, stopsOf } from './reduce-rows.ts';

/** The rows whose outermost dimension lies in a range, by its number, and the ticks of that range. */
export function continuousData(
  table: StraightTable,
  options: NxContinuousDataOptions,
  reverse = false,
): Result<'GenericObject.GetHyperCubeContinuousData'> {
  const { qNbrPoints = 0, qMaxNbrTicks = 0, qMaxNumberLines = -1 } = options;
  const [along, lines] = table.cube.down;
  if (!along) return { qDataPages: [], qAxisData: { qAxis: [] } };
  const [start, end] = [Number(options.qStart ?? 0), Number(options.qEnd ?? 0)];
  const x = (row: number): number => along.number(table.element(row, along));
  const inRange = [...sequence(table.height)].filter((row) => x(row) >= start && x(row) <= end);
  const drawn =
    lines && qMaxNumberLines > 0 ? firstLines(table, inRange, lines, qMaxNumberLines) : inRange;
  const stops = stopsOf(table, drawn).sort(([a], [b]) => x(a!) - x(b!));
  const kept = qNbrPoints > 0 ? keepProfile(table, stops, qNbrPoints) : stops;
  const rows = (reverse ? kept.toReversed() : kept).flat();
  checkReplyCells(table.cube.plan.doc, rows.length * table.columns.length);
  const page = compact({
    qMatrix: matrixOf(table, rows),
    qTails: [],
    qArea: { qLeft: 0, qTop: 0, qWidth: table.columns.length, qHeight: rows.length },
    qIsReduced: kept.length < stops.length,
  });
  return { qDataPages: [page], qAxisData: { qAxis: axisTicks(along, start, end, qMaxNbrTicks) } };
}

function firstLines(
  table: StraightTable,
  rows: number[],
  lines: CubeDimension,
  count: number,
): number[] {
  const all = new Set(rows.map((row) => table.element(row, lines)));
  const first = new Set([...all].slice(0, count));
  return rows.filter((row) => first.has(table.element(row, lines)));
}
