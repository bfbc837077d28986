import { finite, truth, type Value } from '../model/value.ts';
import { isTrue, toNumber, toText } from './coerce.ts';
import type { Environment } from './environment.ts';
import type { Evaluator } from './functions/function-table.ts';
import type { Locale } from './locale.ts';
import type { BinaryOperator, UnaryOperator } from './syntax/ast.ts';
import { checkTextLength, textLength } from './text-limit.ts';
import { matchesWildcard } from './wildcard.ts';
import type { Spend } from './work.ts';

type Unary = (operand: Evaluator, environment: Environment) => Evaluator;
type Binary = (left: Evaluator, right: Evaluator, environment: Environment) => Evaluator;

const arithmetic =
  (apply: (a: number, b: number) => number): Binary =>
  (left, right, environment) =>
  () =>
    finite(apply(toNumber(left(), environment.locale), toNumber(right(), environment.locale)));

const bitwise = (apply: (a: number, b: number) => number): Binary =>
  arithmetic((a, b) => (Number.isNaN(a + b) ? NaN : apply(a, b)));

/** Two nulls compare to null; one null gives `withNull`. */
const relation =
  (
    holds: (a: NonNullable<Value>, b: NonNullable<Value>, locale: Locale, spend?: Spend) => boolean,
    withNull = false,
  ): Binary =>
  (left, right, environment) =>
  () => {
    const a = left();
    const b = right();
    if (a === null && b === null) return null;
    if (a === null || b === null) return truth(withNull);
    const { locale, spend } = environment;
    spend?.(1 + textLength(a) + textLength(b));
    return truth(holds(a, b, locale, spend));
  };

export function compareTexts(a: NonNullable<Value>, b: NonNullable<Value>, locale: Locale): number {
  const first = toText(a, locale);
  const second = toText(b, locale);
  return first < second ? -1 : first > second ? 1 : 0;
}

/** By number when both sides have one, otherwise by text. */
export function compare(a: NonNullable<Value>, b: NonNullable<Value>, locale: Locale): number {
  if (a === b) return 0;
  const first = toNumber(a, locale);
  const difference = Number.isNaN(first) ? NaN : first - toNumber(b, locale);
  return Number.isNaN(difference) ? compareTexts(a, b, locale) : difference;
}

export const unaryOperators: Record<UnaryOperator, Unary> = {
  '-': (operand, environment) => () => finite(0 - toNumber(operand(), environment.locale)),
  '+': (operand, environment) => () => finite(toNumber(operand(), environment.locale)),
  not: (operand, environment) => () => truth(!isTrue(operand(), environment.locale)),
  bitnot: (operand, environment) => bitwise((a, b) => a ^ b)(operand, () => -1, environment),
};

export const binaryOperators: Record<BinaryOperator, Binary> = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  // Adding zero turns -0 into 0.
  '*': arithmetic((a, b) => a * b + 0),
  '/': arithmetic((a, b) => a / b + 0),
  bitand: bitwise((a, b) => a & b),
  bitor: bitwise((a, b) => a | b),
  bitxor: bitwise((a, b) => a ^ b),
  '<<': bitwise((a, b) => a << b),
  '>>': bitwise((a, b) => a >> b),
  '=': relation((a, b, locale) => compare(a, b, locale) === 0),
  '<>': relation((a, b, locale) => compare(a, b, locale) !== 0, true),
  '<': relation((a, b, locale) => compare(a, b, locale) < 0),
  '<=': relation((a, b, locale) => compare(a, b, locale) <= 0),
  '>': relation((a, b, locale) => compare(a, b, locale) > 0),
  '>=': relation((a, b, locale) => compare(a, b, locale) >= 0),
  precedes: relation((a, b, locale) => compareTexts(a, b, locale) < 0),
  follows: relation((a, b, locale) => compareTexts(a, b, locale) > 0),
  like: relation((a, b, locale, spend) =>
    matchesWildcard(toText(a, locale), toText(b, locale), spend),
  ),
  '&': (left, right, environment) => () => {
    const a = toText(left(), environment.locale);
    const b = toText(right(), environment.locale);
    checkTextLength((a?.length ?? 0) + (b?.length ?? 0), 'The & operator');
    return a === null && b === null ? null : (a ?? '') + (b ?? '');
  },
  and: (left, right, environment) => () =>
    truth(isTrue(left(), environment.locale) && isTrue(right(), environment.locale)),
  or: (left, right, environment) => () =>
    truth(isTrue(left(), environment.locale) || isTrue(right(), environment.locale)),
  xor: (left, right, environment) => () =>
    truth(isTrue(left(), environment.locale) !== isTrue(right(), environment.locale)),
};
