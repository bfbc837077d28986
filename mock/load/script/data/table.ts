import { gather } from '../../../model/int-arrays.ts';
import { NULL_SYMBOL, SymbolTable } from '../../../model/symbol-table.ts';
import { TupleIndex } from '../../../model/tuple-index.ts';
import type { NumberFormat } from '../../../model/value.ts';
import type { Pacer } from '../../pacer.ts';
import type { SourceTable } from '../../source-table.ts';
import { fail } from '../script-error.ts';
import { tupleIds, type Tuples } from './tuple-ids.ts';

export interface Field {
  name: string;
  symbols: SymbolTable;
  readonly tags: Set<string>;
  readonly removedTags: Set<string>;
  comment?: string;
  format?: NumberFormat;
}

export interface Column {
  readonly field: Field;
  /** A symbol for each row, and after the last row spare room that holds nulls. */
  rows: Int32Array;
}

export const newField = (name: string): Field => ({
  name,
  symbols: new SymbolTable(),
  tags: new Set(),
  removedTags: new Set(),
});

/** A table while the script can still change it. */
export class Table {
  name: string;
  columns: Column[];
  rowCount = 0;
  comment: string | undefined;
  loose = false;
  /** One DISTINCT load makes a table distinct for good, through later joins and concatenations. */
  distinct = false;

  constructor(name: string, fields: readonly Field[]) {
    this.name = name;
    this.columns = fields.map((field) => ({ field, rows: new Int32Array(0) }));
  }

  get fields(): Field[] {
    return this.columns.map(({ field }) => field);
  }

  find(name: string): Column | undefined {
    return this.columns.find(({ field }) => field.name === name);
  }

  column(name: string): Column {
    return this.find(name) ?? fail('field', `Field '${name}' not found in table '${this.name}'`);
  }

  /** The column without its spare room. */
  rowsOf({ rows }: Column): Int32Array {
    return rows.subarray(0, this.rowCount);
  }

  /** Grows by doubling, so that a loop of concatenations takes linear time. */
  reserve(rowCount: number): void {
    for (const column of this.columns) {
      if (column.rows.length >= rowCount) continue;
      const rows = new Int32Array(Math.max(rowCount, column.rows.length * 2));
      rows.fill(NULL_SYMBOL, column.rows.length).set(column.rows);
      column.rows = rows;
    }
  }

  append(other: Table): void {
    const own = new Map(this.columns.map((column) => [column.field, column]));
    for (const field of other.fields.filter((each) => !own.has(each))) {
      const column = { field, rows: new Int32Array(0) };
      own.set(field, column);
      this.columns.push(column);
    }
    this.reserve(this.rowCount + other.rowCount);
    for (const column of other.columns) {
      own.get(column.field)!.rows.set(other.rowsOf(column), this.rowCount);
    }
    this.rowCount += other.rowCount;
  }

  /** Keeps these rows in this order; -1 gives a row of nulls. */
  async pick(rows: Int32Array, pacer: Pacer): Promise<void> {
    for (const column of this.columns) {
      column.rows = gather(column.rows, rows);
      if (pacer.tick(rows.length / 16)) await pacer.pause();
    }
    this.rowCount = rows.length;
  }

  filter(keep: (row: number) => boolean, pacer: Pacer): Promise<void> {
    const kept = new Int32Array(this.rowCount);
    let count = 0;
    for (let row = 0; row < kept.length; row++) if (keep(row)) kept[count++] = row;
    return this.pick(kept.subarray(0, count), pacer);
  }

  async removeDuplicates(pacer: Pacer): Promise<void> {
    const index = new TupleIndex(this.columns.length);
    const ids = await tupleIds(index, 'add', this.tuples(this.columns), pacer);
    let seen = 0;
    if (index.size < this.rowCount)
      await this.filter((row) => ids[row] === seen && ++seen > 0, pacer);
  }

  tuples(columns: readonly Column[]): Tuples {
    return { columns: columns.map(({ rows }) => rows), rowCount: this.rowCount };
  }

  toSource(): SourceTable {
    const columns = this.columns.map((column) => {
      const { name, symbols, format } = column.field;
      return { name, values: symbols.values, rows: this.rowsOf(column), format };
    });
    return { rowCount: this.rowCount, columns };
  }
}
