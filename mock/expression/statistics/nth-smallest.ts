import type { Spend } from '../work.ts';

/** Pivots that have not found the number by then are bad ones, and sorting is quicker. */
const MAX_PASSES = 64;

/**
 * What sorting would put at `index`, or NaN if there is no such place. Quickselect takes a few
 * passes, between which a calculation can be ended; a sort is slower and cannot be interrupted.
 */
export function nthSmallest(numbers: readonly number[], index: number, spend?: Spend): number {
  if (!(index >= 0 && index < numbers.length)) return NaN;
  const items = new Float64Array(numbers);
  let low = 0;
  let high = items.length - 1;
  for (let pass = 0; low < high; pass++) {
    spend?.(high - low);
    if (pass === MAX_PASSES) return items.subarray(low, high + 1).sort()[index - low]!;
    const pivot = items[(low + high) >>> 1]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (items[left]! < pivot) left++;
      while (items[right]! > pivot) right--;
      if (left > right) break;
      const swapped = items[left]!;
      items[left++] = items[right]!;
      items[right--] = swapped;
    }
    if (index > right) low = left;
    if (index < left) high = right;
  }
  return items[index]!;
}
