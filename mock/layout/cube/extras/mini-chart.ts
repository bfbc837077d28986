import type {
  NxMiniChart,
  NxMiniChartCell,
  NxMiniChartData,
} from '../../../../spec/generated/types.ts';
import { bucketsOf, gather, sequence } from '../../../model/int-arrays.ts';
import { compact, wireNumber } from '../../wire.ts';
import { expressionInfo } from '../attribute-info.ts';
import { attributeValues, simpleValue } from '../attribute-values.ts';
import type { Calculated } from '../calculate/calculate-cube.ts';
import { finerCube } from '../calculate/finer-cube.ts';
import { Slice, type Spot } from '../calculate/slice.ts';
import { placesIn } from '../calculate/sort-rows.ts';
import { extremes } from '../extremes.ts';
import type { CubeDimension } from '../plan/cube-dimension.ts';
import type { CubeMeasure } from '../plan/cube-measure.ts';

interface MiniChart {
  readonly slice: Slice;
  /** The points of one group of the outer slice, in order. */
  points(group: number): Int32Array;
}

function miniChart(
  cube: Calculated,
  outer: Slice,
  measure: CubeMeasure,
  x: CubeDimension,
): MiniChart {
  return outer.kept(x, () => {
    const { qNullSuppression: suppressNull, qMaxNumberPoints = -1 } =
      measure.definition.qMiniChartDef!;
    const finer = finerCube(cube.plan, outer, { ...x.resolved.dimension, suppressNull }, [measure]);
    const slice = new Slice(cube.plan.doc, finer.cube, [...outer.dimensions, x], new Int32Array(0));
    const places = placesIn(slice, x);
    const rows = sequence(finer.cube.size).sort((a, b) => places[a]! - places[b]!);
    finer.cube.arrange({ rows });
    const { starts, positions } = bucketsOf(gather(finer.parents, rows), outer.cube.size);
    const points = (group: number): Int32Array => {
      const all = gather(rows, positions.subarray(starts[group], starts[group + 1]));
      return qMaxNumberPoints > 0 ? all.subarray(0, qMaxNumberPoints) : all;
    };
    return { slice, points };
  });
}

/** A cell's `qMiniChart`: a row for each point, with the dimension's cell and the measure's. */
export function miniChartData(
  cube: Calculated,
  spot: Spot,
  measure: CubeMeasure,
): NxMiniChartData | undefined {
  const x = measure.miniDimension;
  if (!x || x.fault) return x && { qMatrix: [], qError: x.fault!.qError };
  const { slice, points } = miniChart(cube, spot.slice, measure, x);
  const groups = points(spot.group);
  const column = slice.column(measure.expression);
  const { min, max } = extremes([{ slice, groups }], () => column.numbers);
  const qMatrix = Array.from(groups, (group): NxMiniChartCell[] => {
    cube.plan.doc.services.deadline.tick();
    const qElemNumber = slice.elements(x)[group]!;
    return [
      compact({ qText: x.text(qElemNumber), qNum: wireNumber(x.number(qElemNumber)), qElemNumber }),
      {
        qText: '-',
        ...simpleValue(column, group, measure, cube.plan.locale),
        qElemNumber: 0,
        ...attributeValues(cube, { slice, group }, x.attributes),
      },
    ];
  });
  return { qMatrix, qMin: wireNumber(min), qMax: wireNumber(max) };
}

/** The ranges over all of a measure's mini charts. */
export function miniChartInfo(cube: Calculated, measure: CubeMeasure): NxMiniChart | undefined {
  const x = measure.miniDimension;
  if (!x || x.fault) return x && { qAttrExprInfo: [], qError: x.fault!.qError };
  const { slice, points } = miniChart(cube, cube.slices.whole, measure, x);
  const shown = Array.from(cube.rows, (row) => ({ slice, groups: points(row) }));
  const xs = Float64Array.from(slice.elements(x), x.number);
  const across = extremes(shown, () => xs);
  const up = extremes(shown, () => slice.column(measure.expression).numbers);
  return {
    qYMin: wireNumber(up.min),
    qYMax: wireNumber(up.max),
    qXMin: wireNumber(across.min),
    qXMax: wireNumber(across.max),
    qAttrExprInfo: x.attributes.expressions.map((formula) => expressionInfo(cube, shown, formula)),
  };
}
