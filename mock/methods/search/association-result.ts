import type * as Qix from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import type { Field } from '../../model/field.ts';
import { membersOf } from '../../model/mask.ts';
import { replyCounter } from '../reply-counter.ts';
import type { Association } from './associations.ts';
import { partOf } from './search-pages.ts';
import { fieldTexts } from './search-scope.ts';
import { highlighter, indexesOf, type SearchTerm } from './search-term.ts';

/** The older form of results: each field's values are given once, and referred to by position. */
export function associationResult(
  doc: Workspace,
  found: readonly Association[],
  terms: readonly SearchTerm[],
  { qCharEncoding }: Qix.SearchCombinationOptions,
  page: Qix.SearchPage,
): Qix.SearchAssociationResult {
  const fields = [...new Set(found.flatMap(({ matches }) => matches.map(({ field }) => field)))];
  const dictionaries = new Map(fields.map((field) => [field, new Map<number, number>()]));
  const positionOf = (field: Field, element: number): number => {
    const dictionary = dictionaries.get(field)!;
    if (!dictionary.has(element)) dictionary.set(element, dictionary.size);
    return dictionary.get(element)!;
  };
  const count = replyCounter(doc);
  const highlight = highlighter(doc, qCharEncoding);
  const combinations = partOf([...found.entries()], page).map(([qId, { matches }]) => ({
    qId,
    qFieldMatches: matches.map((match) => {
      const elements = membersOf(match.values);
      const shown = partOf(elements, { qCount: page.qMaxNbrFieldMatches });
      count('', shown.length);
      return {
        qField: fields.indexOf(match.field),
        qValues: Array.from(shown, (element) => positionOf(match.field, element)),
        qTerms: indexesOf(match.terms),
        qNoOfMatches: elements.length,
      };
    }),
  }));
  return {
    qFieldNames: fields.map(({ name }) => name),
    qFieldDictionaries: fields.map((field, qField) => ({
      qField,
      qResult: Array.from(dictionaries.get(field)!.keys(), (qElemNumber) => {
        const qText = fieldTexts(doc, field)[qElemNumber]!;
        return { qText, qElemNumber, qRanges: highlight(qText, terms) };
      }),
    })),
    qSearchTermsMatched: combinations.length > 0 ? [combinations] : [],
    qTotalSearchResults: found.length,
  };
}
