import type { NxSortIndicatorType, SortCriteria } from '../../../spec/generated/types.ts';
import { Cube, dimensionStates } from '../../expression/chart/index.ts';
import type { Value } from '../../model/value.ts';
import { frequencies, type ValueState } from '../../model/value-states.ts';
import { orError } from './calculation-error.ts';
import type { ResolvedDimension } from './resolve-dimension.ts';
import { sortByKeys } from './sort-by-keys.ts';
import { type SortKey, textRanks, valueKeys } from './sort-keys.ts';

/** By element number. Each is asked for only if a criterion needs it, and has a default. */
export interface SortInputs {
  states?(): readonly ValueState[];
  frequencies?(): ArrayLike<number>;
  /** The values of the criteria's `qExpression`. */
  expression?(text: string): readonly Value[];
}

/** In order of precedence. */
const CRITERIA = [
  'qSortByState',
  'qSortByExpression',
  'qSortByFrequency',
  'qSortByNumeric',
  'qSortByAscii',
  'qSortByLoadOrder',
] as const;

export const STATE_RANKS: Record<ValueState, number> = {
  L: 0,
  S: 0,
  O: 1,
  D: 2,
  A: 3,
  XL: 4,
  XS: 4,
  X: 5,
};

export function sortIndicator(criteria: SortCriteria, reverse = false): NxSortIndicatorType {
  const direction = CRITERIA.map((name) => criteria[name]).find(Boolean);
  if (!direction) return 'N';
  return direction > 0 !== reverse ? 'A' : 'D';
}

/** Sorts element numbers, given ascending, by the dimension's criteria. Ties fall into load order. */
export function sortElements(
  resolved: ResolvedDimension,
  elements: Int32Array,
  inputs: SortInputs = {},
): Int32Array {
  const keys = CRITERIA.flatMap((name) => {
    const direction = Math.sign(resolved.criteria[name] ?? 0);
    return direction
      ? keysFor(name, resolved, inputs).map((values) => ({ values, direction }))
      : [];
  });
  const loadOrder = (resolved.criteria.qSortByLoadOrder ?? 0) < 0 ? -1 : 1;
  const sorted = sortByKeys(elements, keys, loadOrder);
  return resolved.reverse ? sorted.reverse() : sorted;
}

function keysFor(
  criterion: (typeof CRITERIA)[number],
  resolved: ResolvedDimension,
  inputs: SortInputs,
): SortKey['values'][] {
  const { doc, calculation, dimension } = resolved;
  const { field } = dimension;
  switch (criterion) {
    case 'qSortByState': {
      const states = inputs.states?.() ?? dimensionStates(calculation, dimension);
      return [states.map((state) => STATE_RANKS[state])];
    }
    case 'qSortByExpression': {
      const text = resolved.criteria.qExpression?.qv;
      if (!text) return [];
      const evaluate = (): readonly Value[] =>
        inputs.expression?.(text) ?? byElement(resolved, text);
      return valueKeys(orError(doc, text, evaluate).result ?? [], calculation);
    }
    case 'qSortByFrequency':
      if (inputs.frequencies) return [inputs.frequencies()];
      return field.kind === 'calculated' ? [] : [frequencies(calculation.selection, field)];
    case 'qSortByNumeric':
      return field.tags.includes('$text') ? [] : [field.numbers];
    case 'qSortByAscii': {
      const isDecided = resolved.criteria.qSortByNumeric && field.isNumeric;
      if (isDecided) return [];
      if (field.kind === 'calculated') return [textRanks(field.symbols.values, calculation)];
      const ranks = (): Float64Array => {
        doc.changes.read('locale');
        return textRanks(doc.model.field(field.name)!.symbols.values, calculation);
      };
      return [doc.changes.memo(`text ranks:${field.name}`, ranks)];
    }
    case 'qSortByLoadOrder':
      return [];
  }
}

function byElement({ calculation, dimension }: ResolvedDimension, expression: string): Value[] {
  const cube = new Cube(calculation, [dimension], [{ expression }]);
  const { values } = cube.evaluate(expression);
  const result = new Array<Value>(dimension.field.size).fill(null);
  cube.elements[0]!.forEach((element, group) => {
    if (element >= 0) result[element] = values[group]!;
  });
  return result;
}
