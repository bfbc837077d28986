export interface ReloadLimits {
  /** Rows in one table, and records that one LOAD looks at. */
  readonly rows: number;
  /** Cells in all tables together. */
  readonly cells: number;
  /** Distinct values in all fields and mapping tables together, which take most of the heap. */
  readonly values: number;
  /** Tables at one time. */
  readonly tables: number;
  /** Fields at one time, and columns of one source. */
  readonly fields: number;
  /** Variables at one time. */
  readonly variables: number;
  /** Bytes of the files that STORE has left in the engine's memory. */
  readonly storedBytes: number;
  /** By the engine's clock or a real one, whichever is ahead. */
  readonly milliseconds: number;
  /** Turns of all loops, calls and includes together. */
  readonly iterations: number;
  /** Calls, includes and blocks inside each other, and loads on top of each other. */
  readonly depth: number;
}

const DEFAULTS: ReloadLimits = {
  rows: 10_000_000,
  cells: 100_000_000,
  values: 10_000_000,
  tables: 1000,
  fields: 10_000,
  variables: 50_000,
  storedBytes: 256 * 2 ** 20,
  milliseconds: 60_000,
  iterations: 250_000,
  depth: 200,
};

const COUNTS: Record<keyof ReloadLimits, string> = {
  rows: 'the rows of one table or LOAD',
  cells: 'the cells of all tables',
  values: 'distinct values and long texts',
  tables: 'tables',
  fields: 'fields',
  variables: 'variables',
  storedBytes: 'the files that STORE keeps in memory',
  milliseconds: 'its time',
  iterations: 'loop turns, calls and includes',
  depth: 'levels of calls, includes, blocks and preceding loads',
};

export const reloadLimits = (given?: Partial<ReloadLimits>): ReloadLimits => ({
  ...DEFAULTS,
  ...given,
});

/** `subject` has its verb, as in `The loop would go`. */
export const pastLimit = (
  subject: string,
  name: keyof ReloadLimits,
  limits: ReloadLimits,
): string =>
  `${subject} past limits.reload.${name} (${limits[name]}), which counts ${COUNTS[name]}`;
