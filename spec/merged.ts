/**
 * As `{ ...base, ...more }`, for code that runs in every layout. V8 gives a literal that starts
 * with a spread and then adds members a new hidden class each time, which is ten times as slow to
 * make and slows whatever reads it.
 */
export const merged = <Base extends object, More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More => ({ __proto__: Object.prototype, ...base, ...more });
