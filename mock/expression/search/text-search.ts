import { ExpressionError } from '../expression-error.ts';
import { findText, forEachOccurrence } from '../find-text.ts';
import { wildcardTest } from '../wildcard.ts';
import type { Spend } from '../work.ts';

/** Part of a text to highlight, as in the API's `qHighlightRanges`. */
export interface CharRange {
  readonly qCharPos: number;
  readonly qCharCount: number;
}

interface Term {
  readonly text: string;
  /** `+` if a text must have it, `-` if it must not. */
  readonly sign: string;
}

/** A search is read again for each value that is highlighted. */
const MAX_SEARCH_LENGTH = 5000;
/** Highlights in one value. Each takes far more room in a reply than its text. */
const MAX_RANGES = 100;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
// A minus before a digit belongs to the number.
const TERM = /(\+|-(?![\d.])|)(?:"([^"]*)"?|(\S+))/g;

export const hasWildcards = (search: string): boolean => /[*?]|^\^/.test(search);

/** Lower case of the same length, so that positions carry over. */
function fold(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length ? lower : text.replaceAll('İ', 'i').toLowerCase();
}

const termsOf = (search: string): Term[] =>
  Array.from(fold(search).matchAll(TERM), ([, sign, phrase, word]) => ({
    text: phrase ?? word!,
    sign: sign!,
  })).filter(({ text }) => text !== '');

const startsWord = (text: string, at: number): boolean =>
  at === 0 || !WORD_CHARACTER.test(text[at - 1]!) || !WORD_CHARACTER.test(text[at]!);

function checkLength({ length }: string): void {
  if (length <= MAX_SEARCH_LENGTH) return;
  throw new ExpressionError(
    'limit',
    `A search for words or with wildcards goes past ${MAX_SEARCH_LENGTH} characters`,
  );
}

/** Some term begins a word of the text, as does every `+term` and no `-term`. Quotes make a phrase one term. */
export function wordMatcher(search: string, spend?: Spend): (text: string) => boolean {
  checkLength(search);
  const all = termsOf(search);
  const signed = (sign: string): Term[] => all.filter((term) => term.sign === sign);
  const [terms, required, unwanted] = [signed(''), signed('+'), signed('-')];
  return (text) => {
    const folded = fold(text);
    const occurs = (term: Term): boolean => {
      spend?.(1 + folded.length);
      return findText(folded, term.text, (at) => startsWord(folded, at)) >= 0;
    };
    if (unwanted.some(occurs)) return false;
    return required.length > 0 ? required.every(occurs) : terms.length === 0 || terms.some(occurs);
  };
}

/** A leading `^` lets the pattern begin at any word. */
export function wildcardMatcher(search: string, spend?: Spend): (text: string) => boolean {
  checkLength(search);
  if (!search.startsWith('^')) return wildcardTest(search, spend);
  const test = wildcardTest(`* ${search.slice(1)}*`, spend);
  return (text) => test(` ${text}`);
}

/** What a list box highlights in a text that the search found; nothing for other than text searches. */
export function highlightRanges(text: string, search: string): CharRange[] {
  if (/^\s*[=<>(~]/.test(search)) return [];
  const folded = fold(text);
  const marked = new Uint8Array(text.length);
  if (hasWildcards(search)) {
    let from = 0;
    for (const piece of fold(search).replace(/^\^/, '').split(/[*?]/)) {
      const skipped = piece === '' ? -1 : findText(folded.slice(from), piece);
      if (skipped >= 0) marked.fill(1, from + skipped, (from += skipped + piece.length));
    }
  } else {
    for (const term of new Set(termsOf(search).map((each) => each.text))) {
      let end = 0;
      forEachOccurrence(folded, term, (at) => {
        if (startsWord(folded, at)) marked.fill(1, Math.max(at, end), (end = at + term.length));
      });
    }
  }
  const ranges: CharRange[] = [];
  for (let at = marked.indexOf(1); at >= 0 && ranges.length < MAX_RANGES;) {
    const next = marked.indexOf(0, at);
    const end = next < 0 ? marked.length : next;
    ranges.push({ qCharPos: at, qCharCount: end - at });
    at = marked.indexOf(1, end);
  }
  return ranges;
}
