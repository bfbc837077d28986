import { eitherOnly, intersection, type Mask, union } from '../../model/mask.ts';
import { ExpressionError } from '../expression-error.ts';

const MAX_DEPTH = 32;
/** Each level reads its text again. */
const MAX_LENGTH = 1_000_000;
/** Loosest first. */
const OPERATORS = [
  ['|', union],
  ['^', eitherOnly],
  ['&', intersection],
] as const;

/** Searches such as `(a*|"b c")` and `(>5&<9)`; `simple` does the parts. */
export function compoundSearch(search: string, simple: (part: string) => Mask, depth = 0): Mask {
  if (depth > MAX_DEPTH) {
    throw new ExpressionError('limit', `The search is nested deeper than ${MAX_DEPTH} levels`);
  }
  if (search.length > MAX_LENGTH)
    throw new ExpressionError('limit', `A compound search goes past ${MAX_LENGTH} characters`);
  const text = search.trim();
  for (const [operator, combine] of OPERATORS) {
    const parts = splitOutside(text, operator);
    if (parts.length === 1) continue;
    const [first, ...others] = parts;
    const find = (part: string): Mask => compoundSearch(part, simple, depth + 1);
    return others.reduce((found, part) => combine(found, find(part)), find(first!));
  }
  if (isCompound(text)) return compoundSearch(text.slice(1, -1), simple, depth + 1);
  return simple(text.replace(/^"(.*)"$/s, '$1'));
}

export const isCompound = (search: string): boolean =>
  search.startsWith('(') && search.endsWith(')');

/** Splits at an operator that has something before it and is outside quotes and parentheses. */
function splitOutside(text: string, operator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (char === '(') depth++;
    else if (char === ')') depth--;
    else if (char === operator && depth === 0 && at > start) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}
