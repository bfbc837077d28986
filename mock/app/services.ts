import type { Spec } from '../../spec/spec.ts';
import type { Deadline } from '../expression/chart/deadline.ts';
import type { FunctionTable } from '../expression/functions/function-table.ts';
import type { Folder } from '../load/files/folder.ts';
import type { StoredFiles } from '../load/files/stored-files.ts';
import type { DataSource } from '../load/script/reload-options.ts';
import type { TemporaryBookmarks } from './bookmarks/temporary-bookmarks.ts';
import type { Clock } from './clock.ts';
import type { Downloads } from './downloads.ts';
import type { Limits } from './limits.ts';
import type { Memory } from './memory.ts';
import type { Random } from './random.ts';

/** What one engine lends to everything in it. */
export interface Services {
  readonly spec: Spec;
  readonly version: string;
  readonly seed: number;
  readonly clock: Clock;
  readonly limits: Limits;
  readonly deadline: Deadline;
  readonly memory: Memory;
  /** For object, app and trace ids. */
  readonly ids: Random;
  /** For `Rand()`. */
  readonly random: Random;
  readonly functions: FunctionTable;
  /** The folders behind `lib://NAME/`, for every app. */
  readonly libs: ReadonlyMap<string, Folder>;
  readonly storedFiles: StoredFiles;
  readonly temporaryBookmarks: TemporaryBookmarks;
  readonly dataSources: ReadonlyMap<string, DataSource>;
  /** The user's functions, folders and data sources: what a load depends on besides the app. */
  readonly extensions: readonly unknown[];
  reloaded(appId: string): void;
  /** Files that are served over HTTP. */
  readonly downloads: Downloads;
  /** Tells the test's author, once for each distinct message. */
  warn(message: string): void;
}
