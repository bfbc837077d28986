import { distance } from 'fastest-levenshtein';
import { ExpressionError } from '../expression-error.ts';
import { findText, forEachOccurrence, splitText } from '../find-text.ts';
import { type EagerFunction, family } from './function-table.ts';
import { integer, taking, text } from './typed-arguments.ts';

const MAX_COMPARISONS = 1e9;

/** Counts from 1, and from the end where `position` is negative. */
export const nth = <Item>(items: readonly Item[], position: number): Item | undefined =>
  position === 0 ? undefined : items.at(position > 0 ? position - 1 : position);

/** Positions from 1. Inferred: occurrences may overlap. */
function positions(source: string, wanted: string): number[] {
  const found: number[] = [];
  if (wanted !== '') forEachOccurrence(source, wanted, (at) => found.push(at + 1));
  return found;
}

function findOneOf(source: string, characters: string, count = 1): number {
  const wanted = new Set(characters);
  const found: number[] = [];
  let position = 1;
  for (const character of source) {
    if (wanted.has(character)) found.push(position);
    position += character.length;
  }
  return nth(found, count) ?? 0;
}

/** Inferred: an empty delimiter stands for the start or the end of the text. */
function textBetween(source: string, before: string, after: string, count = 1): string | null {
  const opening = nth(before === '' ? [1] : positions(source, before), count);
  if (opening === undefined) return null;
  const rest = source.slice(opening - 1 + before.length);
  const end = after === '' ? rest.length : findText(rest, after);
  return end < 0 ? null : rest.slice(0, end);
}

const levenshtein: EagerFunction = (args, { locale, spend }) => {
  const [first, second] = args.map((arg) => text(arg, locale));
  if (first == null || second == null) return null;
  const comparisons = first.length * second.length;
  if (comparisons > MAX_COMPARISONS)
    throw new ExpressionError('limit', `LevenshteinDist goes past ${MAX_COMPARISONS} comparisons`);
  spend?.(comparisons);
  return distance(first, second);
};

export const stringSearchFunctions = family('STR', {
  'Index(text, substring, count?)': taking(
    [text, text, integer],
    (source, wanted, count = 1) => nth(positions(source, wanted), count) ?? 0,
  ),
  'FindOneOf(text, char_set, count?)': taking([text, text, integer], findOneOf),
  'SubStringCount(text, substring)': taking(
    [text, text],
    (source, wanted) => splitText(source, wanted).length - 1,
  ),
  // A LOAD makes a row of each part when `field_no` is left out; inferred: elsewhere it is 1.
  'SubField(text, delimiter, field_no?)': taking(
    [text, text, integer],
    (source, delimiter, position = 1) => nth(splitText(source, delimiter), position) ?? null,
  ),
  'TextBetween(text, delimiter1, delimiter2, n?)': taking([text, text, text, integer], textBetween),
  'LevenshteinDist(text1, text2)': levenshtein,
});
