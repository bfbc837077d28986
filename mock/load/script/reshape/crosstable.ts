import type { SourceColumn, SourceTable } from '../../source-table.ts';
import type { Table } from '../data/table.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';
import { pickColumn } from './pick-column.ts';

/** A row for each cell that is not null. The column names stay text, even those like `2024`. */
export function crosstable(table: Table, args: readonly string[], reload: Reload): SourceTable {
  // The examples in Qlik's reference get these two names from the bare prefix.
  const [attribute = 'Type', data = 'Value', count = '1'] = args;
  if (!attribute || !data || !/^\d+$/.test(count) || Number(count) >= table.columns.length) {
    fail(
      'general',
      'CROSSTABLE needs an attribute field, a data field, and fewer qualifier fields than the table has',
    );
  }
  const qualifiers = table.columns.slice(0, Number(count));
  const crossed = table.columns.slice(qualifiers.length);
  let size = 0;
  for (const column of crossed) {
    for (let row = 0; row < table.rowCount; row++) if (column.rows[row]! >= 0) size++;
    reload.checkRoom(size, qualifiers.length + 2);
  }

  let total = 0;
  const offsets = crossed.map(({ field }) => (total += field.symbols.size) - field.symbols.size);
  const [rows, attributes, cells] = [
    new Int32Array(size),
    new Int32Array(size),
    new Int32Array(size),
  ];
  for (let row = 0, next = 0; row < table.rowCount; row++) {
    for (let at = 0; at < crossed.length; at++) {
      const symbol = crossed[at]!.rows[row]!;
      if (symbol < 0) continue;
      rows[next] = row;
      attributes[next] = at;
      cells[next++] = offsets[at]! + symbol;
    }
  }
  const values = ([] as SourceColumn['values']).concat(
    ...crossed.map(({ field }) => field.symbols.values),
  );
  const columns = [
    ...qualifiers.map((column) => pickColumn(column, rows)),
    { name: attribute, values: crossed.map(({ field }) => field.name), rows: attributes },
    { name: data, values, rows: cells },
  ];
  return { rowCount: size, columns };
}
