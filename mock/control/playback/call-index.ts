import { equalJson, type JsonRecord } from '../../../spec/json.ts';
import { fitsHidden } from '../../../spec/trace/secrets/hidden.ts';
import { callKey } from './call-key.ts';
import { prefer } from './prefer.ts';
import type { RecordedCall, Target } from './recording.ts';

/** Finds the recorded calls that ask what a client asks. */
export class CallIndex {
  readonly #calls: readonly RecordedCall[];
  readonly #byKey = new Map<string, RecordedCall[]>();

  constructor(calls: readonly RecordedCall[]) {
    this.#calls = calls;
    for (const call of calls) {
      if (!this.#byKey.get(call.key)?.push(call)) this.#byKey.set(call.key, [call]);
    }
  }

  readonly alike = ({ key }: RecordedCall): readonly RecordedCall[] => this.#byKey.get(key)!;

  /** `params` are in comparable form. Calls on the very object, and with the very ids, go first. */
  find(
    target: Target,
    method: string,
    params: JsonRecord,
    expected: RecordedCall | undefined,
  ): readonly RecordedCall[] {
    const isNext = expected?.method === method && expected.target.key === target.key;
    if (isNext && equalJson(expected.params, params)) return [expected];
    const found =
      this.#byKey.get(callKey(target, method, params)) ??
      this.#calls.filter(
        (call) =>
          call.method === method &&
          call.target.kin === target.kin &&
          fitsHidden(call.params, params),
      );
    const onTarget = prefer(found, (call) => call.target.key === target.key);
    const hasIds = Object.values(params).some((value) => typeof value === 'object');
    return hasIds && found[0]?.effect
      ? prefer(onTarget, (call) => equalJson(call.params, params))
      : onTarget;
  }
}
