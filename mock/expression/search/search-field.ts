import type { Field } from '../../model/field.ts';
import { fullMask, type Mask, union } from '../../model/mask.ts';
import { toText } from '../coerce.ts';
import type { Environment } from '../environment.ts';
import { checkTextLength } from '../text-limit.ts';
import { compoundSearch, isCompound } from './compound-search.ts';
import { fuzzySearch } from './fuzzy-search.ts';
import { matchLiterals } from './match-literals.ts';
import { readSearchedNumber } from './read-searched-number.ts';
import { hasWildcards, wildcardMatcher, wordMatcher } from './text-search.ts';

/** What plain text has to match: the beginning of `words`, or the `whole` value. */
export type SearchMode = 'words' | 'whole';

export interface SearchOptions {
  readonly mode: SearchMode;
  readonly environment: Environment;
  /** The values for which an expression is true. */
  satisfying(expression: string): Mask;
}

const BOUND = /([<>])(=?)([^<>]*)/g;

/**
 * The values that a search finds, ignoring case: plain text, `a*`, `>=1<5`, `(a|b)`, `~fuzzy` or
 * `=expression`. Callers with a chart context use `searchDimension`.
 */
export function searchField(field: Field, search: string, options: SearchOptions): Mask {
  checkTextLength(search.length, 'The search');
  const text = search.trim();
  if (!isCompound(text)) return simpleSearch(field, search, options);
  const found = compoundSearch(text, (part) =>
    simpleSearch(field, part, { ...options, mode: 'whole' }),
  );
  // A value may itself be written in parentheses.
  return union(found, matchLiterals(field, [text], options.environment, true));
}

function simpleSearch(field: Field, search: string, options: SearchOptions): Mask {
  const { environment } = options;
  const { spend } = environment;
  spend?.(field.size + search.length);
  const text = search.trim();
  const texts = (): string[] =>
    field.symbols.values.map((value) => toText(value, environment.locale));
  const passing = (test: (text: string) => boolean): Mask =>
    Uint8Array.from(texts(), (value) => Number(test(value)));
  if (text === '*') return fullMask(field.size);
  if (text.startsWith('=')) return options.satisfying(text);
  if (text.startsWith('~')) return fuzzySearch(texts(), text.slice(1), spend);
  const inRange = /^[<>]/.test(text) ? rangeSearch(field, text, environment) : undefined;
  if (inRange) return inRange;
  if (hasWildcards(text)) return passing(wildcardMatcher(search, spend));
  if (options.mode === 'words') return passing(wordMatcher(text, spend));
  return matchLiterals(field, [search], environment, true);
}

/** Undefined if a bound is no number, since a value may begin with `<` too. */
function rangeSearch(field: Field, search: string, environment: Environment): Mask | undefined {
  const { numbers } = field;
  const mask = fullMask(field.size);
  for (const [, sign, orEqual, text] of search.matchAll(BOUND)) {
    const bound = readSearchedNumber(text!.trim().replace(/^'(.*)'$/, '$1'), field, environment);
    if (Number.isNaN(bound)) return undefined;
    environment.spend?.(numbers.length);
    numbers.forEach((num, element) => {
      const beyond = sign === '<' ? num < bound : num > bound;
      if (!beyond && !(orEqual && num === bound)) mask[element] = 0;
    });
  }
  return mask;
}
