import { grown, sequence } from './int-arrays.ts';

/** Numbers the distinct tuples of integers (-1 and up) in order of first appearance. */
export class TupleIndex {
  #size = 0;
  #columns: Int32Array[];
  /**
   * Id plus one, or 0 where free. One column addresses it directly. More are hashed, and then each
   * id has its hash beside it, which spares most looks at the tuples: those are cache misses.
   */
  #slots = new Int32Array(16);

  constructor(width: number) {
    this.#columns = Array.from({ length: width }, () => new Int32Array(16));
  }

  get size(): number {
    return this.#size;
  }

  /** The tuples so far, a column for each position. */
  get columns(): Int32Array[] {
    return this.#columns.map((column) => column.subarray(0, this.#size));
  }

  /** The id of each of `count` tuples, adding those that are new. */
  add(columns: readonly Int32Array[], count: number): Int32Array {
    return this.#identify(columns, count, true);
  }

  /** The id of each of `count` tuples, or -1. */
  find(columns: readonly Int32Array[], count: number): Int32Array {
    return this.#identify(columns, count, false);
  }

  /** The ids by ascending tuple, with -1 after every other number. */
  sorted(): Int32Array {
    const columns = this.#columns;
    return sequence(this.#size).sort((a, b) => {
      for (const column of columns) {
        if (column[a] !== column[b]) return (column[a]! >>> 0) - (column[b]! >>> 0);
      }
      return 0;
    });
  }

  #identify(columns: readonly Int32Array[], count: number, adding: boolean): Int32Array {
    if (columns.length === 1) return this.#identifySingles(columns, count, adding);
    const ids = new Int32Array(count);
    if (columns.length === 0 && (this.#size > 0 || (adding && count > 0))) {
      this.#size = 1;
      return ids;
    }
    for (let at = 0; at < count; at++) {
      const hash = hashOf(columns, at);
      const slot = this.#slotOf(hash, columns, at);
      if (adding && this.#slots[slot] === 0) {
        this.#slots[slot] = this.#append(columns, at);
        this.#slots[slot + 1] = hash;
      }
      ids[at] = this.#slots[slot]! - 1;
      if (this.#size * 4 > this.#slots.length) this.#rehash();
    }
    return ids;
  }

  #identifySingles(columns: readonly Int32Array[], count: number, adding: boolean): Int32Array {
    const column = columns[0]!;
    const ids = new Int32Array(count);
    let slots = this.#slots;
    for (let at = 0; at < count; at++) {
      const slot = column[at]! + 1;
      if (slot >= slots.length) slots = this.#slots = grown(slots, slot * 2);
      if (slots[slot] === 0 && adding) slots[slot] = this.#append(columns, at);
      ids[at] = slots[slot]! - 1;
    }
    return ids;
  }

  #slotOf(hash: number, columns: readonly Int32Array[], at: number): number {
    const slots = this.#slots;
    const stored = this.#columns;
    for (let slot = homeOf(hash, slots); ; slot = (slot + 2) & (slots.length - 1)) {
      const id = slots[slot]! - 1;
      if (id < 0) return slot;
      if (slots[slot + 1] !== hash) continue;
      let equal = 0;
      while (equal < columns.length && stored[equal]![id] === columns[equal]![at]) equal++;
      if (equal === columns.length) return slot;
    }
  }

  #append(columns: readonly Int32Array[], at: number): number {
    if (this.#size === this.#columns[0]!.length) {
      this.#columns = this.#columns.map((column) => grown(column, this.#size * 2));
    }
    for (let index = 0; index < columns.length; index++) {
      this.#columns[index]![this.#size] = columns[index]![at]!;
    }
    return ++this.#size;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = homeOf(old[from + 1]!, slots);
      while (slots[slot] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
  }
}

function hashOf(columns: readonly Int32Array[], at: number): number {
  let hash = 0;
  for (let index = 0; index < columns.length; index++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ columns[index]![at]!, 0x9e3779b1);
  return hash;
}

/** By the high bits, so that moving to a larger table goes through both in order. */
const homeOf = (hash: number, slots: Int32Array): number =>
  (hash >>> (Math.clz32(slots.length) + 1)) & ~1;
