import type { Spend } from '../work.ts';
import { bisect } from './bisect.ts';

/** An amount, and the number of periods by which it is discounted. */
type Payment = readonly [amount: number, periods: number];

const DAYS_A_YEAR = 365;
const FIRST_GUESS = Math.log1p(0.1);

/** One payment at the end of each period. */
export const periodic = (amounts: readonly number[]): Payment[] =>
  amounts.map((amount, index) => [amount, index + 1]);

/** Pairs of amount and date, discounted by years from the first date. */
export const dated = (pairs: readonly (readonly [number, number])[]): Payment[] =>
  pairs.map(([amount, date]) => [amount, (date - pairs[0]![1]) / DAYS_A_YEAR]);

export function presentValue(rate: number, payments: readonly Payment[]): number {
  if (payments.length === 0) return NaN;
  return payments.reduce((total, [amount, periods]) => total + amount / (1 + rate) ** periods, 0);
}

/** The rate above -100% at which `balance` is zero, looking outwards from 10%; NaN if none is. */
export function solveRate(balance: (rate: number) => number): number {
  const sign = (growth: number): number => Math.sign(balance(Math.expm1(growth)));
  const start = sign(FIRST_GUESS);
  if (start === 0) return Math.expm1(FIRST_GUESS);
  for (let reach = 0.01; reach < 40; reach *= 1.25) {
    for (const direction of [1, -1]) {
      const crossed = (distance: number): boolean =>
        sign(FIRST_GUESS + direction * distance) === -start;
      if (crossed(reach)) return Math.expm1(FIRST_GUESS + direction * bisect(crossed, 0, reach));
    }
  }
  return NaN;
}

export function internalRate(payments: readonly Payment[], spend?: Spend): number {
  const has = (sign: number): boolean => payments.some(([amount]) => Math.sign(amount) === sign);
  if (!has(1) || !has(-1)) return NaN;
  return solveRate((rate) => {
    spend?.(payments.length);
    return presentValue(rate, payments);
  });
}
