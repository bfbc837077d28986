import type { Calculation } from '../../../expression/chart/index.ts';
import { bucketsOf, gather, sequence } from '../../../model/int-arrays.ts';
import { sortByKeys } from '../../dimension/sort-by-keys.ts';
import { type SortKey, textRanks, valueKeys } from '../../dimension/sort-keys.ts';
import { type CubeDimension, NULL } from '../plan/cube-dimension.ts';
import type { CubeMeasure } from '../plan/cube-measure.ts';
import { elementRanks } from './element-ranks.ts';
import type { Slice } from './slice.ts';
import type { Slices } from './slices.ts';

export type CubeColumn = CubeDimension | CubeMeasure;

export const isDimension = (column: CubeColumn): column is CubeDimension => 'resolved' in column;

/** Each group's place among a dimension's values: those of the field, then null, then Others. */
export function placesIn(slice: Slice, dimension: CubeDimension, nullFirst = false): Int32Array {
  const elements = slice.elements(dimension);
  const ranks = elementRanks(dimension, elements);
  return elements.map((element) => {
    if (element >= 0) return ranks[element]! + 1;
    return element === NULL && nullFirst ? 0 : ranks.length - element;
  });
}

/** Only criteria that make sense for a measure count; with none, it does not sort. */
export function measureKeys(
  slice: Slice,
  measure: CubeMeasure,
  calculation: Calculation,
): SortKey[] {
  const { qSortByExpression, qExpression, qSortByNumeric, qSortByAscii } =
    measure.definition.qSortBy ?? {};
  const { numbers, values } = slice.column(measure.expression);
  // As documented, a result that comes from the order does not decide it.
  const canSort = !slice.cube.followsOrder(measure.expression);
  const sign = measure.inline.qReverseSort ? -1 : 1;
  const keys = (direction: number | undefined, make: () => Float64Array[]): SortKey[] =>
    direction ? make().map((values) => ({ values, direction: Math.sign(direction) * sign })) : [];
  const isText = (): boolean => !qSortByNumeric || values.some((each) => typeof each === 'string');
  return [
    ...keys(qSortByExpression, () =>
      valueKeys(slice.column(qExpression?.qv ?? '').values, calculation),
    ),
    ...keys(qSortByNumeric, () => (canSort ? [numbers] : [])),
    ...keys(qSortByAscii, () => (canSort && isText() ? [textRanks(values, calculation)] : [])),
  ];
}

/** A straight cube's groups, column after column. Others is last whatever its measures (recorded). */
export function sortRows(
  { whole }: Slices,
  columns: readonly CubeColumn[],
  calculation: Calculation,
): Int32Array {
  // Once every dimension has had its say, no two rows tie.
  const deciding = columns.slice(0, columns.findLastIndex(isDimension) + 1);
  if (deciding.every(isDimension))
    return sortByPlaces(
      whole,
      deciding.map((dimension) => placesIn(whole, dimension)),
    );
  const keys = deciding.flatMap((column, at): SortKey[] => {
    if (isDimension(column)) return [{ values: placesIn(whole, column), direction: 1 }];
    const others = deciding
      .slice(at)
      .filter(isDimension)
      .map((dimension) => whole.elements(dimension).map((element) => Number(element < NULL)))
      .filter((flags) => flags.includes(1))
      .map((values) => ({ values, direction: 1 }));
    return [...others, ...measureKeys(whole, column, calculation)];
  });
  return sortByKeys(sequence(whole.cube.size), keys);
}

/** A counting sort for each key, the least significant first. */
export function sortByPlaces(slice: Slice, keys: readonly Int32Array[]): Int32Array {
  return keys.reduceRight((rows, places) => {
    const count = places.reduce((most, place) => Math.max(most, place), 0) + 1;
    return gather(rows, bucketsOf(gather(places, rows), count).positions);
  }, sequence(slice.cube.size));
}
