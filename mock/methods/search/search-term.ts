import type * as Qix from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import {
  type CharRange,
  hasWildcards,
  highlightRanges,
  wildcardMatcher,
  wordMatcher,
} from '../../expression/search/text-search.ts';
import { meter } from '../../expression/work.ts';
import { replyCounter } from '../reply-counter.ts';

/** One of a global search's terms. It finds the beginning of a word, ignoring case. */
export interface SearchTerm {
  /** Its position in `qTerms`. */
  readonly index: number;
  readonly text: string;
  /** The same as a list object's search. */
  readonly search: string;
  finds(text: string): boolean;
}

/** A term with blanks in it is a phrase, and a blank one finds nothing. */
export function searchTerms(doc: Workspace, texts: readonly string[]): SearchTerm[] {
  const { deadline } = doc.services;
  const spend = meter(deadline);
  return texts.flatMap((given, index) => {
    deadline.tick();
    const text = given.replaceAll('"', '').trim();
    if (text === '') return [];
    const search = hasWildcards(text) ? text.replace(/^\^?/, '^') : `"${text}"`;
    const matcher = hasWildcards(text) ? wildcardMatcher : wordMatcher;
    return { index, text, search, finds: matcher(search, spend) };
  });
}

export const indexesOf = (terms: readonly SearchTerm[]): number[] =>
  terms.map(({ index }) => index);

/** Where the terms are in a value that goes into the reply. */
export type Highlighter = (text: string, terms: readonly SearchTerm[]) => Qix.SearchCharRange[];

/** One for each reply, whose size it bounds. Inferred: `Utf8` counts characters, not bytes. */
export function highlighter(
  doc: Workspace,
  encoding: Qix.CharEncodingType | undefined,
): Highlighter {
  const count = replyCounter(doc);
  return (text, terms) => {
    count(text);
    return terms
      .filter((term) => term.finds(text))
      .flatMap(({ index, search }) => {
        const ranges = highlightRanges(text, search);
        count('', Math.max(ranges.length - 1, 0));
        return (encoding === 'Utf16' ? ranges : inCharacters(text, ranges)).map((range) => ({
          ...range,
          qTerm: index,
        }));
      })
      .sort((a, b) => a.qCharPos - b.qCharPos);
  };
}

/** From code units. The ranges are in order. */
function inCharacters(text: string, ranges: readonly CharRange[]): CharRange[] {
  let at = 0;
  let characters = 0;
  const upTo = (end: number): number => {
    for (; at < end; characters++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
    return characters;
  };
  return ranges.map(({ qCharPos, qCharCount }) => {
    const start = upTo(qCharPos);
    return { qCharPos: start, qCharCount: upTo(qCharPos + qCharCount) - start };
  });
}
