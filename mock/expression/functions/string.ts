import { toText } from '../coerce.ts';
import { splitText } from '../find-text.ts';
import { checkTextLength } from '../text-limit.ts';
import { family } from './function-table.ts';
import { integer, taking, text } from './typed-arguments.ts';

const MAX_CODE_POINT = 0x10ffff;

/** Only spaces go: tabs and line ends stay. */
function trimStart(source: string): string {
  let start = 0;
  while (source[start] === ' ') start++;
  return source.slice(start);
}

function trimEnd(source: string): string {
  let end = source.length;
  while (source[end - 1] === ' ') end--;
  return source.slice(0, end);
}

function filterCharacters(source: string, characters: string, keep: boolean): string {
  const listed = new Set(characters);
  let kept = '';
  // A piece at a time, because an array of millions of characters would fill the heap.
  for (const [piece] of source.matchAll(/[^]{1,4096}/gu))
    kept += [...piece].filter((character) => listed.has(character) === keep).join('');
  return kept;
}

function replace(source: string, from: string, to: string): string {
  const parts = splitText(source, from);
  checkTextLength(source.length + (parts.length - 1) * (to.length - from.length), 'Replace');
  return parts.join(to);
}

export const stringFunctions = family('STR', {
  'Len(text)': ([value = null], { locale }) => toText(value, locale)?.length ?? 0,
  'Chr(code)': taking([integer], (code) => {
    if (code < 0 || code > MAX_CODE_POINT) return null;
    return code === 0 ? '' : String.fromCodePoint(code);
  }),
  'Ord(text)': taking([text], (source) => source.codePointAt(0) ?? 0),
  'Left(text, count)': taking([text, integer], (source, count) => source.substring(0, count)),
  'Right(text, count)': taking([text, integer], (source, count) =>
    source.substring(source.length - Math.max(count, 0)),
  ),
  'Mid(text, start, count?)': taking([text, integer, integer], (source, start, count = Infinity) =>
    source.substring(start - 1).substring(0, count),
  ),
  'Lower(text)': taking([text], (source) => source.toLowerCase()),
  'Upper(text)': taking([text], (source) => source.toUpperCase()),
  'Capitalize(text)': taking([text], (source) =>
    source.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}])\p{L}/gu, (first) => first.toUpperCase()),
  ),
  'LTrim(text)': taking([text], trimStart),
  'RTrim(text)': taking([text], trimEnd),
  'Trim(text)': taking([text], (source) => trimStart(trimEnd(source))),
  'KeepChar(text, keep_chars)': taking([text, text], (source, characters) =>
    filterCharacters(source, characters, true),
  ),
  'PurgeChar(text, remove_chars)': taking([text, text], (source, characters) =>
    filterCharacters(source, characters, false),
  ),
  'Replace(text, from, to)': taking([text, text, text], replace),
  'Repeat(text, count?)': taking([text, integer], (source, count = 1) => {
    checkTextLength(source.length * count, 'Repeat');
    return source && source.repeat(Math.max(count, 0));
  }),
});
