import type * as Qix from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import { findText } from '../../expression/find-text.ts';
import { membersOf } from '../../model/mask.ts';
import type { FieldMatch } from './associations.ts';
import { partOf, type ResultItem } from './search-pages.ts';
import { fieldTexts } from './search-scope.ts';
import type { Highlighter, SearchTerm } from './search-term.ts';

/** A field's share of a SearchResults group. */
export function fieldItem(
  doc: Workspace,
  { field, terms, values }: FieldMatch,
  { qAttributes = [] }: Qix.SearchCombinationOptions,
  highlight: Highlighter,
): ResultItem {
  doc.services.deadline.check();
  const texts = fieldTexts(doc, field);
  const elements = Array.from(membersOf(values));
  const keys = ['qNum', 'qElemNum'].filter((key) => qAttributes.includes(key));
  const attributesOf = (element: number): Qix.SearchAttribute[] =>
    keys.map((qKey) => ({
      qKey,
      qValue: String(qKey === 'qNum' ? field.numbers[element] : element),
    }));
  return {
    identifier: field.name,
    terms,
    matchType: matchType(
      elements.map((element) => texts[element]!.toLowerCase()),
      terms,
    ),
    count: elements.length,
    matches: (part) =>
      partOf(elements, part).map((element) => ({
        qText: texts[element]!,
        ...(doc.selections.isAlwaysOne(field.name) && { qFieldSelectionMode: 'OneAndOnlyOne' }),
        qRanges: highlight(texts[element]!, terms),
        qAttributes: attributesOf(element),
      })),
  };
}

/** Inferred: the best that any value matches any term. */
function matchType(texts: string[], terms: readonly SearchTerm[]): Qix.SearchFieldMatchType {
  const wanted = terms.map(({ text }) => text.toLowerCase());
  if (texts.some((text) => wanted.includes(text))) return 'FieldMatchExact';
  const hasWord = (text: string): boolean =>
    wanted.some((term) => findText(` ${text} `, ` ${term} `) >= 0);
  return texts.some(hasWord) ? 'FieldMatchWord' : 'FieldMatchSubString';
}
