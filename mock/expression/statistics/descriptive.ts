import type { Spend } from '../work.ts';
import { nthSmallest } from './nth-smallest.ts';

/** A figure of a sample; NaN where the sample is too small to have one. */
export type Statistic = (numbers: readonly number[]) => number;

export function sum(numbers: readonly number[]): number {
  let total = 0;
  for (const num of numbers) total += num;
  return total;
}

export const mean: Statistic = (numbers) => sum(numbers) / numbers.length;

function centralSum(numbers: readonly number[], power: number): number {
  const centre = mean(numbers);
  let total = 0;
  for (const num of numbers) total += (num - centre) ** power;
  return total;
}

const variance: Statistic = (numbers) =>
  numbers.length < 2 ? NaN : centralSum(numbers, 2) / (numbers.length - 1);

export const stdev: Statistic = (numbers) => Math.sqrt(variance(numbers));

export const sterr: Statistic = (numbers) => Math.sqrt(variance(numbers) / numbers.length);

export function skew(numbers: readonly number[]): number {
  const n = numbers.length;
  return ((n / ((n - 1) * (n - 2))) * centralSum(numbers, 3)) / stdev(numbers) ** 3;
}

/** Excess kurtosis, corrected for the sample's size. */
export function kurtosis(numbers: readonly number[]): number {
  const n = numbers.length;
  const squared = centralSum(numbers, 2) ** 2;
  const excess = (n + 1) * n * centralSum(numbers, 4) - 3 * (n - 1) * squared;
  return ((n - 1) * excess) / ((n - 2) * (n - 3) * squared);
}

/** Interpolates between the sorted numbers; `position` counts from 0. */
function atPosition(numbers: readonly number[], position: number, spend?: Spend): number {
  if (!(position >= 0 && position <= numbers.length - 1)) return NaN;
  const below = nthSmallest(numbers, Math.floor(position), spend);
  if (Number.isInteger(position)) return below;
  return below + (position % 1) * (nthSmallest(numbers, Math.ceil(position), spend) - below);
}

export const fractile = (numbers: readonly number[], fraction: number, spend?: Spend): number =>
  fraction >= 0 && fraction <= 1
    ? atPosition(numbers, fraction * (numbers.length - 1), spend)
    : NaN;

export const fractileExclusive = (
  numbers: readonly number[],
  fraction: number,
  spend?: Spend,
): number => atPosition(numbers, fraction * (numbers.length + 1) - 1, spend);

export const median: Statistic = (numbers) => fractile(numbers, 0.5);
