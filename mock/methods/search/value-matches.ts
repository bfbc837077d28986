import type { SearchFieldValueItem, SearchValuePage } from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import type { Field } from '../../model/field.ts';
import { replyCounter } from '../reply-counter.ts';
import { partOf } from './search-pages.ts';
import { fieldTexts } from './search-scope.ts';
import { indexesOf, type SearchTerm } from './search-term.ts';

/** A page of the fields in which any term finds a value, whatever is selected. */
export function valueMatches(
  doc: Workspace,
  fields: readonly Field[],
  terms: readonly SearchTerm[],
  page: SearchValuePage,
): SearchFieldValueItem[] {
  const count = replyCounter(doc);
  const found = fields.flatMap((field) => {
    const texts = fieldTexts(doc, field);
    const elements = [...texts.keys()].filter((at) => terms.some((term) => term.finds(texts[at]!)));
    return elements.length > 0 ? { field, texts, elements } : [];
  });
  return partOf(found, page).map(({ field, texts, elements }) => ({
    qFieldName: field.name,
    qValues: partOf(elements, { qCount: page.qMaxNbrFieldMatches }).map((qElemNo) => {
      const qText = texts[qElemNo]!;
      const matched = terms.filter((term) => term.finds(qText));
      count(qText, matched.length);
      return { qText, qElemNo, qSearchTermsMatched: indexesOf(matched) };
    }),
  }));
}
