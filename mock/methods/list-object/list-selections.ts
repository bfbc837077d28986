import { selectInDimension } from '../../expression/chart/index.ts';
import { meter } from '../../expression/work.ts';
import { definitionAt } from '../../layout/definition-at.ts';
import { type ListSource, listSource } from '../../layout/list-object/list-source.ts';
import { type Mask, maskOf } from '../../model/mask.ts';
import { type SelectOptions, type ValueKind, valuesOfKind } from '../../model/select.ts';
import type { Call } from '../call.ts';
import { methods } from '../methods.ts';
import { isInRange } from '../selection/is-in-range.ts';
import { selectFrom } from '../selection/select-from.ts';

type ObjectCall = Call<'GenericObject'>;

const selectingKind =
  (kind: ValueKind) =>
  (call: ObjectCall, params: { qPath: string; qSoftLock?: boolean }): { qSuccess: boolean } =>
    selectInList(call, params.qPath, { softLock: params.qSoftLock }, ({ states }) =>
      unlessEmpty(valuesOfKind(states, kind)),
    );

export const listSelectionMethods = methods('GenericObject', {
  SelectListObjectAll: selectingKind('all'),
  SelectListObjectPossible: selectingKind('possible'),
  SelectListObjectAlternative: selectingKind('alternative'),
  SelectListObjectExcluded: selectingKind('excluded'),

  SelectListObjectValues: (call, { qPath, qValues, qToggleMode: toggle, qSoftLock: softLock }) =>
    selectInList(call, qPath, { toggle, softLock }, ({ states }) =>
      qValues.every((element) => element in states) ? maskOf(states.length, qValues) : undefined,
    ),

  SelectListObjectContinuousRange: (call, { qPath, qRanges, qSoftLock: softLock }) =>
    selectInList(call, qPath, { softLock }, ({ resolved: { dimension } }) => {
      const { name, numbers } = dimension.field;
      if (call.doc.selections.isAlwaysOne(name)) return undefined;
      const spend = meter(call.services.deadline);
      return unlessEmpty(
        Uint8Array.from(numbers, (num) => {
          spend(qRanges.length);
          return Number(qRanges.some((range) => isInRange(num, range)));
        }),
      );
    }),
});

/** Selects the values that `choose` gives; with undefined it refuses. */
export function selectInList(
  call: ObjectCall,
  path: string,
  options: SelectOptions,
  choose: (source: ListSource) => Mask | undefined,
): { qSuccess: boolean } {
  const { definition, context } = definitionAt(call.doc, call.target, path, 'qListObjectDef');
  const source = listSource(definition, context);
  const { calculation, dimension } = source.resolved;
  const qSuccess = selectFrom(call, calculation.state, (current) => {
    const values = choose(source);
    return values && selectInDimension(calculation, current, dimension, values, options);
  });
  return { qSuccess };
}

const unlessEmpty = (values: Mask): Mask | undefined => (values.includes(1) ? values : undefined);
