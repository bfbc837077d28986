import { equalJson } from '../../spec/json.ts';
import type { CaseResult, Report } from '../../suites/results.ts';
import { isFailure, isFinding } from '../standing.ts';
import { factsOf } from '../wording.ts';

export const CHANGE_KINDS = ['newFailures', 'fixed', 'changed', 'added', 'removed'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** The members of a result that say the same in two runs on one engine. */
const COMPARED = [
  'verdict',
  'message',
  'differences',
  'counterexample',
  'warnings',
  'evidence',
  'rule',
] as const;
export type ComparedMember = (typeof COMPARED)[number];

/** A side that the run lacks is left out. */
export interface CaseChange {
  readonly id: string;
  readonly before?: CaseResult;
  readonly after?: CaseResult;
  /** What differs, where there are both sides. */
  readonly members: readonly ComparedMember[];
}

export interface RunChange {
  readonly name: string;
  readonly before?: string;
  readonly after?: string;
}

export interface ReportDiff extends Readonly<Record<ChangeKind, readonly CaseChange[]>> {
  readonly qixReportDiff: 1;
  /** There is a new failure, or the second run was cut short and the first was not. */
  readonly worse: boolean;
  /** The target, its versions, the seed and the like. */
  readonly run: readonly RunChange[];
  readonly unchanged: number;
}

/** Each run names its sessions, and an engine its objects, afresh. */
const RANDOM_ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{8}-[\da-f-]*(?=…)/gi;

/** What changed from one run to another. Each case is under one kind of change at most. */
export function diffReports(first: Report, second: Report): ReportDiff {
  const [earlier, later] = [resultsById(first), resultsById(second)];
  const changes: Record<ChangeKind, CaseChange[]> = {
    newFailures: [],
    fixed: [],
    changed: [],
    added: [],
    removed: [],
  };
  let unchanged = 0;
  for (const id of new Set([...later.keys(), ...earlier.keys()])) {
    const [before, after] = [earlier.get(id), later.get(id)];
    const members = before && after ? COMPARED.filter((name) => differs(before, after, name)) : [];
    const change = { id, before, after, members };
    const kind = kindOf(change);
    if (kind) changes[kind].push(change);
    else unchanged++;
  }
  const worse = changes.newFailures.length > 0 || Boolean(second.stopped && !first.stopped);
  return { qixReportDiff: 1, worse, run: runChanges(first, second), unchanged, ...changes };
}

const resultsById = ({ results }: Report): Map<string, CaseResult> =>
  new Map(results.map(({ frames: _frames, ...result }) => [result.id, result]));

function kindOf({ before, after, members }: CaseChange): ChangeKind | undefined {
  if (!after) return 'removed';
  if (isFailure(after) && before?.verdict !== 'fail' && before?.verdict !== after.verdict) {
    return 'newFailures';
  }
  if (!before) return 'added';
  if (isFinding(before) && after.verdict === 'pass') return 'fixed';
  return members.length > 0 ? 'changed' : undefined;
}

function differs(before: CaseResult, after: CaseResult, name: ComparedMember): boolean {
  const steady = (result: CaseResult): unknown => {
    const value = name === 'counterexample' ? result[name]?.value : result[name];
    // A match may begin inside an escape, which an `f` keeps valid.
    return JSON.parse(JSON.stringify(value ?? null).replace(RANDOM_ID, 'ffffffff'));
  };
  return !equalJson(steady(before), steady(after));
}

function runChanges(first: Report, second: Report): RunChange[] {
  const facts = (report: Report): Map<string, string | undefined> =>
    new Map<string, string | undefined>(factsOf(report)).set('Stopped', report.stopped);
  const [before, after] = [facts(first), facts(second)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name: name.toLowerCase(), before: before.get(name), after: after.get(name) }))
    .filter((change) => change.before !== change.after);
}
