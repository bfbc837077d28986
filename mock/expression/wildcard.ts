import { ExpressionError } from './expression-error.ts';
import type { Spend } from './work.ts';

const STAR = '*'.charCodeAt(0);
const ANY = '?'.charCodeAt(0);
/** About a second's worth. Ordinary patterns repeat few of their comparisons. */
const MAX_REPEATED = 2e8;

/**
 * Tests whether a whole text matches a pattern with `*` and `?`, ignoring case. It backs up to the
 * last star only, and what it then compares again is bounded over all the texts that it is given.
 */
export function wildcardTest(pattern: string, spend?: Spend): (text: string) => boolean {
  const wanted = pattern.toLowerCase();
  let repeated = 0;
  return (given) => {
    const text = given.toLowerCase();
    const before = repeated;
    let at = 0;
    let next = 0;
    let star = -1;
    let resumeAt = 0;
    while (at < text.length) {
      const code = next < wanted.length ? wanted.charCodeAt(next) : -1;
      if (code === STAR) {
        star = next++;
        resumeAt = at;
      } else if (code === ANY || code === text.charCodeAt(at)) {
        at += code === ANY && text.codePointAt(at)! > 0xffff ? 2 : 1;
        next++;
      } else if (star < 0) break;
      else {
        if ((repeated += at - resumeAt) > MAX_REPEATED) throw tooManySteps();
        next = star + 1;
        at = ++resumeAt;
      }
    }
    while (wanted[next] === '*') next++;
    spend?.(text.length + next + repeated - before);
    return at === text.length && next === wanted.length;
  };
}

export function matchesWildcard(text: string, pattern: string, spend?: Spend): boolean {
  spend?.(pattern.length);
  return wildcardTest(pattern, spend)(text);
}

const tooManySteps = (): ExpressionError =>
  new ExpressionError('limit', `A wildcard pattern goes past ${MAX_REPEATED} comparisons`);
