import type { Column } from '../../../expression/chart/index.ts';
import { remembered } from '../../../../spec/once.ts';
import { sum } from '../../../expression/statistics/descriptive.ts';
import { finite } from '../../../model/value.ts';
import type { CubeMeasure } from '../plan/cube-measure.ts';
import type { Calculated } from './calculate-cube.ts';
import type { Slice } from './slice.ts';
import { shownGroups } from './slices.ts';

/** A measure as it is shown: after `qAccumulate` and `qRelative`. */
export function measureColumn(cube: Calculated, slice: Slice, measure: CubeMeasure): Column {
  const { qAccumulate = 0, qRelative } = measure.inline;
  const column = slice.column(measure.expression);
  if (qAccumulate <= 0 && !qRelative) return column;
  return slice.kept(measure, () => {
    let { numbers } = column;
    if (qAccumulate > 0) numbers = accumulated(cube, slice, numbers, qAccumulate);
    if (qRelative) {
      const total = cube.slices.of([]).column(measure.expression).numbers[0]!;
      numbers = numbers.map((num) => finite(num / total) ?? NaN);
    }
    return { ...column, numbers, values: Array.from(numbers, finite) };
  });
}

/** Inferred: it runs along the outermost dimension, apart for each combination of the others. */
function accumulated(
  cube: Calculated,
  slice: Slice,
  numbers: Float64Array,
  steps: number,
): Float64Array {
  const [along] = [...cube.down, ...cube.across];
  if (!along || !slice.dimensions.includes(along)) return numbers;
  const others = slice.dimensions
    .filter((each) => each !== along)
    .map((each) => slice.elements(each));
  const series = new Map<string, number[]>();
  const result = numbers.slice();
  const shown = shownGroups(slice, cube.rows);
  const step = cube.plan.doc.services.deadline.steps(shown.length);
  for (const group of shown) {
    step();
    const earlier = remembered(series, others.map((elements) => elements[group]).join(), () => []);
    earlier.push(numbers[group]! || 0);
    result[group] = sum(earlier);
    if (steps === 1) earlier.splice(0, earlier.length, result[group]);
    else if (earlier.length === steps) earlier.shift();
  }
  return result;
}
