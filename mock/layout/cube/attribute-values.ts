import type { NxCell, NxSimpleValue } from '../../../spec/generated/types.ts';
import type { Column } from '../../expression/chart/index.ts';
import type { Locale } from '../../expression/locale.ts';
import { elementTexts, type ResolvedDimension } from '../dimension/index.ts';
import { compact, wireNumber } from '../wire.ts';
import type { Calculated } from './calculate/calculate-cube.ts';
import { finerCube } from './calculate/finer-cube.ts';
import type { Slice, Spot } from './calculate/slice.ts';
import type { Attributes } from './plan/attributes.ts';
import { NULL } from './plan/cube-dimension.ts';
import type { Formula } from './plan/formula.ts';
import { valueText } from './value-text.ts';

/** The members that a cell or a node has for its column's attributes. */
export function attributeValues(
  cube: Calculated,
  { slice, group }: Spot,
  { expressions, dimensions }: Attributes,
): Pick<NxCell, 'qAttrExps' | 'qAttrDims'> {
  const members: Pick<NxCell, 'qAttrExps' | 'qAttrDims'> = {};
  // Attributes are not among the cells that a page is limited to.
  if (expressions.length + dimensions.length > 0) cube.plan.doc.services.deadline.tick();
  if (expressions.length > 0) {
    const qValues = expressions.map((formula) =>
      simpleValue(slice.column(formula.expression), group, formula, cube.plan.locale),
    );
    members.qAttrExps = { qValues };
  }
  if (dimensions.length > 0) {
    const qValues = dimensions.map((resolved) => {
      const qElemNo = attributeElements(cube, slice, resolved)[group] ?? NULL;
      return qElemNo < 0
        ? { qElemNo }
        : compact({ qText: elementTexts(resolved)(qElemNo), qElemNo });
    });
    members.qAttrDims = { qValues };
  }
  return members;
}

export const simpleValue = (
  column: Column,
  group: number,
  { format }: Pick<Formula, 'format'>,
  locale: Locale,
): NxSimpleValue =>
  compact({
    qText: valueText(column.values[group] ?? null, format, column, locale),
    qNum: wireNumber(column.numbers[group] ?? NaN),
  });

/** Each group's one value of an attribute dimension; null where it has none or several. */
export function attributeElements(
  cube: Calculated,
  slice: Slice,
  resolved: ResolvedDimension,
): Int32Array {
  return slice.kept(resolved, () => {
    const { dimension } = resolved;
    const same = slice.dimensions.find((each) => each.resolved.dimension.field === dimension.field);
    if (same) return slice.elements(same).map((element) => (element < 0 ? NULL : element));
    const { elements, parents } = finerCube(cube.plan, slice, dimension, cube.measures);
    const found = new Int32Array(slice.cube.size).fill(NULL);
    const seen = new Uint8Array(slice.cube.size);
    parents.forEach((parent, group) => {
      if (parent < 0 || elements[group]! < 0) return;
      found[parent] = seen[parent] ? NULL : elements[group]!;
      seen[parent] = 1;
    });
    return found;
  });
}
