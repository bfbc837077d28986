import { isRecord, mapMembers } from '../../spec/json.ts';
import { HIDDEN } from '../../spec/trace/secrets/hidden.ts';
import { hideInText } from '../../spec/trace/secrets/hide-in-text.ts';
import { hideUrlSecrets } from '../../spec/trace/secrets/hide-in-url.ts';
import { KnownSecrets } from '../../spec/trace/secrets/known-secrets.ts';

export const SECRET_MEMBER = /(^|\/)(qPassword|qSerial|qConnectionString)$/;
const SHORTEST_SECRET = 4;

/** What a run signs in with, to be kept out of all it prints even where an engine echoes it. */
export class Secrets extends KnownSecrets {
  constructor() {
    super(SHORTEST_SECRET);
  }

  hide<Value>(value: Value): Value {
    if (typeof value === 'string')
      return hideInText(hideUrlSecrets(this.hideKnown(value))) as Value;
    if (Array.isArray(value)) return value.map((item: unknown) => this.hide(item)) as Value;
    if (!isRecord(value)) return value;
    return mapMembers(value, (item, name) =>
      SECRET_MEMBER.test(name) ? HIDDEN : this.hide(item),
    ) as Value;
  }
}

/** The same error, fit to be shown: an engine's refusal may quote what we signed in with. */
export function withoutSecrets(error: unknown, secrets: Secrets): unknown {
  if (!(error instanceof Error)) return error;
  for (const name of ['message', 'stack', 'closeReason']) {
    if (name in error)
      Object.defineProperty(error, name, { value: secrets.hide(Reflect.get(error, name)) });
  }
  return error;
}
