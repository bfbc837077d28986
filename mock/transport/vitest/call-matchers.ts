import { isRecord } from '../../../spec/json.ts';
import type { MethodName } from '../../../spec/method-types.ts';
import { preview } from '../../../spec/validate/finding.ts';
import { CallAssertionError } from '../../control/assert-called.ts';
import type { Matcher } from '../../control/matcher.ts';
import type { Engine } from '../../create-engine.ts';
import type { Verdict } from './verdict.ts';

export const callMatchers = {
  toHaveReceived(
    this: { readonly isNot: boolean },
    engine: unknown,
    method: MethodName,
    matcher?: Matcher,
  ): Verdict {
    // That no call came is an assertion of its own: it fails too if the journal cannot tell.
    const failure = failureOf(engine, method, matcher, this.isNot ? 0 : undefined);
    return { pass: Boolean(this.isNot) === (failure !== undefined), message: () => failure ?? '' };
  },

  toHaveReceivedTimes(
    this: { readonly isNot: boolean },
    engine: unknown,
    method: MethodName,
    times: number,
    matcher?: Matcher,
  ): Verdict {
    if (times === undefined) throw new TypeError('toHaveReceivedTimes takes a method and a count');
    const failure = failureOf(engine, method, matcher, times);
    if (this.isNot && failure !== undefined) {
      // Calls that the journal has dropped may make up the count.
      const kept = (engine as Engine).calls(method, matcher).length;
      const doubt = kept <= times ? failureOf(engine, method, matcher, kept) : undefined;
      if (doubt !== undefined) return { pass: true, message: () => doubt };
    }
    return {
      pass: failure === undefined,
      message: () => failure ?? `Expected any number of calls of ${method} but ${times}.`,
    };
  },
};

function failureOf(
  engine: unknown,
  method: MethodName,
  matcher: Matcher | undefined,
  times: number | undefined,
): string | undefined {
  if (!isRecord(engine) || typeof engine.assertCalled !== 'function')
    throw new TypeError(`Calls are asserted on an engine: expect(engine), not ${preview(engine)}`);
  try {
    (engine as unknown as Engine).assertCalled(method, matcher, { times });
    return undefined;
  } catch (error) {
    if (error instanceof CallAssertionError) return error.message;
    throw error;
  }
}
