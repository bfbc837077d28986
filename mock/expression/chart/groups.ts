import type { Field } from '../../model/field.ts';
import { concatenate, hasNull, sequence } from '../../model/int-arrays.ts';
import { countOf } from '../../model/mask.ts';
import type { Table } from '../../model/table.ts';
import { TupleIndex } from '../../model/tuple-index.ts';
import type { Calculation } from './calculation.ts';
import { checkCells } from './check-cells.ts';
import type { Dimension } from './dimension.ts';
import { type Frame, frameOf, pickRows, tablesOf } from './join/frame.ts';
import { Joiner } from './join/joiner.ts';
import { decidingField, subtrees } from './join/subtree.ts';
import { once, remembered } from '../../../spec/once.ts';
import {
  distinctBy,
  groupsByLookup,
  type Lookup,
  narrowed,
  oneRowPerKey,
  type Placement,
} from './placement.ts';
import type { RecordSet } from './sets/record-set.ts';

const ROWS_PER_CHECK = 2 ** 17;

/** The combinations of dimension values, numbered as they are found. */
export class Groups {
  readonly dimensions: readonly Dimension[];
  readonly #calculation: Calculation;
  readonly #index: TupleIndex;
  /** The dimensions, then those of an enclosing cube that suppress null. */
  readonly #deciding: readonly Dimension[];
  readonly #sources: readonly Field[];
  readonly #placed = new Map<RecordSet, { tables: readonly Table[]; placement: Placement }[]>();
  readonly #subsets = new Map<string, Groups>();
  #closed = false;
  #measureCount = 0;

  constructor(calculation: Calculation, dimensions: readonly Dimension[], outer?: Groups) {
    this.dimensions = dimensions;
    this.#calculation = calculation;
    this.#index = new TupleIndex(dimensions.length);
    const inherited = outer ? outer.#deciding.filter(({ suppressNull }) => suppressNull) : [];
    this.#deciding = [...dimensions, ...inherited.filter((other) => !dimensions.includes(other))];
    this.#sources = [...new Set(this.#deciding.flatMap(({ sources }) => sources))];
    if (dimensions.length === 0) this.#index.add([], 1);
  }

  get size(): number {
    return this.#index.size;
  }

  /** For each dimension, the element number of each group; -1 is null. */
  get elements(): Int32Array[] {
    return this.#index.columns;
  }

  /** The groups in load order, nulls last. */
  sorted(): Int32Array {
    return this.#index.sorted();
  }

  /** Adds the combinations that occur in the set. The measures count towards `cubeCells`. */
  addPossible(set: RecordSet, measureCount: number): void {
    this.#measureCount = measureCount;
    if (this.dimensions.length === 0) return;
    const homes = [...new Set(this.#sources.map((field) => field.home))];
    checkCells(this.#leastSize(set) * this.#width, this.#calculation.context.limits);
    // Measures often use the dimensions' own table, and then share this pass over it.
    if (homes.length === 1) this.place(set, homes);
    else this.#assign(new Joiner(set, this.#calculation.maxRows).combinations(this.#sources));
  }

  /** From now on, rows that belong to no known group are left out. */
  close(): void {
    this.#closed = true;
  }

  /** Places the set's rows of the part of the tree that holds the tables. */
  place(set: RecordSet, tables: readonly Table[]): Placement {
    this.#calculation.context.deadline.check();
    const earlier = remembered(this.#placed, set, () => []);
    const same = earlier.find(
      (entry) =>
        entry.tables.length === tables.length && entry.tables.every((t) => tables.includes(t)),
    );
    if (same) return same.placement;
    const joiner = new Joiner(set, this.#calculation.maxRows);
    const rows = joiner.rows(tables);
    const placement = this.#placeByLookup(joiner, rows) ?? this.#placeEach(joiner, rows);
    earlier.push({ tables, placement });
    return placement;
  }

  /** The groups of some of the dimensions, by position, as TOTAL needs them. */
  subset(positions: readonly number[]): Groups {
    return remembered(this.#subsets, positions.join(), () => {
      const dimensions = positions.map((position) => this.dimensions[position]!);
      return new Groups(this.#calculation, dimensions, this);
    });
  }

  /** The group here that each group of a finer grouping belongs to. */
  containing(finer: Groups): Int32Array {
    const { elements, dimensions, size } = finer;
    const columns = this.dimensions.map((dimension) => elements[dimensions.indexOf(dimension)]!);
    return this.#identify(columns, size, true);
  }

  /** The group of each row of a frame that has the dimensions' sources, or -1. */
  find(frame: Frame): Int32Array {
    const columns = this.dimensions.map((dimension) => dimension.elementsOf(frame));
    return this.#identify(columns, frame.count, false);
  }

  get #width(): number {
    return this.dimensions.length + this.#measureCount;
  }

  /** Fields of as many data islands multiply, which is how a cube grows too large by mistake. */
  #leastSize(set: RecordSet): number {
    const fields = this.dimensions.map(({ field }) => field);
    const arePlain = this.dimensions.every((own) => !own.merges && own.sources[0] === own.field);
    if (fields.length < 2 || !arePlain || 'op' in set) return 0;
    if (subtrees(fields.map(({ home }) => home)).length < fields.length) return 0;
    return fields.reduce((size, field) => size * countOf(set.possible(field)), 1);
  }

  /** Where one column decides a row's group, placing one row for each of its values is enough. */
  #placeByLookup(joiner: Joiner, frame: Frame): Placement | undefined {
    const [table, ...others] = tablesOf(frame);
    if (!table || others.length > 0) return undefined;
    const rows = frame.columns.get(table)!;
    const placed = (lookup: Lookup): Placement => ({
      frame,
      lookup,
      groups: once(() => groupsByLookup(rows, lookup)),
    });
    if (this.#deciding.length === 0) return placed({ groups: new Int32Array(1) });
    const key = decidingField(table, this.#sources);
    if (!key) return undefined;
    const keys = table.column(key);
    const samples = oneRowPerKey(table, key, rows);
    const sampled = this.#placeEach(joiner, frameOf(table, samples));
    const kept = sampled.frame.columns.get(table)!;
    if (kept.length !== samples.length || kept.some((row, at) => row !== samples[at]))
      return undefined;
    const groups = new Int32Array(key.size + 1);
    sampled.groups().forEach((group, at) => (groups[keys[samples[at]!]! + 1] = group));
    return placed({ keys, groups });
  }

  #placeEach(joiner: Joiner, rows: Frame): Placement {
    const placement = this.#assign(joiner.spread(rows, this.#sources));
    const { frame } = placement;
    // Several source values that one row reaches may fall in the same group.
    const merges =
      this.#deciding.length > this.dimensions.length ||
      this.dimensions.some(({ field, sources, merges }) => merges || sources[0] !== field);
    if (!merges || frame.columns.size === rows.columns.size) return placement;
    const identities = tablesOf(frame).map((table) => frame.columns.get(table)!);
    return distinctBy(placement, identities);
  }

  #assign(all: Frame): Placement {
    const frame = this.#deciding
      .filter(({ suppressNull }) => suppressNull)
      .reduce((rows, dimension) => {
        const elements = dimension.elementsOf(rows);
        return hasNull(elements) ? pickRows(rows, notNull(elements)) : rows;
      }, all);
    const columns = this.dimensions.map((dimension) => dimension.elementsOf(frame));
    const groups = this.#identify(columns, frame.count, !this.#closed);
    const placement = { frame, groups: () => groups };
    return this.#closed && hasNull(groups) ? narrowed(placement, notNull(groups)) : placement;
  }

  /** Part by part, so that a cube past its limit is not built to the end first. */
  #identify(columns: readonly Int32Array[], count: number, adding: boolean): Int32Array {
    const { deadline, limits } = this.#calculation.context;
    const parts: Int32Array[] = [];
    for (let start = 0; start < count; start += ROWS_PER_CHECK) {
      deadline.check();
      const end = Math.min(count, start + ROWS_PER_CHECK);
      const part = columns.map((column) => column.subarray(start, end));
      parts.push(this.#index[adding ? 'add' : 'find'](part, end - start));
      checkCells(this.size * this.#width, limits);
    }
    return concatenate(parts);
  }
}

const notNull = (ids: Int32Array): Int32Array => sequence(ids.length).filter((at) => ids[at]! >= 0);
