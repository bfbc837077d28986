import type { CaseResult, Report, Verdict } from '../suites/results.ts';

/** A verdict, or `known` where a baseline accepts it. */
export type Standing = Verdict | 'known';

/** In the order in which they are counted. */
export const STANDING_WORDS: Readonly<Record<Standing, string>> = {
  pass: 'passed',
  fail: 'failed',
  differs: 'differed',
  known: 'known',
  skip: 'skipped',
  error: 'could not be judged',
};
const STANDINGS = Object.keys(STANDING_WORDS) as readonly Standing[];
const BY_URGENCY: readonly Standing[] = ['fail', 'error', 'differs', 'known'];

export const standingOf = ({ known, verdict }: CaseResult): Standing => (known ? 'known' : verdict);

export const countOf = (results: readonly CaseResult[], standing: Standing): number =>
  results.filter((result) => standingOf(result) === standing).length;

export const standingsIn = (results: readonly CaseResult[]): Standing[] =>
  STANDINGS.filter((standing) => countOf(results, standing) > 0);

export const isFinding = ({ verdict }: CaseResult): boolean =>
  verdict !== 'pass' && verdict !== 'skip';

/** The verdicts that keep a run from succeeding. */
export const isFailure = ({ verdict }: CaseResult): boolean =>
  verdict === 'fail' || verdict === 'error';

/** What neither passed nor was skipped, the most urgent first. */
export const findingsOf = (results: readonly CaseResult[]): CaseResult[] =>
  BY_URGENCY.flatMap((standing) => results.filter((result) => standingOf(result) === standing));

export type Conclusion = 'held' | 'didNotHold' | 'couldNotRun';

/** What the exit code says of a run. */
export function conclusionOf({ results, stopped, stale = [] }: Report): Conclusion {
  if (countOf(results, 'fail') > 0 || stale.length > 0) return 'didNotHold';
  return countOf(results, 'error') > 0 || stopped ? 'couldNotRun' : 'held';
}
