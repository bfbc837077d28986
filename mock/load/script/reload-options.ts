import type { Environment } from '../../expression/environment.ts';
import type { LoadedData } from '../../model/loaded-data.ts';
import type { Library } from '../files/library.ts';
import type { Row } from '../rows-to-table.ts';
import type { SourceTable } from '../source-table.ts';
import type { ReloadLimits } from './reload-limits.ts';
import type { ReloadError } from './reload-result.ts';

/** Answers the text of a SELECT, without its `SQL` prefix and semicolon. */
export type DataSource = (statement: string) => readonly Row[] | Promise<readonly Row[]>;

export interface ReloadOptions {
  /** The locale is left out because it follows the script's variables. */
  readonly environment: Omit<Environment, 'locale'>;
  /** The app's variables before the script starts. */
  readonly variables?: ReadonlyMap<string, string>;
  readonly library?: Library;
  /** By connection name, for `LIB CONNECT TO`. */
  readonly dataSources?: ReadonlyMap<string, DataSource>;
  /** Loaded before the script starts. */
  readonly tables?: ReadonlyMap<string, SourceTable>;
  /** Each stands in for the script's table of that name, whose source is then not read. */
  readonly replaceTables?: ReadonlyMap<string, SourceTable>;
  /** Go on after a failed statement, as DoReload's mode 2 does, whatever ErrorMode says. */
  readonly ignoreErrors?: boolean;
  /** Makes it a partial reload, which starts from this data. */
  readonly earlierData?: LoadedData;
  readonly skipStore?: boolean;
  /** A debug load reads at most this many records from each source. */
  readonly rowLimit?: number;
  readonly limits?: Partial<ReloadLimits>;
  readonly signal?: AbortSignal;
  /** Awaited now and then, so that other work gets its turn. */
  pause?(): Promise<void>;
  /** Says what is wrong if the process has no room for so many more bytes. */
  shortage?(bytes: number): string | undefined;
  /** Serves the SLEEP statement, which does not wait without it. */
  sleep?(milliseconds: number): Promise<void>;
  /** Decides about a failed statement that would otherwise end the reload. */
  onError?(error: ReloadError): Promise<'stop' | 'go on'>;
  /** Awaited before each of the script's own statements. Lines count from 0, through all tabs. */
  beforeStatement?(statement: { text: string; firstLine: number; lastLine: number }): Promise<void>;
  /** Gets each line of the reload's log, without a line end. */
  onProgress?(message: string): void;
}
