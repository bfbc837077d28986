import { gather } from '../../../model/int-arrays.ts';
import { SymbolTable } from '../../../model/symbol-table.ts';
import type { Value } from '../../../model/value.ts';
import { fail } from '../script-error.ts';
import type { Mapping } from './mapping.ts';
import { type Column, type Field, newField, type Table } from './table.ts';

type Holder = readonly [Table, Column];
type Recoding = (value: NonNullable<Value>, symbol: number) => Value;

/** The tables, fields and mapping tables that the script has loaded so far. */
export class Workspace {
  tables: Table[] = [];
  fields = new Map<string, Field>();
  readonly mappings = new Map<string, Mapping>();
  #latest: Table | undefined;

  get cellCount(): number {
    return this.tables.reduce((sum, table) => sum + table.rowCount * table.columns.length, 0);
  }

  get valueCount(): number {
    let count = 0;
    for (const { symbols } of this.fields.values()) count += symbols.size;
    for (const { pairs } of this.mappings.values()) count += 2 * pairs.length;
    return count;
  }

  /** What CONCATENATE, JOIN and KEEP mean when they name no table: the last one loaded into. */
  get latest(): Table | undefined {
    return this.#latest && this.tables.includes(this.#latest) ? this.#latest : this.tables.at(-1);
  }

  set latest(table: Table) {
    this.#latest = table;
  }

  find(name: string): Table | undefined {
    return this.tables.find((table) => table.name === name);
  }

  table(name: string): Table {
    return this.find(name) ?? fail('table', `Table '${name}' not found`);
  }

  field(name: string): Field {
    return this.fields.get(name) ?? fail('field', `Field '${name}' not found`);
  }

  mapping(name: string): Mapping {
    return this.mappings.get(name) ?? fail('mapping', `Mapping table '${name}' not found`);
  }

  ensureField(name: string): Field {
    if (!this.fields.has(name)) this.fields.set(name, newField(name));
    return this.field(name);
  }

  /** The table with exactly these fields, to which a load adds its rows unasked. */
  withFields(names: readonly string[]): Table | undefined {
    const wanted = new Set(names);
    return this.tables.find(
      ({ columns }) =>
        columns.length === wanted.size && columns.every(({ field }) => wanted.has(field.name)),
    );
  }

  /** A name that is taken gets `-1`, `-2` and so on. */
  freeName(wanted: string): string {
    const taken = new Set(this.tables.map(({ name }) => name));
    let name = wanted;
    for (let count = 1; taken.has(name); count++) name = `${wanted}-${count}`;
    return name;
  }

  add(table: Table): void {
    table.name = this.freeName(table.name);
    this.tables.push(table);
    this.#latest = table;
  }

  drop(table: Table): void {
    this.tables = this.tables.filter((each) => each !== table);
    this.prune(table.fields);
  }

  renameField(field: Field, name: string): void {
    field.name = name;
    this.fields = new Map([...this.fields.values()].map((each) => [each.name, each]));
  }

  /** Forgets the values that no row holds any more, and the fields that no table holds. */
  prune(fields: Iterable<Field>): void {
    for (const [field, holders] of this.#holders(fields)) {
      if (holders.length === 0) this.fields.delete(field.name);
      const used = new Uint8Array(holders.length > 0 ? field.symbols.size : 0);
      for (const [table, { rows }] of holders) {
        for (let row = 0; row < table.rowCount; row++) if (rows[row]! >= 0) used[rows[row]!] = 1;
      }
      if (used.includes(0))
        recode(field, holders, (value, symbol) => (used[symbol] ? value : null));
    }
  }

  /** Replaces each of a field's values, in every table. */
  recode(field: Field, convert: Recoding): void {
    recode(field, this.#holders([field]).get(field)!, convert);
  }

  #holders(fields: Iterable<Field>): Map<Field, Holder[]> {
    const holders = new Map([...fields].map((field) => [field, [] as Holder[]]));
    for (const table of this.tables) {
      for (const column of table.columns) holders.get(column.field)?.push([table, column]);
    }
    return holders;
  }
}

function recode(field: Field, holders: readonly Holder[], convert: Recoding): void {
  const symbols = new SymbolTable();
  const recoded = new Int32Array(field.symbols.size);
  field.symbols.values.forEach((value, at) => (recoded[at] = symbols.intern(convert(value, at))));
  field.symbols = symbols;
  for (const [, column] of holders) column.rows = gather(recoded, column.rows);
}
