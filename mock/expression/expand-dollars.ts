import { numberPart, type Value } from '../model/value.ts';
import { toText } from './coerce.ts';
import { ExpressionError } from './expression-error.ts';
import { interpret } from './formats/interpret.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';
import { checkTextLength, checkTotalLength } from './text-limit.ts';

export interface Expansions {
  readonly locale: Locale;
  /** A variable's text, or undefined if there is no such variable. */
  variable(name: string): string | undefined;
  /** The value of the expression in `$(=...)`. */
  evaluate(expression: string): Value;
  /** Gets the first say on what stands between the parentheses; scripts use it for includes. */
  special?(inner: string): string | undefined;
  readonly maxDepth?: number;
}

const DEFAULT_MAX_DEPTH = 100;
const MAX_EXPANSIONS = 200_000;

function exceed(bound: string): never {
  throw new ExpressionError('limit', `Dollar expansion goes past ${bound}`);
}

/** The work of one expansion. The result's length misses texts that become names, or nothing. */
class Tally {
  #replacements = 0;
  #characters = 0;

  replacement(): void {
    if (++this.#replacements > MAX_EXPANSIONS) exceed(`${MAX_EXPANSIONS} replacements`);
  }

  read(text: string): string {
    checkTotalLength((this.#characters += text.length), 'The texts that dollar expansion reads');
    return text;
  }
}

/** Replaces every `$(...)`, innermost first, and then whatever the replacements bring in. */
export function expandDollars(source: string, expansions: Expansions): string {
  const maxDepth = expansions.maxDepth ?? DEFAULT_MAX_DEPTH;
  const tally = new Tally();

  function expand(text: string, depth: number): string {
    let result = '';
    let done = 0;
    for (let start = text.indexOf('$('); start >= 0; start = text.indexOf('$(', done)) {
      const end = closingParenthesis(text, start + 2);
      if (end < 0) break;
      if (depth >= maxDepth)
        exceed(`${maxDepth} levels (limits.expansionDepth); does a variable refer to itself?`);
      tally.replacement();
      const inner = expand(tally.read(text.slice(start + 2, end)), depth + 1);
      const replaced = tally.read(replacement(inner, expansions, tally));
      result += text.slice(done, start) + expand(replaced, depth + 1);
      checkTextLength(result.length, 'Dollar expansion');
      done = end + 1;
    }
    return result + text.slice(done);
  }
  return expand(source, 0);
}

function replacement(inner: string, expansions: Expansions, tally: Tally): string {
  const { locale } = expansions;
  const special = expansions.special?.(inner);
  if (special !== undefined) return special;
  const text = inner.trim();
  if (text.startsWith('=')) return toText(expansions.evaluate(text), locale) ?? '-';
  if (text.startsWith('#')) return decimalPointText(text.slice(1), expansions);
  const whole = expansions.variable(text);
  const open = text.indexOf('(');
  if (whole !== undefined || open < 0 || !text.endsWith(')')) return whole ?? '';
  const args = splitArguments(text.slice(open + 1, -1));
  const template = tally.read(expansions.variable(text.slice(0, open).trim()) ?? '');
  let length = template.length;
  return template.replace(/\$(\d+)/g, (marker, index: string) => {
    tally.replacement();
    const filled = Number(index) === 0 ? String(args.length) : (args[Number(index) - 1] ?? marker);
    checkTextLength((length += filled.length), 'Dollar expansion');
    return filled;
  });
}

/** `$(#name)` is always a number with a decimal point, and 0 where the variable holds none. */
function decimalPointText(name: string, expansions: Expansions): string {
  const text = expansions.variable(name) ?? '';
  const num = numberPart(interpret(text, expansions.locale));
  return Number.isNaN(num) ? '0' : toText(num, DEFAULT_LOCALE);
}

/** Calls `visit` for each character outside quotes and inner parentheses until it returns true. */
function findAtTopLevel(text: string, from: number, visit: (at: number) => boolean): number {
  let depth = 0;
  let unclosed = '';
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    const closer = char === '[' ? ']' : char === "'" || char === '"' ? char : undefined;
    if (closer) {
      const end = unclosed.includes(closer) ? -1 : text.indexOf(closer, at + 1);
      if (end >= 0) at = end;
      else if (!unclosed.includes(closer)) unclosed += closer;
    } else if (depth === 0 && visit(at)) return at;
    else if (char === '(') depth++;
    else if (char === ')') depth--;
  }
  return -1;
}

export const closingParenthesis = (text: string, from: number): number =>
  findAtTopLevel(text, from, (at) => text[at] === ')');

function splitArguments(list: string): string[] {
  const args: string[] = [];
  let start = 0;
  findAtTopLevel(list, 0, (at) => {
    if (list[at] === ',') {
      args.push(list.slice(start, at).trim());
      start = at + 1;
    }
    return false;
  });
  return list.trim() ? [...args, list.slice(start).trim()] : [];
}
