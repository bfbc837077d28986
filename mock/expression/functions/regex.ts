import { dual, FALSE, TRUE, type Value } from '../../model/value.ts';
import type { Span } from '../expression-error.ts';
import { checkTextLength } from '../text-limit.ts';
import type { Spend } from '../work.ts';
import { eagerCall } from './eager-call.ts';
import { type EagerFunction, family, type LazyFunction } from './function-table.ts';
import { compilePattern, type Pattern } from './regex-pattern.ts';
import { nth } from './string-search.ts';
import { integer, type Reader, taking, text } from './typed-arguments.ts';

const MAX_KEPT_PATTERNS = 64;

function extract(source: string, pattern: Pattern, group: number, position = 1): Value {
  const span = nth(pattern.spans(source, group), position);
  return span ? source.slice(span.start, span.end) : null;
}

const index = (source: string, pattern: Pattern, group: number, position = 1): number =>
  (nth(pattern.spans(source, group), position)?.start ?? -1) + 1;

/** The texts before, between and after the spans. */
function around(source: string, found: readonly (Span | undefined)[]): string[] {
  const cuts = found.filter((span) => span !== undefined);
  return [...cuts, undefined].map((cut, at) => source.slice(cuts[at - 1]?.end, cut?.start));
}

function replace(source: string, pattern: Pattern, to: string, group: number, position = 0): Value {
  const found = pattern.spans(source, group);
  const kept = around(source, position === 0 ? found : [nth(found, position)]);
  checkTextLength(source.length + (kept.length - 1) * to.length, 'ReplaceRegEx');
  return kept.join(to);
}

/** Each function's body, given a reader of patterns. An invalid pattern gives null. */
const BODIES: Record<string, (regex: Reader<Pattern>, spend?: Spend) => EagerFunction> = {
  'CountRegEx(text, regex)': (regex) =>
    taking([text, regex], (source, pattern) => pattern.spans(source, 0).length),
  'ExtractRegEx(text, regex, field_no?)': (regex) =>
    taking([text, regex, integer], (source, pattern, n) => extract(source, pattern, 0, n)),
  'ExtractRegExGroup(text, regex, group, field_no?)': (regex) =>
    taking([text, regex, integer, integer], extract),
  'IndexRegEx(text, regex, count?)': (regex) =>
    taking([text, regex, integer], (source, pattern, n) => index(source, pattern, 0, n)),
  'IndexRegExGroup(text, regex, group, count?)': (regex) =>
    taking([text, regex, integer, integer], index),
  'MatchRegEx(text, regex, ...more)':
    (regex) =>
    ([value = null, ...candidates], { locale }) => {
      const source = text(value, locale);
      if (source === null) return null;
      return candidates.findIndex((candidate) => regex(candidate, locale)?.matches(source)) + 1;
    },
  'ReplaceRegEx(text, regex, to_str, occurrence?)': (regex) =>
    taking([text, regex, text, integer], (source, pattern, to, n) =>
      replace(source, pattern, to, 0, n),
    ),
  'ReplaceRegExGroup(text, regex, to_str, group, occurrence?)': (regex) =>
    taking([text, regex, text, integer, integer], replace),
  'SubFieldRegEx(text, regex_delimiter, field_no?)': (regex) =>
    taking(
      [text, regex, integer],
      (source, pattern, n = 1) => nth(around(source, pattern.spans(source, 0)), n) ?? null,
    ),
  'IsRegEx(expr, debug?)': (_, spend) =>
    taking([text, text], (source, debug) => {
      const pattern = compilePattern(source, false, spend);
      if (typeof pattern !== 'string') return TRUE;
      return debug === undefined ? FALSE : dual(pattern, FALSE);
    }),
};

/** Each call keeps its compiled patterns from row to row. */
function patternReader(ignoreCase: boolean, spend?: Spend): Reader<Pattern> {
  const kept = new Map<string, Pattern | string>();
  return (value, locale) => {
    const source = text(value, locale);
    if (source === null) return null;
    if (kept.size > MAX_KEPT_PATTERNS) kept.clear();
    const pattern = kept.get(source) ?? compilePattern(source, ignoreCase, spend);
    kept.set(source, pattern);
    return typeof pattern === 'string' ? null : pattern;
  };
}

/** A name that ends in I ignores case. */
export const regexFunctions = Object.entries(BODIES).flatMap(([signature, makeBody]) => {
  const variant = (ignoreCase: boolean): LazyFunction => ({
    compile(args, environment) {
      const body = makeBody(patternReader(ignoreCase, environment.spend), environment.spend);
      return eagerCall(signature.split('(')[0]!, body, args, environment);
    },
  });
  return family('STR', {
    [signature]: variant(false),
    [signature.replace('(', 'I(')]: variant(true),
  });
});
