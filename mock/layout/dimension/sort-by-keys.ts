import { bucketsOf, gather, sequence } from '../../model/int-arrays.ts';
import { byKeys, type SortKey } from './sort-keys.ts';

/** Below this, comparing is faster than counting digits. */
const MANY = 10_000;
const DIGIT_VALUES = 2 ** 16;
const SIGN = 2 ** 15;

/** Item numbers, given ascending, in the order of `byKeys`. The given array may be reused. */
export function sortByKeys(items: Int32Array, keys: readonly SortKey[], ties = 1): Int32Array {
  const compare = byKeys(keys, ties);
  if (items.length < MANY) return items.sort(compare);
  // Ids and dates, the longest fields, are often loaded in order.
  if (items.every((item, at) => at === 0 || compare(items[at - 1]!, item) <= 0)) return items;
  return keys.reduceRight(radixSort, ties < 0 ? items.reverse() : items);
}

/** Stable. It sorts by the bits of a double, sixteen at a time, the lowest first. */
function radixSort(items: Int32Array, { values, direction }: SortKey): Int32Array {
  const bits = new DataView(new ArrayBuffer(items.length * 8));
  for (let at = 0; at < items.length; at++) {
    const value = values[items[at]!]! * direction + 0;
    // All ones but the sign is a NaN above every number.
    if (Number.isNaN(value)) bits.setUint32(at * 8, 2 ** 31 - 1);
    else bits.setFloat64(at * 8, value);
  }
  let positions = sequence(items.length);
  const digits = new Int32Array(items.length);
  for (let offset = 6; offset >= 0; offset -= 2) {
    let differs = false;
    for (let at = 0; at < digits.length; at++) {
      const isNegative = bits.getInt8(at * 8) < 0;
      const flipped = isNegative ? DIGIT_VALUES - 1 : offset === 0 ? SIGN : 0;
      digits[at] = bits.getUint16(at * 8 + offset) ^ flipped;
      differs ||= digits[at] !== digits[0];
    }
    if (differs)
      positions = gather(positions, bucketsOf(gather(digits, positions), DIGIT_VALUES).positions);
  }
  return gather(items, positions);
}
