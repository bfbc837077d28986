import { dual, type Value } from '../../model/value.ts';
import { isTrue, toNumber, toText } from '../coerce.ts';
import type { Environment } from '../environment.ts';
import { compare } from '../operators.ts';
import { isNumeric } from '../statistics/summaries.ts';
import { textLength } from '../text-limit.ts';
import { matchesWildcard } from '../wildcard.ts';
import { type EagerFunction, family, type LazyFunction } from './function-table.ts';
import { roundToStep } from './round-to-step.ts';
import { integer } from './typed-arguments.ts';

type Present = NonNullable<Value>;

/** The first argument that will do, or else the last. */
const firstThat = (accepts: (value: Value) => boolean): LazyFunction => ({
  compile: (args) => () => {
    let value: Value = null;
    for (const arg of args) if (accepts((value = arg()))) break;
    return value;
  },
});

const matching =
  (
    matches: (value: Present, candidate: Present, environment: Environment) => boolean,
  ): EagerFunction =>
  (args, environment) => {
    const [value = null] = args;
    if (value === null) return null;
    const index = args.findIndex((candidate, at) => {
      if (at === 0 || candidate === null) return false;
      environment.spend?.(textLength(value));
      return matches(value, candidate, environment);
    });
    return Math.max(index, 0);
  };

const classOf: EagerFunction = (
  [value = null, width = null, label = 'x', offset = 0],
  { locale },
) => {
  const step = toNumber(width, locale);
  const low = roundToStep(Math.floor, toNumber(value, locale), step, toNumber(offset, locale));
  if (!Number.isFinite(low + step)) return null;
  const name = toText(label ?? 'x', locale);
  return dual(`${toText(low, locale)} <= ${name} < ${toText(low + step, locale)}`, low);
};

export const conditionalFunctions = family('CND', {
  'If(condition, then, else?)': {
    compile:
      ([condition, then, otherwise], environment) =>
      () =>
        isTrue(condition!(), environment.locale) ? then!() : (otherwise?.() ?? null),
  },
  'Alt(expr, ...more)': firstThat(isNumeric),
  'Coalesce(expr, ...more)': firstThat((value) => value !== null),
  'Pick(n, expr, ...more)': {
    compile:
      ([position, ...choices], environment) =>
      () =>
        choices[(integer(position!(), environment.locale) ?? 0) - 1]?.() ?? null,
  },
  'Match(value, candidate, ...more)': matching((a, b, { locale }) => compare(a, b, locale) === 0),
  'MixMatch(value, candidate, ...more)': matching(
    (a, b, { locale }) =>
      compare(a, b, locale) === 0 ||
      toText(a, locale).toLowerCase() === toText(b, locale).toLowerCase(),
  ),
  'WildMatch(value, pattern, ...more)': matching((a, b, { locale, spend }) =>
    matchesWildcard(toText(a, locale), toText(b, locale), spend),
  ),
  'Class(expr, interval, label?, offset?)': classOf,
});
