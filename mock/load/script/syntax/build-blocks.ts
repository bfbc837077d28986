import type { Clause } from './split-clauses.ts';

export interface Branch {
  readonly head: Clause;
  readonly body: Block[];
}

/** A statement, or a control structure with its body, its further branches and its last line. */
export interface Block extends Branch {
  readonly branches: Branch[];
  end?: Clause;
}

const CLOSERS = new Map([
  ['if', 'END IF'],
  ['switch', 'END SWITCH'],
  ['for', 'NEXT'],
  ['do', 'LOOP'],
  ['sub', 'END SUB'],
]);
const ENDS = new Map(
  [...CLOSERS].map(([opener, closer]) => [closer.toLowerCase().replace(' ', ''), opener]),
);
const BRANCHES = new Map([
  ['elseif', 'if'],
  ['else', 'if'],
  ['case', 'switch'],
  ['default', 'switch'],
]);

/**
 * Nests clauses, and marks those that do not fit. They fail only when they are reached, because
 * people keep unfinished text after EXIT SCRIPT.
 */
export function buildBlocks(clauses: readonly Clause[]): Block[] {
  const top: Block[] = [];
  const open: Block[] = [];
  /** By keyword, the positions in `open`. */
  const openers = new Map([...CLOSERS.keys()].map((keyword) => [keyword, [] as number[]]));
  const abandon = (from: number): void => {
    for (const { head } of open.splice(from)) {
      openers.get(head.keyword)!.pop();
      head.mismatch = `${head.keyword.toUpperCase()} has no ${CLOSERS.get(head.keyword)}`;
    }
  };
  for (const clause of clauses) {
    const opener = ENDS.get(clause.keyword) ?? BRANCHES.get(clause.keyword);
    const owner = opener ? openers.get(opener)!.at(-1) : undefined;
    if (opener && owner !== undefined) {
      abandon(owner + 1);
      if (ENDS.has(clause.keyword)) {
        open.pop()!.end = clause;
        openers.get(opener)!.pop();
      } else open[owner]!.branches.push({ head: clause, body: [] });
      continue;
    }
    if (opener) clause.mismatch = `${clause.keyword.toUpperCase()} has no ${opener.toUpperCase()}`;
    const block: Block = { head: clause, body: [], branches: [] };
    const parent = open.at(-1);
    (parent ? (parent.branches.at(-1) ?? parent).body : top).push(block);
    openers.get(clause.keyword)?.push(open.push(block) - 1);
  }
  abandon(0);
  return top;
}
