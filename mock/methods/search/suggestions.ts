import type { SearchSuggestionResult } from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import { highlightRanges } from '../../expression/search/text-search.ts';
import { membersOf } from '../../model/mask.ts';
import { fieldTexts, hitsIn, type SearchScope } from './search-scope.ts';
import type { SearchTerm } from './search-term.ts';

const MAX_SUGGESTIONS = 10;

/**
 * Completes the last term to the end of its word and of the next, as in Qlik's example, where
 * `qFieldNames` has no field for a hit among its values. Inferred: the commonest come first.
 */
export function suggestions(
  doc: Workspace,
  { fields, selection }: SearchScope,
  terms: readonly SearchTerm[],
): SearchSuggestionResult {
  const term = terms.at(-1);
  if (!term) return { qSuggestions: [], qFieldNames: [] };
  const counts = new Map<string, number>();
  for (const field of fields) {
    const texts = fieldTexts(doc, field);
    for (const element of membersOf(hitsIn(doc, selection, field, term))) {
      doc.services.deadline.tick();
      for (const value of completions(texts[element]!, term))
        counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  }
  return {
    qSuggestions: [...counts]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MAX_SUGGESTIONS)
      .map(([qValue]) => ({ qValue, qTerm: term.index })),
    qFieldNames: fields.map(({ name }) => name).filter(term.finds),
  };
}

function completions(text: string, { search }: SearchTerm): Set<string> {
  const [{ qCharPos = 0, qCharCount = 0 } = {}] = highlightRanges(text, search);
  const end = qCharPos + qCharCount;
  const [withNext = '', rest = ''] = /^(\S*)(?:\s+\S+)?/.exec(text.slice(end))!;
  return new Set([rest, withNext].map((ending) => text.slice(qCharPos, end) + ending));
}
