import { isRecord } from '../spec/json.ts';
import { didYouMean } from '../spec/nearest.ts';
import type { Spec } from '../spec/spec.ts';
import type { TraceSink } from '../spec/trace/trace-recorder.ts';
import {
  checkMembers,
  inPlace,
  LIST,
  OBJECT,
  ofType,
  oneOf,
  type Rule,
} from './app/check-members.ts';
import type { Clock } from './app/clock.ts';
import type { AppDefinition } from './app/definition/app-definition.ts';
import { DEFAULT_LIMITS, type Limits } from './app/limits.ts';
import type { JsonFault } from './control/json-fault.ts';
import type { JsonStub } from './control/json-stub.ts';
import type { Latency } from './control/latency.ts';
import type { TraceInput } from './control/playback/read-recording.ts';
import type { UserFunction } from './expression/functions/user-functions.ts';
import type { Folder } from './load/files/folder.ts';
import { reloadLimits } from './load/script/reload-limits.ts';
import type { DataSource } from './load/script/reload-options.ts';
import { PROFILE_NAMES, type ProfileName } from './protocol/profiles.ts';
import { type AuthOptions, checkAuth } from './protocol/sign-in/auth-options.ts';

export interface EngineOptions {
  /** The kind of installation; `core` by default. */
  readonly profile?: ProfileName;
  /** One seed gives the same ids, `Rand()` values and generated replies on every run. */
  readonly seed?: number;
  /** By app id. */
  readonly apps?: Readonly<Record<string, AppDefinition>>;
  /** What a method that is not modelled answers: a generated reply with one warning, or an error. */
  readonly unmodelled?: 'generate' | 'error';
  /** Another schema, from `loadSpec`. */
  readonly spec?: Spec;
  /** What `EngineVersion` reports; the schema's version by default. */
  readonly version?: string;
  /** Seconds that a session outlives its last socket, or -1 for ever: the engine's SessionTTL. */
  readonly sessionTtl?: number;
  /** Caps every TTL; 1800 by default, or -1 for no cap: the engine's MaxSessionTTL. */
  readonly maxSessionTtl?: number;
  /** Sign-in checks. Without them, any credential is accepted. */
  readonly auth?: AuthOptions;
  /** Stubs and faults as data. They are in force from the start, and again after a reset. */
  readonly stubs?: readonly JsonStub[];
  readonly faults?: readonly JsonFault[];
  /** With false, `OpenDoc` on the app that is already open is error 1002, as on some engines. */
  readonly reopenSameApp?: boolean;
  /** The folder behind `lib://NAME/`, for every app. */
  readonly libs?: Readonly<Record<string, Folder>>;
  /** By connection name: gives the rows of a `SELECT` after `LIB CONNECT TO`. */
  readonly dataSources?: Readonly<Record<string, DataSource>>;
  /** With false, a session sees another's edits only once they are saved, as in Qlik Cloud. */
  readonly sharedEdits?: boolean;
  /** Your own functions for expressions, by name. */
  readonly functions?: Readonly<Record<string, UserFunction>>;
  /** Plays a trace back in place of apps: its entries, or a trace file's content. */
  readonly trace?: TraceInput;
  /** Gets each trace entry of the engine's traffic as it happens, without its secrets. */
  readonly record?: TraceSink;
  readonly latency?: Latency;
  readonly limits?: Partial<Limits>;
  readonly clock?: Clock;
  /** Gets each distinct warning once; `console.warn` by default. */
  readonly onWarning?: (message: string) => void;
}

const SECONDS: Rule = [
  'seconds, or -1',
  (value: unknown): boolean => value === -1 || (typeof value === 'number' && value >= 0),
];

export const OPTION_RULES: Record<keyof EngineOptions, Rule> = {
  profile: oneOf(PROFILE_NAMES),
  seed: ['an integer', Number.isInteger],
  apps: ['an object of apps by id', isRecord],
  unmodelled: oneOf(['generate', 'error']),
  spec: [
    'the result of loadSpec()',
    (value: unknown): boolean => isRecord(value) && 'validateParams' in value,
  ],
  version: ofType('string'),
  sessionTtl: SECONDS,
  maxSessionTtl: SECONDS,
  auth: OBJECT,
  stubs: LIST,
  faults: LIST,
  reopenSameApp: ofType('boolean'),
  sharedEdits: ofType('boolean'),
  functions: OBJECT,
  libs: OBJECT,
  dataSources: OBJECT,
  trace: [
    "a trace's entries or text",
    (value: unknown): boolean =>
      Array.isArray(value) || typeof value === 'string' || value instanceof Uint8Array,
  ],
  record: [
    "a function, such as traceFile() of 'qixkit/node'",
    (value: unknown): boolean => typeof value === 'function',
  ],
  latency: [
    '{ min?, max, reorder? } in milliseconds',
    (value: unknown): boolean => isRecord(value) && Number(value.max) >= Number(value.min ?? 0),
  ],
  limits: OBJECT,
  clock: [
    '{ now, setTimer }',
    (value: unknown): boolean => isRecord(value) && 'now' in value && 'setTimer' in value,
  ],
  onWarning: ofType('function'),
};

/** A mistyped option would otherwise be ignored, and the test would check something else. */
export function checkOptions(options: EngineOptions): void {
  inPlace('createEngine', () => {
    checkMembers('', options as unknown, OPTION_RULES);
    checkAuth(options.auth ?? {});
  });
  if (options.trace !== undefined && Object.keys(options.apps ?? {}).length > 0)
    refuse('a trace is played in place of apps; give one or the other');
  const { reload = {}, ...limits } = options.limits ?? {};
  if (!isRecord(reload)) refuse('limits.reload must be an object');
  checkLimits('limits', limits, [...Object.keys(DEFAULT_LIMITS), 'sessionsPerUser', 'memory']);
  checkLimits('limits.reload', reload, Object.keys(reloadLimits()));
}

function checkLimits(place: string, limits: object, names: readonly string[]): void {
  for (const [name, value] of Object.entries(limits)) {
    if (!names.includes(name))
      refuse(`unknown limit "${name}" in ${place}${didYouMean(name, names)}`);
    if (!(typeof value === 'number' && value >= 0))
      refuse(`${place}.${name} must be a number from 0`);
  }
}

function refuse(problem: string): never {
  throw new TypeError(`createEngine: ${problem}`);
}
