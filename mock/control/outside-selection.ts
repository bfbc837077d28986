import { didYouMean } from '../../spec/nearest.ts';
import { checkValue, type Rule } from '../app/check-members.ts';
import type { Workspace } from '../app/workspace.ts';
import { matchLiterals } from '../expression/search/match-literals.ts';
import { maskOf, membersOf } from '../model/mask.ts';
import { clear, clearAll, select } from '../model/select.ts';
import { DEFAULT_STATE } from '../model/session-selections.ts';

export type SelectableValue = string | number;

export const SELECTABLE_VALUES: Rule = [
  'a list of texts and numbers',
  (list: unknown): boolean =>
    Array.isArray(list) && list.every((value) => ['string', 'number'].includes(typeof value)),
];

function checkState(doc: Workspace, state: string): void {
  if (!doc.selections.get(state)) throw new Error(`The app has no state "${state}"`);
}

/** Selects as a second browser tab would. A value that the field lacks is the test's mistake. */
export function selectFromOutside(
  doc: Workspace,
  name: string,
  values: readonly SelectableValue[],
  state = DEFAULT_STATE,
): void {
  checkValue('values', values, SELECTABLE_VALUES);
  checkState(doc, state);
  const { model } = doc;
  const field = model.field(name);
  if (!field)
    throw new Error(
      `The app has no field "${name}"${didYouMean(
        name,
        model.fields.map((each) => each.name),
      )}`,
    );
  const elements = values.flatMap((value) => {
    const found =
      typeof value === 'number'
        ? [field.symbols.indexOf(value)]
        : [...membersOf(matchLiterals(field, [value], doc.environment))];
    if (!(found[0]! >= 0))
      throw new Error(`The field "${name}" has no value ${JSON.stringify(value)}`);
    return found;
  });
  const isMade = doc.select((selections) =>
    selections.change(state, (current) =>
      values.length ? select(current, field, maskOf(field.size, elements)) : clear(current, field),
    ),
  );
  if (!isMade)
    throw new Error(
      `The selection in "${name}" was refused: a field is locked, or must have one value selected`,
    );
}

export function clearFromOutside(doc: Workspace, state = DEFAULT_STATE): void {
  checkState(doc, state);
  doc.select((selections) => selections.change(state, (current) => clearAll(current)));
}
