import type { Value } from '../../model/value.ts';
import type { Environment } from '../environment.ts';
import { checkTextLength, checkTotalLength, textLength } from '../text-limit.ts';
import type { EagerFunction, Evaluator } from './function-table.ts';

const WORK_PER_CALL = 16;
const LONG_TEXT = 256;

/** Evaluates the arguments and then the function, within the bounds on texts and time. */
export function eagerCall(
  name: string,
  body: EagerFunction,
  args: readonly Evaluator[],
  environment: Environment,
): Evaluator {
  const values: Value[] = args.map(() => null);
  return () => {
    let length = 0;
    for (let index = 0; index < args.length; index++) {
      length += textLength((values[index] = args[index]!()));
      if (length > LONG_TEXT) checkTotalLength(length, `The parameters of ${name}`);
    }
    environment.spend?.(WORK_PER_CALL + args.length + length);
    const result = body(values, environment);
    // Or every call in an expression would hold on to its long texts.
    if (length > LONG_TEXT) values.fill(null);
    checkTextLength(textLength(result), name);
    return result;
  };
}
