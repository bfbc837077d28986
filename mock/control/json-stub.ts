import type { MethodName } from '../../spec/method-types.ts';
import type { ErrorName } from '../../spec/qix-error.ts';
import {
  ANYTHING,
  BOOLEAN,
  checkMembers,
  COUNT,
  either,
  inPlace,
  OBJECT,
  ofType,
  type Rule,
  TEXT,
} from '../app/check-members.ts';
import type { Control } from './control.ts';
import { HOLD_RULES, type HoldOptions } from './gate.ts';
import { type JsonAction, readAction } from './json-action.ts';
import { jsonPattern } from './json-pattern.ts';
import type { Matcher } from './matcher.ts';
import type { HandlerContext, ScriptedStub } from './stub.ts';

type Code = number | ErrorName;

/** `engine.when()` as data. It has at most one of `reply`, `fail`, `generate`, `handle` and `act`. */
export interface JsonStub {
  readonly method: MethodName | '*';
  /** A matcher, in which `{ "$regex": "…" }` is a regular expression. */
  readonly match?: object;
  readonly reply?: unknown;
  /** Sends a result that breaks the schema. */
  readonly raw?: boolean;
  readonly fail?:
    Code | { readonly code: Code; readonly parameter?: string; readonly message?: string };
  readonly generate?: boolean;
  readonly handle?: (call: HandlerContext<MethodName>) => unknown;
  /** Done to the caller's session when the call arrives. If its socket lives, the call goes on. */
  readonly act?: JsonAction;
  readonly delay?: number;
  readonly hold?: boolean | HoldOptions;
  readonly once?: boolean;
  readonly times?: number;
}

const CODE = either(['a code', Number.isInteger], ["an error's name", TEXT[1]]);

const RULES: Record<keyof JsonStub, Rule> = {
  method: TEXT,
  match: either(OBJECT, ofType('function')),
  reply: ANYTHING,
  raw: BOOLEAN,
  fail: either(CODE, OBJECT),
  generate: BOOLEAN,
  handle: ofType('function'),
  act: OBJECT,
  delay: ofType('number'),
  hold: either(BOOLEAN, OBJECT),
  once: BOOLEAN,
  times: COUNT,
};

const ANSWERS = ['reply', 'fail', 'generate', 'handle', 'act'] as const;

function check(place: string, json: JsonStub): void {
  checkMembers(place, json as unknown, RULES, ['method']);
  const answers = ANSWERS.filter((name) => json[name] !== undefined && json[name] !== false);
  if (answers.length > 1)
    throw new TypeError(`${place}: a stub has one answer, not ${answers.join(' and ')}`);
  if (json.once && json.times) throw new TypeError(`${place}: give once or times, not both`);
  const text = ofType('string');
  if (typeof json.fail === 'object')
    checkMembers(`${place}.fail`, json.fail, { code: CODE, parameter: text, message: text }, [
      'code',
    ]);
  if (typeof json.hold === 'object') checkMembers(`${place}.hold`, json.hold, HOLD_RULES);
}

export function addJsonStub(control: Control, place: string, json: JsonStub): ScriptedStub {
  check(place, json);
  const { method, match, reply, raw, fail, generate, handle, delay, hold, once, times } = json;
  const act = json.act && readAction(`${place}.act`, json.act);
  return inPlace(place, () => {
    const stub = control.stubs.add(method, jsonPattern(match) as Matcher | undefined);
    if (reply !== undefined) stub.reply(reply, { raw });
    if (typeof fail === 'object') stub.fail(fail.code, fail);
    else if (fail !== undefined) stub.fail(fail);
    if (generate) stub.generate();
    if (handle) stub.handle(handle, { raw });
    if (act) {
      const actFirst = ({ session, signal, next }: HandlerContext<MethodName>): unknown => {
        for (const each of control.sessions.values()) if (each.id === session) act(each);
        return signal.aborted ? undefined : next();
      };
      stub.handle(actFirst, { raw: true });
    }
    if (delay !== undefined) stub.delay(delay);
    if (hold) stub.hold(hold === true ? {} : hold);
    if (once || times) stub.times(times ?? 1);
    return stub;
  });
}
