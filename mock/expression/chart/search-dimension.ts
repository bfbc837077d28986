import type { Mask } from '../../model/mask.ts';
import { isTrue } from '../coerce.ts';
import { searchField, type SearchMode } from '../search/search-field.ts';
import type { Calculation } from './calculation.ts';
import { CellScope } from './cell-scope.ts';
import type { Dimension } from './dimension.ts';
import { Groups } from './groups.ts';

/**
 * The values that a search finds, expression searches included. List boxes search by `words`;
 * Field.Select and set modifiers by `whole` value. For a field, pass `fieldDimension(field)`.
 */
export function searchDimension(
  calculation: Calculation,
  dimension: Dimension,
  search: string,
  mode: SearchMode,
): Mask {
  const { environment, selection } = calculation;
  const satisfying = (expression: string): Mask => {
    // A list box offers its alternatives too, so its own selection does not limit the search.
    const set =
      mode === 'whole'
        ? selection
        : selection.filter((field) => !dimension.sources.includes(field));
    const groups = new Groups(calculation, [dimension]);
    const scope = new CellScope(calculation, groups, set);
    const evaluate = scope.compile(calculation.parse(expression));
    groups.addPossible(set, 0);
    scope.settle();
    const mask = new Uint8Array(dimension.field.size);
    const [elements] = groups.elements;
    scope.values(evaluate).forEach((value, group) => {
      const element = elements![group]!;
      if (element >= 0 && isTrue(value, environment.locale)) mask[element] = 1;
    });
    return mask;
  };
  return searchField(dimension.field, search, {
    mode,
    environment,
    satisfying: (expression) => calculation.following(expression, () => satisfying(expression)),
  });
}
