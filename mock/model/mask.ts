/** A set of element numbers or rows: 1 for each member, 0 otherwise. Never changed once shared. */
export type Mask = Uint8Array;

/** Indexes that are out of range are ignored. */
export function maskOf(size: number, members: ArrayLike<number>): Mask {
  const mask = new Uint8Array(size);
  for (let at = 0; at < members.length; at++) {
    const member = members[at]!;
    if (member >= 0 && member < size) mask[member] = 1;
  }
  return mask;
}

export const fullMask = (size: number): Mask => new Uint8Array(size).fill(1);

export function membersOf(mask: Mask): Int32Array {
  const members = new Int32Array(countOf(mask));
  for (let index = 0, count = 0; index < mask.length; index++) {
    if (mask[index]) members[count++] = index;
  }
  return members;
}

export function countOf(mask: Mask): number {
  let count = 0;
  for (let index = 0; index < mask.length; index++) count += mask[index]!;
  return count;
}

export const union = (a: Mask, b: Mask): Mask => combine(a, b, 0b1110);
export const intersection = (a: Mask, b: Mask): Mask => combine(a, b, 0b1000);
export const difference = (a: Mask, b: Mask): Mask => combine(a, b, 0b0100);
export const eitherOnly = (a: Mask, b: Mask): Mask => combine(a, b, 0b0110);
export const complement = (mask: Mask): Mask => combine(mask, mask, 0b0001);

/** From the left, `truths` has the results for both, a alone, b alone and neither. */
function combine(a: Mask, b: Mask, truths: number): Mask {
  // A callback for each member would take several times as long.
  const result = new Uint8Array(a.length);
  for (let at = 0; at < a.length; at++) result[at] = (truths >> ((a[at]! << 1) | b[at]!)) & 1;
  return result;
}

/** The symbols that a column holds in the given rows. */
export function symbolsIn(column: Int32Array, rows: Int32Array, symbolCount: number): Mask {
  const mask = new Uint8Array(symbolCount);
  for (let at = 0, missing = symbolCount; at < rows.length && missing > 0; at++) {
    const symbol = column[rows[at]!]!;
    if (symbol < 0) continue;
    missing -= mask[symbol]! ^ 1;
    mask[symbol] = 1;
  }
  return mask;
}
