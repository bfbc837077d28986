import type { ChartLimits } from '../expression/chart/chart-context.ts';
import type { ReloadLimits } from '../load/script/reload-limits.ts';

export interface Limits extends ChartLimits {
  /** Characters in one frame from a client. */
  readonly frameSize: number;
  /** Characters in one reply, roughly. */
  readonly replySize: number;
  /** Bytes that may wait for a client that does not read, before a server closes its socket. */
  readonly sendBuffer: number;
  /** Bytes in the body of an HTTP request to a server. */
  readonly requestBody: number;
  /** Bytes of the files that wait to be downloaded. */
  readonly downloads: number;
  /** Levels of objects and arrays in a frame, or in an object's properties. */
  readonly jsonDepth: number;
  /** Values in a frame, or in a patch. */
  readonly jsonValues: number;
  /** Levels of children below an object. */
  readonly childDepth: number;
  /** Estimated bytes of the objects that a session sees; and as many for its soft patches and undo. */
  readonly objectBytes: number;
  /** Patches in one call, and soft patches on one object. */
  readonly patches: number;
  /** Alternate states that a session sees. */
  readonly states: number;
  /** Open handles on one socket. */
  readonly handles: number;
  /** Live sessions in the engine. */
  readonly sessions: number;
  /** Live sessions of one user. The default is five on the enterprise profile, else no limit. */
  readonly sessionsPerUser?: number;
  /** Stored apps that are open at once. */
  readonly openApps: number;
  /** Cells in all pages of one call. */
  readonly cellsPerCall: number;
  /** Cells in a reply that `cellsPerCall` does not bound, such as that of `GetTableData`. */
  readonly replyCells: number;
  /** Cells in the file of one `ExportData`; more are cut off, with warning 1000. */
  readonly exportCells: number;
  /** Milliseconds of real time that one call may calculate for. */
  readonly calculationTime: number;
  /** Bytes of heap that the whole process may take. The default is 70% of what Node allows it. */
  readonly memory?: number;
  /** Calls that `engine.calls()` remembers, and the characters in their frames. */
  readonly journalCalls: number;
  readonly journalSize: number;
  readonly reload: Partial<ReloadLimits>;
}

export const DEFAULT_LIMITS: Limits = {
  frameSize: 64 * 2 ** 20,
  replySize: 128 * 2 ** 20,
  sendBuffer: 128 * 2 ** 20,
  requestBody: 16 * 2 ** 20,
  downloads: 256 * 2 ** 20,
  jsonDepth: 200,
  jsonValues: 1_000_000,
  childDepth: 50,
  objectBytes: 128 * 2 ** 20,
  patches: 1000,
  states: 1000,
  handles: 100_000,
  sessions: 10_000,
  openApps: 1000,
  cellsPerCall: 10_000,
  replyCells: 500_000,
  exportCells: 5_000_000,
  joinRows: 10_000_000,
  cubeCells: 10_000_000,
  expressionDepth: 200,
  expansionDepth: 100,
  calculationTime: 10_000,
  journalCalls: 10_000,
  journalSize: 32 * 2 ** 20,
  reload: {},
};
