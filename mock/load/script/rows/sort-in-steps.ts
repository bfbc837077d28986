import type { Pacer } from '../../pacer.ts';

const RUN = 2048;

/** A stable merge sort that pauses. It may overwrite `items`. */
export async function sortInSteps(
  items: Int32Array,
  compare: (a: number, b: number) => number,
  pacer: Pacer,
): Promise<Int32Array> {
  const { length } = items;
  for (let start = 0; start < length; start += RUN) {
    if (pacer.tick(items.subarray(start, start + RUN).sort(compare).length)) await pacer.pause();
  }
  let [from, to]: [Int32Array, Int32Array] = [items, new Int32Array(length)];
  for (let size = RUN; size < length; size *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < length; start += 2 * size) {
      const middle = Math.min(start + size, length);
      const end = Math.min(middle + size, length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft =
          right === end || (left < middle && compare(from[left]!, from[right]!) <= 0);
        to[at] = from[takesLeft ? left++ : right++]!;
        if (pacer.tick(1 / 4)) await pacer.pause();
      }
    }
  }
  return from;
}
