import type { SearchCombinationOptions } from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import { toText } from '../../expression/coerce.ts';
import type { Field } from '../../model/field.ts';
import type { Mask } from '../../model/mask.ts';
import { clearAll } from '../../model/select.ts';
import type { Selection } from '../../model/selection.ts';
import type { SearchTerm } from './search-term.ts';

/** What a global search looks through: the values of these fields that the selection leaves. */
export interface SearchScope {
  readonly fields: readonly Field[];
  readonly selection: Selection;
}

export function searchScope(
  doc: Workspace,
  { qSearchFields = [], qContext }: SearchCombinationOptions,
): SearchScope {
  const { model, data, services } = doc;
  const named = [...new Set(qSearchFields)].flatMap((name) => {
    const field = model.field(name);
    if (!field) services.warn(`The app has no field "${name}" to search.`);
    return field ?? [];
  });
  const fields = qSearchFields.length > 0 ? named : model.fields.filter((each) => !each.isHidden);
  const current = doc.selections.get()!;
  return {
    fields: fields.filter(({ name }) => !data.unsearchableFields.includes(name)),
    selection:
      qContext === 'CurrentSelections' ? current : clearAll(current, qContext === 'Cleared'),
  };
}

/** By element number. Kept, since every keystroke is a search. */
export const fieldTexts = (doc: Workspace, field: Field): readonly string[] =>
  doc.changes.memo(`texts:${field.name}`, () => {
    const { locale } = doc;
    doc.changes.read('data');
    return field.symbols.values.map((value) => toText(value, locale));
  });

/** The possible values that a term finds. */
export function hitsIn(doc: Workspace, selection: Selection, field: Field, term: SearchTerm): Mask {
  doc.services.deadline.check();
  const texts = fieldTexts(doc, field);
  return selection
    .possible(field)
    .map((bit, element) => bit && Number(term.finds(texts[element]!)));
}
