import {
  BOOLEAN,
  checkMembers,
  checkValue,
  OBJECT,
  oneOf,
  type Rule,
  TEXT,
} from '../app/check-members.ts';
import { CLOSING } from './json-action.ts';
import type { Latency } from './latency.ts';
import { REFUSE_RULES, SCOPE_RULES } from './refusal-rules.ts';

type TextPattern = string | RegExp | { readonly $regex: string };

interface Scope {
  /** How often it strikes; always by default. */
  readonly times?: number;
  readonly user?: TextPattern;
  /** The app that the socket's URL names. */
  readonly app?: TextPattern;
}

/** A fault that lies in wait, as data. */
export type JsonFault =
  /** Closes new sockets, as `engine.refuse()` does. */
  | (Scope & {
      readonly type: 'refuse';
      readonly code: number;
      readonly reason?: string;
      readonly afterGreeting?: boolean;
    })
  /** Stalls a socket once it has sent a WebSocket ping. */
  | (Scope & { readonly type: 'silentAfterPing' })
  /** Drops a socket that starts to close, with `code` if given, so that the client sees 1006. */
  | (Scope & { readonly type: 'abnormalClose'; readonly code?: number })
  | (Latency & { readonly type: 'latency' });

const MILLISECONDS: Rule = ['milliseconds', (value) => typeof value === 'number' && value >= 0];

const MEMBERS: Record<JsonFault['type'], readonly [Record<string, Rule>, string[]?]> = {
  refuse: [{ ...REFUSE_RULES, code: CLOSING.code }, ['code']],
  silentAfterPing: [SCOPE_RULES],
  abnormalClose: [{ ...SCOPE_RULES, code: CLOSING.code }],
  latency: [{ min: MILLISECONDS, max: MILLISECONDS, reorder: BOOLEAN }, ['max']],
};

export function checkFault(place: string, json: JsonFault): void {
  checkValue(place, json, OBJECT);
  checkValue(`${place}.type`, json.type, oneOf(Object.keys(MEMBERS)));
  const [rules, required] = MEMBERS[json.type];
  checkMembers(place, json as unknown, { type: TEXT, ...rules }, required);
  if (json.type === 'latency' && json.max < (json.min ?? 0))
    throw new TypeError(`${place}: max is less than min`);
}
