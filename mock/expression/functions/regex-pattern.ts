import { loadRe2 } from '#on-demand';
import type { RE2JS } from 're2js';
import { ExpressionError, type Span } from '../expression-error.ts';
import { type Spend, WORK_PER_CHECK } from '../work.ts';

const MAX_PATTERN_LENGTH = 5000;
const MAX_PROGRAM_SIZE = 20_000;
const MAX_STEPS = 5e7;
const MAX_MATCHES = 1e6;

/** A compiled regular expression. One match takes at most text length times program size. */
export interface Pattern {
  /** Whether the whole text matches. */
  matches(source: string): boolean;
  /**
   * One group of each match; undefined where it took no part. Group 0 is the whole match, and a
   * negative one counts from the last.
   */
  spans(source: string, group: number): (Span | undefined)[];
}

const PERL_ONLY = /^(?:\(\?(?:<?[=!]|[>#|Rx\d])|\\[1-9ceghkGHKNRVXZ]|[*+?]\+|\{.*(?:\}\+|\d{4}))/;

/** A pattern, or what is wrong with its text. */
export function compilePattern(
  source: string,
  ignoreCase: boolean,
  spend?: Spend,
): Pattern | string {
  checkBound(source.length, MAX_PATTERN_LENGTH, 'characters');
  spend?.(WORK_PER_CHECK);
  const re2 = loadRe2();
  try {
    return bounded(re2.RE2JS.compile(source, ignoreCase ? re2.RE2JS.CASE_INSENSITIVE : 0), spend);
  } catch (error) {
    if (!(error instanceof re2.RE2JSSyntaxException)) throw error;
    const part = error.getPattern() ?? '';
    if (!PERL_ONLY.test(part)) return error.message;
    const message = `Regular expressions have RE2's syntax in this engine, which lacks ${part}`;
    throw new ExpressionError('unsupported', message);
  }
}

function bounded(regex: RE2JS, spend?: Spend): Pattern {
  const size = regex.programSize();
  const groups = regex.groupCount() + 1;
  checkBound(size, MAX_PROGRAM_SIZE, 'instructions');
  const scan = (length: number, stepsEach: number): void => {
    checkBound(length * stepsEach, MAX_STEPS, 'steps on one text');
    spend?.(length * stepsEach);
  };
  return {
    matches(source) {
      scan(source.length, size);
      return regex.matches(source);
    },
    spans(source, group) {
      const index = group < 0 ? groups + group : group;
      if (index < 0 || index >= groups) return [];
      const matcher = regex.matcher(source);
      const spans: (Span | undefined)[] = [];
      // To find a group, the matcher copies the positions of all groups as it goes.
      const stepsEach = index === 0 ? size : size * Math.ceil(groups / 16);
      // Each search may read to the end of the text before it settles for a short match.
      for (let from = 0; ; from = matcher.end()) {
        scan(source.length - from, stepsEach);
        if (!matcher.find()) return spans;
        const start = matcher.start(index);
        spans.push(start < 0 ? undefined : { start, end: matcher.end(index) });
        checkBound(spans.length, MAX_MATCHES, 'matches');
      }
    },
  };
}

function checkBound(amount: number, bound: number, unit: string): void {
  if (amount > bound)
    throw new ExpressionError('limit', `A regular expression goes past ${bound} ${unit}`);
}
