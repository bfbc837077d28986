import type { Calculation } from '../../../expression/chart/index.ts';
import { gather, sequence } from '../../../model/int-arrays.ts';
import { sortByKeys } from '../../dimension/sort-by-keys.ts';
import type { SortKey } from '../../dimension/sort-keys.ts';
import { type CubeDimension, NULL } from '../plan/cube-dimension.ts';
import type { CubeMeasure } from '../plan/cube-measure.ts';
import type { Slices } from './slices.ts';
import { measureKeys, placesIn, sortByPlaces } from './sort-rows.ts';

/** A dimension of a nested cube, and the measure whose subtotals order it, if one does. */
export interface SortedLevel {
  readonly dimension: CubeDimension;
  readonly by?: CubeMeasure;
}

/**
 * For each level of an axis, outermost first, the place of every group of the whole cube.
 * Null comes first and Others last, however the rest is sorted (recorded).
 */
function levelPlaces(
  slices: Slices,
  levels: readonly SortedLevel[],
  calculation: Calculation,
): Int32Array[] {
  return levels.map(({ dimension, by }, depth) => {
    if (!by) return placesIn(slices.whole, dimension, true);
    const slice = slices.of(levels.slice(0, depth + 1).map((level) => level.dimension));
    const ends = slice
      .elements(dimension)
      .map((element) => (element === NULL ? -1 : Number(element < NULL)));
    const keys: SortKey[] = [
      { values: ends, direction: 1 },
      ...measureKeys(slice, by, calculation),
      { values: placesIn(slice, dimension), direction: 1 },
    ];
    const places = new Int32Array(slice.cube.size);
    sortByKeys(sequence(slice.cube.size), keys).forEach((group, place) => (places[group] = place));
    return gather(places, slice.groupOf);
  });
}

/** The whole cube's groups, so that those under one node of the axis are next to each other. */
export const sortLevels = (
  slices: Slices,
  axes: readonly (readonly SortedLevel[])[],
  calculation: Calculation,
): Int32Array =>
  sortByPlaces(
    slices.whole,
    axes.flatMap((levels) => levelPlaces(slices, levels, calculation)),
  );
