import type { FunctionTable } from './functions/function-table.ts';
import type { Locale } from './locale.ts';
import type { Spend } from './work.ts';

/** What the system functions report. */
export interface DocumentFacts {
  readonly id: string;
  readonly title: string;
  readonly user: string;
  readonly engineVersion: string;
  /** Milliseconds since 1970, UTC; absent before the first reload. */
  readonly reloadedAt?: number;
}

/** Everything outside the data that an expression can depend on, in scripts and charts alike. */
export interface Environment {
  /** Read it at each use: a script changes it as it runs. */
  readonly locale: Locale;
  readonly functions: FunctionTable;
  readonly document: DocumentFacts;
  /** Milliseconds since 1970. The engine's time zone is UTC. */
  now(): number;
  /** From 0 up to 1, seeded. */
  random(): number;
  /** Tells the test's author of something that a real engine would pass over in silence. */
  warn(message: string): void;
  /** For work that can take long within one row or cell: a sort, a search, a long text. */
  readonly spend?: Spend;
}
