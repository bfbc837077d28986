import type { NxMultiRangeSelectInfo, NxRangeSelectInfo } from '../../../spec/generated/types.ts';
import { measureColumn } from '../../layout/cube/calculate/measure-column.ts';
import { cubeAt } from '../../layout/cube/cube-at.ts';
import type { CubeModel } from '../../layout/cube/cube-model.ts';
import { numberAt } from '../../layout/cube/nested/stack-sums.ts';
import { measuresAt } from '../../layout/cube/nested/tree-measures.ts';
import type { Call } from '../call.ts';
import { methods } from '../methods.ts';
import { isInRange } from '../selection/is-in-range.ts';
import { cubeInMode } from './cube-in-mode.ts';
import { Picks, selectPicks } from './select-picks.ts';

interface RangeOptions {
  readonly qPath: string;
  readonly qOrMode?: boolean;
  readonly qDeselectOnlyOneSelected?: boolean;
}

export const rangeSelectionMethods = methods('GenericObject', {
  RangeSelectHyperCubeValues: (call, { qRanges, qColumnsToSelect, ...options }) =>
    selectRanges(call, [{ qRanges, qColumnsToSelect }], options),

  MultiRangeSelectHyperCubeValues: (call, { qRanges, ...options }) =>
    selectRanges(call, qRanges, options),

  /** Inferred: a node that meets an entry's ranges is selected with the nodes above it. */
  MultiRangeSelectTreeDataValues(call, { qPath, qRanges, qOrMode, qDeselectOnlyOneSelected }) {
    const model = cubeInMode(call, qPath, 'T');
    const table = model.nested!;
    const picks = new Picks();
    for (const { qRanges: ranges = [] } of qRanges) {
      table.left.leaves.forEach((_, row) => {
        call.services.deadline.tick();
        const path = table.left.pathTo(row);
        const levels = ranges.map(({ qDimensionIx = 0 }) =>
          path.findIndex(({ dimension }) => dimension?.index === qDimensionIx),
        );
        const met = ranges.map(({ qRange, qMeasureIx = 0 }, at) => {
          const node = path[levels[at]!];
          const measure = node && measuresAt(model.cube, node.dimension)[qMeasureIx];
          return !!node && isInRange(numberAt(table, node, measure), qRange);
        });
        if (qOrMode ? !met.includes(true) : met.includes(false)) return;
        for (const { dimension, element } of path.slice(0, Math.max(...levels, -1) + 1))
          picks.add(dimension!, element);
      });
    }
    return selectPicks(call, model, picks, { deselectOnlyOne: qDeselectOnlyOneSelected });
  },

  SelectHyperCubeContinuousRange(call, { qPath, qRanges, qSoftLock }) {
    const model = cubeAt(call.doc, call.target, qPath);
    const { dimensions, slices, rows } = model.cube;
    const picks = new Picks();
    for (const { qRange, qDimIx = 0 } of qRanges) {
      const dimension = dimensions.find(({ index }) => index === qDimIx);
      if (!dimension) continue;
      call.services.deadline.check();
      const elements = slices.whole.elements(dimension);
      for (const row of rows)
        if (isInRange(dimension.number(elements[row]!), qRange))
          picks.add(dimension, elements[row]!);
    }
    return selectPicks(call, model, picks, { softLock: qSoftLock });
  },
});

/** Selects the rows that any one of the entries finds. */
function selectRanges(
  call: Call<'GenericObject'>,
  entries: readonly NxMultiRangeSelectInfo[],
  { qPath, qOrMode = false, qDeselectOnlyOneSelected }: RangeOptions,
): { qSuccess: boolean } {
  const model = cubeAt(call.doc, call.target, qPath);
  const { dimensions, slices } = model.cube;
  const picks = new Picks();
  for (const { qRanges = [], qColumnsToSelect: wanted = [] } of entries) {
    call.services.deadline.check();
    const rows = rowsInRanges(model, qRanges, qOrMode);
    for (const dimension of dimensions) {
      if (wanted.length > 0 && !wanted.includes(dimension.index)) continue;
      const elements = slices.whole.elements(dimension);
      for (const row of rows) picks.add(dimension, elements[row]!);
    }
  }
  return selectPicks(call, model, picks, { deselectOnlyOne: qDeselectOnlyOneSelected });
}

function rowsInRanges(
  { cube }: CubeModel,
  ranges: readonly NxRangeSelectInfo[],
  any: boolean,
): Int32Array {
  const tests = ranges.map(({ qRange, qMeasureIx = 0 }) => {
    const measure = cube.measures.find(({ index }) => index === qMeasureIx);
    const numbers = measure && measureColumn(cube, cube.slices.whole, measure).numbers;
    return (row: number) => isInRange(numbers?.[row] ?? NaN, qRange);
  });
  const meets = (row: number): boolean => {
    cube.plan.doc.services.deadline.tick();
    return tests[any ? 'some' : 'every']((test) => test(row));
  };
  return cube.rows.filter((row) => tests.length > 0 && meets(row));
}
