import {
  checkMembers,
  checkValue,
  either,
  OBJECT,
  ofType,
  oneOf,
  type Rule,
  TEXT,
} from '../app/check-members.ts';
import { SELECTABLE_VALUES, type SelectableValue } from './outside-selection.ts';
import { checkClose, type SessionControl } from './session-control.ts';

/** A method of `engine.sessions[n]`, as data. */
export type JsonAction =
  | { readonly action: 'close' | 'end'; readonly code?: number; readonly reason?: string }
  | { readonly action: 'drop' | 'stall' | 'resume' }
  | { readonly action: 'notify'; readonly method: string; readonly params?: object }
  | {
      readonly action: 'select';
      readonly field: string;
      readonly values: readonly SelectableValue[];
      readonly state?: string;
    }
  | { readonly action: 'clearAll'; readonly state?: string }
  | { readonly action: 'invalidate'; readonly id?: string }
  | { readonly action: 'push'; readonly frame: object | string };

export const CLOSING = { code: ofType('number'), reason: ofType('string') };

const MEMBERS: Record<JsonAction['action'], readonly [Record<string, Rule>, string[]?]> = {
  close: [CLOSING],
  end: [CLOSING],
  drop: [{}],
  stall: [{}],
  resume: [{}],
  notify: [{ method: TEXT, params: OBJECT }, ['method']],
  select: [{ field: TEXT, values: SELECTABLE_VALUES, state: TEXT }, ['field', 'values']],
  clearAll: [{ state: TEXT }],
  invalidate: [{ id: TEXT }],
  push: [{ frame: either(OBJECT, ofType('string')) }, ['frame']],
};

/** Checks the action now, and gives a function that carries it out. */
export function readAction(place: string, json: JsonAction): (session: SessionControl) => void {
  checkValue(place, json, OBJECT);
  checkValue(`${place}.action`, json.action, oneOf(Object.keys(MEMBERS)));
  const [rules, required] = MEMBERS[json.action];
  checkMembers(place, json as unknown, { action: TEXT, ...rules }, required);
  switch (json.action) {
    case 'close':
    case 'end':
      checkClose(json.code ?? 1000, json.reason);
      return (session) => session[json.action](json.code, json.reason);
    case 'notify':
      return (session) => session.notify(json.method, json.params);
    case 'select':
      return (session) => session.select(json.field, json.values, json);
    case 'clearAll':
      return (session) => session.clearAll(json);
    case 'invalidate':
      return (session) => session.invalidate(json.id);
    case 'push':
      return (session) => session.push(json.frame);
    default:
      return (session) => session[json.action]();
  }
}
