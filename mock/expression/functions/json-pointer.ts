import { ExpressionError } from '../expression-error.ts';

/** Undefined stands for what is missing or invalid, since null is a JSON value. */
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;
const MAX_STEPS = 1000;

/** The steps of an RFC 6901 pointer. */
function readPointer(pointer: string): string[] | undefined {
  const [root, ...steps] = pointer.split('/', MAX_STEPS + 2);
  if (root !== '' || /~(?![01])/.test(pointer)) return undefined;
  if (steps.length > MAX_STEPS)
    throw new ExpressionError('limit', `A JSON path goes past ${MAX_STEPS} steps`);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function child(parent: Json | undefined, step: string): Json | undefined {
  if (Array.isArray(parent)) return ARRAY_INDEX.test(step) ? parent[Number(step)] : undefined;
  if (typeof parent !== 'object' || parent === null) return undefined;
  return Object.hasOwn(parent, step) ? parent[step] : undefined;
}

export const getAt = (root: Json | undefined, pointer: string): Json | undefined =>
  readPointer(pointer)?.reduce(child, root);

/** Puts `value` in its place, or with no value removes what is there. False if there is no place. */
function put(parent: Json | undefined, step: string, value: Json | undefined): boolean {
  if (Array.isArray(parent)) {
    const index = step === '-' ? parent.length : ARRAY_INDEX.test(step) ? Number(step) : Infinity;
    if (index > parent.length) return false;
    parent.splice(index, 1, ...(value === undefined ? [] : [value]));
    return true;
  }
  if (typeof parent !== 'object' || parent === null) return false;
  if (value === undefined) return Reflect.deleteProperty(parent, step);
  // An assignment would treat `__proto__` as more than a name.
  return Reflect.defineProperty(parent, step, { value, enumerable: true, configurable: true });
}

/** Changes `root` and returns the new root. Inferred: missing parents become objects. */
export function setAt(
  root: Json | undefined,
  pointer: string,
  value: Json | undefined,
): Json | undefined {
  const steps = readPointer(pointer);
  if (root === undefined || !steps) return undefined;
  const last = steps.pop();
  if (last === undefined) return value;
  const parent = steps.reduce<Json | undefined>((node, step) => {
    if (child(node, step) === undefined) put(node, step, {});
    return child(node, step);
  }, root);
  return put(parent, last, value) ? root : undefined;
}
