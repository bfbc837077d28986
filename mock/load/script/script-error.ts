import { ExpressionError, type Span } from '../../expression/expression-error.ts';
import { FileError, type FileFault } from '../files/file-error.ts';

/** For each fault: the engine's error name, then the ScriptError variable's number and text. */
const FAULTS = {
  general: ['GENERIC_UNKNOWN', 1, 'General Error'],
  syntax: ['RELOAD_EXPECTED_SOMETHING_FOUND_UNKNOWN', 2, 'Syntax Error'],
  unknownStatement: ['RELOAD_UNKNOWN_STATEMENT', 2, 'Syntax Error'],
  unmatched: ['RELOAD_MATCHING_CONTROL_STATEMENT_ERROR', 16, 'Semantic Error'],
  prefixes: ['RELOAD_PE_ILLEGAL_PREFIX_COMB', 1, 'General Error'],
  ungrouped: ['RELOAD_AGGREGATION_REQUIRED_BY_GROUP_BY', 1, 'General Error'],
  autogenerate: ['RELOAD_AUTO_GENERATE_COUNT', 1, 'General Error'],
  nameTaken: ['RELOAD_NAME_ALREADY_TAKEN', 1, 'General Error'],
  noPreviousTable: ['RELOAD_CONCATENATE_LOAD_NO_PREVIOUS_TABLE', 10, 'Table Not Found'],
  table: ['RELOAD_TABLE_X_NOT_FOUND', 10, 'Table Not Found'],
  mapping: ['RELOAD_MAPPING_TABLE_X_NOT_FOUND', 10, 'Table Not Found'],
  field: ['RELOAD_FIELD_X_NOT_FOUND', 11, 'Field Not Found'],
  file: ['FILE_NOT_FOUND', 8, 'File Not Found'],
  openFile: ['RELOAD_OPEN_FILE_ERROR', 8, 'File Not Found'],
  fileFormat: ['FILE_CORRUPT', 12, 'File Has Wrong Format'],
  notLib: ['RELOAD_MODE_STATEMENT_ONLY_FOR_LIB_PATHS', 1, 'General Error'],
  outsideLib: ['RELOAD_MATCHING_LIBPATH_X_OUTSIDE', 1, 'General Error'],
  connection: ['RELOAD_LIB_CONNECTION_X_NOT_FOUND', 9, 'Database Not Found'],
  connectWithoutLib: ['RELOAD_CONNECT_MUST_USE_LIB_PREFIX_IN_THIS_MODE', 1, 'General Error'],
  notConnected: ['RELOAD_NO_OPEN_DATABASE', 9, 'Database Not Found'],
  connector: ['RELOAD_CONNECTOR_REPLY_ERROR', 5, 'General Custom Database Error'],
} as const;

/** No error mode passes over these: a real engine would have run the statement, or stopped. */
const FATAL_FAULTS = {
  unsupported: ['GENERIC_NOT_IMPLEMENTED'],
  limit: ['GENERIC_MEMORY_LIMIT_REACHED'],
  timeout: ['CALC_TIMEOUT'],
  aborted: ['GENERIC_ABORTED'],
  internal: ['INTERNAL_ERROR'],
} as const;

export type ScriptFault = keyof typeof FAULTS | keyof typeof FATAL_FAULTS;

export class ScriptError extends Error {
  override readonly name = 'ScriptError';
  readonly code: `LOCERR_${string}`;
  /** What the ScriptError variable becomes; absent where the reload cannot go on. */
  readonly variable: { readonly text: string; readonly num: number } | undefined;
  /** The faulty part of the statement's text. */
  readonly span: Span | undefined;

  constructor(fault: ScriptFault, message: string, span?: Span) {
    super(message);
    this.span = span;
    const entry = { ...FAULTS, ...FATAL_FAULTS }[fault];
    this.code = `LOCERR_${entry[0]}`;
    this.variable = entry.length === 1 ? undefined : { num: entry[1], text: entry[2] };
  }
}

export function fail(fault: ScriptFault, message: string): never {
  throw new ScriptError(fault, message);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

const FILE_FAULTS: Record<FileFault, ScriptFault> = {
  connection: 'connection',
  outside: 'outsideLib',
  notLib: 'notLib',
  unsupported: 'unsupported',
  sheet: 'fileFormat',
  content: 'fileFormat',
};

export function toScriptError(error: unknown): ScriptError {
  if (error instanceof ScriptError) return error;
  if (error instanceof ExpressionError) {
    return new ScriptError(
      error.fault === 'invalid' ? 'general' : error.fault,
      error.message,
      error.span,
    );
  }
  if (error instanceof FileError) return new ScriptError(FILE_FAULTS[error.fault], error.message);
  // The runtime's own bounds: the call stack, and the size of a string, array or map.
  return new ScriptError(error instanceof RangeError ? 'limit' : 'internal', messageOf(error));
}
