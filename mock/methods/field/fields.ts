import { QixError } from '../../../spec/qix-error.ts';
import type { Field } from '../../model/field.ts';
import { countOf } from '../../model/mask.ts';
import type { Outcome } from '../../model/select.ts';
import type { Selection } from '../../model/selection.ts';
import type { Call } from '../call.ts';
import { requireField } from '../data/fields.ts';
import { methods } from '../methods.ts';
import { changeSelections, selectFrom } from '../selection/select-from.ts';

export const fieldMethods = [
  ...methods('Doc', {
    GetField({ doc, handle }, { qFieldName, qStateName }) {
      // The name may be written as in an expression, in brackets.
      const bare = doc.model.field(qFieldName)
        ? qFieldName
        : qFieldName.replace(/^=?\[(.*)\]$/s, '$1');
      const { name } = requireField(doc.model, bare);
      const state = doc.selectionSettings.requireState(qStateName);
      return { qReturn: handle({ kind: 'Field', name, state }) };
    },
  }),
  ...methods('Field', {
    GetCardinal: (call) => ({ qReturn: call.watch(() => fieldOf(call).size) }),
    GetAndMode: ({ doc, target }) => ({ qReturn: doc.selections.isAndMode(target.name) }),
    GetNxProperties: ({ doc, target }) => ({
      qProperties: doc.selections.isAlwaysOne(target.name) ? { qOneAndOnlyOne: true } : {},
    }),

    SetAndMode(call, { qAndMode }) {
      const { name } = fieldOf(call);
      if (changeSelections(call, (selections) => selections.setAndMode(name, qAndMode))) return;
      throw new QixError(
        'LOCERR_GENERIC_INVALID_PARAMETERS',
        `And-mode needs a field that is in one table only, with one other column; ${name} is not`,
      );
    },

    SetNxProperties(call, { qProperties: { qOneAndOnlyOne = false } }) {
      const { doc, target } = call;
      const field = fieldOf(call);
      changeSelections(call, (selections) => {
        const selected = selections.get(target.state)?.fields.get(field);
        if (!qOneAndOnlyOne || (selected && countOf(selected.mask) === 1))
          return doc.selectionSettings.setAlwaysOne(field.name, qOneAndOnlyOne);
        doc.services.warn(
          `qOneAndOnlyOne was not set: first select exactly one value in "${field.name}".`,
        );
      });
    },
  }),
];

/** A handle outlives reloads, so its field is looked up for each call. */
const fieldOf = ({ doc, target }: Call<'Field'>): Field => requireField(doc.model, target.name);

export function selectInField(
  call: Call<'Field'>,
  operation: (current: Selection, field: Field) => Outcome,
): { qReturn: boolean } {
  const field = fieldOf(call);
  const state = call.doc.selectionSettings.requireState(call.target.state);
  return { qReturn: selectFrom(call, state, (current) => operation(current, field)) };
}
