import { type Arbitrary, boolean, tuple } from 'fast-check';
import type { Generators } from '../../../generators/index.ts';
import { type JsonRecord, mapMembers, member } from '../../../spec/json.ts';
import type { Spec } from '../../../spec/spec.ts';
import { CUBE, LIST } from '../../cases/data/definitions.ts';
import { WriteGuard } from '../../client/write-guard.ts';
import { UnsafeCall } from '../../errors.ts';
import { OneOfEach } from './one-of-each.ts';

export interface Call {
  /** Such as `Doc.GetObject`. */
  readonly name: string;
  readonly params: unknown;
}

export const methodOf = (name: string): string => name.slice(name.indexOf('.') + 1);
export const classOf = (name: string): string => name.slice(0, name.indexOf('.'));

/** Allowed, but a generated name could hit something stored. */
const BEYOND_THE_SESSION =
  /\.(OpenDoc|CreateSessionAppFromApp|GetAppEntry|GetConnection|GetLibraryContent)$/;
/** With these a reload rightly waits for its user. */
const WAITS = /"(qDebug|qInteractOnError)":(?!false)/;

/** Generated text names nothing, so half of the calls get names that the app has. */
const NAMES: Readonly<Record<string, string>> = {
  qId: 'child',
  qName: 'vRate',
  qField: 'City',
  qFieldName: 'City',
  qTableName: 'Sales',
  qStateName: '$',
};

function isSafe({ name, params }: Call): boolean {
  if (BEYOND_THE_SESSION.test(name) || WAITS.test(JSON.stringify(params) ?? '')) return false;
  const guard = new WriteGuard();
  const opened = { qReturn: { qType: 'Doc' } };
  guard.observe({ method: 'CreateSessionApp' }, opened, new URL('ws://engine'));
  try {
    guard.check({ method: methodOf(name), params });
    return true;
  } catch (error) {
    if (error instanceof UnsafeCall) return false;
    throw error;
  }
}

function aimed(name: string, params: JsonRecord): JsonRecord {
  const names = { ...NAMES, ...(name.includes('ListObject') ? LIST : CUBE) };
  return mapMembers(params, (value, key) =>
    typeof value === 'string' ? (member<string>(names, key) ?? value) : value,
  );
}

export const validParams = (generators: Generators, name: string): Arbitrary<unknown> =>
  tuple(generators.params(name), boolean()).map(([params, isAimed]) =>
    isAimed ? aimed(name, params) : params,
  );

export const invalidParams = (generators: Generators, name: string): Arbitrary<unknown> =>
  generators.invalidParams(name).map(({ value }) => value);

/** One call of each method of these classes that is safe in a session app. */
export function safeCalls(
  spec: Spec,
  classes: readonly string[],
  paramsOf: (name: string) => Arbitrary<unknown>,
): Arbitrary<Call[]> {
  const names = [...spec.methods.keys()].filter(
    (name) => classes.includes(classOf(name)) && isSafe({ name, params: {} }),
  );
  const calls = names.map((name) => paramsOf(name).map((params) => ({ name, params })));
  // Not filtered one by one: a method may have no invalid parameters that are safe.
  return new OneOfEach(calls).map((drawn) => drawn.filter(isSafe));
}
