import { toText } from '../../../expression/coerce.ts';
import { bucketsOf } from '../../../model/int-arrays.ts';
import type { SourceTable } from '../../source-table.ts';
import type { Table } from '../data/table.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';
import { pickColumn } from './pick-column.ts';

/** A table for each attribute. The last two fields are attribute and value; the rest are keys. */
export function generic(table: Table, { environment, budget }: Reload): Map<string, SourceTable> {
  const keys = table.columns.slice(0, -2);
  const [attribute, value] = table.columns.slice(-2);
  if (keys.length === 0 || !attribute || !value) {
    fail('general', 'GENERIC needs at least three fields: a key, an attribute and a value');
  }
  const { symbols } = attribute.field;
  budget.check('tables', symbols.size);
  const { starts, positions } = bucketsOf(table.rowsOf(attribute), symbols.size);
  return new Map(
    symbols.values.map((symbol, at) => {
      const name = toText(symbol, environment.locale);
      const rows = positions.subarray(starts[at], starts[at + 1]);
      const columns = [...keys.map((key) => pickColumn(key, rows)), pickColumn(value, rows, name)];
      return [`${table.name}.${name}`, { rowCount: rows.length, columns }];
    }),
  );
}
