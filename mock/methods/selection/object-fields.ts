import type { Params } from '../../../spec/method-types.ts';
import { QixError } from '../../../spec/qix-error.ts';
import type { Field } from '../../model/field.ts';
import { clear, type Outcome, setLocked } from '../../model/select.ts';
import type { Selection } from '../../model/selection.ts';
import type { Call } from '../call.ts';
import { methods } from '../methods.ts';
import { dimensionFields } from './dimension-fields.ts';
import { selectFrom } from './select-from.ts';

/**
 * With no indexes, or the empty list that clients send for none, all dimensions count. A field
 * that refuses, as a locked one does to be cleared, is passed over.
 */
const forEachField =
  (operation: (current: Selection, field: Field) => Outcome) =>
  (
    call: Call<'GenericObject'>,
    { qPath, qColIndices = [] }: Params<'GenericObject.Lock'>,
  ): void => {
    const { state, dimensions } = dimensionFields(call.doc, call.target, qPath);
    const meant = qColIndices.map((index) => {
      if (dimensions[index]) return dimensions[index];
      throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', `${qPath} has no dimension ${index}`);
    });
    const fields = [...new Set(meant.length > 0 ? meant : dimensions)].flat();
    selectFrom(call, state, (start) =>
      fields.reduce((current, field) => operation(current, field) ?? current, start),
    );
  };

export const objectFieldMethods = methods('GenericObject', {
  ClearSelections: forEachField(clear),
  Lock: forEachField((current, field) => setLocked(current, field, true)),
  Unlock: forEachField((current, field) => setLocked(current, field, false)),
});
